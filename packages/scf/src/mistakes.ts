// Builds SCF's syntax errors, each with a hint at what the author probably meant.
import type { ConfigError, Scanner } from '@polyconf/core';
import {
  type BracketSyntax,
  booleanHint,
  escapedString,
  isBoolean,
  missingOpener,
  NO_OPENER,
  quoteName,
} from '@polyconf/core/internal';
import { Char, codeAt, isIn } from '#char';
import { readWord, unexpected, WORD } from './lexical';
import { readScalar } from './scalars';

const NAME_HINT = 'a name starts with a letter, and goes on with ASCII letters, digits, underscores and inner hyphens';
const QUOTE_HINT = 'put text in double quotes';

const WORD_HINTS: readonly (readonly [RegExp, string])[] = [
  [/^(?:null|nil|none)$/i, 'SCF has no null: leave the pair out'],
  [/^-?0\d+$/, 'remove the leading zeros, or put the text in double quotes'],
  [/^\+\d+(?:\.\d+)?$/, 'write a number without its plus sign'],
  [/^-?(?:\.\d+|\d+\.)$/, 'a point needs a digit on each side, as in 0.5'],
];

export const BRACKETS: BracketSyntax = {
  stringsAndComments: [/* @__PURE__ */ escapedString('"', true), /--\[\[[\s\S]*?(?:\]\]|$)/, /--.*/],
};

export function notAName(scanner: Scanner, opener: number): ConfigError {
  const start = scanner.offset;
  const code = scanner.peek();
  if (code === Char.CloseBrace) return missingOpener(scanner, BRACKETS) ?? scanner.error('this "}" closes nothing');
  if (code === Char.OpenBrace && opener === NO_OPENER) {
    return unexpected(scanner, 'expected a name', 'do not put the whole document in braces');
  }
  if (code === Char.OpenBracket) {
    const hint = 'SCF has no square brackets: a map or an array follows its name in braces, as in server { port 80 }';
    return scanner.error('expected a name', start, { hint });
  }
  if (code === Char.OpenBrace || readScalar(scanner, code)) {
    const hint = isBoolean(scanner.text.slice(start, scanner.offset))
      ? 'true and false cannot be names, and a name takes one value'
      : 'a name has no quotes and takes one value; put several values in braces, as in { 1 2 3 }';
    return scanner.error('expected a name, found a value', start, { end: Math.max(scanner.offset, start + 1), hint });
  }
  return malformedWord(scanner, /^[\d_]/, NAME_HINT) ?? unexpected(scanner, 'expected a name', NAME_HINT, start);
}

/**
 * The error for the token at the cursor, where the value of `key` was expected. For an array item there is no `key`.
 */
export function notAValue(scanner: Scanner, key: string | undefined): ConfigError {
  const start = scanner.offset;
  const reason = key === undefined ? 'expected a value or "}"' : `expected the value of ${quoteName(key)}`;
  const malformed = malformedWord(scanner, /^_/, `${NAME_HINT}; ${QUOTE_HINT}`);
  if (malformed) return malformed;
  const word = scanner.text.slice(start, scanner.offset);
  const wordHint = WORD_HINTS.find(([pattern]) => pattern.test(word))?.[1] ?? booleanHint(word);
  if (/^[+.-]?\.?\d/.test(word))
    return unexpected(scanner, 'this is not a valid number', wordHint ?? QUOTE_HINT, start);
  return unexpected(scanner, reason, wordHint ?? placeHint(scanner.text, start, key), start);
}

function placeHint(text: string, start: number, key: string | undefined): string | undefined {
  if (key === undefined) return `${QUOTE_HINT}; an array cannot contain pairs`;
  if (text[start] === '}') return `give it one, or if this is an array, ${QUOTE_HINT}`;
  // Text that directly follows the name was probably meant as a part of it.
  return isIn(WORD, codeAt(text, start - 1)) ? NAME_HINT : QUOTE_HINT;
}

/** Reads a word, and returns an error if the original implementation has an error code for its mistake. */
function malformedWord(scanner: Scanner, badStart: RegExp, hint: string): ConfigError | undefined {
  const start = scanner.offset;
  const word = readWord(scanner);
  const end = scanner.offset;
  if (word === '-') {
    const details = { hint: 'a comment starts with --, and an array goes in braces', specCode: 'ErrInvalidComment' };
    return scanner.error('a minus sign must be followed by a number', start, details);
  }
  if (!badStart.test(word)) return undefined;
  return scanner.error('a name must start with a letter', start, { end, hint, specCode: 'ErrNameStartWithLetter' });
}

/** The error for a name at the end of the text. */
export function missingValue(scanner: Scanner, key: string, start: number, end: number, opener: number): ConfigError {
  const hint = opener === NO_OPENER ? undefined : 'the file ends inside a "{": check whether it was cut short';
  return scanner.error(`${quoteName(key)} has no value`, start, { end, hint });
}

/** The error for a name that ends its line, if the token at the cursor starts another pair or closes the map. */
export function nameAlone(scanner: Scanner, key: string, start: number, end: number): ConfigError | undefined {
  const { text, offset } = scanner;
  const startsPair = /^(?:\}|[A-Za-z][\w-]*[ \t]+[^\s])/.test(text.slice(offset, offset + 200));
  if (!startsPair || !text.slice(end, offset).includes('\n')) return undefined;
  const hint = 'add its value, or a "{" if the lines below belong to it';
  return scanner.error(`${quoteName(key)} has no value`, start, { end, hint });
}
