// The keys that a segment of a reference could select, and the edit that writes each one.
import type { KeyPath, ReferenceNode, Value } from '@polyconf/core';
import { childOf } from '@polyconf/core/internal';
import type { TextEdit } from '@polyconf/edit';
import type { Analysis } from './analysis';
import { nodesOf } from './keys';
import { namesIn, type ReferenceSegment } from './references';
import { keywordsAmong } from './snippets';

/** The edit may include the dot before the segment, or the quotes around it. */
export interface SegmentChoice extends TextEdit {
  readonly name: string;
  readonly value: Value;
}

/** Gives the edit that writes a name, or `undefined` if the name cannot be written there. */
type SegmentWriter = (name: string) => TextEdit | undefined;

const NAME = /^[A-Za-z][\w-]*$/;
const NEEDS_NO_ESCAPE = /^[^"'\\\p{Cc}]*$/u;
const MACRO_PATH = /^[\w$-]+(?:\.[\w$-]+)*$/;

export function choicesFor(
  analysis: Analysis,
  reference: ReferenceNode,
  path: KeyPath,
  segment: ReferenceSegment,
): SegmentChoice[] {
  // A path that starts with a slash sees only what is written above it.
  const isSlashed = reference.source.text[reference.start] === '/';
  const own = path.reduce(childOf, analysis.tree);
  const write = segment.form
    ? bare(analysis, reference, segment)
    : isSlashed
      ? slashed(segment)
      : macro(reference, segment);
  return namesIn(segment.parent).flatMap(([name, value]) => {
    const edit = (isSlashed ? value.start < reference.start : value.start !== own?.start) && write(name);
    return edit ? { ...edit, name, value } : [];
  });
}

/** The brackets of a bare reference hold an index, or a key in quotes. */
export function selectorText({ source, start }: ReferenceNode, { parent }: ReferenceSegment, name: string): string {
  const quote = source.text[start] === '{' ? "'" : '"';
  return parent.kind === 'array' ? name : quote + name + quote;
}

function slashed({ start, end }: ReferenceSegment): SegmentWriter {
  return (name) => (/^[^/]+$/.test(name) ? { start, end, text: name } : undefined);
}

function macro(reference: ReferenceNode, { start, end }: ReferenceSegment): SegmentWriter {
  const lead = reference.source.text.slice(reference.start, start);
  const isFirst = lead === 'm!' || lead === '{';
  const isMisread = (name: string): boolean =>
    (isFirst && /^(?:self|super)(?:\.|$)/.test(name)) || (lead === 'm!' && !/^[A-Za-z$]/.test(name));
  return (name) => (MACRO_PATH.test(name) && !isMisread(name) ? { start, end, text: name } : undefined);
}

function bare(analysis: Analysis, reference: ReferenceNode, segment: ReferenceSegment): SegmentWriter {
  const { start, end, form, parent } = segment;
  const { text } = reference.source;
  if (form === 'name' && text[start - 1] !== '.') {
    const names = namesIn(parent).flatMap(([name]) => (NAME.test(name) ? name : []));
    // Neither a placeholder nor a word before a dot is ever a keyword.
    const keywords = start === reference.start && text[end] !== '.' ? keywordsAmong(analysis, names) : undefined;
    return (name) => (NAME.test(name) && !keywords?.has(name) ? { start, end, text: name } : undefined);
  }
  const labels = labelsIn(analysis, parent);
  return (name) => {
    if (form === 'name' && NAME.test(name) && !labels.has(name)) return { start, end, text: name };
    if (!NEEDS_NO_ESCAPE.test(name)) return undefined;
    const selector = selectorText(reference, segment, name);
    if (form === 'name') return { start: start - 1, end, text: `[${selector}]` };
    if (form === 'index') return { start, end, text: selector };
    return parent.kind === 'array' ? { start: start - 1, end: end + 1, text: selector } : { start, end, text: name };
  };
}

/** The keys of an object that are the labels of blocks, which only brackets reach. */
function labelsIn({ document }: Analysis, parent: Value): Set<string> {
  if (!document || parent.kind !== 'object') return new Set();
  const starts = new Set(
    [...nodesOf(document)].flatMap(({ entry }) => entry?.qualifiers?.map(({ value }) => value.start) ?? []),
  );
  return new Set(parent.entries.flatMap(({ key, keyStart }) => (starts.has(keyStart) ? key : [])));
}
