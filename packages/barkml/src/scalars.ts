import { charClass, type Scalar, type ScalarNode, type Scanner } from '@polyconf/core';
import { Char, isIn } from '#char';
import { isPrefix, LETTER, NAME, readAfterSigil, SYMBOL } from './lexical';
import { notAValue } from './mistakes';
import { readNumber, readRequirement } from './numbers';
import { isQuote, readBytes, readString } from './strings';

const NUMBER_START = /* @__PURE__ */ charClass(/[\d+-]/);
const OPERATOR = /* @__PURE__ */ charClass(/[=<>~^]/);
const VALUE_START = /* @__PURE__ */ charClass(/["'\d+=<>~^:![{-]/);

/** Reads any value but an array, a table, a macro or a label. */
export function readScalar(scanner: Scanner, code: number): ScalarNode {
  const start = scanner.offset;
  if (isQuote(code)) return scanner.scalar('string', readString(scanner, code), start);
  if (isIn(NUMBER_START, code)) return readNumber(scanner);
  if (isIn(OPERATOR, code)) return readRequirement(scanner, code);
  if (code === Char.Colon) return typedString(scanner, 'symbol', readAfterSigil(scanner, SYMBOL), start);
  if (code === Char.LowerB && isPrefix(scanner, code)) return readBytes(scanner);
  const word = scanner.name(NAME);
  const value = keywordValue(word);
  if (value === undefined) throw notAValue(scanner, word, start);
  return value === null ? scanner.scalar('null', null, start) : scanner.scalar('boolean', value, start);
}

export function typedString(scanner: Scanner, type: string, text: string, start: number): Scalar<'string'> {
  return { ...scanner.scalar('string', text, start), type };
}

/** Whether the token at the cursor begins a value. */
export function startsValue(scanner: Scanner, code: number): boolean {
  if (!isIn(LETTER, code)) return isIn(VALUE_START, code);
  if (isPrefix(scanner, code)) return true;
  const start = scanner.offset;
  const word = scanner.name(NAME);
  scanner.offset = start;
  return keywordValue(word) !== undefined;
}

/** A keyword is written in lower case, Capitalised or in UPPER CASE. */
export function keywordValue(word: string): boolean | null | undefined {
  if (word === 'true' || word === 'false') return word === 'true';
  if (!/^(?:[A-Za-z][a-z]{1,4}|[A-Z]{2,5})$/.test(word)) return undefined;
  if (/^(?:true|yes|on)$/i.test(word)) return true;
  if (/^(?:false|no|off)$/i.test(word)) return false;
  return /^(?:null|nil|none)$/i.test(word) ? null : undefined;
}
