import type { Document, Span } from 'polyconf/internal';
import type { Location, Position } from 'vscode-languageserver/node';
import type { Analysis } from './analysis';
import { type Extent, membersAround, usesAt } from './nodes';

export function definitionAt(analysis: Analysis, position: Position): Location | undefined {
  const uses = analysis.document ? usesAt(analysis.document, analysis.text.offsetAt(position)) : [];
  if (uses.length === 0) return undefined;
  const { links, documents } = analysis.recover();
  // An import that fails is left out of the recovery, and that is just when one wants to go there.
  const target = uses
    .map(({ start }) => links.get(start)?.target ?? analysis.check().links.get(start)?.target)
    .find(Boolean);
  const text = target && analysis.textOf(target.source.file);
  if (!text) return undefined;
  const { start, end } = nameOf(target, documents.get(target.source.file));
  return { uri: text.uri, range: analysis.rangeOf(start, end, text) };
}

/** A link leads to a value, but people look for its key or its variable's name. */
function nameOf(target: Span, document: Document | undefined): Extent {
  const { start, end } = target;
  // One step back finds the entry of a value without any text, such as an empty section.
  const members = document && end > 0 ? [...membersAround(document, Math.min(start, end - 1))] : [];
  const holder = members.find(({ value }) => value.start === start && value.end === end);
  return holder?.name ?? { start, end: start };
}
