// Reads the lines and indentation of a text that does not parse, to work out where its mistake is.

import type { ConfigError } from '../errors/config-error';
import { firstSecretSegment } from '../errors/secret-paths';
import type { FaultDetails, Scanner } from './scanner';

/** What the shared error helpers need to know about a language. */
export interface BracketSyntax {
  /**
   * A pattern for each kind of string and comment. Brackets and line breaks inside a match do not count. The patterns
   * run over the whole text, so use `escapedString` for a string with escapes.
   */
  readonly stringsAndComments: readonly RegExp[];
  /** What messages call the container that a bracket opens. The default is the bracket in quotes. */
  readonly names?: Readonly<Record<string, string>>;
  /** The specification's error code for each opening bracket that is never closed. */
  readonly specCodes?: Readonly<Record<string, string>>;
}

/** A line that holds more than blanks and comments. A multi-line string counts as part of one line. */
export interface CodeLine {
  /** The offset of the first token. */
  readonly start: number;
  /** The offset after the last token. */
  readonly end: number;
  readonly indent: number;
}

const STRING_START = /^\w?["'`]/;
const MAX_KEY_TEXT_LENGTH = 200;

/** A scanner's text with its comments and strings masked, so that only the structure is left. */
export class TextLayout {
  /** The text with each comment replaced by spaces and each string by underscores. Offsets are unchanged. */
  readonly code: string;
  private readonly scanner: Scanner;

  constructor(scanner: Scanner, { stringsAndComments }: BracketSyntax) {
    this.scanner = scanner;
    const stringOrComment = new RegExp(stringsAndComments.map(({ source }) => source).join('|'), 'g');
    this.code = scanner.text.replace(stringOrComment, (match) =>
      STRING_START.test(match) ? '_'.repeat(match.length) : match.replace(/[^\n]+/g, (line) => ' '.repeat(line.length)),
    );
  }

  /** Returns the line that contains `offset`. For a blank line, `start` equals `end`. */
  lineAt(offset: number): CodeLine {
    const lineStart = this.lineStartAt(offset);
    const line = this.code.slice(lineStart, this.lineEndAt(offset)).trimEnd();
    const indent = line.length - line.trimStart().length;
    return { start: lineStart + indent, end: lineStart + line.length, indent };
  }

  /** Returns the nearest line with code above the line that contains `offset`. */
  lineAbove(offset: number): CodeLine | undefined {
    let last = this.lineStartAt(offset) - 1;
    while (last >= 0 && /\s/.test(this.code.charAt(last))) last--;
    return last < 0 ? undefined : this.lineAt(last);
  }

  /** Returns the nearest line with code below the line that contains `offset`. */
  lineBelow(offset: number): CodeLine | undefined {
    const token = /\S/g;
    token.lastIndex = this.lineEndAt(offset);
    return token.test(this.code) ? this.lineAt(token.lastIndex - 1) : undefined;
  }

  /** Returns the offset where the line directly above or below `line` ends, if that line is empty. */
  emptyLineBeside(line: CodeLine, side: 'above' | 'below'): number | undefined {
    const offset = side === 'above' ? this.lineStartAt(line.start) - 1 : this.lineEndAt(line.end) + 1;
    if (offset < 0 || offset >= this.code.length) return undefined;
    const start = this.lineStartAt(offset);
    const written = this.scanner.text.slice(start, this.lineEndAt(offset));
    return written.trim() === '' ? start + written.replace('\r', '').length : undefined;
  }

  /**
   * Creates an error at `offset`, on another line than the one the parser stopped on. The keys that the parser has open
   * may not be the keys above that line, so this returns `undefined` if the code frame could show a secret.
   */
  errorAt(offset: number, reason: string, details: FaultDetails): ConfigError | undefined {
    const { scanner } = this;
    const error = scanner.error(reason, offset, { end: offset, ...details });
    const line = this.lineAt(offset);
    const showsValue = /\w/.test(this.code.slice(line.start, line.end));
    if (!showsValue || firstSecretSegment(error.issues[0]?.path ?? [], scanner.source) >= 0) return error;
    return firstSecretSegment(this.wordsAbove(line), scanner.source) >= 0 ? undefined : error;
  }

  /** Returns the words of the lines that `line` is indented under, and its own if a string continues it. */
  private wordsAbove(line: CodeLine): string[] {
    const { text } = this.scanner;
    const lines = text.slice(line.start, line.end).includes('\n') ? [line] : [];
    let { indent } = line;
    for (let above = this.lineAbove(line.start); above && indent > 0; above = this.lineAbove(above.start)) {
      if (above.indent < indent) lines.push(above);
      indent = Math.min(indent, above.indent);
    }
    return lines.flatMap(({ start, end }) =>
      text
        .slice(start, end)
        .slice(0, MAX_KEY_TEXT_LENGTH)
        .split(/[^\w-]+/),
    );
  }

  private lineStartAt(offset: number): number {
    return offset === 0 ? 0 : this.code.lastIndexOf('\n', offset - 1) + 1;
  }

  private lineEndAt(offset: number): number {
    const end = this.code.indexOf('\n', offset);
    return end === -1 ? this.code.length : end;
  }
}
