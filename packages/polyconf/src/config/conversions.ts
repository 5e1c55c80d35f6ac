// The conversions behind `getString`, `getInt` and the other getters. None of them loses information.
import type { Value } from '@polyconf/core';
import { exactInteger, isPlainObject } from '@polyconf/core/internal';

export const MISMATCH: unique symbol = Symbol('type-mismatch');
export const OUT_OF_RANGE: unique symbol = Symbol('number-range');

export interface GetterConversion<Result> {
  /** The type as an error message names it, such as "an integer". */
  readonly expected: string;
  convert(value: unknown, node: Value | undefined): Result | typeof MISMATCH | typeof OUT_OF_RANGE;
}

const INTEGER = /^-?(?:0|[1-9]\d*)$/;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

export const TO_ANYTHING: GetterConversion<unknown> = { expected: 'a value', convert: (value) => value };

export const TO_STRING: GetterConversion<string> = {
  expected: 'a string',
  convert: (value) => (['string', 'number', 'bigint', 'boolean'].includes(typeof value) ? String(value) : MISMATCH),
};

export const TO_INTEGER: GetterConversion<number | bigint> = {
  expected: 'an integer',
  convert(value) {
    if (typeof value === 'bigint' || Number.isInteger(value)) return value as number | bigint;
    return typeof value === 'string' && INTEGER.test(value) ? (exactInteger(value) ?? OUT_OF_RANGE) : MISMATCH;
  },
};

export const TO_FLOAT: GetterConversion<number> = {
  expected: 'a number',
  convert(value) {
    if (typeof value === 'number') return value;
    if (typeof value !== 'bigint' && (typeof value !== 'string' || !NUMBER.test(value))) return MISMATCH;
    const text = `${value}`;
    if (INTEGER.test(text)) return Number.isSafeInteger(Number(text)) ? Number(exactInteger(text)) : OUT_OF_RANGE;
    const float = Number(text);
    const underflows = float === 0 && /^[^e1-9]*[1-9]/i.test(text);
    return Number.isFinite(float) && !underflows ? float : OUT_OF_RANGE;
  },
};

export const TO_BOOLEAN: GetterConversion<boolean> = {
  expected: 'a boolean',
  convert: (value) =>
    value === true || value === 'true' ? true : value === false || value === 'false' ? false : MISMATCH,
};

export const TO_ARRAY: GetterConversion<unknown[]> = {
  expected: 'an array',
  convert(value, node) {
    if (Array.isArray(value)) return value;
    const isEmptyBlock =
      node?.kind === 'object' && node.maybeArray && isPlainObject(value) && Object.keys(value).length === 0;
    return isEmptyBlock ? [] : MISMATCH;
  },
};

export const TO_OBJECT: GetterConversion<Record<string, unknown>> = {
  expected: 'an object',
  convert: (value) => (isPlainObject(value) ? value : MISMATCH),
};

export function describeValue(value: unknown): string {
  if (value === null) return 'null';
  if (value instanceof Uint8Array) return 'bytes';
  if (typeof value === 'number') return Number.isInteger(value) ? 'an integer' : 'a float';
  if (typeof value === 'bigint') return 'an integer';
  return Array.isArray(value) ? 'an array' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
