import type { Annotation, Document, Entry, Node, ObjectNode, Scanner } from '@polyconf/core';
import { NO_OPENER, TreeBlock } from '@polyconf/core/internal';
import { Char, codeAt, isIn } from '#char';
import { readHint, TYPE_NAMES } from './hints';
import { expect, expected, LETTER, nextToken, readAfterSigil, readLabel, SYMBOL, skipCommas, skipGap } from './lexical';
import { ASSIGNMENT_HINT, ambiguousBackslash, notABlock, notAKey, unclosedBracket } from './mistakes';
import { startsValue } from './scalars';
import { readKey } from './strings';
import { readValue } from './values';
import { ambiguousVersionState, versionStateOf } from './version';

type Qualifier = NonNullable<Entry['qualifiers']>[number];

export function parse(scanner: Scanner): Document {
  const start = scanner.offset;
  const entries = readStatements(scanner, NO_OPENER);
  while (scanner.peek() !== Char.End) entries.push(readSection(scanner, entries));
  const ambiguous = ambiguousVersionState(scanner);
  if (ambiguous) throw ambiguousBackslash(scanner, ambiguous, entries);
  return scanner.document(scanner.object(entries, start));
}

/** Reads a text as 0.10, unless it names another version. */
export function parse010(scanner: Scanner): Document {
  versionStateOf(scanner, '0.10');
  return parse(scanner);
}

/** Reads statements up to the `}` of a block. At the top level it stops at the next section. */
function readStatements(scanner: Scanner, opener: number): Entry[] {
  const entries = scanner.list<Entry>();
  const closer = opener === NO_OPENER ? Char.OpenBracket : Char.CloseBrace;
  for (let code = nextToken(scanner, opener); code !== closer && code !== Char.End; code = nextToken(scanner, opener)) {
    if (code !== Char.Exclamation) {
      entries.push(readStatement(scanner, code, entries, opener));
      continue;
    }
    const label = readLabel(scanner);
    const next = nextToken(scanner, opener);
    if (next === Char.OpenBracket && opener === NO_OPENER) {
      scanner.offset = label.start;
      break;
    }
    entries.push(labelled(scanner, readStatement(scanner, next, entries, opener), label));
  }
  return entries;
}

/** Attaches a label to a statement. The resolver later moves it to the value. */
function labelled(scanner: Scanner, entry: Entry, label: Annotation): Entry {
  scanner.literal = false;
  return { ...entry, start: label.start, label };
}

function readSection(scanner: Scanner, siblings: readonly Entry[]): Entry {
  const label = scanner.peek() === Char.Exclamation ? readLabel(scanner) : undefined;
  skipGap(scanner);
  const start = scanner.offset++;
  const code = nextToken(scanner, start);
  const keyStart = scanner.offset;
  const key = readKey(scanner, code);
  if (key === undefined) throw notAKey(scanner, start);
  const keyEnd = scanner.offset;
  scanner.admitKey(siblings, key);
  if (nextToken(scanner, start) !== Char.CloseBracket) {
    const hint = 'a section has one name: to nest, write a block in it';
    throw unclosedBracket(scanner, start) ?? expected(scanner, '"]"', hint);
  }
  const headerEnd = ++scanner.offset;
  scanner.enter(start);
  const entries = readStatements(scanner, NO_OPENER);
  scanner.leave();
  const value = scanner.object(entries, entries[0]?.start ?? headerEnd, entries.at(-1)?.value.end ?? headerEnd);
  const section: Entry = { key, start, keyStart, keyEnd, value, form: 'section' };
  return label ? labelled(scanner, section, label) : section;
}

function readStatement(scanner: Scanner, first: number, siblings: readonly Entry[], opener: number): Entry {
  const start = scanner.offset;
  const isControl = first === Char.Dollar;
  const key = isControl ? `$${readAfterSigil(scanner)}` : readKey(scanner, first);
  if (key === undefined) throw notAKey(scanner, opener);
  const keyEnd = scanner.offset;
  scanner.admitKey(siblings, key);
  const code = nextToken(scanner, opener);
  if (isControl) return { ...scanner.entry(key, start, keyEnd, readAssigned(scanner, code, opener)), form: 'control' };
  if (code === Char.Equals || (code === Char.Colon && startsHint(scanner, keyEnd))) {
    return scanner.entry(key, start, keyEnd, readAssigned(scanner, code, opener));
  }
  if (code === Char.OpenBrace) return new TreeBlock(key, start, start, keyEnd, readBody(scanner));

  const qualifiers = readQualifiers(scanner, start, keyEnd, opener);
  const value = readBody(scanner);
  for (const _ of qualifiers) scanner.leave();
  return { key, start, keyStart: start, keyEnd, value, form: 'block', qualifiers };
}

/** Whether the colon after a key starts a type hint, and not a symbol that labels a block. */
function startsHint(scanner: Scanner, keyEnd: number): boolean {
  const colon = scanner.offset;
  if (!isIn(LETTER, codeAt(scanner.text, colon + 1))) return true;
  const word = readAfterSigil(scanner, SYMBOL);
  const endsInComment = scanner.text.startsWith('/*', scanner.offset - 1);
  scanner.offset = colon;
  return colon === keyEnd && TYPE_NAMES.has(endsInComment ? word.slice(0, -1) : word);
}

/** Reads the rest of an assignment, from its type hint or its `=`. */
function readAssigned(scanner: Scanner, code: number, opener: number): Node {
  const hint = code === Char.Colon && scanner.take(code) ? readHint(scanner, opener) : undefined;
  expect(scanner, Char.Equals, opener, ASSIGNMENT_HINT);
  const value = readValue(scanner, nextToken(scanner, opener), opener, 'statement');
  if (!hint) return value;
  scanner.literal = false;
  return { ...value, hint };
}

/** Reads a block's labels, up to its `{`. Each label adds one level of nesting. */
function readQualifiers(scanner: Scanner, blockStart: number, keyEnd: number, opener: number): Qualifier[] {
  const qualifiers: Qualifier[] = [];
  scanner.literal = false;
  for (let code = skipCommas(scanner, opener); code !== Char.OpenBrace; code = skipCommas(scanner, opener)) {
    const isAssignment = code === Char.Equals && !/\d/.test(scanner.text.charAt(scanner.offset + 1));
    if (isAssignment || !startsValue(scanner, code)) throw notABlock(scanner, keyEnd, qualifiers.at(-1)?.value.end);
    const value = readValue(scanner, code, opener, 'head');
    const key =
      value.kind === 'string' ? value.value : scanner.text.slice(value.start, value.end).replaceAll('\r\n', '\n');
    scanner.enter(qualifiers.at(-1)?.value.start ?? blockStart);
    scanner.noteKey(key);
    qualifiers.push({ key, value });
  }
  return qualifiers;
}

function readBody(scanner: Scanner): ObjectNode {
  const opener = scanner.offset++;
  scanner.enter(opener);
  const entries = readStatements(scanner, opener);
  scanner.leave();
  return scanner.object(entries, opener, ++scanner.offset);
}
