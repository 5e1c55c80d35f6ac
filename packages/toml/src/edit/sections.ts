// Adds and removes the whole lines of pairs and sections.
import type { KeyPath } from '@polyconf/core';
import { insertion, LINE_BREAK, lineDeletions, type Range, startsWith, type TextEdit } from '@polyconf/edit';
import type { Outline, Section, Statement } from './outline';

/** A comment that tells an editor the file's schema must stay above the first key. */
const THROUGH_SCHEMA_LINE = /^(?:#.*\r?\n)*?#\s*[:$]schema\b.*\r?\n/;

export function spanOf({ header, pairs }: Section): Range | undefined {
  const first = header ?? pairs[0];
  return first && { start: first.start, end: (pairs.at(-1) ?? first).end };
}

/** Adds a pair below `neighbour`, or as the first of a root that has none. */
export function withPair(text: string, outline: Outline, neighbour: Statement | undefined, pair: string): TextEdit[] {
  const indent = neighbour ? outline.indentOfLine(neighbour.start) : '';
  const line = pair.replaceAll(LINE_BREAK, `\n${indent}`);
  if (neighbour) return [insertion(lineEnd(outline, neighbour), `\n${indent}${line}`)];
  const header = outline.sections[1]?.header;
  if (!header) return atEnd(text, line);
  const top = outline.skipBlanksBack(outline.aboveOwnComments(header.start));
  const at = top + (THROUGH_SCHEMA_LINE.exec(text.slice(top, header.start))?.[0].length ?? 0);
  return [insertion(at, `${line}\n\n`)];
}

/** Adds sections after the last one that holds any part of the table at `path`. */
export function withSections(text: string, outline: Outline, path: KeyPath, lines: string): TextEdit[] {
  const span = spanOf(outline.partsAt(path).at(-1)?.section as Section);
  if (!span) return atEnd(text, lines);
  // Comments directly below a section belong to it, unless the next header follows them without a blank line.
  const trailing = /(?:\r?\n[ \t]*#[^\r\n]*)+(?=\r?\n[ \t]*\r?\n|\s*$)/y;
  trailing.lastIndex = lineEnd(outline, span);
  const end = trailing.test(text) ? trailing.lastIndex : lineEnd(outline, span);
  return [insertion(end, `\n\n${lines}`)];
}

/** Removes everything at or below a path. With `keepsHeader`, the path's own header stays. */
export function withoutStatements(text: string, outline: Outline, path: KeyPath, keepsHeader = false): TextEdit[] {
  const ranges = outline.partsAt(path).flatMap(({ section, pairs }): Range[] => {
    const isKept = !startsWith(section.path, path) || (keepsHeader && section.path.length === path.length);
    return isKept ? pairs : [withGap(text, outline, spanOf(section) as Range)];
  });
  return lineDeletions(text, ranges);
}

/** Extends a section's range by one of the blank lines around it, so that removing it leaves no double gap. */
function withGap(text: string, outline: Outline, span: Range): Range {
  const start = outline.skipBlanksBack(span.start);
  const end = lineEnd(outline, span);
  const below = /\r?\n(?=\r?\n|$)/y;
  below.lastIndex = end;
  if (end < text.length && !below.test(text)) return span;
  const above = outline.beforeLineBreak(start);
  if (above < start && outline.startsLine(above)) return { start: above, end };
  return outline.beforeLineBreak(start) === start && end < text.length ? { start, end: below.lastIndex } : span;
}

function lineEnd(outline: Outline, { end }: Range): number {
  return outline.lineEndAfter(end) ?? end;
}

function atEnd(text: string, lines: string): TextEdit[] {
  return [insertion(text.length, `${/^\uFEFF?$|\n$/.test(text) ? '' : '\n'}${lines}\n`)];
}
