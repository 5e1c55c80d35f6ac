// Reads Yumly's pairs, blocks and arrays.
import type { ArrayNode, Entry, Node, ObjectNode, Scanner } from '@polyconf/core';
import { NO_OPENER, strictModeError, TreeBlock } from '@polyconf/core/internal';
import { Char } from '#char';
import { hintProblems, readHint } from './hints';
import { expect, nextToken, readName } from './lexical';
import { notAName, notAnAssignment, notASeparator, notAValue } from './mistakes';
import { readScalar } from './scalars';
import { readVariable } from './variables';

export function readKey(scanner: Scanner, code: number, opener: number): string {
  const key = readName(scanner, code);
  if (key === undefined) throw notAName(scanner, opener);
  return key;
}

/** Reads the rest of a pair, whose key runs from `keyStart` to the cursor. */
export function readPair(
  scanner: Scanner,
  key: string,
  keyStart: number,
  siblings: readonly Entry[],
  opener: number,
): Entry {
  const keyEnd = scanner.offset;
  scanner.admitKey(siblings, key);
  let code = nextToken(scanner, opener);
  const hint = code === Char.Semicolon ? readHint(scanner, opener) : undefined;
  if (hint) code = nextToken(scanner, opener);
  if (code !== Char.Equals) throw notAnAssignment(scanner);
  scanner.offset++;
  const value = readValue(scanner, nextToken(scanner, opener), opener);
  if (!hint) return scanner.entry(key, keyStart, keyEnd, value);
  // The resolver reports a type mismatch, together with any other problems.
  if (scanner.literal && hintProblems(value, hint.text).length > 0) scanner.literal = false;
  return scanner.entry(key, keyStart, keyEnd, { ...value, hint });
}

export function readBlock(scanner: Scanner, siblings: readonly Entry[], opener: number): Entry {
  const start = scanner.offset++;
  const code = nextToken(scanner, start);
  const keyStart = scanner.offset;
  const key = readKey(scanner, code, start);
  const keyEnd = scanner.offset;
  scanner.admitKey(siblings, key);
  expect(scanner, Char.CloseParen, start);
  const value = readObject(scanner, expect(scanner, Char.OpenBrace, opener, 'a block is written (name) { … }'));
  return new TreeBlock(key, start, keyStart, keyEnd, value);
}

export function readValue(scanner: Scanner, code: number, opener: number): Node {
  if (code === Char.OpenBracket) return readArray(scanner, scanner.offset++);
  return code === Char.Dollar ? readVariable(scanner, opener) : readScalar(scanner, code, opener);
}

function readObject(scanner: Scanner, opener: number): ObjectNode {
  const entries = scanner.list<Entry>();
  scanner.enter(opener);
  for (let code = nextToken(scanner, opener); code !== Char.CloseBrace; ) {
    const start = scanner.offset;
    entries.push(
      code === Char.OpenParen
        ? readBlock(scanner, entries, opener)
        : readPair(scanner, readKey(scanner, code, opener), start, entries, opener),
    );
    code = skipSeparator(scanner, Char.CloseBrace, opener);
  }
  scanner.leave();
  return scanner.object(entries, opener, ++scanner.offset);
}

function readArray(scanner: Scanner, opener: number): ArrayNode {
  const items = scanner.list<Node>();
  scanner.enter(opener);
  for (let code = nextToken(scanner, opener); code !== Char.CloseBracket; ) {
    if (code === Char.OpenBrace && scanner.strict) throw strictModeError(scanner, 'an object in an array');
    if (code === Char.OpenBrace) items.push(readObject(scanner, scanner.offset++));
    else items.push(code === Char.LessThan ? readTagged(scanner, opener) : readValue(scanner, code, opener));
    code = skipSeparator(scanner, Char.CloseBracket, opener);
  }
  scanner.leave();
  return scanner.array(items, opener, ++scanner.offset);
}

/** Reads `<schema> { … }`. The tag becomes the object's label. */
function readTagged(scanner: Scanner, opener: number): ObjectNode {
  const start = scanner.offset++;
  const text = readName(scanner, nextToken(scanner, opener));
  if (text === undefined) throw notAValue(scanner, '', start, opener);
  if (scanner.strict) throw strictModeError(scanner, 'a tagged object', start, scanner.offset);
  const hint = 'a tagged object is written <job> { name = "a" }';
  const end = expect(scanner, Char.GreaterThan, opener, hint) + 1;
  scanner.literal = false;
  return { ...readObject(scanner, expect(scanner, Char.OpenBrace, opener, hint)), label: { text, start, end } };
}

/** Moves past the comma or line break after an element, and returns the code of the next token. */
export function skipSeparator(scanner: Scanner, closer: number, opener: number): number {
  const elementEnd = scanner.offset;
  const code = nextToken(scanner, opener);
  if (code === closer) return code;
  if (scanner.take(Char.Comma)) return nextToken(scanner, opener);
  const lineEnd = scanner.text.indexOf('\n', elementEnd);
  if (lineEnd === -1 || lineEnd > scanner.offset) throw notASeparator(scanner);
  if (scanner.strict && opener !== NO_OPENER) throw strictModeError(scanner, 'a line break in place of a comma');
  return code;
}
