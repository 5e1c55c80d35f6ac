// Works out what a writer meant, once the parser has met something that does not fit.
import type { ConfigError, Scanner } from '@polyconf/core';
import { Char } from '#char';
import { BLANK, isAtLineEnd, NAME, unexpected } from './lexical';
import { readBacktickKey } from './strings';

/** What stands at the cursor, if it was meant as a key: a colon or an equals sign follows it. */
export function attemptedKey(scanner: Scanner): string | undefined {
  const { text, offset } = scanner;
  return /^(?:"[^"\n]*"|'[^'\n]*'|`[^`\n]*`|[^\s"'`[\]:=]+)(?=[ \t]*[:=])/.exec(text.slice(offset, offset + 200))?.[0];
}

export function notASeparator(scanner: Scanner): ConfigError {
  const attempted = attemptedKey(scanner);
  if (attempted !== undefined && !/^\w+$/.test(attempted)) return notAKey(scanner);
  const hint = scanner.peek() === Char.Colon ? 'put text in quotes' : 'commas separate the elements of an array';
  return unexpected(scanner, 'expected "," or "]"', hint);
}

export function notAKey(scanner: Scanner): ConfigError {
  const { offset: start } = scanner;
  const attempted = attemptedKey(scanner);
  if (attempted !== undefined) scanner.noteKey(attempted.replace(/["'`]/g, ''));
  if (scanner.peek() === Char.Dollar) {
    const hint = 'define it at the start of a line, outside all brackets';
    return scanner.error('a variable cannot be defined here', start, { hint });
  }
  if (attempted !== undefined && !/^(?:\w+|`.*`|\/\/.*|\{.*)$/.test(attempted)) {
    const details = { end: start + attempted.length, hint: 'put any other key in backticks, as in `max-age`' };
    return scanner.error('a bare key holds only ASCII letters, digits and underscores', start, details);
  }
  if (scanner.peek() === Char.Backtick) readBacktickKey(scanner);
  else scanner.skip(NAME);
  if (scanner.offset === start) {
    const isListItem = scanner.peek() === Char.Minus;
    return unexpected(
      scanner,
      'expected a key',
      isListItem ? 'an array is written in brackets, as in [1, 2]' : undefined,
    );
  }
  scanner.skip(BLANK);
  if (isAtLineEnd(scanner)) scanner.offset = start;
  return unexpected(scanner, 'expected a colon after the key', 'a pair is written as in port: 8080');
}

export function junkAfterValue(scanner: Scanner): ConfigError {
  const hint = scanner.peek() === Char.Comma ? 'remove the comma: a line break ends a pair' : 'write one pair a line';
  return unexpected(scanner, 'expected the end of the line', hint);
}
