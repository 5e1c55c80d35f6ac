import { type CharClass, charClass, type Scanner } from '@polyconf/core';
import {
  type BlockComments,
  isAtLineEnd,
  loneCarriageReturn,
  takeNewline,
  type Unexpected,
  unexpectedToken,
  warnAboutSwallowedSetting,
} from '@polyconf/core/internal';
import { Char, codeAt, isIn } from '#char';

export const WORD: CharClass = /* @__PURE__ */ charClass(/[\w.+-]/);
const WORD_WITHOUT_MINUS = /* @__PURE__ */ charClass(/[\w.+]/);
const WHITE_SPACE = /* @__PURE__ */ charClass(/[ \t\n]/);
const LINE_TEXT = /* @__PURE__ */ charClass(/[^\n\r]/);
const BLOCK_TEXT = /* @__PURE__ */ charClass(/[^\]\r]/);
const EQUALS = /* @__PURE__ */ charClass(/=/);
const BLOCK_COMMENTS: BlockComments = {
  opener: '--[[',
  closer: ']]',
  setting: /^[ \t]*[A-Za-z][\w-]*[ \t]+(?:["{]|(?:-?[\d.]+|true|false)[ \t]*(?:$|--))/m,
};

/** Moves past white space and comments, and returns the next character code. */
export function skipGap(scanner: Scanner): number {
  for (;;) {
    const code = scanner.skip(WHITE_SPACE);
    if (code === Char.CarriageReturn) takeCrlf(scanner);
    else if (code === Char.Minus && isAtComment(scanner)) skipComment(scanner);
    else return code;
  }
}

export function takeCrlf(scanner: Scanner): void {
  if (!takeNewline(scanner)) throw loneCarriageReturn(scanner);
}

export function isAtComment({ text, offset }: Scanner): boolean {
  return codeAt(text, offset) === Char.Minus && codeAt(text, offset + 1) === Char.Minus;
}

function skipComment(scanner: Scanner): void {
  const start = scanner.offset;
  scanner.offset += 2;
  if (scanner.take(Char.OpenBracket) && scanner.skip(EQUALS) === Char.OpenBracket) {
    skipBlockComment(scanner, start);
    warnAboutSwallowedSetting(scanner, start, BLOCK_COMMENTS);
  } else {
    scanner.skip(LINE_TEXT);
    if (!isAtLineEnd(scanner)) throw loneCarriageReturn(scanner);
  }
  scanner.comment(start);
}

function skipBlockComment(scanner: Scanner, start: number): void {
  if (scanner.offset > start + '--['.length) {
    const details = { end: scanner.offset + 1, hint: 'write --[[ and ]]', specCode: 'ErrInvalidComment' };
    throw scanner.error('a block comment takes no equals signs', start, details);
  }
  for (;;) {
    const code = scanner.skip(BLOCK_TEXT);
    if (code === Char.End) throw scanner.unclosed('comment', start, ']]', 'ErrUnterminatedComment');
    if (code === Char.CarriageReturn) takeCrlf(scanner);
    else if (scanner.take(Char.CloseBracket) && scanner.take(Char.CloseBracket)) return;
  }
}

/** Reads a word, which stops before a comment. */
export function readWord(scanner: Scanner): string {
  const start = scanner.offset;
  const head = scanner.name(WORD_WITHOUT_MINUS);
  if (scanner.peek() !== Char.Minus) return head;
  while (isIn(WORD, scanner.peek()) && !isAtComment(scanner)) scanner.offset++;
  return scanner.text.slice(start, scanner.offset);
}

const NO_SEPARATOR = 'SCF puts only a space between a name and its value, as in port 8080';
const NO_DELIMITER = 'SCF separates pairs and elements with white space alone';
const BRACES = 'an SCF array goes in braces, as in { 1 2 3 }';
const COMMENT = 'an SCF comment starts with --';

export const unexpected: Unexpected = /* @__PURE__ */ unexpectedToken(WORD, {
  '=': NO_SEPARATOR,
  ':': NO_SEPARATOR,
  ',': NO_DELIMITER,
  ';': NO_DELIMITER,
  '[': BRACES,
  ']': BRACES,
  '#': COMMENT,
  '/': `${COMMENT}, and a path needs double quotes`,
  "'": 'an SCF string needs double quotes',
});
