/** The length is limited because converting digits to a bigint takes more than linear time. */
export const MAX_INTEGER_DIGITS = 1000;

/**
 * Parses an optional sign and digits, which are decimal or follow `0x`, `0o` or `0b`. `-0` becomes `0`. Returns
 * `undefined` if there are too many digits.
 */
export function exactInteger(literal: string): number | bigint | undefined {
  const unsigned = literal.replace(/^[+-]/, '');
  if (unsigned.replace(/^0[xob]/, '').length > MAX_INTEGER_DIGITS) return undefined;
  const rounded = Number(unsigned);
  const magnitude = Number.isSafeInteger(rounded) ? rounded : BigInt(unsigned);
  return literal[0] === '-' && magnitude ? -magnitude : magnitude;
}

export function fitsInt64(value: number | bigint): boolean {
  return typeof value === 'number' || BigInt.asIntN(64, value) === value;
}
