// What a step of a reference could take instead, and how that is written there.
import type { KeyPath, ReferenceNode, Value } from '@polyconf/core';
import { childOf } from '@polyconf/core/internal';
import type { Analysis } from './analysis';
import { spotsOf } from './keys';
import type { Edit } from './nodes';
import { namesIn, type ReferenceSegment } from './references';
import { keywordsAmong } from './snippets';

/** The edit may take in the dot before the step, or the quotes around it. */
export interface SegmentChoice extends Edit {
  readonly name: string;
  readonly value: Value;
}

/** Nothing, for a name that cannot be written there. */
type Speller = (name: string) => Edit | undefined;

const NAME = /^[A-Za-z][\w-]*$/;
const NEEDS_NO_ESCAPE = /^[^"'\\\p{Cc}]*$/u;
const MACRO_STEPS = /^[\w$-]+(?:\.[\w$-]+)*$/;

export function choicesFor(
  analysis: Analysis,
  reference: ReferenceNode,
  path: KeyPath,
  step: ReferenceSegment,
): SegmentChoice[] {
  // A path that starts with a slash sees only what stands above it.
  const isSlashed = reference.source.text[reference.start] === '/';
  const own = path.reduce(childOf, analysis.tree);
  const spell = step.form ? bare(analysis, reference, step) : isSlashed ? slashed(step) : macro(reference, step);
  return namesIn(step.holder).flatMap(([name, value]) => {
    const edit = (isSlashed ? value.start < reference.start : value.start !== own?.start) && spell(name);
    return edit ? { ...edit, name, value } : [];
  });
}

/** The brackets of a bare reference hold an index, or a key in quotes. */
export function selectorText({ source, start }: ReferenceNode, { holder }: ReferenceSegment, name: string): string {
  const quote = source.text[start] === '{' ? "'" : '"';
  return holder.kind === 'array' ? name : quote + name + quote;
}

function slashed({ start, end }: ReferenceSegment): Speller {
  return (name) => (/^[^/]+$/.test(name) ? { start, end, text: name } : undefined);
}

function macro(reference: ReferenceNode, { start, end }: ReferenceSegment): Speller {
  const lead = reference.source.text.slice(reference.start, start);
  const isFirst = lead === 'm!' || lead === '{';
  const isMisread = (name: string): boolean =>
    (isFirst && /^(?:self|super)(?:\.|$)/.test(name)) || (lead === 'm!' && !/^[A-Za-z$]/.test(name));
  return (name) => (MACRO_STEPS.test(name) && !isMisread(name) ? { start, end, text: name } : undefined);
}

function bare(analysis: Analysis, reference: ReferenceNode, step: ReferenceSegment): Speller {
  const { start, end, form, holder } = step;
  const { text } = reference.source;
  if (form === 'name' && text[start - 1] !== '.') {
    const names = namesIn(holder).flatMap(([name]) => (NAME.test(name) ? name : []));
    // Neither a placeholder nor a word before a dot is ever a keyword.
    const keywords = start === reference.start && text[end] !== '.' ? keywordsAmong(analysis, names) : undefined;
    return (name) => (NAME.test(name) && !keywords?.has(name) ? { start, end, text: name } : undefined);
  }
  const labels = labelsIn(analysis, holder);
  return (name) => {
    if (form === 'name' && NAME.test(name) && !labels.has(name)) return { start, end, text: name };
    if (!NEEDS_NO_ESCAPE.test(name)) return undefined;
    const selector = selectorText(reference, step, name);
    if (form === 'name') return { start: start - 1, end, text: `[${selector}]` };
    if (form === 'index') return { start, end, text: selector };
    return holder.kind === 'array' ? { start: start - 1, end: end + 1, text: selector } : { start, end, text: name };
  };
}

/** The keys of an object that are the labels of blocks, which only brackets reach. */
function labelsIn({ document }: Analysis, holder: Value): Set<string> {
  if (!document || holder.kind !== 'object') return new Set();
  const starts = new Set(
    [...spotsOf(document)].flatMap(({ entry }) => entry?.qualifiers?.map(({ value }) => value.start) ?? []),
  );
  return new Set(holder.entries.flatMap(({ key, keyStart }) => (starts.has(keyStart) ? key : [])));
}
