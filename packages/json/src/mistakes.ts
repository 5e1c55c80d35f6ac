// Builds the syntax errors of JSON, with a hint at what the author probably meant.
import type { ConfigError, Node, Scanner } from '@polyconf/core';
import {
  booleanHint,
  missingAtLineEnd,
  missingCloser,
  missingCommaAtLineEnd,
  missingOpener,
  missingOpenerAbove,
  missingValueAtLineEnd,
} from '@polyconf/core/internal';
import { BRACKETS, unexpected } from './lexical';

const KEY = /^"[^"\n]*"[ \t]*:/;
const VALUE = /^(?:"|\[(?![ \t]*\})|\{(?![ \t]*\])|(?:-?\d[\d.eE+-]*|true|false|null)(?![\w.]))/;
const LOOKAHEAD = 200;

/** The error for a text that does not start with `{`. */
export function notAnObject(scanner: Scanner): ConfigError {
  const { text, offset } = scanner;
  const reason = 'expected "{": the root of a config is an object';
  if (!KEY.test(text.slice(offset, offset + LOOKAHEAD))) return unexpected(scanner, reason);
  const start = text.slice(0, offset).trim() === '' ? 0 : offset;
  return scanner.error(reason, start, { end: start, hint: 'add a "{" before the first key' });
}

/** The error for text after the root object. */
export function textAfterRoot(scanner: Scanner): ConfigError {
  const { text, offset } = scanner;
  const hint = 'a config is one object: put each in a file of its own, and load the files as layers';
  if (text[offset] === '{') return unexpected(scanner, 'expected the end of the text', hint);
  // A block that lacks its `{` has ended the root early, with the closer at or just before the cursor.
  const closer = text.lastIndexOf('}', offset);
  return missingOpener(scanner, BRACKETS, closer) ?? unexpected(scanner, 'expected the end of the text');
}

export function notAKey(scanner: Scanner, opener: number): ConfigError {
  return (
    missingCloser(scanner, BRACKETS, opener) ??
    missingOpenerAbove(scanner, BRACKETS) ??
    unexpected(scanner, 'expected a key', 'put each key in double quotes')
  );
}

export function notAColon(scanner: Scanner): ConfigError {
  const reason = 'expected a colon after the key';
  const hint = 'write each entry as in "port": 8080';
  return missingAtLineEnd(scanner, BRACKETS, reason, hint) ?? unexpected(scanner, reason, hint);
}

/** The error for `word`, which starts at `start` where a value belongs. `word` is empty at punctuation. */
export function notAValue(scanner: Scanner, word: string, start: number): ConfigError {
  const isAtCloser = /[\]}]/.test(scanner.text.charAt(start));
  const missing = isAtCloser
    ? missingValueAtLineEnd(scanner, BRACKETS, 'add the value, or write null', start)
    : undefined;
  return missing ?? unexpected(scanner, 'expected a value', hintForWord(word), start);
}

function hintForWord(word: string): string | undefined {
  if (/^(?:Null|NULL|None|nil|undefined)$/.test(word)) return 'for no value, write null';
  if (/^-?(?:NaN|Infinity)$/.test(word)) return 'JSON has no NaN or infinity: write a number, or null';
  return word ? (booleanHint(word) ?? 'put text in quotes') : undefined;
}

/** The error for the token at the cursor, which follows the value `previous` without a comma. */
export function notASeparator(scanner: Scanner, opener: number, previous: Node): ConfigError {
  const { text, offset } = scanner;
  const isInObject = text[opener] === '{';
  const reason = `expected "," or "${isInObject ? '}' : ']'}"`;
  // In `"a":⏎"b": 1`, the parser has taken the key `"b"` for the value of `"a"`.
  const wasKey = text[offset] === ':' && previous.kind === 'string';
  if (wasKey && !isInObject)
    return (
      missingCloser(scanner, BRACKETS, opener) ??
      missingOpenerAbove(scanner, BRACKETS) ??
      unexpected(scanner, reason, 'an array has no keys: put the entries in "{" and "}"')
    );
  const valueHint = 'add a value or a "{" after the colon';
  const startsChild = (isInObject ? KEY : VALUE).test(text.slice(offset, offset + LOOKAHEAD));
  return (
    (wasKey ? missingValueAtLineEnd(scanner, BRACKETS, valueHint, previous.start) : undefined) ??
    missingCloser(scanner, BRACKETS, opener) ??
    (startsChild ? missingCommaAtLineEnd(scanner, BRACKETS, reason) : undefined) ??
    unexpected(scanner, reason, startsChild ? 'add a comma before this' : undefined)
  );
}
