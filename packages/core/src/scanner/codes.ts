// The scanner's inner loops read the text from a byte array, with one byte for each UTF-16 unit. That is faster than
// `charCodeAt`, which checks on every call how the engine stores the string.
import { Char } from '../text/char';
import { type Encoder, newEncoder } from '../text/codecs';

/** Marks the end of the text. It is in no character class, so loops need no separate bounds check. */
export const END_BYTE = 0x81;

/** Allocating an array takes longer than parsing a small text, so small texts share one. */
const SHARED_LENGTH = 65_536;
/** The encoder copies ASCII thirty times as fast as a loop. With pieces, a non-ASCII character slows only its piece. */
const PIECE_LENGTH = 1024;
let shared: Uint8Array | undefined;
let encoder: Encoder | undefined;

/** Returns the text as bytes: ASCII unchanged, any other unit as `Char.FirstNonAscii`, and `END_BYTE` at the end. */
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
