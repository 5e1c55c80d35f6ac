import { warnAboutWindowsPath } from './common-mistakes';
import type { Scanner } from './scanner';

/**
 * Reads the `\uXXXX` escape at the cursor, or a surrogate pair of them if `allowPair` is set. For too few digits or a
 * lone surrogate, it returns `undefined` and does not move the cursor.
 */
export function readUnicodeEscape(scanner: Scanner, allowPair: boolean): string | undefined {
  const match = /^\\u(?:(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})|(?!d[89a-f])([\da-f]{4}))/i.exec(
    scanner.text.slice(scanner.offset, scanner.offset + 12),
  );
  if (!match || match[0].includes('U') || (match[1] && !allowPair)) return undefined;
  scanner.offset += match[0].length;
  const units = match.slice(1).filter(Boolean);
  return String.fromCharCode(...units.map((digits) => Number.parseInt(digits, 16)));
}

/** Reads an escape such as `\n`, if `escapes` has its letter. */
export function readShortEscape(scanner: Scanner, escapes: Readonly<Record<string, string>>): string | undefined {
  const { text, offset } = scanner;
  if (text[offset - 1] === ':') warnAboutWindowsPath(scanner, offset - '"C:'.length);
  const meaning = escapes[text.charAt(offset + 1)];
  if (meaning !== undefined) scanner.offset += 2;
  return meaning;
}
