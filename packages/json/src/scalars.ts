import { floatNode, integerNode, readShortDecimal, type ScalarNode, type Scanner } from '@polyconf/core';
import { booleanHint } from '@polyconf/core/internal';
import { Char } from '#char';
import { unexpected, WORD } from './lexical';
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
  if (!NUMBER.test(word)) throw unexpected(scanner, 'expected a value', hintForWord(word), start);
  // Only a float can keep the sign of `-0`.
  return word === '-0' || /[.e]/i.test(word) ? floatNode(scanner, word, start) : integerNode(scanner, word, start);
}

function hintForWord(word: string): string | undefined {
  if (/^(?:Null|NULL|None|nil|undefined)$/.test(word)) return 'for no value, write null';
  if (/^-?(?:NaN|Infinity)$/.test(word)) return 'JSON has no NaN or infinity: write a number, or null';
  return word ? (booleanHint(word) ?? 'put text in quotes') : undefined;
}
