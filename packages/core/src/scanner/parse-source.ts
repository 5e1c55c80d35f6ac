import type { Document } from '../ast/ast';
import { contentStart, detailsOf, type Source } from '../ast/source';
import type { Grammar } from '../dialect';
import { ConfigError } from '../errors/config-error';
import { exceedsBytes, limitProblem } from '../options/limits';
import { raise, type Settings } from '../options/settings';
import { TextScanner } from './scanner';

/** A parse that met a fault, for a tool that goes on to look for the others. */
export interface FailedParse {
  readonly grammar: Grammar;
  readonly source: Source;
  readonly settings: Settings;
  /** How far the parser got. The fault may be blamed on an earlier place, such as a bracket that is still open. */
  readonly reached: number;
}

/** Beside the errors and not on them, so that no logger can come upon a text. */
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

/** The parse that threw an error, if one did. */
export function failedParseOf(error: ConfigError): FailedParse | undefined {
  return failedParses.get(error);
}

/** Makes the checks on a caller's text that reading makes on a file. */
export function checkText(grammar: Grammar, source: Source, settings: Settings): void {
  if (typeof source.text !== 'string') throw new TypeError('the text to parse must be a string');
  if (exceedsBytes(source.text, settings.limits.maxBytes)) {
    throw raise(settings, { ...limitProblem('maxBytes', settings.limits), at: { source, start: 0, end: 0 } });
  }
  if (contentStart(source.text) > 0) checkBom(grammar, source, settings, 1);
}

/** Checks a text that came with a BOM, and goes on after it at `next`: decoding takes a file's own away. */
export function checkBom(grammar: Grammar, source: Source, settings: Settings, next: number): void {
  const { strictRefusesBom } = grammar;
  if (!settings.strict || !(strictRefusesBom || source.text[next] === '\uFEFF')) return;
  throw raise(settings, {
    code: strictRefusesBom ? 'encoding' : 'syntax',
    reason: `strict mode refuses a ${strictRefusesBom ? '' : 'second '}byte order mark`,
    hint: 'save the file as UTF-8 without a BOM',
    at: { source, start: 0, end: 0 },
  });
}
