import { Char } from '../text/char';
import type { Scanner, TextScanner } from './scanner';

/** Moves past an LF or CRLF, and returns whether there was one. */
export function takeNewline(scanner: Scanner): boolean {
  const { codes, offset } = scanner as TextScanner;
  const end = codes[offset] === Char.CarriageReturn ? offset + 1 : offset;
  if (codes[end] !== Char.LineFeed) return false;
  scanner.offset = end + 1;
  return true;
}

/** Whether the cursor is at an LF, a CRLF or the end of the text. */
export function isAtLineEnd(scanner: Scanner): boolean {
  const { codes, offset, text } = scanner as TextScanner;
  if (codes[offset] === Char.CarriageReturn) return codes[offset + 1] === Char.LineFeed;
  return codes[offset] === Char.LineFeed || offset >= text.length;
}

/** Reads the control character at the cursor as a part of a string. CRLF becomes LF. */
export function takeLineEndOrCharacter(scanner: Scanner): string {
  return takeNewline(scanner) ? '\n' : scanner.text.charAt(scanner.offset++);
}
