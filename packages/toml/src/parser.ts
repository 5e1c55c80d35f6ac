// TOML's grammar: a document is a list of headers and pairs, and a value is a scalar, an array or an inline table.
import { type ArrayNode, ConfigError, type Document, type Node, type Scanner } from '@polyconf/core';
import { isAtLineEnd, strictModeError } from '@polyconf/core/internal';
import { Char } from '#char';
import { readKeySegment } from './keys';
import { BLANK, skipGap } from './lexical';
import {
  invalidValue,
  missingComma,
  missingEquals,
  missingKey,
  missingValue,
  textAfterStatement,
  unclosedBracket,
  unclosedHeader,
} from './mistakes';
import { readScalar } from './scalars';
import { newTable, type Table, Tables } from './tables';

export function parse(scanner: Scanner): Document {
  const parser = new Parser(scanner);
  try {
    return parser.document();
  } catch (error) {
    if (error instanceof ConfigError && error.code === 'duplicate-key') parser.checkStatementSyntax();
    throw error;
  }
}

class Parser {
  private readonly scanner: Scanner;
  private readonly tables: Tables;
  /** The offsets of the brackets of the arrays and inline tables that are being read. */
  private readonly openers: number[] = [];
  /** Where the current statement starts, and how many tables were open there. */
  private statementStart = 0;
  private statementDepth = 0;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
    this.tables = new Tables(scanner);
  }

  document(): Document {
    const { scanner, tables } = this;
    let end = scanner.offset;
    let code = skipGap(scanner);
    const root = newTable(scanner, code === Char.End ? end : scanner.offset);
    for (let table = root; code !== Char.End; code = skipGap(scanner)) {
      let value: Node | undefined;
      if (code === Char.OpenBracket) tables.closeTo(0, end);
      this.statementStart = scanner.offset;
      this.statementDepth = tables.depth;
      if (code === Char.OpenBracket) table = this.header(root);
      else value = this.pair(table, code);
      end = scanner.offset;
      this.expectLineEnd(value);
    }
    tables.closeTo(0, end);
    root.end = end;
    return scanner.document(root);
  }

  /**
   * Throws the syntax error of a statement whose key is a duplicate, if it has one, by reading it into an empty table.
   * That error is often the cause, as in `[jobs]]` for `[[jobs]]`.
   */
  checkStatementSyntax(): void {
    const { scanner, statementStart: start } = this;
    // A duplicate inside an inline table would only be found again.
    if (this.openers.length > 0) return;
    this.tables.closeTo(this.statementDepth, start);
    scanner.offset = start;
    const empty = newTable(scanner, start);
    let value: Node | undefined;
    if (scanner.peek() === Char.OpenBracket) this.header(empty);
    else value = this.pair(empty, scanner.peek());
    this.expectLineEnd(value);
  }

  /** Checks that only a comment follows a header, or the pair whose value is `value`. */
  private expectLineEnd(value: Node | undefined): void {
    const { scanner } = this;
    const next = scanner.skip(BLANK);
    if (next !== Char.LineFeed && next !== Char.Hash && !isAtLineEnd(scanner)) throw textAfterStatement(scanner, value);
  }

  /** Reads `[a.b]` or `[[a.b]]`, and returns the table that the pairs below it belong to. */
  private header(root: Table): Table {
    const { scanner, tables } = this;
    const headerStart = scanner.offset++;
    const isArray = scanner.take(Char.OpenBracket);
    for (let table = root; ; ) {
      const code = scanner.skip(BLANK);
      const start = scanner.offset;
      const key = { name: this.keySegment(code), start, end: scanner.offset };
      const next = scanner.skip(BLANK);
      if (next === Char.Dot) {
        scanner.offset++;
        table = tables.openHeaderPrefix(table, key, headerStart);
      } else if (scanner.take(Char.CloseBracket) && (!isArray || scanner.take(Char.CloseBracket))) {
        return isArray ? tables.openArrayHeader(table, key, headerStart) : tables.openHeader(table, key, headerStart);
      } else {
        throw unclosedHeader(scanner, key.end, isArray ? ']]' : ']');
      }
    }
  }

  /** Reads `a.b = 1`, which starts with `code`, into `parent`, and returns the value. */
  private pair(parent: Table, code: number): Node {
    const { scanner, tables } = this;
    const { depth } = tables;
    let table = parent;
    let start = scanner.offset;
    let name = this.keySegment(code);
    let end = scanner.offset;
    let next = scanner.skip(BLANK);
    while (next === Char.Dot) {
      scanner.offset++;
      const first = scanner.skip(BLANK);
      table = tables.openDotted(table, { name, start, end });
      start = scanner.offset;
      name = this.keySegment(first);
      end = scanner.offset;
      next = scanner.skip(BLANK);
    }
    if (next !== Char.Equals) throw this.unclosedBracket(start) ?? missingEquals(scanner, end);
    scanner.claimKey(table.entries, name, start, end);
    const value = this.pairValue();
    table.entries.push(scanner.entry(name, start, end, value));
    tables.closeTo(depth, value.end);
    return value;
  }

  private keySegment(code: number): string {
    const name = readKeySegment(this.scanner, code);
    if (name === undefined) throw this.unclosedBracket() ?? missingKey(this.scanner);
    return name;
  }

  /** Reads the `=` at the cursor and the value after it, which must start on the same line. */
  private pairValue(): Node {
    const { scanner } = this;
    const equalsEnd = ++scanner.offset;
    const code = scanner.skip(BLANK);
    if (code === Char.Hash || (code < Char.Space && isAtLineEnd(scanner))) throw missingValue(scanner, equalsEnd);
    return this.value(code);
  }

  private value(code: number): Node {
    const { scanner, openers } = this;
    const start = scanner.offset;
    if (code !== Char.OpenBracket && code !== Char.OpenBrace) {
      const scalar = readScalar(scanner, code);
      if (!scalar) throw this.unclosedBracket(start) ?? invalidValue(scanner, start);
      return scalar;
    }
    scanner.enter(start);
    openers.push(scanner.offset++);
    const container = code === Char.OpenBracket ? this.array(start) : this.inlineTable(start);
    openers.pop();
    scanner.leave();
    return container;
  }

  private array(start: number): ArrayNode {
    const { scanner } = this;
    const items = scanner.list<Node>();
    for (let code = skipGap(scanner); code !== Char.CloseBracket; code = skipGap(scanner)) {
      const item = this.value(code);
      items.push(item);
      if (skipGap(scanner) === Char.CloseBracket) break;
      if (!scanner.take(Char.Comma)) throw this.unclosedBracket() ?? missingComma(scanner, item, ']');
    }
    scanner.offset++;
    return scanner.array(items, start);
  }

  private inlineTable(start: number): Table {
    const { scanner } = this;
    const table = newTable(scanner, start);
    for (let code = this.skipGapInBraces(); code !== Char.CloseBrace; ) {
      const value = this.pair(table, code);
      if (this.skipGapInBraces() === Char.CloseBrace) break;
      const comma = scanner.offset;
      if (!scanner.take(Char.Comma)) throw this.unclosedBracket() ?? missingComma(scanner, value, '}');
      code = this.skipGapInBraces();
      if (code === Char.CloseBrace && scanner.strict) {
        throw strictModeError(scanner, 'a trailing comma in an inline table', comma);
      }
    }
    table.end = ++scanner.offset;
    return table;
  }

  /** TOML 1.1 allows line breaks and comments between the pairs of an inline table, and TOML 1.0 does not. */
  private skipGapInBraces(): number {
    const { scanner } = this;
    if (!scanner.strict) return skipGap(scanner);
    const code = scanner.skip(BLANK);
    if (code !== Char.Hash && !isAtLineEnd(scanner)) return code;
    const lineEnd = scanner.offset;
    skipGap(scanner);
    throw this.unclosedBracket() ?? strictModeError(scanner, 'a line break in an inline table', lineEnd);
  }

  private unclosedBracket(offset?: number): ConfigError | undefined {
    return unclosedBracket(this.scanner, this.openers, offset);
  }
}
