import { isPlainObject } from '@polyconf/core/internal';

/** Whether JSON can hold a value exactly. That includes a bigint, because JSON's integers have no limit. */
export function isJsonValue(value: unknown): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).every(isJsonValue);
  return value === null || Number.isFinite(value) || /string|boolean|bigint/.test(typeof value);
}
