// Builds VIBE's syntax errors, each with a hint at what the author probably meant.
import type { ConfigError, Scanner } from '@polyconf/core';
import {
  type BracketSyntax,
  escapedString,
  missingCloser,
  missingOpener,
  NO_OPENER,
  quoteName,
} from '@polyconf/core/internal';
import { NO_SEPARATOR } from './lexical';

const FOREIGN_COMMENT = /^(?:\/[/*]|;|--)/;
export const COMMENT_HINT = 'a VIBE comment starts with #';

export const BRACKETS: BracketSyntax = {
  stringsAndComments: [/* @__PURE__ */ escapedString('"'), /#.*/],
  specCodes: { '{': 'unclosed-object', '[': 'unclosed-array' },
};

/** The error for the bracket at the cursor, inside the array that opened at `opener`. */
export function bracketInArray(scanner: Scanner, opener: number): ConfigError {
  const unclosed = missingCloser(scanner, BRACKETS, opener);
  if (scanner.text[scanner.offset] === '}') {
    // The specification counts this as an unexpected token, so the error must not have the code `unclosed-array`.
    if (!unclosed) return scanner.error('expected a value or "]"');
    return scanner.error(unclosed.reason, unclosed.offset, { hint: unclosed.hint });
  }
  if (unclosed) return unclosed;
  const details = { hint: 'use an object, and give each item a key', specCode: 'nested-container' };
  return scanner.error('a VIBE array cannot contain objects or arrays', scanner.offset, details);
}

/** The error for the word from `start` to the cursor, where a key was expected. */
export function notAKey(scanner: Scanner, word: string, start: number): ConfigError {
  let hint = 'put any other key in double quotes';
  if (FOREIGN_COMMENT.test(word)) hint = COMMENT_HINT;
  else if (word === '-') hint = 'an array goes in brackets, as in ports [80 443]';
  else if (/=|:$/.test(word)) hint = NO_SEPARATOR;
  return scanner.error('this word cannot be a key', start, { end: scanner.offset, hint });
}

/** The error for a key without a value. `isTruncated` means that the text also ends inside a `{`. */
export function missingValue(
  scanner: Scanner,
  key: string,
  start: number,
  end: number,
  isTruncated: boolean,
): ConfigError {
  // In `token:abc` the value is a part of the key, so the message must not quote the key.
  if (scanner.text[start] !== '"' && key.includes(':')) {
    return scanner.error('this key has no value', start, { end, hint: NO_SEPARATOR });
  }
  const hint = isTruncated
    ? 'the file ends inside a "{": check whether it was cut short'
    : 'a value starts on the line of its key; write "" for empty text and {} for an empty object';
  return scanner.error(`${quoteName(key)} has no value`, start, { end, hint });
}

/** The error for the bracket at the cursor, where a key was expected. */
export function strayBracket(scanner: Scanner, opener: number): ConfigError {
  const bracket = scanner.text.charAt(scanner.offset);
  if (bracket === '}' || bracket === ']') {
    if (opener !== NO_OPENER) return scanner.error('expected a key or "}"');
    return missingOpener(scanner, BRACKETS) ?? scanner.error(`this "${bracket}" closes nothing`);
  }
  const hint =
    scanner.text[scanner.offset - 1] === '$'
      ? 'VIBE has no variables; put text with braces in double quotes'
      : 'an object or array follows its key, as in server { … }; do not put the whole document in braces';
  return scanner.error('expected a key', scanner.offset, { hint });
}

/** The error for the key from `start` to the cursor, which follows the word `previous` on its line. */
export function secondKeyOnLine(scanner: Scanner, previous: string, start: number): ConfigError {
  let hint = 'put a value with spaces in double quotes, and each entry on a line of its own';
  if (previous === ':' || previous === ':=') hint = NO_SEPARATOR;
  else if (previous === '//' || previous === '/*') hint = COMMENT_HINT;
  return scanner.error('expected the end of the line', start, { end: scanner.offset, hint });
}

/** The error for the token from `start` to the cursor, which has no space before it. */
export function missingSpace(scanner: Scanner, start: number): ConfigError {
  const isSeparator = scanner.text[start] === ':';
  const hint = isSeparator ? NO_SEPARATOR : 'put a space between them, or write \\" for a quote inside a string';
  return scanner.error('this touches the word or string before it', start, { end: scanner.offset, hint });
}
