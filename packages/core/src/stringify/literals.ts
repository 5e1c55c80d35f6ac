// The literals that several writers share.
import type { Scalar, ScalarNode } from '../ast/ast';
import { fitsInt64, MAX_INTEGER_DIGITS } from '../ast/integers';
import type { Refuse } from '../dialect';

// Between these, JavaScript writes a number without an exponent.
const LAST_WITHOUT_EXPONENT = 1e-6;
const FIRST_WITH_EXPONENT = 1e21;

/** Writes an integer. It rejects one of more than 1,000 digits, which no dialect would read back. */
export function integerText(node: Scalar<'integer'>, refuse: Refuse): string {
  const text = `${node.value}`;
  if (text.length - (node.value < 0 ? 1 : 0) > MAX_INTEGER_DIGITS)
    refuse(node, 'the integer has more than 1,000 digits');
  return text;
}

/** The shortest text of a finite float that cannot be taken for an integer: `2.0`, `-0.0`, `1e+21`. */
export function floatText(value: number): string {
  if (!Number.isInteger(value) || Math.abs(value) >= FIRST_WITH_EXPONENT) return value.toString();
  return Object.is(value, -0) ? '-0.0' : `${value}.0`;
}

/** Like `floatText`, but never with an exponent: `0.0000001`, `1000000000000000000000.0`. */
export function decimalText(value: number): string {
  const text = floatText(value);
  if (value === 0 || (Math.abs(value) >= LAST_WITHOUT_EXPONENT && Math.abs(value) < FIRST_WITH_EXPONENT)) return text;
  const [mantissa = '', exponent] = text.split('e');
  const sign = value < 0 ? '-' : '';
  const digits = mantissa.replace(/[-.]/g, '');
  const power = Number(exponent);
  return power < 0 ? `${sign}0.${'0'.repeat(-power - 1)}${digits}` : `${sign}${digits.padEnd(power + 1, '0')}.0`;
}

/** Writes one UTF-16 unit as `\uXXXX`, in lower case. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Rejects a text with a lone surrogate, which has no form in UTF-8. */
export function rejectLoneSurrogates(text: string, node: Parameters<Refuse>[0], refuse: Refuse): void {
  if (!text.isWellFormed()) refuse(node, 'the text contains half of a surrogate pair');
}

const CONTROL_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** Escapes a control character in its short form or else as `\uXXXX`, and any other with a backslash. */
export function backslashEscape(character: string): string {
  const isControl = character < ' ' || character === '\x7f';
  return isControl ? (CONTROL_ESCAPES[character] ?? unicodeEscape(character)) : `\\${character}`;
}

/**
 * Writes a scalar other than a string, for a language that has only booleans, signed 64-bit integers and finite
 * floats.
 */
export function basicScalarText(
  node: Exclude<ScalarNode, Scalar<'string'>>,
  language: string,
  refuse: Refuse,
  writeFloat: (value: number) => string = decimalText,
): string {
  if (node.kind === 'float') {
    if (Number.isFinite(node.value)) return writeFloat(node.value);
    refuse(node, `${language} has no NaN and no infinities`);
  } else if (node.kind === 'null' || node.kind === 'bytes') {
    refuse(node, `${language} has no ${node.kind}`);
  } else if (node.kind === 'integer' && !fitsInt64(node.value)) {
    refuse(node, `${language} has no integers beyond signed 64 bits`);
  } else {
    return `${node.value}`;
  }
  return '';
}

/** Rejects a string with a NUL or a lone surrogate, which tools that keep text in C strings or UTF-8 would damage. */
export function rejectNulAndLoneSurrogates(node: Scalar<'string'>, language: string, refuse: Refuse): void {
  if (node.value.includes('\0')) refuse(node, `${language} strings cannot hold NUL`);
  rejectLoneSurrogates(node.value, node, refuse);
}

const UNUSUAL = /["\\$\0-\x1f\x7f\ud800-\udfff]/;

/** Whether a text needs no escapes between double quotes, in any language. This is the fast path for most strings. */
export function isOrdinaryText(text: string): boolean {
  return !UNUSUAL.test(text);
}
