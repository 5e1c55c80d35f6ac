// The library knows no limits, and its tree is many times the size of the text. So it gets one statement at a
// time, and only after a look at that statement's brackets, strings and numbers.

import type { Scanner } from '@polyconf/core';
import { checkTripleQuoted } from '@polyconf/core/internal';
import { MAX_STRING_LENGTH, readLongString, stringEnd } from './strings';

/** Core refuses a longer number too, but the library would work on it first. */
const MAX_NUMBER_LENGTH = 10_000;

const MARK = /["'#[\]{}=,.\n]|[\w-]+/g;
const LINE_END = /[\r\n]/g;

/** A statement with the comment and line break that end it. */
export interface Excerpt {
  readonly start: number;
  /** An empty string and blanks stand in for each long string. */
  readonly text: string;
  /** The levels of its dotted key, which the scanner has entered and not left. */
  readonly keyDepth: number;
  /** By their start. */
  readonly longStrings: ReadonlyMap<number, { readonly value: string; readonly end: number }>;
}

/**
 * Cuts out the statement at `start`, and calls `leaveTable` if it is a header. It notes the statement's key, so that
 * a fault has a path and keeps its secrets.
 */
export function cutStatement(scanner: Scanner, start: number, leaveTable: () => void): Excerpt {
  const { text } = scanner;
  const longStrings = new Map<number, { value: string; end: number }>();
  const openers: number[] = [];
  let excerpt = '';
  let copied = start;
  let offset = start;
  let isInKey = true;
  let keyStart = start;
  let keyDepth = 0;
  let innerKeyDepth = 0;
  for (;;) {
    MARK.lastIndex = offset;
    const match = MARK.exec(text);
    offset = match ? MARK.lastIndex : text.length;
    if (!match || (match[0] === '\n' && openers.length === 0)) break;
    const { 0: mark, index } = match;
    switch (mark) {
      case '"':
      case "'":
        offset = stringEnd(scanner, index);
        scanner.offset = offset;
        if (text.startsWith(mark.repeat(3), index)) checkTripleQuoted(scanner, index);
        if (offset - index > MAX_STRING_LENGTH) {
          longStrings.set(index, { value: readLongString(scanner, index, offset), end: offset });
          excerpt += text.slice(copied, index) + standIn(text, index, offset);
          copied = offset;
        }
        break;
      case '#':
        LINE_END.lastIndex = offset;
        offset = LINE_END.exec(text)?.index ?? text.length;
        break;
      case '[':
      case '{':
        if (isInKey && openers.length === 0) {
          if (keyDepth === 0) leaveTable();
          keyStart = offset;
        } else {
          scanner.enter(index);
          openers.push(index);
          isInKey = mark === '{';
        }
        break;
      case ']':
      case '}':
        if (openers.pop() !== undefined) scanner.leave();
        isInKey = false;
        break;
      case '.':
      case '=':
        if (!isInKey) break;
        if (openers.length === 0)
          scanner.noteKey(
            text
              .slice(keyStart, index)
              .trim()
              .replace(/^["']|["']$/g, ''),
          );
        keyStart = offset;
        if (mark === '=') {
          for (; innerKeyDepth > 0; innerKeyDepth--) scanner.leave();
          isInKey = false;
        } else {
          scanner.enter(index);
          if (openers.length === 0) keyDepth++;
          else innerKeyDepth++;
        }
        break;
      case ',':
        isInKey = text[openers.at(-1) ?? -1] === '{';
        break;
      default:
        if (!isInKey && mark.length > MAX_NUMBER_LENGTH && /^-?\d/.test(mark)) {
          const details = { code: 'number-range', end: offset, hint: 'quote it to keep it as text' } as const;
          throw scanner.error('this number has more than 10,000 digits', index, details);
        }
    }
  }
  const opener = openers.at(-1);
  if (opener !== undefined) {
    throw text[opener] === '[' ? scanner.unclosed('array', opener, ']') : scanner.unclosed('table', opener, '}');
  }
  const loneReturn = text.slice(start, offset).search(/\r(?!\n)/);
  if (loneReturn !== -1) throw scanner.error('a carriage return must be followed by a line feed', start + loneReturn);
  return { start, text: excerpt + text.slice(copied, offset), keyDepth, longStrings };
}

/** Triple quotes stay triple, since a key may not have them. */
function standIn(text: string, start: number, end: number): string {
  return (/^(?:"""|''')/.test(text.slice(start, start + 3)) ? '""""""' : '""').padEnd(end - start);
}
