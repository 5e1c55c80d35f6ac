import { type ArrayNode, charClass, type Document, type Entry, type Node, type Scanner } from '@polyconf/core';
import { endsInsideBracket, isBoolean, missingCloser, NO_OPENER, strictModeError } from '@polyconf/core/internal';
import { Char, isIn } from '#char';
import { readWord, skipGap, WORD } from './lexical';
import { BRACKETS, missingValue, nameAlone, notAName, notAValue } from './mistakes';
import { readScalar } from './scalars';

const LETTER = /* @__PURE__ */ charClass(/[A-Za-z]/);
const NAME_WITHOUT_HYPHEN = /* @__PURE__ */ charClass(/\w/);

export function parse(scanner: Scanner): Document {
  const start = scanner.offset;
  const entries = scanner.list<Entry>();
  for (let code = skipGap(scanner); code !== Char.End; code = skipGap(scanner)) {
    entries.push(readPair(scanner, code, entries, NO_OPENER));
  }
  return scanner.document(scanner.object(entries, start));
}

function readPair(scanner: Scanner, first: number, siblings: readonly Entry[], opener: number): Entry {
  const keyStart = scanner.offset;
  const key = isIn(LETTER, first) ? readName(scanner) : undefined;
  if (key === undefined)
    throw (first === Char.OpenBrace && missingCloser(scanner, BRACKETS, opener)) || notAName(scanner, opener);
  const keyEnd = scanner.offset;
  scanner.claimKey(siblings, key, keyStart, keyEnd);
  const code = skipGap(scanner);
  if (code === Char.End) throw missingValue(scanner, key, keyStart, keyEnd, opener);
  const value = readValue(scanner, code);
  if (!value) throw nameAlone(scanner, key, keyStart, keyEnd) ?? notAValue(scanner, key);
  return scanner.entry(key, keyStart, keyEnd, value);
}

/** Reads a name. If the word at the cursor is not a valid name, it does not move the cursor. */
function readName(scanner: Scanner): string | undefined {
  const start = scanner.offset;
  let word = scanner.name(NAME_WITHOUT_HYPHEN);
  let isName = true;
  if (isIn(WORD, scanner.peek())) {
    scanner.offset = start;
    word = readWord(scanner);
    isName = !/[.+]|-$/.test(word);
    if (isName && scanner.strict && word.includes('-')) {
      throw strictModeError(scanner, 'a hyphen in a name', start, scanner.offset);
    }
  }
  if (isName && !isBoolean(word)) return word;
  scanner.offset = start;
  return undefined;
}

/** Reads a value. At anything else it returns `undefined` and does not move the cursor. */
function readValue(scanner: Scanner, code: number): Node | undefined {
  return code === Char.OpenBrace ? readBraces(scanner) : readScalar(scanner, code);
}

function readBraces(scanner: Scanner): Node {
  const start = scanner.offset++;
  scanner.enter(start);
  const code = skipGap(scanner);
  let container: Node;
  if (scanner.take(Char.CloseBrace)) container = { ...scanner.object([], start), maybeArray: true };
  else container = startsName(scanner, code) ? readMap(scanner, start) : readArray(scanner, start);
  scanner.leave();
  return container;
}

function startsName(scanner: Scanner, code: number): boolean {
  if (code !== Char.LowerT && code !== Char.LowerF) return isIn(LETTER, code);
  const start = scanner.offset;
  const word = readWord(scanner);
  scanner.offset = start;
  return !isBoolean(word);
}

function readMap(scanner: Scanner, opener: number): Node {
  const entries = scanner.list<Entry>();
  for (let code = scanner.peek(); code !== Char.CloseBrace; code = skipGap(scanner)) {
    if (code === Char.End) throw endsInsideBracket(scanner, BRACKETS, opener);
    entries.push(readPair(scanner, code, entries, opener));
  }
  scanner.offset++;
  return scanner.object(entries, opener);
}

function readArray(scanner: Scanner, opener: number): ArrayNode {
  const items = scanner.list<Node>();
  for (let code = scanner.peek(); code !== Char.CloseBrace; code = skipGap(scanner)) {
    if (code === Char.End) throw endsInsideBracket(scanner, BRACKETS, opener);
    const item = readValue(scanner, code);
    if (!item) throw (isIn(LETTER, code) && missingCloser(scanner, BRACKETS, opener)) || notAValue(scanner, undefined);
    items.push(item);
  }
  scanner.offset++;
  return scanner.array(items, opener);
}
