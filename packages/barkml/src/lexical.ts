import { type Annotation, type CharClass, type ConfigError, charClass, type Scanner } from '@polyconf/core';
import {
  type BlockComments,
  type BracketSyntax,
  endsInsideBracket,
  escapedString,
  missingAtLineEnd,
  NO_OPENER,
  skipBlockComment,
  strictModeError,
  type Unexpected,
  unexpectedToken,
  warnAboutSwallowedSetting,
} from '@polyconf/core/internal';
import { Char, codeAt, isIn } from '#char';
import { hasEscapes } from './version';

export const LETTER: CharClass = /* @__PURE__ */ charClass(/[A-Za-z]/);
export const NAME: CharClass = /* @__PURE__ */ charClass(/[\w-]/);
export const SYMBOL: CharClass = /* @__PURE__ */ charClass(/[\w/-]/);
/** The characters of a number, a version or a requirement, whether or not it is valid. */
export const WORD: CharClass = /* @__PURE__ */ charClass(/[\w.+-]/);
const WHITE_SPACE = /* @__PURE__ */ charClass(/[ \t\f\r\n]/);
const LINE_TEXT = /* @__PURE__ */ charClass(/[^\r\n]/);

/** Moves past white space and comments, and returns the next character code. */
export function skipGap(scanner: Scanner): number {
  for (;;) {
    const code = scanner.skip(WHITE_SPACE);
    if (code === Char.Hash) skipLineComment(scanner);
    else if (code === Char.Slash && codeAt(scanner.text, scanner.offset + 1) === Char.Asterisk) skipBlock(scanner);
    else return code;
  }
}

const BLOCK_COMMENTS: BlockComments = {
  opener: '/*',
  closer: '*/',
  setting:
    /^[ \t]*(?:\$?[A-Za-z][\w-]*(?:[ \t]*:[ \t]*\w+)?[ \t]*=|[A-Za-z][\w-]*(?:[ \t]+"[^"\n]*")*[ \t]*\{|\[[\w-]+\])/m,
};

function skipBlock(scanner: Scanner): void {
  const start = scanner.offset;
  skipBlockComment(scanner, BLOCK_COMMENTS.closer);
  warnAboutSwallowedSetting(scanner, start, BLOCK_COMMENTS);
}

function skipLineComment(scanner: Scanner): void {
  const start = scanner.offset++;
  if (scanner.strict && scanner.peek() !== Char.End && !isIn(WHITE_SPACE, scanner.peek())) {
    throw strictModeError(scanner, 'a comment without a space after its #', start);
  }
  scanner.skip(LINE_TEXT);
  scanner.comment(start);
}

/** Moves to the next token. Throws if the text ends while the bracket at `opener` is open. */
export function nextToken(scanner: Scanner, opener: number): number {
  const code = skipGap(scanner);
  if (code === Char.End && opener !== NO_OPENER) throw endsInsideBracket(scanner, bracketSyntax(scanner), opener);
  return code;
}

export function bracketSyntax(scanner: Scanner): BracketSyntax {
  const comments = [/#[^\r\n]*/, /\/\*[\s\S]*?(?:\*\/|$)/];
  const formatString = new RegExp(`\\bf(?!""")${escapedString('"').source}`);
  const plain = hasEscapes(scanner) ? [escapedString('"', true), escapedString("'", true)] : [/"[^"]*"/, /'[^']*'/];
  return { stringsAndComments: [...comments, escapedString('"""'), formatString, ...plain] };
}

/** Moves past the next token, which must be `code`, and returns its offset. */
export function expect(scanner: Scanner, code: number, opener: number, hint?: string): number {
  if (nextToken(scanner, opener) !== code) throw expected(scanner, `"${String.fromCharCode(code)}"`, hint);
  return scanner.offset++;
}

/** The error for a missing token. It is at the end of the previous line if the token at `start` begins a new one. */
export function expected(scanner: Scanner, what: string, hint?: string, start: number = scanner.offset): ConfigError {
  const reason = `expected ${what}`;
  return (
    missingAtLineEnd(scanner, bracketSyntax(scanner), reason, hint, start) ?? unexpected(scanner, reason, hint, start)
  );
}

/** Like `nextToken`, but also skips commas. */
export function skipCommas(scanner: Scanner, opener: number): number {
  let code = nextToken(scanner, opener);
  while (scanner.take(Char.Comma)) code = nextToken(scanner, opener);
  return code;
}

/** Reads a control (`$name`), a label (`!name`) or a symbol (`:name`), and returns the name alone. */
export function readAfterSigil(scanner: Scanner, members: CharClass = NAME): string {
  const start = scanner.offset++;
  if (isIn(LETTER, scanner.peek())) return scanner.name(members);
  throw scanner.error(`expected a name directly after "${scanner.text[start]}"`, start, {
    hint: scanner.text[start] === '$' ? NO_VARIABLES : undefined,
  });
}

export function readLabel(scanner: Scanner): Annotation {
  const start = scanner.offset;
  return { text: readAfterSigil(scanner), start, end: scanner.offset };
}

/** Whether the letter `code` at the cursor begins bytes, a macro or a macro string rather than a name. */
export function isPrefix({ text, offset }: Scanner, code: number): boolean {
  if (code !== Char.LowerB && code !== Char.LowerM) return false;
  const next = codeAt(text, offset + 1);
  return next === Char.SingleQuote || (next === Char.Exclamation && code === Char.LowerM);
}

const NO_VARIABLES = 'BarkML reads no environment; to copy another value, write a macro, as in m!db.port';

export const unexpected: Unexpected = /* @__PURE__ */ unexpectedToken(WORD, {
  '/': 'a BarkML comment starts with # or goes between /* and */; put a path in quotes',
  ';': 'BarkML has no semicolons, and a comment starts with #',
  $: NO_VARIABLES,
});
