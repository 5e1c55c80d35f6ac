import { charClass, floatNode, readShortDecimal, type ScalarNode, type Scanner } from '@polyconf/core';
import { int64Node, isBoolean, strictModeError } from '@polyconf/core/internal';
import { isIn, isQuote } from '#char';
import { COMMENT_HINT, NAME, unexpected } from './lexical';
import { notAValue } from './mistakes';
import { readString } from './strings';

const NUMBER_START = /* @__PURE__ */ charClass(/[\d+-]/);
const NUMBER = /[+-]?\d+(\.\d*)?([eE][+-]?\d+)?/y;

/** Reads a string, a number or a boolean. */
export function readScalar(scanner: Scanner, code: number, opener: number): ScalarNode {
  if (isQuote(code)) return readString(scanner, code);
  if (isIn(NUMBER_START, code)) return readShortDecimal(scanner, NAME) ?? readNumber(scanner);
  const start = scanner.offset;
  const word = scanner.name(NAME);
  if (!isBoolean(word)) throw notAValue(scanner, word, start, opener);
  return scanner.scalar('boolean', word === 'true', start);
}

function readNumber(scanner: Scanner): ScalarNode {
  const start = scanner.offset;
  const [literal = '', fraction, exponent] = matchNumber(scanner.text, start) ?? [];
  scanner.offset += literal.length;
  if (!literal || isIn(NAME, scanner.peek())) {
    const hint = scanner.text.startsWith('//', scanner.offset) ? COMMENT_HINT : 'put text in quotes';
    throw unexpected(scanner, 'this is not a valid number', hint, start);
  }
  if (fraction === '.' && scanner.strict) {
    throw strictModeError(scanner, 'a point without digits after it', start, scanner.offset);
  }
  return (fraction || exponent ? floatNode : int64Node)(scanner, literal, start);
}

/** Matches the number at `offset`. The groups are its fraction and its exponent. */
function matchNumber(text: string, offset: number): RegExpExecArray | null {
  NUMBER.lastIndex = offset;
  return NUMBER.exec(text);
}
