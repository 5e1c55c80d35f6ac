// Builds the error for text that the parser did not expect, with a hint at what the author probably meant.
import type { ConfigError, Node, Scanner } from '@polyconf/core';
import {
  type BracketSyntax,
  booleanHint,
  endsInsideBracket,
  escapedString,
  isAtLineEnd,
  loneCarriageReturn,
  missingCloser,
  missingCommaAtLineEnd,
} from '@polyconf/core/internal';
import { Char, isQuote } from '#char';
import { WORD } from './lexical';

const BRACKETS: BracketSyntax = {
  stringsAndComments: [
    /* @__PURE__ */ escapedString('"""'),
    /'''[\s\S]*?'{3,5}/,
    /* @__PURE__ */ escapedString('"'),
    /'[^'\n]*'/,
    /#.*/,
  ],
  names: { '[': 'array', '{': 'table' },
};

const COMMENT_HINT = 'a TOML comment starts with #';
const EQUALS_HINT = 'TOML puts = between a key and its value, as in port = 8080';
const KEY_HINT = 'put a key in quotes if it has anything but ASCII letters, digits, - and _';
const QUOTE_HINT = 'if it is text, put it in quotes';
const FOREIGN_COMMENT = /^(?:\/[/*]|;)/;

const VALUE_HINTS: readonly (readonly [RegExp, string])[] = [
  [/^(?:null|nil|none)$/i, 'TOML has no null: leave the pair out'],
  [/^[+-]?0\d+$/, 'remove the leading zeros, write 0o for an octal number, or put text in quotes'],
  [/^[+-]?(?:\.\d+|\d+\.)$/, 'a float needs a digit on each side of its point, as in 0.5'],
  [/^[+-]?(?:inf|infinity|nan)$/i, 'write inf or nan, in lower case'],
  [/^(?:[\d.+-]+|true|false);$/, 'remove the semicolon: a line break ends a pair'],
  [/^=/, 'write a single = between a key and its value'],
];

/**
 * The error for the innermost of the open brackets that has no closing one, if that explains why the parser stopped at
 * `offset`. In `a = [1, 2⏎b = 3`, for example, the mistake is the open array and not the missing comma.
 */
export function unclosedBracket(
  scanner: Scanner,
  openers: readonly number[],
  offset: number = scanner.offset,
): ConfigError | undefined {
  const innermost = openers.at(-1);
  if (innermost === undefined) return undefined;
  if (offset >= scanner.text.length) return endsInsideBracket(scanner, BRACKETS, innermost);
  const lineStart = scanner.text.lastIndexOf('\n', offset);
  const opener = openers.findLast((each) => each < lineStart);
  return opener === undefined ? undefined : missingCloser(scanner, BRACKETS, opener, offset);
}

export function missingKey(scanner: Scanner): ConfigError {
  const code = scanner.peek();
  if (code === Char.OpenBrace) return unexpected(scanner, 'expected a key', 'only a value can be in braces');
  const isMissing = isAtLineEnd(scanner) || '=.,[]}#'.includes(String.fromCharCode(code));
  return unexpected(scanner, 'expected a key', isMissing ? undefined : KEY_HINT);
}

/** The error for a key that ends at `keyEnd`, and has no `=` after it. */
export function missingEquals(scanner: Scanner, keyEnd: number): ConfigError {
  const reason = 'expected "=" after the key';
  const code = scanner.peek();
  if (isAtLineEnd(scanner) || code === Char.Hash) return scanner.error(reason, keyEnd, { hint: EQUALS_HINT });
  if (code === Char.CloseBracket) return unexpected(scanner, reason, 'if this is a header, add its opening [');
  const isInKey = scanner.offset === keyEnd && code !== Char.Colon && !isQuote(code);
  const hasSpaceInKey = /^[\w -]+=/.test(scanner.text.slice(scanner.offset, scanner.offset + 80));
  return unexpected(scanner, reason, isInKey || hasSpaceInKey ? KEY_HINT : EQUALS_HINT);
}

/** The error for a header whose key ends at `keyEnd`, and has no `closer` after it. */
export function unclosedHeader(scanner: Scanner, keyEnd: number, closer: string): ConfigError {
  const code = scanner.peek();
  if (isAtLineEnd(scanner) || code === Char.Hash || code === Char.CloseBracket) {
    return scanner.error('this header lacks its closing bracket', keyEnd, { hint: `end it with ${closer}` });
  }
  return unexpected(scanner, `expected "." or "${closer}" in this header`, KEY_HINT);
}

/** The error for the word from `start` to the cursor, which stands where a value belongs. The word may be empty. */
export function invalidValue(scanner: Scanner, start: number): ConfigError {
  const { text, offset: end } = scanner;
  const word = text.slice(start, end);
  if (word === '') return unexpected(scanner, 'expected a value');
  const hint = VALUE_HINTS.find(([pattern]) => pattern.test(word))?.[1] ?? booleanHint(word) ?? QUOTE_HINT;
  const reason = /^[+-]?\.?\d/.test(word) ? 'this is not a valid number' : 'expected a value';
  return scanner.error(reason, start, { end, hint });
}

/** The error for a pair that has nothing after the `=` that ends at `equalsEnd`. */
export function missingValue(scanner: Scanner, equalsEnd: number): ConfigError {
  const hint =
    scanner.peek() === Char.Hash
      ? 'a # starts a comment: if it is text, put it in quotes'
      : 'a value starts on the line of its key; write "" for empty text';
  return scanner.error('expected a value', equalsEnd, { hint });
}

/** The error for an array or inline table in which neither a comma nor the `closer` follows the value `previous`. */
export function missingComma(scanner: Scanner, previous: Node, closer: string): ConfigError {
  const reason = `expected "," or "${closer}"`;
  const { text, offset } = scanner;
  if (!/["'\w[{+-]/.test(text.charAt(offset))) return unexpected(scanner, reason);
  const atLineEnd = missingCommaAtLineEnd(scanner, BRACKETS, reason);
  return atLineEnd ?? scanner.error(reason, previous.end, { hint: 'add a comma after this value' });
}

/** The error for more text on the line of a header, or of a pair whose value is `value`. */
export function textAfterStatement(scanner: Scanner, value: Node | undefined): ConfigError {
  const { text, offset } = scanner;
  let hint = 'write each pair and each header on a line of its own';
  if (text[offset] === ',') hint = 'remove the comma, or put a list in [ ]';
  else if (text[offset] === ']' || text[offset] === '}') hint = 'this bracket closes nothing';
  else if (value?.kind === 'string' && offset === value.end)
    hint = 'for a quote inside a string, write \\" in double quotes';
  else if (value && value.kind !== 'string' && !/^.*=/.test(text.slice(offset, offset + 80))) hint = QUOTE_HINT;
  return unexpected(scanner, 'expected the end of the line', hint);
}

/** The error for the word at the cursor. */
function unexpected(scanner: Scanner, reason: string, hint?: string): ConfigError {
  const { text, offset: start } = scanner;
  if (scanner.peek() === Char.CarriageReturn && !isAtLineEnd(scanner)) return loneCarriageReturn(scanner);
  scanner.skip(WORD);
  const end = Math.max(scanner.offset, start + 1);
  return scanner.error(reason, start, {
    end,
    hint: FOREIGN_COMMENT.test(text.slice(start, end)) ? COMMENT_HINT : hint,
  });
}
