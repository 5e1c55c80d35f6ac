import { floatNode, integerNode, type Node, readShortDecimal, type Scanner } from '@polyconf/core';
import { booleanHint, warnAboutFileMode } from '@polyconf/core/internal';
import { Char, isQuote } from '#char';
import { unexpected, WORD } from './lexical';
import { readString, readVariable } from './strings';

const INTEGER = /^(?:[+-]?\d[\d_]*|0x_*[\dA-Fa-f][\dA-Fa-f_]*|0o_*[0-7][0-7_]*|0b_*[01][01_]*)$/;
const FLOAT = /^[+-]?(?:\d[\d_]*(?:\.(?:\d[\d_]*)?)?|\.\d[\d_]*)(?:[eE][+-]?\d[\d_]*)?$/;
const LOOSE_DECIMAL = /^[+-]?0[\d_]|(?:^|\D)[._]|[._](?:\D|$)/;
const LOOSE_RADIX = /^0._|__|_$/;

/** Reads any value but an array or an indented object. */
export function readScalar(scanner: Scanner, code: number): Node {
  if (isQuote(code)) return readString(scanner, code);
  if (code !== Char.Dollar) return readShortDecimal(scanner, WORD) ?? readWord(scanner);
  const variable = readVariable(scanner);
  if (variable.name) return variable;
  throw scanner.error('expected the name of a variable after $', variable.start, {
    hint: 'write $NAME, without braces',
  });
}

function readWord(scanner: Scanner): Node {
  const start = scanner.offset;
  const word = scanner.name(WORD);
  switch (word) {
    case 'true':
      return scanner.scalar('boolean', true, start);
    case 'false':
      return scanner.scalar('boolean', false, start);
    case 'null':
      return scanner.scalar('null', null, start);
    case 'empty':
      return scanner.object([], start);
    case 'inf':
    case '+inf':
    case '-inf':
      return scanner.scalar('float', word === '-inf' ? -Infinity : Infinity, start);
    case 'nan':
    case '+nan':
    case '-nan':
      return scanner.scalar('float', Number.NaN, start);
    default:
      return readNumber(scanner, word, start);
  }
}

function readNumber(scanner: Scanner, word: string, start: number): Node {
  const isInteger = INTEGER.test(word);
  if (!isInteger && !FLOAT.test(word)) {
    const hint = hintForWord(word, scanner.peek());
    scanner.offset = start;
    throw unexpected(scanner, /^[+-]?\.?\d/.test(word) ? 'this is not a valid number' : 'expected a value', hint);
  }
  if (scanner.strict && (/^0[xob]/.test(word) ? LOOSE_RADIX : LOOSE_DECIMAL).test(word)) {
    const reason = 'strict mode rejects leading zeros, and a point or underscore that is not between digits';
    throw scanner.error(reason, start, { end: scanner.offset });
  }
  warnAboutFileMode(scanner, start, 'for an octal number, write 0o in place of the 0');
  return (isInteger ? integerNode : floatNode)(scanner, word.replaceAll('_', ''), start);
}

function hintForWord(word: string, next: number): string | undefined {
  if (word === '' && next < Char.FirstNonAscii) return undefined;
  if (/^(?:null|empty|inf|nan)$/i.test(word)) return 'keywords are written in lower case';
  if (/^(?:None|nil|undefined)$/.test(word)) return 'for no value, write null';
  if (next === Char.Colon && /^[a-z_]\w*$/i.test(word))
    return 'put text in quotes, or a nested key on a line of its own';
  if (next === Char.Colon && /^[a-z_]/i.test(word)) return 'put text in quotes, or such a key in backticks';
  return booleanHint(word) ?? 'put text in quotes';
}

/** Returns Gura's spelling of an infinity or NaN, or `undefined` for a finite number. */
export function nonFiniteText(value: number): string | undefined {
  if (Number.isFinite(value)) return undefined;
  return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
}
