import { type CharClass, type ConfigError, charClass, type Scanner } from '@polyconf/core';
import {
  type BlockComments,
  type BracketSyntax,
  endsInsideBracket,
  escapedString,
  isBoolean,
  missingAtLineEnd,
  NO_OPENER,
  skipBlockComment,
  strictModeError,
  type Unexpected,
  unexpectedToken,
  warnAboutSwallowedSetting,
} from '@polyconf/core/internal';
import { Char, codeAt, isIn } from '#char';

export const NAME: CharClass = /* @__PURE__ */ charClass(/[\w./-]/);
const NAME_START = /* @__PURE__ */ charClass(/[A-Za-z_.]/);
const WHITE_SPACE = /* @__PURE__ */ charClass(/[ \t\n\r]/);

/** Moves past white space and comments, and returns the next character code. */
export function skipGap(scanner: Scanner): number {
  let code = scanner.skip(WHITE_SPACE);
  while (code === Char.Semicolon && codeAt(scanner.text, scanner.offset + 1) === Char.GreaterThan) {
    const start = scanner.offset;
    skipBlockComment(scanner, '<;');
    warnAboutSwallowedSetting(scanner, start, COMMENTS);
    code = scanner.skip(WHITE_SPACE);
  }
  return code;
}

const COMMENTS: BlockComments = {
  opener: ';>',
  closer: '<;',
  // Matches the start of a pair, a block, an include, a schema, a field or an item.
  setting:
    /^[ \t]*(?:[\w./-]+[ \t]*(?:=[ \t]*(?:["'[$\d+-]|true|false)|;[A-Za-z])|(?:\([\w./-]+\)|\[[\w./-]+\]|<[\w./-]+>|include)[ \t]*\{|\{[ \t]*[\w./-]+[ \t]*=|(?:"[^"\n]*"|'[^'\n]*'|[+-]?\d[\d.]*|true|false)[ \t]*(?:,|\r?$))/m,
};

export const BRACKETS: BracketSyntax = {
  stringsAndComments: [
    /;>[\s\S]*?(?:<;|$)/,
    /* @__PURE__ */ escapedString('"""'),
    /* @__PURE__ */ escapedString('"'),
    /* @__PURE__ */ escapedString("'"),
  ],
};

/** Moves to the next token. Throws if the text ends while the bracket at `opener` is open. */
export function nextToken(scanner: Scanner, opener: number): number {
  const code = skipGap(scanner);
  if (code === Char.End && opener !== NO_OPENER) throw endsInsideBracket(scanner, BRACKETS, opener);
  return code;
}

/** Moves past the next token, which must be `code`, and returns its offset. */
export function expect(scanner: Scanner, code: number, opener: number, hint?: string): number {
  if (nextToken(scanner, opener) !== code) throw expected(scanner, `"${String.fromCharCode(code)}"`, hint);
  return scanner.offset++;
}

/** The error for a missing token. It is at the end of the previous line if the token at `start` begins a new one. */
export function expected(scanner: Scanner, what: string, hint?: string, start: number = scanner.offset): ConfigError {
  const reason = `expected ${what}`;
  return missingAtLineEnd(scanner, BRACKETS, reason, hint, start) ?? unexpected(scanner, reason, hint, start);
}

/** Reads a name. At anything else it returns `undefined` and does not move the cursor. */
export function readName(scanner: Scanner, code: number): string | undefined {
  if (!isIn(NAME_START, code)) return undefined;
  const start = scanner.offset;
  const name = scanner.name(NAME);
  if (code === Char.Dot && scanner.strict) {
    throw strictModeError(scanner, 'a name that starts with a dot', start, scanner.offset);
  }
  if (!isBoolean(name)) return name;
  scanner.offset = start;
  return undefined;
}

export const COMMENT_HINT = 'a Yumly comment goes between ;> and <;';

export const unexpected: Unexpected = /* @__PURE__ */ unexpectedToken(NAME, {
  '#': COMMENT_HINT,
  '/': `${COMMENT_HINT}, and text needs quotes`,
});
