import type { ConfigError, FaultDetails, Scanner } from '@polyconf/core';
import { CST, type ErrorCode } from 'yaml';
import { isIndentedTooLittle, lineIndentedTooFar, linesOf } from './indentation';
import { templateAction } from './lexemes';
import { messageFor, NO_COMMA } from './messages';

export interface YamlProblem extends FaultDetails {
  readonly reason: string;
  readonly start: number;
  /** Where the library reported the error, if that is not `start`. */
  readonly detectedAt?: number;
}

/** The library's errors that a line with too much indentation can cause. */
const INDENTATION_CODES: readonly ErrorCode[] = [
  'BAD_INDENT',
  'BLOCK_AS_IMPLICIT_KEY',
  'MISSING_CHAR',
  'MULTILINE_IMPLICIT_KEY',
  'UNEXPECTED_TOKEN',
];

/** Rewords an error of the library, and moves it to the line of the mistake if the library reports a neighbour. */
export function libraryProblem(text: string, code: ErrorCode, libraryMessage: string, start: number): YamlProblem {
  const message = messageFor(code, libraryMessage);
  const lines = INDENTATION_CODES.includes(code) ? linesOf(text) : [];
  const lineEnd = text.indexOf('\n', start) + 1 || text.length;
  const index = lines.findLastIndex((line) => line.start < lineEnd);
  const previous = lines[index - 1];
  if (message === NO_COMMA && previous && lines[index]?.start === start) {
    const end = previous.start + previous.code.length;
    return { ...message, start: end, end };
  }
  const line = index >= 0 && message !== NO_COMMA ? lineIndentedTooFar(lines, index) : undefined;
  if (!line) return { ...message, start };
  const hint = 'line it up with the other keys or items at its level';
  if (isIndentedTooLittle(lines, index, line))
    return {
      reason: 'this line is not indented far enough',
      hint,
      start: lines[index]?.start ?? start,
      detectedAt: start,
    };
  return { reason: 'this line is indented too far', hint, start: line.start, detectedAt: start };
}

/** Creates the error for a problem in `document`. It records the keys above, so that the code frame hides secrets. */
export function toConfigError(scanner: Scanner, reported: YamlProblem, document: CST.Token | undefined): ConfigError {
  const detectedAt = reported.detectedAt ?? reported.start;
  const action = reported.code === undefined ? templateAction(scanner.text, detectedAt) : undefined;
  const problem =
    action === undefined ? (unclosedProblem(scanner, detectedAt, document) ?? reported) : templateProblem(action);
  let token = document?.type === 'document' ? document.value : undefined;
  while (token && 'items' in token) {
    const items: readonly CST.CollectionItem[] = token.items;
    const item = items.findLast(({ key, value }) => ((key ?? value)?.offset ?? Infinity) <= problem.start);
    if (item?.key && 'source' in item.key) scanner.noteKey(item.key.source.replace(/^["']|["']$/g, ''));
    token = item?.value;
    if (CST.isCollection(token)) scanner.enter(token.offset);
  }
  return scanner.error(problem.reason, problem.start, problem);
}

function templateProblem(start: number): YamlProblem {
  const hint = 'render the template first and load the result, or if this is text, put it in quotes';
  return { reason: 'this is part of a template, and not YAML', start, end: start + 2, hint };
}

/** The library reports where it gave up, but the opening quote or bracket is more useful. */
function unclosedProblem(
  { text, source }: Scanner,
  offset: number,
  document: CST.Token | undefined,
): YamlProblem | undefined {
  const { line } = source.position(offset);
  const token = document?.type === 'document' ? firstUnclosed(text, document.value, offset) : undefined;
  if (!token) return undefined;
  const opener = text.charAt(token.offset);
  const [what, closer] = opener === '[' ? ['list', ']'] : opener === '{' ? ['map', '}'] : ['string', opener];
  const isTruncated = offset >= text.length;
  // On the bracket's own line, the error may have another cause.
  if (what !== 'string' && !isTruncated && source.position(token.offset).line === line) return undefined;
  const hint = isTruncated
    ? `the file ends inside this ${what}: add the closing ${closer}, or check whether the file was cut short`
    : `add the closing ${closer}, or indent the lines that continue it`;
  return { reason: `this ${what} is never closed`, start: token.offset, hint };
}

/** Finds the first unclosed string or bracket up to `offset`. If several are nested, it returns the innermost. */
function firstUnclosed(text: string, token: CST.Token | null | undefined, offset: number): CST.Token | undefined {
  if (!token || token.offset > offset) return undefined;
  if (token.type === 'double-quoted-scalar' || token.type === 'single-quoted-scalar') {
    return isUnclosed(token, text) ? token : undefined;
  }
  if (!CST.isCollection(token)) return undefined;
  for (const { key, value } of token.items) {
    const inner = firstUnclosed(text, key, offset) ?? firstUnclosed(text, value, offset);
    if (inner) return inner;
  }
  if (token.type !== 'flow-collection') return undefined;
  return token.end[0]?.source === (token.start.source === '[' ? ']' : '}') ? undefined : token;
}

/** A string also counts as unclosed if it continues on a later line, and ends at the opening quote of a value there. */
function isUnclosed({ source, offset }: CST.FlowScalar, text: string): boolean {
  const quote = source.charAt(0);
  if (
    !source
      .slice(1)
      .replace(quote === '"' ? /\\./gs : /''/g, '')
      .endsWith(quote)
  )
    return true;
  const end = offset + source.length;
  return source.includes('\n') && /^[\s[{,]/.test(source.slice(-2)) && /^[^\s,:\]}]/.test(text.charAt(end));
}
