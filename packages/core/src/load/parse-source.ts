// Runs a grammar's parser on a source, and checks the source's size and byte order mark.
import type { Document } from '../ast/ast';
import { contentStart, detailsOf } from '../ast/source';
import type { Source } from '../ast/span';
import type { Grammar } from '../dialect';
import { ConfigError } from '../errors/config-error';
import { exceedsBytes, limitProblem } from '../options/limits';
import { createError, type Settings } from '../options/settings';
import { TextScanner } from '../scanner/scanner';

/** A failed parse. Tools use it to search for the text's other errors. */
export interface FailedParse {
  readonly grammar: Grammar;
  readonly source: Source;
  readonly settings: Settings;
  /** How far the parser got. The error may point to an earlier place, such as an unclosed bracket. */
  readonly reached: number;
}

/** This is not a property of the error, so that a logger cannot print the file's text. */
const failedParses = /* @__PURE__ */ new WeakMap<ConfigError, FailedParse>();

export function parseSource(grammar: Grammar, source: Source, settings: Settings, keepComments = false): Document {
  const scanner = new TextScanner(source, settings, keepComments);
  try {
    const document = grammar.parse(scanner);
    detailsOf(source).root = document.root;
    return document;
  } catch (error) {
    if (error instanceof ConfigError) failedParses.set(error, { grammar, source, settings, reached: scanner.offset });
    throw error;
  }
}

/** Returns the failed parse behind `error`, if a parser threw it. */
export function failedParseOf(error: ConfigError): FailedParse | undefined {
  return failedParses.get(error);
}

/** Checks the size and the BOM of a caller's text, as reading does for a file. */
export function checkText(grammar: Grammar, source: Source, settings: Settings): void {
  if (typeof source.text !== 'string') throw new TypeError('the text to parse must be a string');
  if (exceedsBytes(source.text, settings.limits.maxBytes)) {
    throw createError(settings, { ...limitProblem('maxBytes', settings.limits), at: { source, start: 0, end: 0 } });
  }
  if (contentStart(source.text) > 0) checkBom(grammar, source, settings, 1);
}

/**
 * In strict mode, rejects a BOM if the grammar forbids it, or a second BOM. `next` is the offset after the first one,
 * which is 0 if decoding has removed it.
 */
export function checkBom(grammar: Grammar, source: Source, settings: Settings, next: number): void {
  const { strictRefusesBom } = grammar;
  if (!settings.strict || !(strictRefusesBom || source.text[next] === '\uFEFF')) return;
  throw createError(settings, {
    code: strictRefusesBom ? 'encoding' : 'syntax',
    reason: `strict mode rejects a ${strictRefusesBom ? '' : 'second '}byte order mark`,
    hint: 'save the file as UTF-8 without a BOM',
    at: { source, start: 0, end: 0 },
  });
}
