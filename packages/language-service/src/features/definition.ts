import type { Document, Span } from '@polyconf/core';
import type { Range } from '@polyconf/edit';
import type { Analysis } from '../analysis/analysis';
import { covers, type Location, outlineNodesAround, usesAt } from '../analysis/nodes';

/** Returns where the reference, variable, import or schema name at `offset` is defined. */
export function definitionAt(analysis: Analysis, offset: number): Location | undefined {
  const uses = analysis.document ? usesAt(analysis.document, offset) : [];
  if (uses.length === 0) return schemaAt(analysis, offset);
  const { links, documents } = analysis.recover();
  // Recovery leaves out an import that fails, but the user still wants to open that file.
  const target = uses
    .map(({ start }) => links.get(start)?.target ?? analysis.check().links.get(start)?.target)
    .find(Boolean);
  return target && { file: target.source.file, ...nameOf(target, documents.get(target.source.file)) };
}

/** Finds the Yumly schema that a tag or a type hint names. */
function schemaAt(analysis: Analysis, offset: number): Location | undefined {
  const { label, hint } = (analysis.document && [...outlineNodesAround(analysis.document, offset)].at(-1)?.value) ?? {};
  const annotation = [label, hint].find((each) => each && covers(each, offset));
  if (!annotation) return undefined;
  const name = /([^[\]]*)\]*$/.exec(annotation.text)?.[1];
  for (const [file, { schemas }] of analysis.recover().documents) {
    const schema = schemas?.find(({ key }) => key === name);
    if (schema) return { file, start: schema.keyStart, end: schema.keyEnd };
  }
  return undefined;
}

/** A link points to a value, but the editor should jump to its key or its variable's name. */
function nameOf(target: Span, document: Document | undefined): Range {
  const { start, end } = target;
  // Looking one character back finds the entry of a value that has no text, such as an empty section.
  const children = document && end > 0 ? [...outlineNodesAround(document, Math.min(start, end - 1))] : [];
  const owner = children.find(({ value }) => value.start === start && value.end === end);
  return owner?.name ?? { start, end: start };
}
