import { floatNode, integerNode, readShortDecimal, type ScalarNode, type Scanner } from '@polyconf/core';
import { isQuote } from '#char';
import { readDateTime } from './dates';
import { WORD } from './lexical';
import { readString } from './strings';

const INTEGER = /^(?:[+-]?(?:0|[1-9]\d*)|0x[\da-fA-F]+|0o[0-7]+|0b[01]+)$/;
const FLOAT = /^[+-]?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const NON_FINITE = /^[+-]?(?:inf|nan)$/;
/** An underscore must stand between two digits, and may not follow a leading zero. */
const MISPLACED_UNDERSCORE = /(?<!\d)_|_(?!\d)|^[+-]?0_/;
const MISPLACED_HEX_UNDERSCORE = /(?<![\da-f])_|_(?![\da-f])/i;

/**
 * Reads the string, number, boolean, date or time that starts with `code`. If the text there is none of those, it
 * returns nothing and leaves the cursor after the invalid word.
 */
export function readScalar(scanner: Scanner, code: number): ScalarNode | undefined {
  const start = scanner.offset;
  if (isQuote(code)) return scanner.scalar('string', readString(scanner, code), start);
  return readShortDecimal(scanner, WORD) ?? readWord(scanner, start);
}

function readWord(scanner: Scanner, start: number): ScalarNode | undefined {
  const word = scanner.name(WORD);
  if (word === 'true' || word === 'false') return scanner.scalar('boolean', word === 'true', start);
  return readDateTime(scanner, word, start) ?? readNumber(scanner, word, start);
}

function readNumber(scanner: Scanner, word: string, start: number): ScalarNode | undefined {
  if (NON_FINITE.test(word)) return scanner.scalar('float', Number(word.replace('inf', 'Infinity')), start);
  if ((word.startsWith('0x') ? MISPLACED_HEX_UNDERSCORE : MISPLACED_UNDERSCORE).test(word)) return undefined;
  const literal = word.replaceAll('_', '');
  if (INTEGER.test(literal)) return integerNode(scanner, literal, start);
  return FLOAT.test(literal) ? floatNode(scanner, literal, start) : undefined;
}
