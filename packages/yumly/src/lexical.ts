import { type CharClass, charClass, type Scanner } from '@polyconf/core';
import {
  isBoolean,
  NO_OPENER,
  skipBlockComment,
  strictRefusal,
  type Unexpected,
  unclosedBracket,
  unexpectedToken,
} from '@polyconf/core/internal/dialect';
import { Char, codeAt, isIn } from '#char';

export const NAME: CharClass = /* @__PURE__ */ charClass(/[\w./-]/);
const NAME_START = /* @__PURE__ */ charClass(/[A-Za-z_.]/);
const WHITE_SPACE = /* @__PURE__ */ charClass(/[ \t\n\r]/);

/** Moves past white space and comments, and gives the code after them. */
export function skipGap(scanner: Scanner): number {
  let code = scanner.skip(WHITE_SPACE);
  while (code === Char.Semicolon && codeAt(scanner.text, scanner.offset + 1) === Char.GreaterThan) {
    const start = scanner.offset;
    skipBlockComment(scanner, '<;');
    warnOfSwallowedEntry(scanner, start);
    code = scanner.skip(WHITE_SPACE);
  }
  return code;
}

/** A line that begins with a pair, a block, an include, a schema, a field or an item. */
const CODE_LINE =
  /^[ \t]*(?:[\w./-]+[ \t]*(?:=[ \t]*(?:["'[$\d+-]|true|false)|;[A-Za-z])|(?:\([\w./-]+\)|\[[\w./-]+\]|<[\w./-]+>|include)[ \t]*\{|\{[ \t]*[\w./-]+[ \t]*=|(?:"[^"\n]*"|'[^'\n]*'|[+-]?\d[\d.]*|true|false)[ \t]*(?:,|;>|\r?$))/m;

/**
 * One who takes `;>` for a line comment loses all up to the end of the next comment. An opener that is alone on its
 * line is taken to mean that.
 */
function warnOfSwallowedEntry(scanner: Scanner, start: number): void {
  const { text, source } = scanner;
  const bodyStart = start + ';>'.length;
  const nextOpener = text.indexOf(';>', bodyStart);
  if (nextOpener === -1 || nextOpener >= scanner.offset - '<;'.length) return;
  const body = text.slice(bodyStart, scanner.offset - '<;'.length);
  const below = body.indexOf('\n') + 1;
  const index = body.slice(0, below).trim() ? body.slice(below, body.lastIndexOf(';>') + 2).search(CODE_LINE) : -1;
  if (index === -1) return;
  const [lost, last] = [bodyStart + below + index, scanner.offset - 1].map((at) => source.position(at).line);
  const hint = `it runs to the <; on line ${last}: to end it on its own line, add a <; there`;
  scanner.warn(`this comment swallows what is written on line ${lost}`, start, { end: bodyStart, hint });
}

/** Moves to the next token, which there must be while the bracket at `opener` is open. */
export function nextToken(scanner: Scanner, opener: number): number {
  const code = skipGap(scanner);
  if (code === Char.End && opener !== NO_OPENER) throw unclosedBracket(scanner, opener);
  return code;
}

/** Moves past the next token, which must be `code`, and gives its offset. */
export function expect(scanner: Scanner, code: number, opener: number, hint?: string): number {
  if (nextToken(scanner, opener) !== code) throw unexpected(scanner, `expected "${String.fromCharCode(code)}"`, hint);
  return scanner.offset++;
}

/** Reads a name. At anything else it leaves the cursor alone and gives nothing. */
export function readName(scanner: Scanner, code: number): string | undefined {
  if (!isIn(NAME_START, code)) return undefined;
  const start = scanner.offset;
  const name = scanner.name(NAME);
  if (code === Char.Dot && scanner.strict) {
    throw strictRefusal(scanner, 'a name that starts with a dot', start, scanner.offset);
  }
  if (!isBoolean(name)) return name;
  scanner.offset = start;
  return undefined;
}

export const COMMENT = 'a Yumly comment stands between ;> and <;';

export const unexpected: Unexpected = /* @__PURE__ */ unexpectedToken(NAME, {
  '#': COMMENT,
  '/': `${COMMENT}, and text stands in quotes`,
});
