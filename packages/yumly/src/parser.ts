import type { ArrayNode, Document, Entry, ImportNode, Node, ObjectNode, Scanner } from '@polyconf/core';
import { NO_OPENER, strictRefusal, TreeBlock } from '@polyconf/core/internal/dialect';
import { Char } from '#char';
import { readInclude } from './directives';
import { hintProblems, readHint } from './hints';
import { expect, nextToken, readName, skipGap } from './lexical';
import { notAName, notAnAssignment, notASeparator } from './mistakes';
import { readScalar } from './scalars';
import { readVariable } from './variables';

export function parse(scanner: Scanner): Document {
  const start = scanner.offset;
  const entries = scanner.list<Entry>();
  const includes: ImportNode[] = [];
  for (let code = skipGap(scanner); code !== Char.End; ) {
    const statementStart = scanner.offset;
    const key = code === Char.OpenParen ? undefined : readKey(scanner, code);
    if (key === undefined) {
      entries.push(readBlock(scanner, entries, NO_OPENER));
    } else if (key !== 'include') {
      entries.push(readPair(scanner, key, statementStart, entries, NO_OPENER));
      code = skipSeparator(scanner, Char.End, NO_OPENER);
      continue;
    } else if (scanner.strict && entries.length > 0) {
      throw strictRefusal(scanner, 'an include after an entry', statementStart, scanner.offset);
    } else {
      includes.push(readInclude(scanner, statementStart));
    }
    code = skipOptionalComma(scanner);
  }
  return scanner.document(scanner.object(entries, start), includes);
}

function readKey(scanner: Scanner, code: number): string {
  const key = readName(scanner, code);
  if (key === undefined) throw notAName(scanner);
  return key;
}

/** Reads the rest of a pair, whose key runs from `keyStart` to the cursor. */
function readPair(scanner: Scanner, key: string, keyStart: number, siblings: readonly Entry[], opener: number): Entry {
  const keyEnd = scanner.offset;
  scanner.admitKey(siblings, key);
  let code = nextToken(scanner, opener);
  const hint = code === Char.Semicolon ? readHint(scanner, opener) : undefined;
  if (hint) code = nextToken(scanner, opener);
  if (code !== Char.Equals) throw notAnAssignment(scanner);
  scanner.offset++;
  const value = readValue(scanner, nextToken(scanner, opener), opener);
  if (!hint) return scanner.entry(key, keyStart, keyEnd, value);
  // A broken hint is reported later, with all else that is wrong.
  if (scanner.literal && hintProblems(value, hint).length > 0) scanner.literal = false;
  return scanner.entry(key, keyStart, keyEnd, { ...value, hint });
}

function readBlock(scanner: Scanner, siblings: readonly Entry[], opener: number): Entry {
  const start = scanner.offset++;
  const code = nextToken(scanner, start);
  const keyStart = scanner.offset;
  const key = readKey(scanner, code);
  const keyEnd = scanner.offset;
  scanner.admitKey(siblings, key);
  expect(scanner, Char.CloseParen, start);
  const value = readObject(scanner, expect(scanner, Char.OpenBrace, opener, 'a block is written (name) { … }'));
  return new TreeBlock(key, start, keyStart, keyEnd, value);
}

function readValue(scanner: Scanner, code: number, opener: number): Node {
  if (code === Char.OpenBracket) return readArray(scanner, scanner.offset++);
  return code === Char.Dollar ? readVariable(scanner, opener) : readScalar(scanner, code);
}

function readObject(scanner: Scanner, opener: number): ObjectNode {
  const entries = scanner.list<Entry>();
  scanner.enter(opener);
  for (let code = nextToken(scanner, opener); code !== Char.CloseBrace; ) {
    const start = scanner.offset;
    entries.push(
      code === Char.OpenParen
        ? readBlock(scanner, entries, opener)
        : readPair(scanner, readKey(scanner, code), start, entries, opener),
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
    if (code === Char.OpenBrace && scanner.strict) throw strictRefusal(scanner, 'an object in an array');
    items.push(code === Char.OpenBrace ? readObject(scanner, scanner.offset++) : readValue(scanner, code, opener));
    code = skipSeparator(scanner, Char.CloseBracket, opener);
  }
  scanner.leave();
  return scanner.array(items, opener, ++scanner.offset);
}

/** From the end of an element, moves past a comma or a line break, and gives the code of the next token. */
function skipSeparator(scanner: Scanner, closer: number, opener: number): number {
  const elementEnd = scanner.offset;
  const code = nextToken(scanner, opener);
  if (code === closer) return code;
  if (scanner.take(Char.Comma)) return nextToken(scanner, opener);
  const lineEnd = scanner.text.indexOf('\n', elementEnd);
  if (lineEnd === -1 || lineEnd > scanner.offset) throw notASeparator(scanner);
  if (scanner.strict && opener !== NO_OPENER) throw strictRefusal(scanner, 'a line break in place of a comma');
  return code;
}

function skipOptionalComma(scanner: Scanner): number {
  const code = skipGap(scanner);
  if (code !== Char.Comma) return code;
  if (scanner.strict) throw strictRefusal(scanner, 'a comma after a block or include at the root');
  scanner.offset++;
  return skipGap(scanner);
}
