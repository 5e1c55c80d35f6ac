import { floatNode, integerNode, readShortDecimal, type ScalarNode, type Scanner } from '@polyconf/core';
import { Char } from '#char';
import { WORD } from './lexical';
import { notAValue } from './mistakes';
import { readString } from './strings';

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

export function readScalar(scanner: Scanner, code: number): ScalarNode {
  const start = scanner.offset;
  if (code === Char.DoubleQuote) return scanner.scalar('string', readString(scanner), start);
  return readShortDecimal(scanner, WORD) ?? readWord(scanner, start);
}

function readWord(scanner: Scanner, start: number): ScalarNode {
  const word = scanner.name(WORD);
  if (word === 'true' || word === 'false') return scanner.scalar('boolean', word === 'true', start);
  if (word === 'null') return scanner.scalar('null', null, start);
  if (!NUMBER.test(word)) throw notAValue(scanner, word, start);
  // Only a float can keep the sign of `-0`.
  return word === '-0' || /[.e]/i.test(word) ? floatNode(scanner, word, start) : integerNode(scanner, word, start);
}
