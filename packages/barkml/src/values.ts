// Reads BarkML's values: arrays, tables, labelled values and references.
import type { ArrayNode, Entry, Node, ObjectNode, Scanner } from '@polyconf/core';
import { NO_OPENER, strictModeError } from '@polyconf/core/internal';
import { Char, isIn } from '#char';
import { type Hint, readHint, TYPE_NAMES } from './hints';
import { expected, isPrefix, LETTER, NAME, nextToken, readAfterSigil, readLabel, skipCommas, skipGap } from './lexical';
import { continuesAssignment, continuesHead, mayFollowValue, tokenStart } from './lookahead';
import { readMacro } from './macros';
import { ASSIGNMENT_HINT, notAKey, notAValue, unclosedBracket } from './mistakes';
import { readFString, readReference } from './references';
import { readScalar, startsValue, typedString } from './scalars';
import { readKey } from './strings';
import { noteNewSyntax, versionStateOf } from './version';

/** Where a value appears. A block's head, the part before its `{`, cannot contain a macro or a reference. */
export type ValueContext = 'statement' | 'table' | 'array' | 'head' | 'inside head';

function isInHead(context: ValueContext): boolean {
  return context === 'head' || context === 'inside head';
}

export function readValue(scanner: Scanner, code: number, opener: number, context: ValueContext): Node {
  if (code === Char.OpenBracket) return readArray(scanner, isInHead(context) ? 'inside head' : 'array');
  if (code === Char.OpenBrace) return readTable(scanner, isInHead(context) ? 'inside head' : 'table');
  if (code === Char.Exclamation) return readLabelled(scanner, opener, context);
  if (code !== Char.LowerM || !isPrefix(scanner, code))
    return readScalar(scanner, code) ?? readNamed(scanner, opener, context);
  const macro = readMacro(scanner);
  if (!isInHead(context)) return macro;
  throw scanner.error("a macro is not allowed in a block's head", macro.start, {
    end: macro.end,
    hint: ASSIGNMENT_HINT,
  });
}

/** Reads an f-string or a bare reference. If an unexpected token follows, the name is likely a key or unquoted text. */
function readNamed(scanner: Scanner, opener: number, context: ValueContext): Node {
  const start = scanner.offset;
  if (!isIn(LETTER, scanner.peek()) || isInHead(context)) throw notAValue(scanner, start, opener);
  if (scanner.text.startsWith('f"', start)) return readFString(scanner);
  const reference = readReference(scanner);
  if (!mayFollowValue(scanner, reference.end, context === 'array')) throw notAValue(scanner, start, opener);
  noteNewSyntax(scanner, 'a bare reference', start, 'put text in quotes');
  if (reference.path.length === 1) versionStateOf(scanner).loneNames.push(reference);
  return reference;
}

/** Reads a label and the value after it. If no value follows, the label is the value. */
function readLabelled(scanner: Scanner, opener: number, context: ValueContext): Node {
  const label = readLabel(scanner);
  const code = skipGap(scanner);
  const start = scanner.offset;
  const isLone = startsValue(scanner, code)
    ? (context === 'head' && code === Char.OpenBrace) ||
      (/[\r\n]/.test(scanner.text.slice(label.end, start)) && startsStatement(scanner, code, opener))
    : !startsReference(scanner, code, context);
  scanner.offset = isLone ? label.end : start;
  if (isLone) return typedString(scanner, 'label', label.text, label.start);
  if (code === Char.Exclamation) return { ...typedString(scanner, 'label', readAfterSigil(scanner), start), label };
  return { ...readValue(scanner, code, opener, context), label };
}

/** After a label, a name is a reference only if it cannot be the next key. The caller must restore the cursor. */
function startsReference(scanner: Scanner, code: number, context: ValueContext): boolean {
  if (!isIn(LETTER, code) || isInHead(context)) return false;
  if (context === 'array') return true;
  scanner.skip(NAME);
  const { offset } = scanner;
  return !continuesAssignment(scanner, offset) && (context === 'table' || !continuesHead(scanner, offset));
}

/** Looks ahead for a label, an assignment or a section header. The caller must restore the cursor. */
function startsStatement(scanner: Scanner, code: number, opener: number): boolean {
  if (code === Char.Exclamation) return true;
  const isHeader = opener === NO_OPENER && scanner.take(Char.OpenBracket);
  if (readKey(scanner, skipGap(scanner)) === undefined) return false;
  const next = skipGap(scanner);
  return isHeader ? next === Char.CloseBracket : next === Char.Equals || next === Char.Colon;
}

function readArray(scanner: Scanner, context: ValueContext): ArrayNode {
  const opener = scanner.offset++;
  const items = scanner.list<Node>();
  scanner.enter(opener);
  for (;;) {
    const code = nextChild(scanner, opener, Char.CloseBracket, items.length);
    if (code === Char.CloseBracket) break;
    items.push(readValue(scanner, code, opener, context));
  }
  scanner.leave();
  return scanner.array(items, opener, ++scanner.offset);
}

function readTable(scanner: Scanner, context: ValueContext): ObjectNode {
  const opener = scanner.offset++;
  const entries = scanner.list<Entry>();
  scanner.enter(opener);
  for (;;) {
    const code = nextChild(scanner, opener, Char.CloseBrace, entries.length);
    if (code === Char.CloseBrace) break;
    const keyStart = scanner.offset;
    const key = readKey(scanner, code);
    if (key === undefined) throw notAKey(scanner, opener);
    const keyEnd = scanner.offset;
    scanner.claimKey(entries, key, keyStart, keyEnd);
    const hint = nextToken(scanner, opener) === Char.Equals ? undefined : readEntryHint(scanner, opener, context);
    scanner.offset++;
    const value = readValue(scanner, nextToken(scanner, opener), opener, context);
    entries.push(scanner.entry(key, keyStart, keyEnd, hint ? { ...value, hint } : value));
  }
  scanner.leave();
  return scanner.object(entries, opener, ++scanner.offset);
}

/** Reads the type hint between a table's key and its `=`. */
function readEntryHint(scanner: Scanner, opener: number, context: ValueContext): Hint {
  const colon = scanner.offset;
  if (context === 'table' && scanner.take(Char.Colon)) {
    scanner.offset = tokenStart(scanner.text, scanner.offset);
    const isType = TYPE_NAMES.has(scanner.name(NAME));
    scanner.offset = isType ? colon + 1 : colon;
  }
  const hint = scanner.offset > colon ? readHint(scanner, opener) : undefined;
  if (hint && nextToken(scanner, opener) === Char.Equals) {
    noteNewSyntax(scanner, 'a hint in a table', colon);
    scanner.literal = false;
    return hint;
  }
  const advice = 'a table can contain only assignments, as in { port = 8080 }';
  throw unclosedBracket(scanner, opener) ?? expected(scanner, '"="', advice);
}

/** Moves to the next child of a container, or to its closing bracket. `count` children have been read. */
function nextChild(scanner: Scanner, opener: number, closer: number, count: number): number {
  if (!scanner.strict) return skipCommas(scanner, opener);
  let code = nextToken(scanner, opener);
  if (count > 0 && code !== closer) {
    if (!scanner.take(Char.Comma)) throw strictModeError(scanner, 'an item without a comma before it');
    code = nextToken(scanner, opener);
  }
  if (code === Char.Comma) throw strictModeError(scanner, 'a leading or repeated comma');
  return code;
}
