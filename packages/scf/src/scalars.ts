import { integerNode, readShortDecimal, type ScalarNode, type Scanner } from '@polyconf/core';
import { floatNodeWithoutUnderflow, int64Node, isBoolean, strictModeError } from '@polyconf/core/internal';
import { Char } from '#char';
import { readWord, WORD } from './lexical';
import { readString } from './strings';

const NUMBER = /^-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** Reads a string, a number or a boolean. At anything else it returns `undefined` and does not move the cursor. */
export function readScalar(scanner: Scanner, code: number): ScalarNode | undefined {
  if (code === Char.DoubleQuote) return readString(scanner);
  return readShortDecimal(scanner, WORD) ?? readKeywordOrNumber(scanner);
}

function readKeywordOrNumber(scanner: Scanner): ScalarNode | undefined {
  const start = scanner.offset;
  const word = readWord(scanner);
  if (isBoolean(word)) return scanner.scalar('boolean', word === 'true', start);
  const [number, fraction, exponent] = NUMBER.exec(word) ?? [];
  if (!number) {
    scanner.offset = start;
    return undefined;
  }
  if (exponent && scanner.strict) throw strictModeError(scanner, 'an exponent', start, scanner.offset);
  if (fraction || exponent) return floatNodeWithoutUnderflow(scanner, word, start);
  return (scanner.strict ? int64Node : integerNode)(scanner, word, start);
}
