import type { ArrayNode, Document, Entry, Node, ObjectNode, Scanner } from '@polyconf/core';
import { endsInsideBracket } from '@polyconf/core/internal';
import { Char } from '#char';
import { BRACKETS, skipGap } from './lexical';
import { notAColon, notAKey, notAnObject, notASeparator, textAfterRoot } from './mistakes';
import { readScalar } from './scalars';
import { readString } from './strings';

export function parse(scanner: Scanner): Document {
  const code = skipGap(scanner);
  if (code === Char.End && !scanner.strict) return scanner.document(scanner.object([], 0));
  if (code !== Char.OpenBrace) throw notAnObject(scanner);
  const root = readObject(scanner);
  if (skipGap(scanner) !== Char.End) throw textAfterRoot(scanner);
  return scanner.document(root);
}

function readObject(scanner: Scanner): ObjectNode {
  const start = scanner.offset++;
  const entries = scanner.list<Entry>();
  while (hasChild(scanner, start, Char.CloseBrace, entries)) entries.push(readEntry(scanner, entries, start));
  return scanner.object(entries, start);
}

function readEntry(scanner: Scanner, siblings: readonly Entry[], opener: number): Entry {
  const keyStart = scanner.offset;
  if (scanner.peek() !== Char.DoubleQuote) throw notAKey(scanner, opener);
  const key = readString(scanner);
  const keyEnd = scanner.offset;
  scanner.claimKey(siblings, key, keyStart, keyEnd);
  if (nextInside(scanner, opener) !== Char.Colon) throw notAColon(scanner);
  scanner.offset++;
  return scanner.entry(key, keyStart, keyEnd, readValue(scanner, nextInside(scanner, opener)));
}

function readArray(scanner: Scanner): ArrayNode {
  const start = scanner.offset++;
  const items = scanner.list<Node>();
  while (hasChild(scanner, start, Char.CloseBracket, items)) items.push(readValue(scanner, scanner.peek()));
  return scanner.array(items, start);
}

function readValue(scanner: Scanner, code: number): Node {
  if (code !== Char.OpenBrace && code !== Char.OpenBracket) return readScalar(scanner, code);
  scanner.enter(scanner.offset);
  const container = code === Char.OpenBrace ? readObject(scanner) : readArray(scanner);
  scanner.leave();
  return container;
}

/** Moves to the next entry or item and returns true, or moves past the closing bracket and returns false. */
function hasChild(scanner: Scanner, opener: number, closer: number, children: readonly (Entry | Node)[]): boolean {
  if (nextInside(scanner, opener) !== closer && children.length > 0) {
    const comma = scanner.offset;
    if (!scanner.take(Char.Comma)) throw notASeparator(scanner, opener, lastValue(children));
    if (nextInside(scanner, opener) === closer && scanner.strict) {
      throw scanner.error('strict mode rejects a trailing comma', comma);
    }
  }
  return !scanner.take(closer);
}

/** Moves to the next token. Throws if the text ends, because the bracket at `opener` is still open. */
function nextInside(scanner: Scanner, opener: number): number {
  const code = skipGap(scanner);
  if (code !== Char.End) return code;
  throw endsInsideBracket(scanner, BRACKETS, opener);
}

function lastValue(children: readonly (Entry | Node)[]): Node {
  const last = children.at(-1) as Entry | Node;
  return 'keyStart' in last ? last.value : last;
}
