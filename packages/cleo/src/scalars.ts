import { charClass, integerNode, type Node, type ReferenceNode, readShortDecimal, type Scanner } from '@polyconf/core';
import { floatNodeWithoutUnderflow, int64Node, isBoolean, strictModeError } from '@polyconf/core/internal';
import { Char } from '#char';
import { FORBIDDEN_IN_KEY, rejectLoneCarriageReturn, WORD } from './lexical';
import { notAValue } from './mistakes';
import { readString } from './strings';

const SEGMENT = /* @__PURE__ */ charClass(/[^/ \t\n\r]/);
const INTEGER = /^[+-]?(?:0|[1-9]\d*)$/;
const FLOAT = /^[+-]?(?:(?:0|[1-9]\d*)\.\d*|\.\d+)(?:[eE][+-]?\d+)?$/;
const STRICT_NUMBER = /^-?\d+(?:\.\d+)?$/;
const VARIABLE = /^\$[A-Za-z_]\w*$/;

/** Reads the value on the line of its key or `*`. */
export function readScalar(scanner: Scanner, code: number): Node {
  if (code === Char.DoubleQuote) return readString(scanner);
  if (code === Char.Slash) return readReference(scanner);
  return readShortDecimal(scanner, WORD) ?? readWord(scanner, code);
}

function readReference(scanner: Scanner): ReferenceNode {
  const { source, text, offset: start } = scanner;
  const path = scanner.list<string>();
  while (scanner.take(Char.Slash)) path.push(scanner.name(SEGMENT));
  rejectLoneCarriageReturn(scanner);
  const end = scanner.offset;
  const word = text.slice(start, end);
  if (path.includes('') || FORBIDDEN_IN_KEY.test(word)) throw notAValue(scanner, word, start);
  scanner.literal = false;
  return { kind: 'reference', path, source, start, end };
}

function readWord(scanner: Scanner, code: number): Node {
  const { source, offset: start } = scanner;
  const word = scanner.name(WORD);
  if (isBoolean(word)) return scanner.scalar('boolean', word === 'true', start);
  rejectLoneCarriageReturn(scanner);
  const end = scanner.offset;
  if (code === Char.Dollar && VARIABLE.test(word)) {
    scanner.literal = false;
    return { kind: 'variable', name: word.slice(1), source, start, end };
  }
  return readNumber(scanner, word, start);
}

function readNumber(scanner: Scanner, word: string, start: number): Node {
  const isInteger = INTEGER.test(word);
  if (!isInteger && !FLOAT.test(word)) throw notAValue(scanner, word, start);
  if (scanner.strict && !STRICT_NUMBER.test(word)) {
    throw strictModeError(
      scanner,
      'a plus sign, an exponent, and a point that is not between digits',
      start,
      scanner.offset,
    );
  }
  if (!isInteger) return floatNodeWithoutUnderflow(scanner, word, start);
  return (scanner.strict ? int64Node : integerNode)(scanner, word, start);
}
