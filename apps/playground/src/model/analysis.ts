import { ConfigError, type Dialect, type Limits } from 'polyconf';
import {
  assemble,
  describeIssue,
  issueDetails,
  LossCounter,
  type ObjectValue,
  parseDocumentWith,
  runSync,
  type Document as SyntaxDocument,
  TextLayer,
} from 'polyconf/internal';

export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Fault extends Range {
  readonly code: string;
  readonly reason: string;
  readonly hint: string | undefined;
  /** `line:column`, if it has a place in the text. */
  readonly place: string | undefined;
}

export interface Loaded {
  readonly value: unknown;
  readonly root: ObjectValue;
  readonly dialect: Dialect;
  readonly losses: LossCounter;
}

/** A text that parses but does not resolve has a `document` and is not `loaded`. */
export interface Analysis {
  readonly document?: SyntaxDocument;
  readonly loaded?: Loaded;
  readonly faults: readonly Fault[];
}

/** Tighter than the library's own, since the work is done on the page's thread at every keystroke. */
export const LIMITS = { maxBytes: 256 * 1024, maxDepth: 64, maxExpansion: 200_000 } satisfies Partial<Limits>;

/** The library's hints for these name options, which the page does not offer. */
const PAGE_HINTS: Readonly<Record<string, string>> = {
  'import-denied': 'the playground has no files: paste the imported text in its place',
  limit: 'the playground keeps tighter limits than the library',
};

export function attempt<Result>(action: () => Result): Result | ConfigError {
  try {
    return action();
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
}

export function parse(dialect: Dialect, text: string): SyntaxDocument | ConfigError {
  return attempt(() => parseDocumentWith(dialect.grammar, text, { limits: LIMITS, frames: false }));
}

export function analyse(dialect: Dialect, text: string, env: Readonly<Record<string, string>>): Analysis {
  const document = parse(dialect, text);
  if (document instanceof ConfigError) return { faults: faultsOf(document) };
  const losses = new LossCounter();
  const options = { dialect, env, limits: LIMITS, frames: false };
  const result = attempt(() => runSync(assemble(new TextLayer(text), options, { onLink: losses.onLink })));
  if (result instanceof ConfigError) return { document, faults: faultsOf(result) };
  return { document, loaded: { value: result.value, root: result.root as ObjectValue, dialect, losses }, faults: [] };
}

export function faultsOf(error: ConfigError): Fault[] {
  const details = issueDetails(error);
  return error.issues.map((issue, index) => {
    const { start = 0, end = start, hint } = details[index] ?? {};
    const place = issue.line === undefined ? undefined : `${issue.line}:${issue.column}`;
    return { code: issue.code, reason: describeIssue(issue), hint: PAGE_HINTS[issue.code] ?? hint, place, start, end };
  });
}

export function rangeText({ source }: SyntaxDocument, { start, end }: Range): string {
  return [source.position(start), source.position(end)].map(({ line, column }) => `${line}:${column}`).join(' – ');
}
