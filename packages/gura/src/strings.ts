import {
  type CharClass,
  type ConfigError,
  charClass,
  type Scalar,
  type Scanner,
  type TemplateNode,
  type VariableNode,
} from '@polyconf/core';
import {
  checkTripleQuoted,
  isAtLineEnd,
  readShortEscape,
  readUnicodeEscape,
  takeNewline,
  unclosedOnLine,
} from '@polyconf/core/internal';
import { Char, codeAt } from '#char';
import { BLANK, NAME, takeControlCharacter } from './lexical';

// The plain characters of each kind of string. A class without `\` and `$` has escapes and variables.
const BASIC_TEXT = /* @__PURE__ */ charClass(/[^"\\$\0-\x08\n-\x1f\x7f]/);
const LITERAL_TEXT = /* @__PURE__ */ charClass(/[^'\0-\x08\n-\x1f\x7f]/);
const PATH_TEXT = /* @__PURE__ */ charClass(/[^"$\0-\x08\n-\x1f\x7f]/);
const KEY_TEXT = /* @__PURE__ */ charClass(/[^`\\\0-\x08\n-\x1f\x7f]/);

const ESCAPES = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', '"': '"', '\\': '\\', $: '$' };
const MAX_CLOSING_RUN_LENGTH = 5;

export type StringNode = Scalar<'string'> | TemplateNode;

export function readString(scanner: Scanner, quote: number): StringNode {
  const { text, offset } = scanner;
  const isTriple = codeAt(text, offset + 1) === quote && codeAt(text, offset + 2) === quote;
  return readDelimited(scanner, quote, quote === Char.DoubleQuote ? BASIC_TEXT : LITERAL_TEXT, isTriple);
}

export function readImportPath(scanner: Scanner): StringNode {
  return readDelimited(scanner, Char.DoubleQuote, PATH_TEXT, false);
}

export function readVariable(scanner: Scanner): VariableNode {
  const start = scanner.offset++;
  const name = scanner.name(NAME);
  scanner.literal = false;
  return { kind: 'variable', name, source: scanner.source, start, end: scanner.offset };
}

export function readBacktickKey(scanner: Scanner): string {
  const start = scanner.offset;
  const key = scanner.quoted(KEY_TEXT, readKeySpecial);
  if (key === '') throw scanner.error('a key cannot be empty', start, { end: scanner.offset });
  return key;
}

function readKeySpecial(scanner: Scanner, opener: number): string {
  if (isAtLineEnd(scanner)) throw unclosedOnLine(scanner, 'key', opener);
  if (scanner.peek() !== Char.Backslash) return takeControlCharacter(scanner);
  const escaped = readShortEscape(scanner, { '`': '`' }) ?? readKnownEscape(scanner);
  if (escaped === undefined) throw badEscape(scanner, 'this is not an escape that Gura knows');
  return escaped;
}

function readDelimited(scanner: Scanner, quote: number, plain: CharClass, isTriple: boolean): StringNode {
  const { text, offset: start } = scanner;
  scanner.offset += isTriple ? 3 : 1;
  if (isTriple) takeNewline(scanner);
  let parts: (string | VariableNode)[] | undefined;
  let value = '';
  for (;;) {
    const from = scanner.offset;
    const code = scanner.skip(plain);
    value += text.slice(from, scanner.offset);
    if (code === quote) {
      const quotes = takeQuotes(scanner, quote, isTriple);
      if (!isTriple) break;
      value += text.charAt(start).repeat(quotes % 3);
      if (quotes >= 3) break;
    } else if (code === Char.Dollar) {
      parts ??= [];
      if (value) parts.push(value);
      parts.push(readVariable(scanner));
      value = '';
    } else {
      value += code === Char.Backslash ? readEscape(scanner, isTriple) : readControl(scanner, start, isTriple);
    }
  }
  if (isTriple) checkTripleQuoted(scanner, start);
  if (!parts) return scanner.scalar('string', value, start);
  if (value) parts.push(value);
  return { kind: 'template', parts, source: scanner.source, start, end: scanner.offset };
}

function takeQuotes(scanner: Scanner, quote: number, isTriple: boolean): number {
  const start = scanner.offset++;
  while (isTriple && scanner.take(quote)) {
    if (scanner.offset - start > MAX_CLOSING_RUN_LENGTH) {
      throw scanner.error('a string ends in at most five quotes', start, { end: scanner.offset });
    }
  }
  return scanner.offset - start;
}

function readControl(scanner: Scanner, opener: number, isTriple: boolean): string {
  if (!isAtLineEnd(scanner)) return takeControlCharacter(scanner);
  const triple = scanner.text.charAt(opener).repeat(3);
  if (!isTriple) throw unclosedOnLine(scanner, 'string', opener, `use ${triple} to span lines`);
  if (takeNewline(scanner)) return '\n';
  throw scanner.unclosed('string', opener, triple);
}

function readEscape(scanner: Scanner, isTriple: boolean): string {
  const escaped = readKnownEscape(scanner);
  if (escaped !== undefined) return escaped;
  if (isTriple && skipEscapedLineEnd(scanner)) return '';
  if (scanner.strict) throw badEscape(scanner, 'strict mode rejects an unknown escape');
  scanner.offset++;
  return '\\';
}

function skipEscapedLineEnd(scanner: Scanner): boolean {
  const backslash = scanner.offset++;
  scanner.skip(BLANK);
  if (!takeNewline(scanner)) {
    scanner.offset = backslash;
    return false;
  }
  do scanner.skip(BLANK);
  while (takeNewline(scanner));
  return true;
}

function readKnownEscape(scanner: Scanner): string | undefined {
  const letter = scanner.text[scanner.offset + 1];
  if (letter !== 'u' && letter !== 'U') return readShortEscape(scanner, ESCAPES);
  const escaped = letter === 'u' ? readUnicodeEscape(scanner, !scanner.strict) : readLongUnicodeEscape(scanner);
  if (escaped !== undefined) return escaped;
  throw badEscape(scanner, `\\${letter} needs ${letter === 'u' ? 4 : 8} hex digits that name a Unicode character`);
}

function readLongUnicodeEscape(scanner: Scanner): string | undefined {
  const digits = scanner.text.slice(scanner.offset + 2, scanner.offset + 10);
  if (!/^00(?!00d[89a-f])(?:0[\da-f]|10)[\da-f]{4}$/i.test(digits)) return undefined;
  scanner.offset += 10;
  return String.fromCodePoint(Number.parseInt(digits, 16));
}

function badEscape(scanner: Scanner, reason: string): ConfigError {
  return scanner.error(reason, scanner.offset, {
    end: scanner.offset + 2,
    hint: "write \\\\ for a backslash, or use a '…' string, which has no escapes",
    specCode: 'InvalidEscapedCharacterError',
  });
}
