// Builds Gura's syntax errors, each with a hint at what the author probably meant.
import type { ConfigError, Scanner } from '@polyconf/core';
import { type BracketSyntax, escapedString, isAtLineEnd, missingCommaAtLineEnd } from '@polyconf/core/internal';
import { Char } from '#char';
import { BLANK, NAME, unexpected } from './lexical';
import { readBacktickKey } from './strings';

export const BRACKETS: BracketSyntax = {
  stringsAndComments: [
    /* @__PURE__ */ escapedString('"""'),
    /'''[\s\S]*?'''/,
    /* @__PURE__ */ escapedString('"'),
    /'[^'\n]*'/,
    /* @__PURE__ */ escapedString('`'),
    /#.*/,
  ],
  names: { '[': 'array' },
};

const ITEM_START = /^(?:["'[$]|(?:[+-]?\d\w*(?:\.\d\w*)?|true|false|null|empty|inf|nan)[ \t]*(?:[,\]#\r\n]|$))/;
/** Matches a value, a list item of another language, or the end of an array item. None of them is a misspelt key. */
const VALUE_START = /^(?:["'[\],${]|- |[+-]?\.?\d|(?:true|false|null|empty|inf|nan)[ \t]*(?:[,\]#\r\n]|$))/;

/** Returns the text at the cursor if `:` or `=` follows it, which shows that it was meant as a key. */
function attemptedKey(scanner: Scanner): string | undefined {
  const { text, offset } = scanner;
  return /^(?:"[^"\n]*"|'[^'\n]*'|`[^`\n]*`|[^\s"'`[\]:=]+)(?=[ \t]*[:=])/.exec(text.slice(offset, offset + 200))?.[0];
}

/** Whether the line at the cursor looks like a nested pair with an invalid key or invalid indentation. */
export function isFailedKey(scanner: Scanner): boolean {
  const { text, offset } = scanner;
  const isIndented = text[offset - 1] !== '\n';
  const isValue = VALUE_START.test(text.slice(offset, offset + 200)) && attemptedKey(scanner) === undefined;
  return (isIndented && offset < text.length && !isValue) || /[\s\u200b]/.test(text.charAt(offset));
}

export function hintForNoValue(scanner: Scanner): string {
  return listHint(scanner) ?? 'a value starts on the line of its key; write empty for an object without keys';
}

function listHint({ text, offset }: Scanner): string | undefined {
  return text.startsWith('- ', offset) ? 'an array is written in brackets, as in [1, 2]' : undefined;
}

export function notASeparator(scanner: Scanner): ConfigError {
  const attempted = attemptedKey(scanner);
  if (attempted !== undefined && !/^(?:\w+|`.*`)$/.test(attempted)) return notAKey(scanner);
  const hint = attempted === undefined ? 'commas separate the elements of an array' : 'add the missing "," or "]"';
  const reason = 'expected "," or "]"';
  const startsItem =
    attempted !== undefined || ITEM_START.test(scanner.text.slice(scanner.offset, scanner.offset + 200));
  const missing = startsItem ? missingCommaAtLineEnd(scanner, BRACKETS, reason) : undefined;
  return missing ?? unexpected(scanner, reason, colonHint(scanner) ?? hint);
}

/** A colon after a value means either a key in the wrong quotes, or an unquoted time or address. */
function colonHint({ text, offset }: Scanner): string | undefined {
  if (text[offset] !== ':') return undefined;
  return /["']/.test(text.charAt(offset - 1)) ? 'a key is bare or in backticks, never in quotes' : 'put text in quotes';
}

export function notAKey(scanner: Scanner): ConfigError {
  const { offset: start } = scanner;
  const attempted = attemptedKey(scanner);
  if (attempted !== undefined) scanner.noteKey(attempted.replace(/["'`]/g, ''));
  if (scanner.peek() === Char.Dollar) {
    const hint = 'define it at the start of a line, outside all brackets';
    return scanner.error('a variable cannot be defined here', start, { hint });
  }
  if (/^import[ \t]+"/.test(scanner.text.slice(start, start + 80))) {
    return unexpected(scanner, 'an import must not be indented', 'imports start their lines, before the first key');
  }
  if (attempted !== undefined && !/^(?:\w+|`.*`|\/\/.*|\{.*)$/.test(attempted)) {
    const details = { end: start + attempted.length, hint: 'put any other key in backticks, as in `max-age`' };
    return scanner.error('a bare key can contain only ASCII letters, digits and underscores', start, details);
  }
  if (scanner.peek() === Char.Backtick) readBacktickKey(scanner);
  else scanner.skip(NAME);
  if (scanner.offset === start) return unexpected(scanner, 'expected a key', listHint(scanner));
  scanner.skip(BLANK);
  if (isAtLineEnd(scanner)) scanner.offset = start;
  return unexpected(scanner, 'expected a colon after the key', 'a pair is written as in port: 8080');
}

export function textAfterValue(scanner: Scanner): ConfigError {
  const hint = scanner.peek() === Char.Comma ? 'remove the comma: a line break ends a pair' : 'write one pair per line';
  return unexpected(scanner, 'expected the end of the line', colonHint(scanner) ?? hint);
}
