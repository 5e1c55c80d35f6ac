import type { Annotation, Problem, Scalar, ScalarNode, Scanner, VariableNode } from '@polyconf/core';
import { exactInteger, fitsInt64, isBoolean, quoteName, strictModeError } from '@polyconf/core/internal';
import { Char, isQuote } from '#char';
import { SCALAR_TYPES } from './hints';
import { expect, expected, NAME, nextToken, unexpected } from './lexical';
import { readScalar } from './scalars';
import { readString } from './strings';

const FORM = 'a variable is written $["NAME"]';
// As in Yumly's own parser, a variable's text may have forms that a literal may not, such as `1_000` and `.5`.
const INTEGER_TEXT = /^[+-]?\d[\d_]*$/;
const FLOAT_TEXT = /^[+-]?(?:\d[\d_]*(?:\.(?:\d[\d_]*)?)?|\.\d[\d_]*)(?:[eE][+-]?\d+)?$/;

export function readVariable(scanner: Scanner, opener: number): VariableNode {
  const { source, offset: start } = scanner;
  scanner.offset++;
  const bracket = expect(scanner, Char.OpenBracket, opener, FORM);
  const quote = nextToken(scanner, bracket);
  if (!isQuote(quote)) throw expected(scanner, 'the name of a variable, in quotes', FORM);
  const name = readString(scanner, quote).value;
  const conversion = nextToken(scanner, bracket) === Char.Semicolon && readConversion(scanner, bracket);
  const fallback = nextToken(scanner, bracket) === Char.Question && readFallback(scanner, bracket);
  expect(scanner, Char.CloseBracket, bracket, 'the longest form is $["NAME"; int ?? 80]');
  scanner.literal = false;
  const use: VariableNode = { kind: 'variable', name, source, start, end: scanner.offset };
  return conversion || fallback ? { ...use, ...(conversion && { conversion }), ...(fallback && { fallback }) } : use;
}

function readConversion(scanner: Scanner, bracket: number): Annotation {
  if (scanner.strict) throw strictModeError(scanner, 'the conversion of a variable');
  scanner.offset++;
  nextToken(scanner, bracket);
  const start = scanner.offset;
  const text = scanner.name(NAME);
  if (SCALAR_TYPES.includes(text)) return { text, start, end: scanner.offset };
  throw expected(scanner, 'a type', `write one of ${SCALAR_TYPES.join(', ')}, in lower case`, start);
}

function readFallback(scanner: Scanner, bracket: number): ScalarNode {
  const start = scanner.offset;
  if (!scanner.text.startsWith('??', start)) throw unexpected(scanner, 'expected "??" or "]"');
  if (scanner.strict) throw strictModeError(scanner, 'a default for a variable', start, start + 2);
  scanner.offset += 2;
  return readScalar(scanner, nextToken(scanner, bracket), bracket);
}

/** The value of a variable that is not set: the text of its default, which a schema may yet convert. */
export function fallbackValue({ name, source, start, end }: VariableNode, fallback: ScalarNode): Scalar<'string'> {
  const value = fallback.kind === 'string' ? fallback.value : source.text.slice(fallback.start, fallback.end);
  return { kind: 'string', value, source, start, end, env: { name, role: 'default' } };
}

/** Converts the text of a variable as its use asks. */
export function convertVariable(node: Scalar<'string'>, { name, conversion }: VariableNode): ScalarNode | Problem {
  const type = conversion?.text ?? 'string';
  if (type === 'string' || node.env?.role === 'unset') return node;
  const text = node.value;
  const mismatch = (code: Problem['code'], detail: string): Problem => {
    const subject = `the ${node.env?.role === 'default' ? 'default of the ' : ''}environment variable`;
    return { code, reason: `${subject} ${quoteName(name)} ${detail}`, at: node };
  };
  if (type === 'bool') {
    if (!isBoolean(text)) return mismatch('type-mismatch', 'is neither true nor false');
    return { ...node, kind: 'boolean', value: text === 'true' };
  }
  const digits = text.replaceAll('_', '');
  if (type === 'float') {
    if (!FLOAT_TEXT.test(text)) return mismatch('type-mismatch', 'is not a number');
    const value = Number(digits);
    return Number.isFinite(value)
      ? { ...node, kind: 'float', value }
      : mismatch('number-range', 'is too large a float');
  }
  if (!INTEGER_TEXT.test(text)) return mismatch('type-mismatch', 'is not an integer');
  const value = exactInteger(digits);
  if (value === undefined || !fitsInt64(value)) return mismatch('number-range', 'does not fit in signed 64 bits');
  return { ...node, kind: 'integer', value };
}
