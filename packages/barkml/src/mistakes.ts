// Builds BarkML's syntax errors, each with a hint at what the author probably meant.
import type { ConfigError, Entry, Scanner } from '@polyconf/core';
import {
  booleanHint,
  missingAtLineEnd,
  missingCloser,
  missingOpener,
  missingValueAtLineEnd,
  NO_OPENER,
} from '@polyconf/core/internal';
import { bracketSyntax, unexpected } from './lexical';
import { hasEscapes, VERSION_HINT, type VersionState, versionLine } from './version';

export const ASSIGNMENT_HINT = 'BarkML puts = between a key and its value, as in port = 8080';
export const ESCAPE_HINT = `to include one kind of quote, use the other kind around the text; escapes need "${versionLine('0.10')}" at the top of the file`;
const VALUE_HINT = 'add the value after the =, and put text in quotes';
const NEARBY = 200;

/** Returns a hint if `\"` seems to have ended a string early, as it does in BarkML 0.8, which has no escapes. */
function quoteHint(scanner: Scanner, offset: number): string | undefined {
  const before = scanner.text.slice(Math.max(0, offset - NEARBY), offset);
  return /\\["'][^"'\n]*$/.test(before) && !hasEscapes(scanner) ? ESCAPE_HINT : undefined;
}

/** The error for the bracket at `opener`, if it is never closed and that explains the error at the cursor. */
export function unclosedBracket(scanner: Scanner, opener: number): ConfigError | undefined {
  return missingCloser(scanner, bracketSyntax(scanner), opener);
}

function unexpectedWithQuoteHint(
  scanner: Scanner,
  reason: string,
  hint: string | undefined,
  start = scanner.offset,
): ConfigError {
  const cause = quoteHint(scanner, start);
  return cause ? scanner.error(reason, start, { hint: cause }) : unexpected(scanner, reason, hint, start);
}

export function unclosedString(scanner: Scanner, opener: number): ConfigError {
  const hint = quoteHint(scanner, opener);
  if (hint) return scanner.error('this string is never closed', opener, { hint });
  return scanner.unclosed('string', opener, scanner.text.charAt(opener));
}

/** The error for the token at `start`, where a value was expected. */
export function notAValue(scanner: Scanner, start: number, opener: number): ConfigError {
  scanner.offset = start;
  const hint = valueHint(scanner.text.slice(start, start + NEARBY), hasEscapes(scanner));
  const leavesArray =
    scanner.text[opener] === '[' && /^(?:[}$]|[\w-]*\s*[=:{"'])/.test(scanner.text.slice(start, start + NEARBY));
  const followsEquals = scanner.text[opener] !== '[';
  return (
    (leavesArray ? unclosedBracket(scanner, opener) : undefined) ??
    (followsEquals ? missingValueAtLineEnd(scanner, bracketSyntax(scanner), VALUE_HINT, start) : undefined) ??
    unexpectedWithQuoteHint(scanner, 'expected a value', hint, start)
  );
}

/** The hint for an invalid value. `ahead` is the text from the value's start. */
export function valueHint(ahead: string, hasFewKeywords: boolean): string | undefined {
  if (/^[mb]"/.test(ahead)) return "bytes and macro strings need single quotes, as in m'{db.host}'";
  if (/^f'/.test(ahead)) return 'an f-string needs double quotes, as in f"{db.host}"';
  if (/^\.\d/.test(ahead)) return 'a float has digits on both sides of its point, as in 0.5';
  if (/^[\w-]+[ \t]+= /.test(ahead)) return 'this looks like a key: a value or a "]" is missing before it';
  if (/^(?:true|yes|on|false|no|off|null|nil|none)(?![\w.-])/i.test(ahead)) {
    return hasFewKeywords
      ? 'BarkML 0.10 has only true, false and null, in lower case'
      : 'a keyword is written in lower case, Capitalised or in UPPER CASE';
  }
  return /^[\w\x80-\uffff]/.test(ahead)
    ? (booleanHint(/^[\w.-]*/.exec(ahead)?.[0] ?? '') ?? 'put text in quotes')
    : undefined;
}

const KEY_HINTS: Readonly<Record<string, string>> = {
  ',': 'remove the comma: statements are not separated by commas',
  '[': 'a section is allowed only at the root, in one pair of brackets: write a block here, as in name { … }',
  '{': 'a block starts with its name; do not put the whole document in braces',
  '-': 'a BarkML comment starts with #, and an array goes in brackets',
};

export function notAKey(scanner: Scanner, opener: number): ConfigError {
  const { text, offset } = scanner;
  const character = text.charAt(offset);
  if (character === '}' && opener === NO_OPENER)
    return missingOpener(scanner, bracketSyntax(scanner)) ?? scanner.error('this "}" closes nothing');
  if (character === '$' && opener !== NO_OPENER) {
    return scanner.error('a control is not allowed here', offset, { hint: 'to begin a key with $, put it in quotes' });
  }
  const unclosed = character === '[' || character === ']' ? unclosedBracket(scanner, opener) : undefined;
  if (unclosed) return unclosed;
  let hint = KEY_HINTS[character];
  if (/^\d[:%]$/.test(text.charAt(offset - 1) + character)) hint = 'put text in quotes';
  else if (/[\w\x80-\uffff]/.test(character))
    hint = 'a bare key starts with an ASCII letter: put any other key in quotes';
  return unexpectedWithQuoteHint(scanner, 'expected a key', hint);
}

/** The error for the token at the cursor. It follows a key that ends at `keyEnd`, and labels that end at `labelsEnd`. */
export function notABlock(scanner: Scanner, keyEnd: number, labelsEnd: number | undefined): ConfigError {
  const reason = 'expected "=" after a key, or the "{" of a block';
  const missing = missingAtLineEnd(scanner, bracketSyntax(scanner), reason, `${ASSIGNMENT_HINT}; a block opens with {`);
  if (missing && labelsEnd === undefined) return missing;
  // In `port 8080⏎pool = 5` the parser has taken 8080 for a label, and the `=` belongs before it.
  if (missing) return scanner.error(reason, keyEnd, { end: keyEnd, hint: missing.hint });
  const character = scanner.text.charAt(scanner.offset);
  let hint = `${ASSIGNMENT_HINT}; text in a block's head needs quotes, as in server "web" { … }`;
  if (scanner.text.startsWith('f"', scanner.offset)) hint = "an f-string is not allowed in a block's head";
  else if (character === '.') hint = 'a dot does not nest keys: write a block, or put the key in quotes';
  else if (character === '=') hint = 'only a type hint can go between a key and its =, as in port: int = 8080';
  else if (character > '\x7f')
    hint = 'a bare key can contain only ASCII letters, digits, _ and -: put any other key in quotes';
  return unexpectedWithQuoteHint(scanner, reason, hint);
}

/** The error for a backslash that may or may not be an escape, because the file does not name its version. */
export function ambiguousBackslash(scanner: Scanner, state: VersionState, statements: readonly Entry[]): ConfigError {
  const keys = new Set(statements.map(({ key }) => key));
  const unquoted = state.loneNames.find(({ path }) => !keys.has(path[0] as string));
  if (unquoted) return notAValue(scanner, unquoted.start, NO_OPENER);
  const { name, start = 0 } = state.newSyntax ?? {};
  const form = `${name} on line ${scanner.source.position(start).line}`;
  const reason = `this backslash may or may not start an escape, since the file has ${form}`;
  return scanner.error(reason, state.backslash, { hint: VERSION_HINT });
}
