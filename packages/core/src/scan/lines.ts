import { Char, codeAt } from '../text/char';
import type { Scanner } from './scanner';

/** Moves past an LF or CRLF, and says whether there was one. */
export function takeNewline(scanner: Scanner): boolean {
  const { text, offset } = scanner;
  const end = codeAt(text, offset) === Char.CarriageReturn ? offset + 1 : offset;
  if (codeAt(text, end) !== Char.LineFeed) return false;
  scanner.offset = end + 1;
  return true;
}

/** Whether the cursor is at an LF, a CRLF or the end of the text. */
export function isAtLineEnd({ text, offset }: Scanner): boolean {
  const code = codeAt(text, offset);
  if (code === Char.CarriageReturn) return codeAt(text, offset + 1) === Char.LineFeed;
  return code === Char.LineFeed || code === Char.End;
}

/** Reads the control character at the cursor as a string's content, in which CRLF is LF. */
export function takeLineEndOrCharacter(scanner: Scanner): string {
  return takeNewline(scanner) ? '\n' : scanner.text.charAt(scanner.offset++);
}
