// Works out what a writer meant, once the parser has met something that does not fit.
import type { ConfigError, Scanner } from '@polyconf/core';
import { NO_OPENER, quoteName } from '@polyconf/core/internal';
import { Char } from '#char';
import { readWord, unexpected } from './lexical';
import { readScalar } from './scalars';

const NAME_HINT = 'a name starts with a letter, and goes on with ASCII letters, digits, underscores and inner hyphens';
const QUOTE_HINT = 'put text in double quotes';

export function notAName(scanner: Scanner, opener: number): ConfigError {
  const start = scanner.offset;
  const code = scanner.peek();
  if (code === Char.CloseBrace) return scanner.error('this "}" closes nothing');
  if (code === Char.OpenBrace && opener === NO_OPENER) {
    return unexpected(scanner, 'expected a name', 'the pairs of a document stand in no braces');
  }
  if (code === Char.OpenBrace || readScalar(scanner, code)) {
    const hint = 'a name has no quotes and takes one value; several values stand in braces, as in { 1 2 3 }';
    return scanner.error('expected a name, found a value', start, { end: Math.max(scanner.offset, start + 1), hint });
  }
  return malformedWord(scanner, /^[\d_]/, NAME_HINT) ?? unexpected(scanner, 'expected a name', NAME_HINT, start);
}

/** The error for what stands at the cursor, in place of the value of `key`, or without one of an array's element. */
export function notAValue(scanner: Scanner, key: string | undefined): ConfigError {
  const start = scanner.offset;
  const reason = key === undefined ? 'expected a value or "}"' : `expected the value of ${quoteName(key)}`;
  const malformed = malformedWord(scanner, /^_/, QUOTE_HINT);
  if (malformed) return malformed;
  const word = scanner.text.slice(start, scanner.offset);
  if (/^[+.-]?\.?\d/.test(word)) return unexpected(scanner, 'this is not a valid number', QUOTE_HINT, start);
  if (/^(?:true|false)$/i.test(word)) return unexpected(scanner, reason, 'booleans are written in lower case', start);
  const hint = key === undefined ? `${QUOTE_HINT}; an array holds no pairs` : QUOTE_HINT;
  return unexpected(scanner, reason, scanner.text[start] === '}' ? undefined : hint, start);
}

/** Reads a word, and gives the error if the original has a name for what is wrong with it. */
function malformedWord(scanner: Scanner, badStart: RegExp, hint: string): ConfigError | undefined {
  const start = scanner.offset;
  const word = readWord(scanner);
  const end = scanner.offset;
  if (word === '-') {
    const details = { hint: 'a comment starts with --, and an array stands in braces', specCode: 'ErrInvalidComment' };
    return scanner.error('a minus sign cannot stand alone', start, details);
  }
  if (!badStart.test(word)) return undefined;
  return scanner.error('a name must start with a letter', start, { end, hint, specCode: 'ErrNameStartWithLetter' });
}
