import { type ArrayNode, charClass, type Document, type Entry, type Node, type Scanner } from '@polyconf/core';
import { endsInsideBracket, NO_OPENER, strictModeError } from '@polyconf/core/internal';
import { Char, isIn } from '#char';
import { readWord, skipBlanksAndComment } from './lexical';
import { CHILDREN, checkLimit, DOCUMENT_BYTES, KEY_BYTES, OPEN_BRACKETS } from './limits';
import {
  BRACKETS,
  bracketInArray,
  missingSpace,
  missingValue,
  notAKey,
  secondKeyOnLine,
  strayBracket,
} from './mistakes';
import { readScalar } from './scalars';
import { readString } from './strings';
import { mayBeMarker, warnAboutCommas, warnAboutMarkers, warnAboutWord } from './warnings';

const IDENTIFIER_START = /* @__PURE__ */ charClass(/[A-Za-z_]/);
const IDENTIFIER = /* @__PURE__ */ charClass(/[\w-]/);
const AFTER_IDENTIFIER = /* @__PURE__ */ charClass(/[ \t\r\n{}[\]"]/);
const LOOSE_KEY = /^[./]?[\w\x80-\uffff][^=]*(?<!:)$/;
const LONE_SURROGATE = /[\ud800-\udfff]/u;

export function parse(scanner: Scanner): Document {
  const { text, offset: start } = scanner;
  if (!text.isWellFormed()) {
    throw scanner.error('the text contains half of a surrogate pair', text.search(LONE_SURROGATE), {
      code: 'encoding',
    });
  }
  if (scanner.strict) checkLimit(scanner, DOCUMENT_BYTES, text, start);
  return scanner.document(scanner.object(new Parser(scanner).entries(NO_OPENER), start));
}

/** Tracks the current line, because the rules for two entries on one line are stricter. */
class Parser {
  private readonly scanner: Scanner;
  private lineStart = 0;
  private openBrackets = 0;
  /** Whether the last key was an unquoted word that is not an identifier. */
  private isLooseKey = false;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  /** Reads up to the end of the object that opened at `opener`. */
  entries(opener: number): Entry[] {
    const { scanner } = this;
    const entries = scanner.list<Entry>();
    const distinctKeys = scanner.strict ? new Set<string>() : undefined;
    const closer = opener === NO_OPENER ? Char.End : Char.CloseBrace;
    let previous: Node | undefined;
    for (let code = this.skipGap(); code !== closer; code = this.skipGap()) {
      if (code === Char.End) throw endsInsideBracket(scanner, BRACKETS, opener);
      if (isBracket(code)) throw strayBracket(scanner, opener);
      const keyStart = scanner.offset;
      const key = this.key(code);
      const keyEnd = scanner.offset;
      if (previous && previous.end > this.lineStart) this.checkSharedLine(previous, keyStart, opener);
      if (distinctKeys) {
        checkLimit(scanner, KEY_BYTES, key, keyStart);
        checkLimit(scanner, CHILDREN, distinctKeys.add(key).size, keyStart);
      }
      scanner.admitKey(entries, key);
      previous = this.value(key, keyStart);
      entries.push(scanner.entry(key, keyStart, keyEnd, previous));
    }
    return entries;
  }

  private key(code: number): string {
    const { scanner } = this;
    const start = scanner.offset;
    this.isLooseKey = false;
    if (code === Char.DoubleQuote) {
      const key = readString(scanner);
      if (key === '') throw scanner.error('a key cannot be empty', start, { end: scanner.offset });
      return key;
    }
    const identifier = isIn(IDENTIFIER_START, code) ? scanner.name(IDENTIFIER) : '';
    if (identifier && isIn(AFTER_IDENTIFIER, scanner.peek())) return identifier;

    scanner.offset = start;
    const word = readWord(scanner);
    if (word === identifier) return word;
    if (!LOOSE_KEY.test(word)) throw notAKey(scanner, word, start);
    if (scanner.strict) throw strictModeError(scanner, 'a bare key that is no identifier', start, scanner.offset);
    this.isLooseKey = true;
    return word;
  }

  private checkSharedLine(previous: Node, keyStart: number, opener: number): void {
    const { scanner } = this;
    const isScalar = 'value' in previous;
    if (isScalar && previous.end === keyStart) throw missingSpace(scanner, keyStart);
    const isInlineObject = opener >= this.lineStart;
    const isAfterWord = isScalar && scanner.text.charCodeAt(previous.start) !== Char.DoubleQuote;
    if (isAfterWord && (!isInlineObject || this.isLooseKey)) {
      throw secondKeyOnLine(scanner, scanner.text.slice(previous.start, previous.end), keyStart);
    }
    if (scanner.strict && !isInlineObject) {
      throw strictModeError(scanner, 'a second entry on this line', keyStart, scanner.offset);
    }
  }

  /** Reads the value of the key that ends at the cursor. */
  private value(key: string, keyStart: number): Node {
    const { scanner } = this;
    const keyEnd = scanner.offset;
    const code = this.skipGap();
    const isLate = this.lineStart > keyStart;
    if (code === Char.OpenBrace || code === Char.OpenBracket) {
      if (isLate && scanner.strict) throw strictModeError(scanner, "a bracket below its key's line", keyStart, keyEnd);
      return this.container(code);
    }
    if (isLate || code === Char.End || isBracket(code))
      throw missingValue(scanner, key, keyStart, keyEnd, code === Char.End && this.openBrackets > 0);
    const value = readScalar(scanner, code);
    const isQuotedKey = scanner.text.charCodeAt(keyStart) === Char.DoubleQuote;
    if (value.start === keyEnd && isQuotedKey) throw missingSpace(scanner, keyEnd);
    if (code !== Char.DoubleQuote && value.kind === 'string') warnAboutWord(scanner, value);
    return value;
  }

  private container(code: number): Node {
    const { scanner } = this;
    const start = scanner.offset++;
    scanner.enter(start);
    this.openBrackets++;
    if (scanner.strict) checkLimit(scanner, OPEN_BRACKETS, this.openBrackets, start);
    const container =
      code === Char.OpenBrace ? scanner.object(this.entries(start), start, ++scanner.offset) : this.array(start);
    this.openBrackets--;
    scanner.leave();
    return container;
  }

  private array(opener: number): ArrayNode {
    const { scanner } = this;
    const items = scanner.list<Node>();
    let previousEnd = opener;
    let isOdd = false;
    for (let code = this.skipGap(); code !== Char.CloseBracket; code = this.skipGap()) {
      if (code === Char.End) throw endsInsideBracket(scanner, BRACKETS, opener);
      if (isBracket(code)) throw bracketInArray(scanner, opener);
      const item = readScalar(scanner, code);
      if (item.start === previousEnd) throw missingSpace(scanner, item.start);
      items.push(item);
      if (scanner.strict) checkLimit(scanner, CHILDREN, items.length, item.start);
      previousEnd = item.end;
      isOdd ||= mayBeMarker(item, code);
    }
    if (isOdd) warnAboutMarkers(scanner, items);
    if (items.length === 1) warnAboutCommas(scanner, items[0] as Node);
    return scanner.array(items, opener, ++scanner.offset);
  }

  /** Moves past blanks, comments and line ends, and returns the next character code. */
  private skipGap(): number {
    const { scanner } = this;
    let code = skipBlanksAndComment(scanner);
    for (; code === Char.LineFeed; code = skipBlanksAndComment(scanner)) this.lineStart = ++scanner.offset;
    return code;
  }
}

function isBracket(code: number): boolean {
  return code === Char.OpenBrace || code === Char.CloseBrace || code === Char.OpenBracket || code === Char.CloseBracket;
}
