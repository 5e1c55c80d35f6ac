import type { Document, Span } from '@polyconf/core';
import type { Analysis } from './analysis';
import { type Extent, membersAround, type Place, usesAt } from './nodes';

export function definitionAt(analysis: Analysis, offset: number): Place | undefined {
  const uses = analysis.document ? usesAt(analysis.document, offset) : [];
  if (uses.length === 0) return undefined;
  const { links, documents } = analysis.recover();
  // An import that fails is left out of the recovery, and that is just when one wants to go there.
  const target = uses
    .map(({ start }) => links.get(start)?.target ?? analysis.check().links.get(start)?.target)
    .find(Boolean);
  return target && { file: target.source.file, ...nameOf(target, documents.get(target.source.file)) };
}

/** A link leads to a value, but people look for its key or its variable's name. */
function nameOf(target: Span, document: Document | undefined): Extent {
  const { start, end } = target;
  // One step back finds the entry of a value without any text, such as an empty section.
  const members = document && end > 0 ? [...membersAround(document, Math.min(start, end - 1))] : [];
  const holder = members.find(({ value }) => value.start === start && value.end === end);
  return holder?.name ?? { start, end: start };
}
