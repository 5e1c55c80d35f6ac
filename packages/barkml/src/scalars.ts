import { charClass, type Scalar, type ScalarNode, type Scanner } from '@polyconf/core';
import { Char, isIn, isQuote } from '#char';
import { isPrefix, LETTER, NAME, readAfterSigil, SYMBOL } from './lexical';
import { readNumber, readRequirement } from './numbers';
import { readBytes, readString } from './strings';
import { hasEscapes } from './version';

const NUMBER_START = /* @__PURE__ */ charClass(/[\d+-]/);
const OPERATOR = /* @__PURE__ */ charClass(/[=<>~^]/);
const VALUE_START = /* @__PURE__ */ charClass(/["'\d+=<>~^:![{-]/);

export const KEYWORDS: ReadonlyMap<string, boolean | null> = /* @__PURE__ */ inThreeCases({
  true: true,
  yes: true,
  on: true,
  false: false,
  no: false,
  off: false,
  null: null,
  nil: null,
  none: null,
});

/** A keyword is written in lower case, Capitalised or in UPPER CASE. */
function inThreeCases(keywords: Record<string, boolean | null>): Map<string, boolean | null> {
  const spellings = new Map<string, boolean | null>();
  for (const [word, value] of Object.entries(keywords)) {
    const upper = word.toUpperCase();
    for (const spelling of [word, upper.charAt(0) + word.slice(1), upper]) spellings.set(spelling, value);
  }
  return spellings;
}

/** Returns the value of a keyword. In 0.10 only the lower-case spelling is a keyword, and the others are names. */
export function keywordValue(scanner: Scanner, word: string): boolean | null | undefined {
  if (word === 'true' || word === 'false') return word === 'true';
  const value = KEYWORDS.get(word);
  return value === undefined || (word !== 'null' && hasEscapes(scanner)) ? undefined : value;
}

/** Reads any literal except a label. At anything else it returns `undefined` and does not move the cursor. */
export function readScalar(scanner: Scanner, code: number): ScalarNode | undefined {
  const start = scanner.offset;
  if (isQuote(code)) return scanner.scalar('string', readString(scanner, code), start);
  if (isIn(NUMBER_START, code)) return readNumber(scanner);
  if (isIn(OPERATOR, code)) return readRequirement(scanner, code);
  if (code === Char.Colon) return typedString(scanner, 'symbol', readAfterSigil(scanner, SYMBOL), start);
  if (code === Char.LowerB && isPrefix(scanner, code)) return readBytes(scanner);
  const value = keywordValue(scanner, scanner.name(NAME));
  if (value === undefined || scanner.peek() === Char.Dot) {
    scanner.offset = start;
    return undefined;
  }
  return value === null ? scanner.scalar('null', null, start) : scanner.scalar('boolean', value, start);
}

export function typedString(scanner: Scanner, type: string, text: string, start: number): Scalar<'string'> {
  return { ...scanner.scalar('string', text, start), type };
}

/** Whether the token at the cursor begins a value. A name does not count, because it could begin a statement. */
export function startsValue(scanner: Scanner, code: number): boolean {
  if (!isIn(LETTER, code)) return isIn(VALUE_START, code);
  if (isPrefix(scanner, code)) return true;
  const start = scanner.offset;
  const word = scanner.name(NAME);
  scanner.offset = start;
  return keywordValue(scanner, word) !== undefined;
}
