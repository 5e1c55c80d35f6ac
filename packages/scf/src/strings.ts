import { charClass, type Scalar, type Scanner } from '@polyconf/core';
import { readShortEscape, strictRefusal, unknownEscape } from '@polyconf/core/internal';
import { Char, isIn } from '#char';
import { isAtComment, takeCrlf, unexpected } from './lexical';

const STRING_TEXT = /* @__PURE__ */ charClass(/[^"\\\n\r]/);
const TOUCHING = /* @__PURE__ */ charClass(/[^ \t\n\r{}]/);
const ESCAPES = { '"': '"', '\\': '\\', n: '\n', t: '\t', r: '\r' };

export function readString(scanner: Scanner): Scalar<'string'> {
  const start = scanner.offset;
  const string = scanner.scalar('string', scanner.quoted(STRING_TEXT, readSpecial), start);
  if (!isIn(TOUCHING, scanner.peek()) || isAtComment(scanner)) return string;
  throw unexpected(scanner, 'expected white space after the closing quote', 'write \\" for a quote inside a string');
}

function readSpecial(scanner: Scanner, opener: number): string {
  const code = scanner.peek();
  if (code === Char.End) throw scanner.unclosed('string', opener, '"', 'ErrUnterminatedString');
  if (code === Char.Backslash) return readEscape(scanner);
  takeCrlf(scanner);
  if (scanner.strict) throw strictRefusal(scanner, 'a line break in a string', opener);
  return '\n';
}

function readEscape(scanner: Scanner): string {
  const escaped = readShortEscape(scanner, ESCAPES);
  if (escaped !== undefined) return escaped;
  if (scanner.offset + 1 < scanner.text.length) throw unknownEscape(scanner, 'SCF');
  const hint = 'finish the escape and close the string, or see whether the file was cut short';
  throw scanner.error('the file ends inside this escape', scanner.offset, { hint, specCode: 'ErrUnterminatedEscape' });
}
