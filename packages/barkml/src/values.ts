import type { ArrayNode, Entry, Node, ObjectNode, Scanner } from '@polyconf/core';
import { NO_OPENER, strictRefusal } from '@polyconf/core/internal/dialect';
import { Char } from '#char';
import { expect, isPrefix, nextToken, readAfterSigil, readLabel, skipCommas, skipGap } from './lexical';
import { readMacro } from './macros';
import { ASSIGNMENT_HINT, notAKey } from './mistakes';
import { readScalar, startsValue, typedString } from './scalars';
import { readKey } from './strings';

/** Where a value stands. A block's head holds no macro, and directly in it a `{` opens the body. */
export type Place = 'body' | 'head' | 'inside head';

export function readValue(scanner: Scanner, code: number, opener: number, place: Place): Node {
  if (code === Char.OpenBracket) return readArray(scanner, place === 'body' ? place : 'inside head');
  if (code === Char.OpenBrace) return readTable(scanner, place);
  if (code === Char.Exclamation) return readLabelled(scanner, opener, place);
  if (code !== Char.LowerM || !isPrefix(scanner, code)) return readScalar(scanner, code);
  const macro = readMacro(scanner);
  if (place === 'body') return macro;
  throw scanner.error("a macro cannot stand in a block's head", macro.start, { end: macro.end, hint: ASSIGNMENT_HINT });
}

/** Reads a label, with the value that it tags if it is not itself the value. */
function readLabelled(scanner: Scanner, opener: number, place: Place): Node {
  const label = readLabel(scanner);
  const code = skipGap(scanner);
  const start = scanner.offset;
  const isLone =
    !startsValue(scanner, code) ||
    (place === 'head' && code === Char.OpenBrace) ||
    (/[\r\n]/.test(scanner.text.slice(label.end, start)) && startsStatement(scanner, code, opener));
  scanner.offset = isLone ? label.end : start;
  if (isLone) return typedString(scanner, 'label', label.text, label.start);
  if (code === Char.Exclamation) return { ...typedString(scanner, 'label', readAfterSigil(scanner), start), label };
  return { ...readValue(scanner, code, opener, place), label };
}

/** Looks ahead for a label, an assignment or a section's header. It leaves the cursor anywhere. */
function startsStatement(scanner: Scanner, code: number, opener: number): boolean {
  if (code === Char.Exclamation) return true;
  const isHeader = opener === NO_OPENER && scanner.take(Char.OpenBracket);
  if (readKey(scanner, skipGap(scanner)) === undefined) return false;
  const next = skipGap(scanner);
  return isHeader ? next === Char.CloseBracket : next === Char.Equals || next === Char.Colon;
}

function readArray(scanner: Scanner, place: Place): ArrayNode {
  const opener = scanner.offset++;
  const items = scanner.list<Node>();
  scanner.enter(opener);
  for (;;) {
    const code = nextMember(scanner, opener, Char.CloseBracket, items.length);
    if (code === Char.CloseBracket) break;
    items.push(readValue(scanner, code, opener, place));
  }
  scanner.leave();
  return scanner.array(items, opener, ++scanner.offset);
}

function readTable(scanner: Scanner, place: Place): ObjectNode {
  const opener = scanner.offset++;
  const entries = scanner.list<Entry>();
  scanner.enter(opener);
  for (;;) {
    const code = nextMember(scanner, opener, Char.CloseBrace, entries.length);
    if (code === Char.CloseBrace) break;
    const keyStart = scanner.offset;
    const key = readKey(scanner, code);
    if (key === undefined) throw notAKey(scanner, opener);
    const keyEnd = scanner.offset;
    scanner.claimKey(entries, key, keyStart, keyEnd);
    expect(scanner, Char.Equals, opener, 'a table holds only assignments, as in { port = 8080 }');
    entries.push(scanner.entry(key, keyStart, keyEnd, readValue(scanner, nextToken(scanner, opener), opener, place)));
  }
  scanner.leave();
  return scanner.object(entries, opener, ++scanner.offset);
}

/** Moves to the next member of a container that has `count` so far, or to its closing bracket. */
function nextMember(scanner: Scanner, opener: number, closer: number, count: number): number {
  if (!scanner.strict) return skipCommas(scanner, opener);
  let code = nextToken(scanner, opener);
  if (count > 0 && code !== closer) {
    if (!scanner.take(Char.Comma)) throw strictRefusal(scanner, 'a member without a comma before it');
    code = nextToken(scanner, opener);
  }
  if (code === Char.Comma) throw strictRefusal(scanner, 'a leading or repeated comma');
  return code;
}
