// Splits a text into lines, without knowing its language. This is only used to guess repairs, which the parser then
// checks.
import type { Range } from '@polyconf/edit';

/** A line without its line break. */
export interface Line extends Range {
  readonly index: number;
  /** The indentation in columns. A tab counts as four. */
  readonly indent: number;
  /** Where its indentation ends. */
  readonly first: number;
  /** The text from `first` up to any comment, with each complete string replaced by underscores. */
  readonly code: string;
}

export const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
export const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };

const STRING = /"(?:[^"\\]|\\.)*"|'[^']*'|`[^`]*`/g;
/** Matches a multi-line string or comment. The last one in the text may be unclosed. */
const LONG =
  /("""|''')[\s\S]*?(?:(\1)|$)|(?<!\S)(?:--\[\[[\s\S]*?(?:(\]\])|$)|\/\*[\s\S]*?(?:(\*\/)|$)|;>[\s\S]*?(?:(<;)|$))/g;
const COMMENT = /(?:^|\s)(?:#|--|\/[/*]|;>)/;
const MAX_LINE_LENGTH = 2000;
const TAB = '    ';

export function linesOf(text: string): Line[] {
  let start = text.startsWith('\uFEFF') ? 1 : 0;
  const flat = text.replace(LONG, (long: string, quotes?: string, ...closers: unknown[]) =>
    closers.slice(0, 4).some(Boolean) ? long.replace(/\S/g, quotes ? '_' : ' ') : long,
  );
  return flat
    .slice(start)
    .split('\n')
    .map((whole, index) => {
      const written = text.slice(start, start + whole.length);
      const blanks = written.slice(0, written.length - written.trimStart().length);
      const opaque = whole.length > MAX_LINE_LENGTH ? /.+/g : STRING;
      const masked = whole.slice(blanks.length).replace(opaque, (string) => '_'.repeat(string.length));
      const code = masked.slice(0, COMMENT.exec(masked)?.index).trimEnd();
      const end = start + whole.length - (whole.endsWith('\r') ? 1 : 0);
      const first = Math.min(start + blanks.length, end);
      const line = { index, start, end, first, indent: blanks.replaceAll('\t', TAB).length, code };
      start += whole.length + 1;
      return line;
    });
}

export function codeEnd({ first, code }: Line): number {
  return first + code.length;
}

/** Returns the nearest line above (-1) or below (1) that has code and satisfies `matches`. */
export function nearest(
  lines: readonly Line[],
  from: Line,
  step: 1 | -1,
  matches: (line: Line) => boolean = () => true,
): Line | undefined {
  for (let line = lines[from.index + step]; line; line = lines[line.index + step]) {
    if (line.code && matches(line)) return line;
  }
  return undefined;
}

/** Returns the lines from `head` up to, but not including, the first line for which `ends` is true. */
export function runFrom(lines: readonly Line[], head: Line, ends: (line: Line) => boolean): Line[] {
  return lines.slice(head.index, nearest(lines, head, 1, ends)?.index);
}

/** Returns the brackets of a line that are not matched on that line. */
export function unpaired({ code }: Line): string {
  const left: string[] = [];
  for (const [bracket] of code.matchAll(/[()[\]{}]/g)) {
    if (CLOSERS[left.at(-1) ?? ''] === bracket) left.pop();
    else left.push(bracket);
  }
  return left.join('');
}

/** Counts the brackets that seem unmatched, assuming that a closing bracket lines up with the line that opened it. */
export function countUnmatchedBrackets(lines: readonly Line[]): number {
  const open: { bracket: string; indent: number }[] = [];
  let unmatched = 0;
  for (const line of lines) {
    if (!line.code) continue;
    // A difference of one column is ignored.
    const indent = line.indent >> 1;
    const isCloser = /^[\]}]/.test(line.code);
    for (; (open.at(-1)?.indent ?? -1) >= indent + (isCloser ? 1 : 0); open.pop()) unmatched++;
    for (const bracket of unpaired(line)) {
      const last = open.at(-1);
      if (CLOSERS[bracket]) open.push({ bracket, indent });
      else if (last && last.bracket === OPENERS[bracket] && (!isCloser || last.indent === indent)) open.pop();
      else unmatched++;
    }
  }
  return unmatched + open.length;
}

/** The lines that a line is indented under. */
export function parentsOf(lines: readonly Line[], line: Line): Line[] {
  const parents: Line[] = [];
  for (let child: Line | undefined = line; child && child.indent > 0; ) {
    const { indent: level }: Line = child;
    child = nearest(lines, child, -1, ({ indent }) => indent < level);
    if (child) parents.push(child);
  }
  return parents;
}
