import type { ArrayNode, ConfigError, Directive, Document, Entry, Node, ObjectNode, Scanner } from '@polyconf/core';
import { endsInsideBracket, isAtLineEnd, missingCloser, quoteName, takeNewline } from '@polyconf/core/internal';
import { Char, codeAt, isIn } from '#char';
import { readDefinition, readImport } from './directives';
import { BLANK, INDENT_STEP, NAME, SPACE, skipBlanksAndComment, unexpected } from './lexical';
import { BRACKETS, hintForNoValue, isFailedKey, notAKey, notASeparator, textAfterValue } from './mistakes';
import { readScalar } from './scalars';
import { readBacktickKey } from './strings';

/** The value of `indent` when no key comes next. It is less than any real indentation, so it closes every object. */
const NO_KEY = -2;
/** The value of `indent` for a key that follows `[` or `,` on its line. The next key decides its level. */
const INLINE = -1;
const MAX_LOOKAHEAD = 1000;

export function parse(scanner: Scanner): Document {
  return new Parser(scanner).document();
}

/** Reads one key ahead, because only the next key's indentation tells which objects end. */
class Parser {
  private readonly scanner: Scanner;
  private readonly directives: Directive[] = [];
  private openBrackets = 0;
  // The key that was read ahead. The cursor is after its colon.
  private key = '';
  private keyStart = 0;
  private keyEnd = 0;
  private indent: number = NO_KEY;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  document(): Document {
    const { scanner } = this;
    const start = scanner.offset;
    this.seekKey();
    if (this.indent > 0) throw this.badIndentation('a top-level key must not be indented');
    const entries = this.indent === NO_KEY ? [] : this.entries(0);
    if (scanner.peek() !== Char.End) throw notAKey(scanner);
    return scanner.document(scanner.object(entries, start), this.directives);
  }

  /** Reads the pairs of one object, from the key that was read ahead. */
  private entries(firstLevel: number): Entry[] {
    const { scanner } = this;
    const entries = scanner.list<Entry>();
    let level = firstLevel;
    do {
      const { key, keyStart, keyEnd } = this;
      scanner.claimKey(entries, key, keyStart, keyEnd);
      const code = skipBlanksAndComment(scanner);
      if (isAtLineEnd(scanner) || (this.openBrackets > 0 && endsElement(code))) {
        scanner.enter(keyStart);
        level = this.openNested(level);
        entries.push(scanner.entry(key, keyStart, keyEnd, this.object(level + INDENT_STEP)));
        scanner.leave();
      } else {
        entries.push(scanner.entry(key, keyStart, keyEnd, this.value(code)));
        this.nextLine();
        if (level === INLINE) level = Math.max(this.indent, 0);
      }
    } while (this.indent === level);
    if (this.indent > level) {
      const hint = 'only a key without a value can have keys below it: line this one up with its neighbours';
      throw this.badIndentation('this key is indented deeper than the one before it', hint);
    }
    return entries;
  }

  /** Moves from a key without a value to its first child, and returns the key's own level. */
  private openNested(knownLevel: number): number {
    const { scanner, key, keyStart, keyEnd } = this;
    this.nextLine();
    const level = knownLevel === INLINE ? Math.max(this.indent - INDENT_STEP, 0) : knownLevel;
    if (this.indent === level + INDENT_STEP) return level;
    if (this.indent === knownLevel && !this.isFollowedBy(level + INDENT_STEP)) {
      const hint = `give it a value, or indent the keys that belong to it by ${level + INDENT_STEP} spaces`;
      scanner.leave();
      throw scanner.error(`${quoteName(key)} has no value`, keyStart, { code: 'indentation', end: keyEnd, hint });
    }
    if (this.indent >= level) {
      const hint = `indent it by ${level + INDENT_STEP} spaces, or give ${quoteName(key)} a value`;
      throw this.badIndentation(`expected a key four spaces deeper than ${quoteName(key)}`, hint);
    }
    if (this.indent === NO_KEY && isFailedKey(scanner)) throw notAKey(scanner);
    throw scanner.error(`${quoteName(key)} has no value`, keyStart, { end: keyEnd, hint: hintForNoValue(scanner) });
  }

  /** Whether the key that was read ahead has a value on its line, and the next line has `indent` spaces. */
  private isFollowedBy(indent: number): boolean {
    const { text, offset } = this.scanner;
    const [, spaces] = /^[ \t]*[^\s#[][^\n]*\n( *)[\w`]/.exec(text.slice(offset, offset + MAX_LOOKAHEAD)) ?? [];
    return spaces?.length === indent;
  }

  private object(level: number): ObjectNode {
    const start = this.keyStart;
    const entries = this.entries(level);
    return this.scanner.object(entries, start, (entries[entries.length - 1] as Entry).value.end);
  }

  private value(code: number): Node {
    const { scanner } = this;
    if (code === Char.OpenBracket) return this.array();
    const value = readScalar(scanner, code);
    // `empty` is a level of nesting like any other object.
    if (value.kind === 'object') {
      scanner.enter(value.start);
      scanner.leave();
    }
    return value;
  }

  private array(): ArrayNode {
    const { scanner } = this;
    const start = scanner.offset++;
    const items = scanner.list<Node>();
    scanner.enter(start);
    this.openBrackets++;
    do {
      const lineStart = this.skipGap();
      const code = scanner.peek();
      if (code === Char.CloseBracket || code === Char.End) break;
      items.push(this.startsObject(code) ? this.element(start, lineStart) : this.value(code));
      this.skipGap();
    } while (scanner.take(Char.Comma));
    if (scanner.peek() === Char.End) throw endsInsideBracket(scanner, BRACKETS, start);
    if (!scanner.take(Char.CloseBracket)) throw missingCloser(scanner, BRACKETS, start) ?? notASeparator(scanner);
    this.openBrackets--;
    scanner.leave();
    return scanner.array(items, start);
  }

  private startsObject(code: number): boolean {
    if (!isIn(NAME, code)) return code === Char.Backtick;
    const { scanner } = this;
    const { text, offset: start } = scanner;
    scanner.skip(NAME);
    const end = scanner.offset;
    const hasColon = scanner.skip(BLANK) === Char.Colon;
    const afterColon = codeAt(text, scanner.offset + 1);
    scanner.offset = start;
    // Text such as `8080:80` is an unquoted port mapping or time, and not a key.
    return hasColon && (afterColon <= Char.Space || !/^\d+$/.test(text.slice(start, end)));
  }

  /** Reads an object in the array at `opener`. `lineStart` is where its first key's line starts, if that key begins the line. */
  private element(opener: number, lineStart: number | undefined): ObjectNode {
    const { scanner } = this;
    scanner.enter(scanner.offset);
    if (!this.takeKey()) throw notAKey(scanner);
    this.indent = lineStart === undefined ? INLINE : this.checkedIndent(lineStart, true);
    const element = this.object(this.indent);
    if (this.indent !== NO_KEY) {
      const hint = 'line it up with that key, or put a comma before it to start another object';
      throw (
        missingCloser(scanner, BRACKETS, opener) ??
        this.badIndentation("this key is indented less than its object's first key", hint)
      );
    }
    scanner.leave();
    return element;
  }

  /** Moves past blanks, comments and line ends, and returns the start of the line if it reached a new one. */
  private skipGap(): number | undefined {
    const { scanner } = this;
    let lineStart: number | undefined;
    for (skipBlanksAndComment(scanner); takeNewline(scanner); skipBlanksAndComment(scanner)) lineStart = scanner.offset;
    return lineStart;
  }

  /** Ends the current line, and reads the next key if one comes. */
  private nextLine(): void {
    const { scanner } = this;
    const code = skipBlanksAndComment(scanner);
    if (takeNewline(scanner)) this.seekKey();
    else if (code === Char.End || this.openBrackets > 0) this.indent = NO_KEY;
    else throw textAfterValue(scanner);
  }

  /** Skips empty lines and directives. Stops after the next key's colon, or before anything else. */
  private seekKey(): void {
    const { scanner } = this;
    for (;;) {
      const lineStart = scanner.offset;
      const isAllSpaces = scanner.skip(SPACE) !== Char.Tab;
      const code = skipBlanksAndComment(scanner);
      if (takeNewline(scanner)) continue;
      if (this.takeKey()) {
        this.indent = this.checkedIndent(lineStart, !isAllSpaces);
        return;
      }
      const directive = this.openBrackets === 0 && scanner.offset === lineStart && this.directive(code);
      if (!directive) break;
      this.directives.push(directive);
      if (skipBlanksAndComment(scanner) !== Char.End && !takeNewline(scanner)) throw textAfterValue(scanner);
    }
    this.indent = NO_KEY;
  }

  private directive(code: number): Directive | undefined {
    const { scanner } = this;
    if (code === Char.Dollar) return readDefinition(scanner);
    if (!/^import[ \t"']/.test(scanner.text.slice(scanner.offset, scanner.offset + 7))) return undefined;
    if (this.key)
      throw unexpected(scanner, 'an import must come before the first key', 'move it to the top of the file');
    return readImport(scanner);
  }

  /** Reads a key and its colon. If there is none, it does not move the cursor. */
  private takeKey(): boolean {
    const { scanner } = this;
    const start = scanner.offset;
    const key = scanner.peek() === Char.Backtick ? readBacktickKey(scanner) : scanner.name(NAME);
    const end = scanner.offset;
    if (end === start || scanner.skip(BLANK) !== Char.Colon) {
      scanner.offset = start;
      return false;
    }
    scanner.offset++;
    scanner.noteKey(key);
    this.key = key;
    this.keyStart = start;
    this.keyEnd = end;
    return true;
  }

  private checkedIndent(lineStart: number, mayHoldTab: boolean): number {
    const { scanner, keyStart } = this;
    const tab = mayHoldTab ? scanner.text.slice(lineStart, keyStart).indexOf('\t') : -1;
    if (tab !== -1) {
      const details = { code: 'indentation', hint: 'replace each tab with four spaces' } as const;
      throw scanner.error('a key is indented with spaces, not tabs', lineStart + tab, details);
    }
    const indent = keyStart - lineStart;
    if (indent % INDENT_STEP === 0) return indent;
    throw this.badIndentation(
      `this key's indentation is ${indent}, which is not a multiple of 4`,
      'use four spaces for each level',
    );
  }

  private badIndentation(reason: string, hint?: string): ConfigError {
    return this.scanner.error(reason, this.keyStart, { code: 'indentation', end: this.keyEnd, hint });
  }
}

function endsElement(code: number): boolean {
  return code === Char.Comma || code === Char.CloseBracket;
}
