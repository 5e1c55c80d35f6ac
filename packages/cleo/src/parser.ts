import type { ArrayNode, ConfigError, Document, Entry, Node, ObjectNode, Scalar, Scanner } from '@polyconf/core';
import { isAtLineEnd, strictModeError, takeNewline } from '@polyconf/core/internal';
import { Char, codeAt, isIn } from '#char';
import {
  GAP,
  INDENT_STEP,
  mayBeChildless,
  readKey,
  rejectLoneCarriageReturn,
  SPACE,
  skipComment,
  WORD,
} from './lexical';
import {
  dashedList,
  indentedTooFar,
  isChildless,
  missingValue,
  rejectKeyAmongOthers,
  textAfterValue,
} from './mistakes';
import { readScalar } from './scalars';
import { readChunk } from './strings';
import { warnAboutKey, warnAboutLoneDash } from './warnings';

/** The value of `indent` after the last line. It is less than any real indentation, so it closes everything. */
const NO_LINE = -1;

/** The kinds of line, as messages call them. */
type LineKind = 'a key' | 'a * item' | 'a line of text';

export function parse(scanner: Scanner): Document {
  try {
    return new Parser(scanner).document();
  } catch (error) {
    throw dashedList(scanner, error) ?? error;
  }
}

/** Reads the indentation one line ahead, because only that shows which blocks end. */
class Parser {
  private readonly scanner: Scanner;
  // The line that was read ahead. The cursor is after its indentation.
  private indent: number = NO_LINE;
  private kind: LineKind = 'a key';

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  document(): Document {
    const { scanner } = this;
    const start = scanner.offset;
    this.seekLine();
    if (this.indent > 0) throw this.badIndentation('the first line must not be indented');
    if (this.kind !== 'a key') {
      const hint = 'a list or a text is indented below its key, and a key has no quotes';
      throw scanner.error(`expected a key, found ${this.kind}`, scanner.offset, { hint });
    }
    const entries = this.indent === NO_LINE ? [] : this.block().entries;
    return scanner.document(scanner.object(entries, start));
  }

  private block(): ObjectNode {
    const { scanner, indent: level } = this;
    const start = scanner.offset;
    const entries = scanner.list<Entry>();
    let value: Node;
    do {
      const keyStart = scanner.offset;
      const key = readKey(scanner);
      const keyEnd = scanner.offset;
      scanner.claimKey(entries, key, keyStart, keyEnd);
      warnAboutKey(scanner, key, keyStart);
      value = this.rest(level, keyStart, key);
      entries.push(scanner.entry(key, keyStart, keyEnd, value));
      if (this.kind !== 'a key' && this.indent === level && level > 0)
        rejectKeyAmongOthers(scanner, entries, this.kind);
    } while (this.hasSibling(level, 'a key'));
    if (entries.length === 1) warnAboutLoneDash(scanner, entries[0] as Entry);
    return scanner.object(entries, start, value.end);
  }

  private list(): ArrayNode {
    const { scanner, indent: level } = this;
    const start = scanner.offset;
    const items = scanner.list<Node>();
    let item: Node;
    do {
      item = this.rest(level, scanner.offset++, undefined);
      items.push(item);
    } while (this.hasSibling(level, 'a * item'));
    return scanner.array(items, start, item.end);
  }

  private text(): Scalar<'string'> {
    const { scanner, indent: level } = this;
    const start = scanner.offset;
    const chunks: string[] = [];
    let end: number;
    do {
      chunks.push(readChunk(scanner));
      end = scanner.offset;
      this.nextLine();
      if (this.indent > level)
        throw this.badIndentation('a line of text cannot have children', 'indent after its quote');
    } while (this.hasSibling(level, 'a line of text'));
    return { kind: 'string', value: chunks.join('\n'), source: scanner.source, start, end };
  }

  /** Reads the value or the children of the key or `*` that runs from `start` to the cursor. */
  private rest(level: number, start: number, key: string | undefined): Node {
    const { scanner } = this;
    const end = scanner.offset;
    const code = scanner.skip(GAP);
    if (code !== Char.Hash && isIn(WORD, code)) return this.inlineValue(level, end, code);
    if (code === Char.Hash) skipComment(scanner);
    this.nextLine();
    if (this.indent > level) return this.children(level, start);
    if (code === Char.Hash || (key !== undefined && !mayBeChildless(key))) {
      throw missingValue(scanner, start, end, code === Char.Hash);
    }
    scanner.enter(start);
    scanner.leave();
    return { ...scanner.object([], end, end), maybeArray: true };
  }

  private inlineValue(level: number, gapStart: number, code: number): Node {
    const { scanner } = this;
    const tab = scanner.strict ? scanner.text.slice(gapStart, scanner.offset).indexOf('\t') : -1;
    if (tab !== -1) throw strictModeError(scanner, 'a tab before a value', gapStart + tab);
    const value = readScalar(scanner, code);
    if (scanner.skip(GAP) === Char.Hash && scanner.offset > value.end) skipComment(scanner);
    if (!isAtLineEnd(scanner)) throw textAfterValue(scanner, value);
    this.nextLine();
    if (this.indent <= level) return value;
    const hint = 'line this one up with its neighbours, or remove the value above it';
    throw this.badIndentation('a line with a value cannot have children', hint);
  }

  private children(level: number, parentStart: number): Node {
    const { scanner, kind } = this;
    if (scanner.strict && this.indent > level + INDENT_STEP) {
      throw this.badIndentation('strict mode rejects a step of more than four spaces');
    }
    const { indent } = this;
    const start = scanner.offset;
    let value: Node;
    if (kind === 'a line of text') {
      value = this.text();
    } else {
      scanner.enter(parentStart);
      value = kind === 'a key' ? this.block() : this.list();
      scanner.leave();
    }
    // The next line fits between the parent and its children, so the first child is the line that is out of place.
    if (this.indent > level && indent > level + INDENT_STEP && startsWithStrayLine(value))
      throw indentedTooFar(scanner, start, indent, this.indent);
    return value;
  }

  private hasSibling(level: number, kind: LineKind): boolean {
    if (this.indent < level) return false;
    if (this.indent > level) {
      throw this.badIndentation(
        'this indentation does not match any line above it',
        'line it up with one of its parents',
      );
    }
    if (this.kind === kind) return true;
    const hint = 'lines at one level are all keys, all * items or all text; a list or a text is indented below its key';
    throw this.scanner.error(`expected ${kind}, found ${this.kind}`, this.scanner.offset, { hint });
  }

  /** Moves from the end of a line to the next line that is neither blank nor a comment. */
  private nextLine(): void {
    const { scanner } = this;
    if (takeNewline(scanner)) {
      this.seekLine();
    } else {
      rejectLoneCarriageReturn(scanner);
      this.indent = NO_LINE;
    }
  }

  /** Skips blank lines and comments, and then the indentation of the next line. */
  private seekLine(): void {
    const { scanner } = this;
    for (;;) {
      const lineStart = scanner.offset;
      const afterSpaces = scanner.skip(SPACE);
      const code = afterSpaces === Char.Tab ? scanner.skip(GAP) : afterSpaces;
      if (code === Char.Hash) {
        skipComment(scanner);
      } else if (isIn(WORD, code)) {
        this.beginLine(lineStart, afterSpaces);
        return;
      }
      if (!takeNewline(scanner)) break;
    }
    rejectLoneCarriageReturn(scanner);
    this.indent = NO_LINE;
  }

  /** `code` is the first character after the line's leading spaces. */
  private beginLine(lineStart: number, code: number): void {
    const { text, offset } = this.scanner;
    this.indent = offset - lineStart;
    if ((code < Char.Space || code > Char.Tilde) && /\s/.test(String.fromCharCode(code))) {
      const hint = code === Char.Tab ? 'replace each tab with four spaces' : undefined;
      throw this.badIndentation('a line is indented with spaces only', hint);
    }
    if (this.indent % INDENT_STEP !== 0) {
      const reason = `this line's indentation is ${this.indent}, which is not a multiple of 4`;
      throw this.badIndentation(reason, 'use four spaces for each level');
    }
    if (code === Char.DoubleQuote) this.kind = 'a line of text';
    else this.kind = code === Char.Asterisk && !isIn(WORD, codeAt(text, offset + 1)) ? 'a * item' : 'a key';
  }

  private badIndentation(reason: string, hint?: string): ConfigError {
    const { scanner, indent } = this;
    const start = scanner.offset - indent;
    return scanner.error(reason, start, { code: 'indentation', end: start + Math.max(indent, 1), hint });
  }
}

/** Whether the first line of `node` is alone at its level, or is a key that has lost its children to that level. */
function startsWithStrayLine(node: Node): boolean {
  if (node.kind === 'object') return node.entries.length === 1 || isChildless(node.entries[0] as Entry);
  return node.kind === 'array' ? node.items.length === 1 : !node.source.text.slice(node.start, node.end).includes('\n');
}
