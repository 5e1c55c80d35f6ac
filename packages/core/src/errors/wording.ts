import { unicodePattern } from '../text/unicode';
import type { KeyPath } from '../tree/ast';
import type { Span } from '../tree/source';
import { detailsOf } from '../tree/source';
import type { Problem } from './problem';
import { hideUrlPasswords } from './secrets';

const LONGEST_NAME = 80;
const usualKey = /* @__PURE__ */ unicodePattern('^[\\p{L}\\p{N}_$-]{1,80}$');
/** Weighing every key of a huge object would take far longer than reading it did. */
const MOST_CANDIDATES = 2000;

/** Quotes a key, a variable's name or a path for a message. Never give it a value. */
export function quoteName(name: string): string {
  // Once cut short of its `@`, a password could no longer be known for one.
  const shown = hideUrlPasswords(name);
  return JSON.stringify(shown.length > LONGEST_NAME ? `${shown.slice(0, LONGEST_NAME)}…` : shown);
}

/** Writes a path as `servers[0].host`, with an unusual key in brackets. */
export function formatPath(path: KeyPath): string {
  const steps = path.map((step, index) => {
    if (typeof step === 'number') return `[${step}]`;
    return usualKey().test(step) ? `${index ? '.' : ''}${step}` : `[${quoteName(step)}]`;
  });
  return steps.join('');
}

/** Replaces what a terminal would act on, or reorder text by, with one visible character each. */
export function printable(text: string): string {
  return text.replace(/[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff]/g, (character) =>
    character < ' ' ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : '\u2426',
  );
}

/** Says where `earlier` stands, as seen from `later`: `on line 2`, or `in base.ura on line 2`. */
export function describePlace(earlier: Span, later: Span): string {
  const file = earlier.source === later.source ? '' : `in ${detailsOf(earlier.source).name ?? 'the text'} `;
  return `${file}on line ${earlier.source.position(earlier.start).line}`;
}

export function duplicateKey(key: string, at: Span, earlier: Span): Problem {
  const hint = `remove this one or the one ${describePlace(earlier, at)}`;
  return { code: 'duplicate-key', reason: `${quoteName(key)} is defined twice`, hint, at };
}

/** The candidate that `name` is most likely a slip for, if any is close. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  let closest: string | undefined;
  let least = Math.min(3, Math.floor(name.length / 3)) + 1;
  let weighed = 0;
  for (const candidate of name.length > LONGEST_NAME ? [] : candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > 3) continue;
    if (++weighed > MOST_CANDIDATES) break;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [closest, least] = [candidate, distance];
  }
  return closest;
}

export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const closest = closestName(name, candidates);
  return closest === undefined ? undefined : `did you mean ${quoteName(closest)}?`;
}

/** Counts insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(from: string, to: string): number {
  const rows: number[][] = [];
  const cost = (row: number, column: number): number => rows[row]?.[column] ?? Infinity;
  for (let row = 0; row <= from.length; row++) {
    const cells = [row];
    rows.push(cells);
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      cells[column] = Math.min(
        cost(row - 1, column) + 1,
        cost(row, column - 1) + 1,
        cost(row - 1, column - 1) + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? cost(row - 2, column - 2) + 1 : Infinity,
      );
    }
  }
  return cost(from.length, to.length);
}

/** An import's path as it was written: the resolved one may hold the value of an environment variable. */
export function writtenPath({ source, start, end }: Span): string {
  return quoteName(source.text.slice(start, end).replace(/^["']{1,3}|["']{1,3}$/g, ''));
}
