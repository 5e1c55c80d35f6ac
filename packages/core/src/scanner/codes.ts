// A scanner's inner loops read a text as one byte a UTF-16 unit: `charCodeAt` would ask, for every character anew,
// how the engine stores the string.
import { Char } from '../text/char';
import { type Encoder, newEncoder } from '../text/codecs';

/** Follows the last unit, and is in no class, so that a loop needs no other test for the end. */
export const END_BYTE = 0x81;

/** Allocating takes longer than parsing a small text, so those share one array. */
const SHARED_LENGTH = 65_536;
/** The encoder copies ASCII thirty times as fast as a loop does. In pieces, an accent slows only its own. */
const PIECE_LENGTH = 1024;
let shared: Uint8Array | undefined;
let encoder: Encoder | undefined;

/** Each ASCII unit as itself, any other as `Char.FirstNonAscii`, and then `END_BYTE`. */
export function borrowCodes(text: string): Uint8Array {
  const { length } = text;
  const codes = length < SHARED_LENGTH ? (shared ?? new Uint8Array(SHARED_LENGTH)) : new Uint8Array(length + 1);
  if (codes === shared) shared = undefined;
  for (let start = 0; start < length; start += PIECE_LENGTH) {
    copyCodes(text.slice(start, start + PIECE_LENGTH), codes.subarray(start));
  }
  codes[length] = END_BYTE;
  return codes;
}

function copyCodes(piece: string, codes: Uint8Array): void {
  const { length } = piece;
  encoder ??= newEncoder();
  const { read, written } = encoder.encodeInto(piece, codes);
  if (read === length && written === length) return;
  for (let index = 0; index < length; index++) codes[index] = Math.min(piece.charCodeAt(index), Char.FirstNonAscii);
}

export function returnCodes(codes: Uint8Array): void {
  if (codes.length === SHARED_LENGTH) shared = codes;
}
