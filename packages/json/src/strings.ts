import { charClass, type Scanner } from '@polyconf/core';
import { warnAboutWindowsPath } from '@polyconf/core/internal';
import { Char } from '#char';

const STRING_TEXT = /* @__PURE__ */ charClass(/[^"\\\0-\x1f]/);
const ESCAPE = /^\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/;

export function readString(scanner: Scanner): string {
  return scanner.quoted(STRING_TEXT, readSpecial);
}

function readSpecial(scanner: Scanner, opener: number): string {
  const code = scanner.peek();
  if (code === Char.End) throw scanner.unclosed('string', opener, '"');
  if (code === Char.LineFeed || code === Char.CarriageReturn) {
    throw scanner.error('this string is not closed on its line', opener, { hint: 'add the closing ", or write \\n' });
  }
  if (code !== Char.Backslash) throw scanner.error('a control character in a string must be escaped');

  const start = scanner.offset;
  const [written] = ESCAPE.exec(scanner.text.slice(start, start + 6)) ?? [];
  if (!written) {
    throw scanner.error('this is not an escape that JSON knows', start, {
      end: start + 2,
      hint: 'write \\\\ for a backslash',
    });
  }
  if (start === opener + '"C:'.length) warnAboutWindowsPath(scanner, opener);
  scanner.offset += written.length;
  return JSON.parse(`"${written}"`);
}
