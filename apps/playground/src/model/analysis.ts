// Runs the language service on the page's text, with the playground's limits and hints.
import {
  Analysis,
  type AnalysisOptions,
  type Diagnostic,
  diagnosticsOf,
  type Range,
  syntaxTreeOf,
  type Token,
  tokensOf,
} from '@polyconf/language-service';
import type { Dialect, Limits } from 'polyconf';

/** Lower than the library's defaults, because the page loads the text on its main thread at every keystroke. */
export const LIMITS = { maxBytes: 256 * 1024, maxDepth: 64, maxExpansion: 200_000 } satisfies Partial<Limits>;

/** Hints by error code. They replace the library's hints that mention options which the page does not have. */
const PAGE_HINTS: Readonly<Record<string, string>> = {
  'import-denied': 'the playground has no files: paste the imported text in its place',
  limit: 'the playground keeps tighter limits than the library',
};

export function analyse(dialect: Dialect, text: string, options?: Pick<AnalysisOptions, 'env' | 'schema'>): Analysis {
  return new Analysis(text, dialect, { env: {}, limits: LIMITS, ...options });
}

export function listDiagnostics(analysis: Analysis): Diagnostic[] {
  return diagnosticsOf(analysis)
    .map((each) => ({ ...each, hint: PAGE_HINTS[each.code ?? ''] ?? each.hint }))
    .sort((a, b) => a.start - b.start);
}

/** Tokens for the parts of the text that parse. There are none if the text has too many syntax errors. */
export function coloursOf({ document }: Analysis): Token[] | undefined {
  return document && tokensOf(syntaxTreeOf(document));
}

export function rangeText({ document }: Analysis, { start, end }: Range): string {
  const positions = document ? [start, end].map((offset) => document.source.position(offset)) : [];
  return positions.map(({ line, column }) => `${line}:${column}`).join(' – ');
}
