import { charClass, readShortDecimal, type ScalarNode, type Scanner } from '@polyconf/core';
import { floatNodeWithoutUnderflow, int64Node, isBoolean, warnAboutFileMode } from '@polyconf/core/internal';
import { Char, isDigit } from '#char';
import { NUMBER, readWord } from './lexical';
import { checkLimit, DIGITS } from './limits';
import { readString } from './strings';

/** The characters that may continue a word, including some beyond ASCII. */
const WORD_TAIL = /* @__PURE__ */ charClass(/[^\0- {}[\]#"]/);

/** Reads a quoted string, or a word. A word's type is inferred from how it looks. */
export function readScalar(scanner: Scanner, code: number): ScalarNode {
  const start = scanner.offset;
  if (code === Char.DoubleQuote) return scanner.scalar('string', readString(scanner), start);
  if (isDigit(code) || code === Char.Minus) return readShortDecimal(scanner, WORD_TAIL) ?? readNumberOrText(scanner);
  const word = readWord(scanner);
  return isBoolean(word) ? scanner.scalar('boolean', word === 'true', start) : scanner.scalar('string', word, start);
}

function readNumberOrText(scanner: Scanner): ScalarNode {
  const start = scanner.offset;
  const word = readWord(scanner);
  if (!NUMBER.test(word)) return scanner.scalar('string', word, start);
  const number = (word.includes('.') ? floatNodeWithoutUnderflow : int64Node)(scanner, word, start);
  if (scanner.strict) checkLimit(scanner, DIGITS, word.replace(/[-.]/g, '').length, start);
  warnAboutFileMode(scanner, start, 'VIBE has no octal numbers: put it in double quotes, or write it in decimal');
  return number;
}
