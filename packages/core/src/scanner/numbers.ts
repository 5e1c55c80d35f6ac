// Creates integer and float nodes, and reports numbers that are out of range.
import type { Scalar } from '../ast/ast';
import { exactInteger, fitsInt64 } from '../ast/integers';
import { Char, isDigit } from '../text/char';
import type { CharClass } from './char-class';
import type { Scanner, TextScanner } from './scanner';

/** Far more than the exact expansion of any double. */
const MAX_FLOAT_LENGTH = 10_000;
/** A double holds this many digits exactly, and also the power of ten that scales them. */
const EXACT_DIGITS = 15;

/**
 * A fast path for short decimal numbers such as `8080` and `-0.25`, which every language writes alike. For anything
 * else, or if a character of `word` follows, it returns `undefined` and does not move the cursor.
 */
export function readShortDecimal(scanner: Scanner, word: CharClass): Scalar<'integer'> | Scalar<'float'> | undefined {
  const { codes, offset: start } = scanner as TextScanner;
  const isNegative = codes[start] === Char.Minus;
  const first = isNegative ? start + 1 : start;
  let offset = first;
  let digits = 0;
  let scale = 1;
  let code = codes[offset] as number;
  for (; isDigit(code); code = codes[++offset] as number) digits = digits * 10 + (code - Char.Zero);
  if (offset === first || (offset > first + 1 && codes[first] === Char.Zero)) return undefined;
  if (code === Char.Dot && isDigit(codes[offset + 1] as number)) {
    for (code = codes[++offset] as number; isDigit(code); code = codes[++offset] as number) {
      digits = digits * 10 + (code - Char.Zero);
      scale *= 10;
    }
  }
  if (offset - first > EXACT_DIGITS || word[code] === 1 || (isNegative && digits === 0)) return undefined;
  scanner.offset = offset;
  const signed = isNegative ? -digits : digits;
  return scale === 1 ? scanner.scalar('integer', signed, start) : scanner.scalar('float', signed / scale, start);
}

/**
 * Creates the node for the integer from `start` to the cursor. `literal` is an optional sign followed by decimal
 * digits, or by `0x`, `0o` or `0b` and digits. It has no separators.
 */
export function integerNode(scanner: Scanner, literal: string, start: number): Scalar<'integer'> {
  const value = exactInteger(literal);
  if (value === undefined) throw outOfRange(scanner, 'this integer has more than 1,000 digits', start);
  return scanner.scalar('integer', value, start);
}

/** Creates the node for the float from `start` to the cursor. `literal` must be valid input for `Number`. */
export function floatNode(scanner: Scanner, literal: string, start: number): Scalar<'float'> {
  if (literal.length > MAX_FLOAT_LENGTH) throw outOfRange(scanner, 'this float has more than 10,000 digits', start);
  const value = Number(literal);
  if (!Number.isFinite(value)) throw outOfRange(scanner, 'this number is too large for a 64-bit float', start);
  return scanner.scalar('float', value, start);
}

/** Like `floatNode`, but rejects a non-zero number that would round to zero. */
export function floatNodeWithoutUnderflow(scanner: Scanner, literal: string, start: number): Scalar<'float'> {
  const node = floatNode(scanner, literal, start);
  if (node.value !== 0 || !/^[^e1-9]*[1-9]/i.test(literal)) return node;
  throw outOfRange(scanner, 'this number is too small for a 64-bit float, and would become zero', start);
}

/** Like `integerNode`, for a language whose integers are signed and 64 bits wide. */
export function int64Node(scanner: Scanner, literal: string, start: number): Scalar<'integer'> {
  const node = integerNode(scanner, literal, start);
  if (!fitsInt64(node.value)) throw outOfRange(scanner, 'this integer does not fit in signed 64 bits', start);
  return node;
}

function outOfRange(scanner: Scanner, reason: string, start: number): Error {
  return scanner.error(reason, start, {
    code: 'number-range',
    end: scanner.offset,
    hint: 'quote it to keep it as text',
  });
}
