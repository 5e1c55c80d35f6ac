// The tokens that start with a digit, a sign or an operator: integers, floats, versions and requirements.
import { floatNode, integerNode, readShortDecimal, type Scalar, type ScalarNode, type Scanner } from '@polyconf/core';
import { Char } from '#char';
import { unexpected, WORD } from './lexical';
import { ASSIGNMENT_HINT } from './mistakes';

const INTEGER = /^([+-]?(?:\d[\d_]*|0x[\dA-Fa-f][\dA-Fa-f_]*|0o[0-7][0-7_]*|0b[01][01_]*))([iu](?:8|16|32|64|128))?$/;
const FLOAT = /^([+-]?\d[\d_]*\.\d[\d_]*(?:[eE][+-]?\d[\d_]*)?)(f32|f64)?$/;
const VERSION = /^(?:(?:0|[1-9]\d*)\.){2}(?:0|[1-9]\d*)(?:-([\dA-Za-z.-]+))?(?:\+([\dA-Za-z.-]+))?$/;
const PARTIAL_VERSION = /^(?:0|[1-9]\d*)(?:\.(?:0|[1-9]\d*))?$/;

export function readNumber(scanner: Scanner): ScalarNode {
  return readShortDecimal(scanner, WORD) ?? readWord(scanner);
}

function readWord(scanner: Scanner): ScalarNode {
  const start = scanner.offset;
  const word = scanner.name(WORD);
  const integer = INTEGER.exec(word);
  const [, literal, suffix] = integer ?? FLOAT.exec(word) ?? [];
  if (literal === undefined) {
    if (isVersion(word)) return { ...scanner.scalar('string', word, start), type: 'version' };
    const isFloat = /^[+-]?\d+(?:\.|e[+-]?\d+|f32|f64)$/i.test(word);
    const hint = isFloat ? 'a float has digits on both sides of its point, as in 1.0e3' : 'put text in quotes';
    throw unexpected(scanner, 'this is neither a number nor a version', hint, start);
  }
  const number = (integer ? integerNode : floatNode)(scanner, literal.replaceAll('_', ''), start);
  const type = suffix ?? (integer ? 'i64' : 'f64');
  if (fitsType(number.value, type)) return suffix ? { ...number, type } : number;
  let hint = suffix ? 'give it a wider suffix' : 'give it a suffix that is wide enough: u64, i128 or u128';
  if (type[0] === 'u' && number.value < 0) hint = 'a negative number needs a signed type, whose suffix starts with i';
  throw scanner.error(`this number does not fit in ${type}`, start, {
    code: 'number-range',
    end: scanner.offset,
    hint,
  });
}

export function readRequirement(scanner: Scanner, operator: number): Scalar<'string'> {
  const start = scanner.offset++;
  if (operator === Char.LessThan || operator === Char.GreaterThan) scanner.take(Char.Equals);
  const word = scanner.name(WORD);
  if (PARTIAL_VERSION.test(word) || isVersion(word)) {
    return { ...scanner.scalar('string', scanner.text.slice(start, scanner.offset), start), type: 'require' };
  }
  const hint =
    !word && /^=[=>]/.test(scanner.text.slice(start - 1, start + 1))
      ? ASSIGNMENT_HINT
      : 'a requirement is an operator that touches a version, as in >=1.2, and has no wildcards';
  throw scanner.error('expected a version directly after the operator', start, { end: scanner.offset, hint });
}

function isVersion(word: string): boolean {
  const [version, preRelease = 'none', build = 'none'] = VERSION.exec(word) ?? [];
  return version !== undefined && !/\.(?:0\d+)?\./.test(`.${preRelease}.`) && !`.${build}.`.includes('..');
}

/** Whether a number is in the range of a sized type, such as `u8` or `f32`. */
export function fitsType(value: number | bigint, type: string): boolean {
  if (type[0] === 'f') return Number.isFinite(type === 'f32' ? Math.fround(Number(value)) : value);
  const integer = BigInt(value);
  return (type[0] === 'u' ? BigInt.asUintN : BigInt.asIntN)(Number(type.slice(1)), integer) === integer;
}

export function describeRange(type: string): string | undefined {
  if (type[0] === 'f') return undefined;
  const count = 1n << BigInt(type.slice(1));
  const least = type[0] === 'u' ? 0n : -count / 2n;
  return `${type} holds ${least} to ${least + count - 1n}`;
}
