import type { Document, Entry, Node, Source } from '@polyconf/core';
import { detailsOf } from '@polyconf/core/internal';
import type { Range } from '@polyconf/edit';
import type { RepairedText } from './repaired-text';

type Part = Record<string, unknown> & Partial<Range & Pick<Entry, 'keyStart' | 'keyEnd'> & { nameEnd: number }>;

/** Maps the AST of a repaired text back to `source`, and removes the placeholders that the repairs inserted. */
export function salvage(repaired: RepairedText, source: Source): Document | undefined {
  const keyOf = ({ keyStart: start = 0, keyEnd: end = 0 }: Part): Range => ({ start, end });

  const isPlaceholder = (child: unknown): boolean => {
    if (!isPart(child)) return false;
    const node = (isPart(child.value) ? child.value : child) as unknown as Node;
    if (node.kind === 'object' ? node.entries.length > 0 : node.kind === 'array' && node.items.length > 0) return false;
    return repaired.isPlaceholder(node) || ('keyStart' in child && repaired.isPlaceholder(keyOf(child)));
  };

  const restore = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.filter((child) => !isPlaceholder(child)).map(restore);
    if (!isPart(part)) return part;
    const copy: Part = {};
    for (const name in part) copy[name] = name === 'source' ? source : restore(part[name]);
    const { start, end = start, nameEnd } = part;
    if (start === undefined || end === undefined) return copy;
    if (nameEnd !== undefined) copy.nameEnd = repaired.originalRangeOf({ start, end: nameEnd }).end;
    if (!('keyStart' in part)) return Object.assign(copy, repaired.originalRangeOf({ start, end }));
    let key = repaired.originalRangeOf(keyOf(part));
    if (repaired.isPlaceholder(keyOf(part))) {
      key = firstWordFrom(source.text, repaired.originalRangeOf({ start, end }).start) ?? key;
      copy.key = source.text.slice(key.start, key.end).trim();
    }
    return Object.assign(copy, {
      start: repaired.originalRangeOf({ start, end }).start,
      keyStart: key.start,
      keyEnd: key.end,
    });
  };

  const document = restore(repaired.document) as Document | undefined;
  detailsOf(source).root = document?.root;
  return document;
}

/** Guesses the key of a broken line: its first word, after any quote or bracket. */
function firstWordFrom(text: string, offset: number): Range | undefined {
  const word = /[ \t]*["'`([]?([\p{L}\p{N}_./-]+)/duy;
  word.lastIndex = offset;
  const [start, end] = word.exec(text)?.indices?.[1] ?? [];
  return start === undefined || end === undefined ? undefined : { start, end };
}

function isPart(value: unknown): value is Part {
  return typeof value === 'object' && value !== null && !(value instanceof Uint8Array);
}
