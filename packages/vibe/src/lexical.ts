import { type CharClass, type ConfigError, charClass, type Scanner } from '@polyconf/core';
import { isBoolean, unicodePattern } from '@polyconf/core/internal';
import { Char, isIn } from '#char';

export const BLANK: CharClass = /* @__PURE__ */ charClass(/[ \t\r]/);
export const WORD: CharClass = /* @__PURE__ */ charClass(/[^\0- {}[\]#"\x7f-\x80]/);
const COMMENT_TEXT = /* @__PURE__ */ charClass(/[^\0\n\r]/);
const BAD_WORD_START = /* @__PURE__ */ charClass(/[+'=,]/);
const wordBeyondAscii = /* @__PURE__ */ unicodePattern('[\\p{L}\\p{M}\\p{N}]', 'uy');

export const NUMBER = /^-?\d+(?:\.\d+)?$/;

/** Moves past blanks and a comment, and returns the next character code. */
export function skipBlanksAndComment(scanner: Scanner): number {
  const code = scanner.skip(BLANK);
  return code === Char.Hash ? skipComment(scanner) : code;
}

function skipComment(scanner: Scanner): number {
  const start = scanner.offset;
  scanner.skip(COMMENT_TEXT);
  const end = scanner.offset;
  scanner.comment(start);
  const code = scanner.skip(BLANK);
  if (code === Char.LineFeed || code === Char.End) return code;
  throw illegalCharacter(scanner, end, 'a comment cannot contain NUL, or a carriage return with text after it');
}

/** Reads the word at the cursor. Throws if there is none. */
export function readWord(scanner: Scanner): string {
  const { text, offset: start } = scanner;
  if (isIn(BAD_WORD_START, scanner.peek())) {
    throw illegalCharacter(scanner, start, 'a word cannot start with this character');
  }
  const head = scanner.name(WORD);
  const word = scanner.peek() < Char.FirstNonAscii ? head : readBeyondAscii(scanner, start);
  const end = scanner.offset;
  if (end === start) throw illegalCharacter(scanner, start, 'this character is allowed only in quotes or a comment');
  if (text.charCodeAt(end - 1) === Char.Comma)
    throw illegalCharacter(scanner, end - 1, 'a word cannot end with a comma');
  if (scanner.peek() === Char.Hash && !isBoolean(word) && !NUMBER.test(word)) {
    throw illegalCharacter(scanner, end, 'this # touches a word, so it may be text or a comment');
  }
  return word;
}

function readBeyondAscii(scanner: Scanner, start: number): string {
  const pattern = wordBeyondAscii();
  for (; ; scanner.skip(WORD)) {
    pattern.lastIndex = scanner.offset;
    if (!pattern.test(scanner.text)) return scanner.text.slice(start, scanner.offset);
    if (scanner.strict) throw illegalCharacter(scanner, scanner.offset, 'strict mode rejects a word that is not ASCII');
    scanner.offset = pattern.lastIndex;
  }
}

export const NO_SEPARATOR = 'VIBE puts only a space between a key and its value, as in port 8080';

const FOREIGN_SYNTAX_HINTS: Readonly<Record<string, string>> = {
  '=': NO_SEPARATOR,
  ',': 'VIBE separates items and entries with white space alone',
  "'": 'a VIBE string needs double quotes',
  '+': 'write a number without its plus sign, and put text in double quotes',
  '#': 'put a space before a comment, or the whole text in double quotes',
};

export function illegalCharacter(scanner: Scanner, offset: number, reason: string, hint?: string): ConfigError {
  const details = { hint: hint ?? FOREIGN_SYNTAX_HINTS[scanner.text.charAt(offset)], specCode: 'illegal-character' };
  return scanner.error(reason, offset, details);
}
