import { type ConfigError, charClass, type Scalar, type Scanner } from '@polyconf/core';
import { checkRunawayString, readShortEscape, strictModeError, unknownEscape } from '@polyconf/core/internal';
import { Char, isIn } from '#char';
import { isAtComment, takeCrlf, unexpected } from './lexical';

const STRING_TEXT = /* @__PURE__ */ charClass(/[^"\\\n\r]/);
const TOUCHING = /* @__PURE__ */ charClass(/[^ \t\n\r{}]/);
const ESCAPES = { '"': '"', '\\': '\\', n: '\n', t: '\t', r: '\r' };

const UNTERMINATED = 'ErrUnterminatedString';

/** Counts the line breaks read in strings, so that single-line strings need not be searched for one. */
let lineBreaks = 0;

export function readString(scanner: Scanner): Scalar<'string'> {
  const start = scanner.offset;
  const before = lineBreaks;
  const string = scanner.scalar('string', scanner.quoted(STRING_TEXT, readSpecial), start);
  if (lineBreaks !== before && !escapedCloserHint(scanner, start))
    checkRunawayString(scanner, start, '"', UNTERMINATED);
  if (!isIn(TOUCHING, scanner.peek()) || isAtComment(scanner)) return string;
  const hint = escapedCloserHint(scanner, start) ?? 'write \\" for a quote inside a string';
  throw unexpected(scanner, 'expected white space after the closing quote', hint);
}

/** A Windows path that ends in a backslash escapes its closing quote, so the string does not end there. */
function escapedCloserHint({ text, source }: Scanner, opener: number): string | undefined {
  if (!/^"(?:[^"\\\n]|\\.)*\\"[ \t\r]*(?:\n|$)/.test(text.slice(opener, opener + 1000))) return undefined;
  const { line } = source.position(opener);
  return `the \\" that ends line ${line} does not close its string: write \\\\ for a backslash, in a Windows path too`;
}

function unclosedString(scanner: Scanner, opener: number): ConfigError {
  const [hint, specCode] = [escapedCloserHint(scanner, opener), UNTERMINATED];
  if (!hint) return scanner.unclosed('string', opener, '"', specCode);
  return scanner.error('this string is never closed', opener, { hint, specCode });
}

function readSpecial(scanner: Scanner, opener: number): string {
  const code = scanner.peek();
  if (code === Char.End) throw unclosedString(scanner, opener);
  if (code === Char.Backslash) return readEscape(scanner);
  takeCrlf(scanner);
  if (scanner.strict) throw strictModeError(scanner, 'a line break in a string', opener);
  lineBreaks++;
  return '\n';
}

function readEscape(scanner: Scanner): string {
  const escaped = readShortEscape(scanner, ESCAPES);
  if (escaped !== undefined) return escaped;
  if (scanner.offset + 1 < scanner.text.length) throw unknownEscape(scanner, 'SCF');
  const hint = 'finish the escape and close the string, or check whether the file was cut short';
  throw scanner.error('the file ends inside this escape', scanner.offset, { hint, specCode: 'ErrUnterminatedEscape' });
}
