// The size limits of VIBE's specification. Only strict mode enforces them.
import type { Scanner } from '@polyconf/core';
import { exceedsBytes } from '@polyconf/core/internal';

interface SpecLimit {
  readonly max: number;
  /** The unit that messages name. */
  readonly unit: string;
}

export const DOCUMENT_BYTES: SpecLimit = { max: 16_777_216, unit: 'bytes in a document' };
export const OPEN_BRACKETS: SpecLimit = { max: 64, unit: 'open brackets' };
export const STRING_BYTES: SpecLimit = { max: 1_048_576, unit: 'bytes in a string' };
export const KEY_BYTES: SpecLimit = { max: 1024, unit: 'bytes in a key' };
export const CHILDREN: SpecLimit = { max: 65_536, unit: 'items in an array or keys in an object' };
export const DIGITS: SpecLimit = { max: 64, unit: 'digits in a number' };

/** Rejects the token from `start` to the cursor if `measured`, a count or a text, exceeds `limit`. */
export function checkLimit(scanner: Scanner, limit: SpecLimit, measured: number | string, start: number): void {
  if (typeof measured === 'number' ? measured <= limit.max : !exceedsBytes(measured, limit.max)) return;
  throw scanner.error(`the VIBE specification allows at most ${limit.max} ${limit.unit}`, start, {
    code: 'limit',
    end: scanner.offset,
    hint: 'this limit applies only with the strict option',
  });
}
