import type { ArrayNode, Document, Entry, Node, ObjectNode, Scanner } from '@polyconf/core';
import { endsInsideBracket, missingCloser } from '@polyconf/core/internal';
import { Char } from '#char';
import { BRACKETS, skipGap, unexpected } from './lexical';
import { readScalar } from './scalars';
import { readString } from './strings';

export function parse(scanner: Scanner): Document {
  const code = skipGap(scanner);
  if (code === Char.End && !scanner.strict) return scanner.document(scanner.object([], 0));
  if (code !== Char.OpenBrace) throw unexpected(scanner, 'expected "{": the root of a config is an object');
  const root = readObject(scanner);
  const next = skipGap(scanner);
  if (next === Char.End) return scanner.document(root);
  const hint = 'a config is one object: put each in a file of its own, and load the files as layers';
  throw unexpected(scanner, 'expected the end of the text', next === Char.OpenBrace ? hint : undefined);
}

function readObject(scanner: Scanner): ObjectNode {
  const start = scanner.offset++;
  const entries = scanner.list<Entry>();
  while (hasMember(scanner, start, Char.CloseBrace, entries.length)) entries.push(readEntry(scanner, entries, start));
  return scanner.object(entries, start);
}

function readEntry(scanner: Scanner, siblings: readonly Entry[], opener: number): Entry {
  const keyStart = scanner.offset;
  if (scanner.peek() !== Char.DoubleQuote)
    throw (
      missingCloser(scanner, BRACKETS, opener) ?? unexpected(scanner, 'expected a key', 'a key stands in double quotes')
    );
  const key = readString(scanner);
  const keyEnd = scanner.offset;
  scanner.claimKey(siblings, key, keyStart, keyEnd);
  if (nextInside(scanner, opener) !== Char.Colon) throw unexpected(scanner, 'expected a colon after the key');
  scanner.offset++;
  return scanner.entry(key, keyStart, keyEnd, readValue(scanner, nextInside(scanner, opener)));
}

function readArray(scanner: Scanner): ArrayNode {
  const start = scanner.offset++;
  const items = scanner.list<Node>();
  while (hasMember(scanner, start, Char.CloseBracket, items.length)) items.push(readValue(scanner, scanner.peek()));
  return scanner.array(items, start);
}

function readValue(scanner: Scanner, code: number): Node {
  if (code !== Char.OpenBrace && code !== Char.OpenBracket) return readScalar(scanner, code);
  scanner.enter(scanner.offset);
  const container = code === Char.OpenBrace ? readObject(scanner) : readArray(scanner);
  scanner.leave();
  return container;
}

/** Moves to the next member of a container that has `count` so far, or past its closing bracket. */
function hasMember(scanner: Scanner, opener: number, closer: number, count: number): boolean {
  if (nextInside(scanner, opener) !== closer && count > 0) {
    const comma = scanner.offset;
    if (!scanner.take(Char.Comma))
      throw (
        missingCloser(scanner, BRACKETS, opener) ??
        unexpected(scanner, `expected "," or "${String.fromCharCode(closer)}"`)
      );
    if (nextInside(scanner, opener) === closer && scanner.strict) {
      throw scanner.error('strict mode refuses a trailing comma', comma);
    }
  }
  return !scanner.take(closer);
}

/** Moves to the next token, which there must be, because the bracket at `opener` is still open. */
function nextInside(scanner: Scanner, opener: number): number {
  const code = skipGap(scanner);
  if (code !== Char.End) return code;
  throw endsInsideBracket(scanner, BRACKETS, opener);
}
