// Walks the AST by position: the entries and items around an offset, and the reference or variable under a cursor.
import type { Document, Node } from '@polyconf/core';
import { childrenOf } from '@polyconf/core/internal';
import type { Range } from '@polyconf/edit';

export type Location = Range & { readonly file: string | undefined };
export type Definition = Extract<Document['directives'][number], { kind: 'definition' }>;

/** An entry or item as the outline shows it. `name` is the range of its key, or of the value itself for an item. */
export interface OutlineNode extends Range {
  readonly title: string;
  readonly name: Range;
  readonly value: Node;
}

export function covers({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset < end;
}

/** A cursor at the end of a word is still on it. */
export function touches({ start, end }: Range, cursor: number): boolean {
  return start <= cursor && cursor <= end;
}

export function* outlineChildrenOf(node: Node): Generator<OutlineNode> {
  for (const [index, { start, end, node: value, entry }] of childrenOf(node).entries()) {
    const title = entry ? [entry.key, ...(entry.qualifiers ?? []).map(({ key }) => key)].join(' ') : `${index}`;
    yield { title, start, end, name: entry ? { start: entry.keyStart, end: entry.keyEnd } : value, value };
  }
}

export function outlineNodeOf({ name, start, end, nameEnd, value }: Definition): OutlineNode {
  return { title: `$${name}`, start, end, name: { start, end: nameEnd }, value };
}

/** The definitions, the schemas and the top-level entries, in no particular order. */
export function* statementsOf(document: Document): Generator<OutlineNode> {
  for (const directive of document.directives) if (directive.kind === 'definition') yield outlineNodeOf(directive);
  yield* outlineChildrenOf(schemasOf(document));
  yield* outlineChildrenOf(document.root);
}

/** A document's schemas as the entries of an object, titled as they are written. */
export function schemasOf({ root, schemas = [] }: Document): Node {
  return { ...root, entries: schemas.map((schema) => ({ ...schema, key: `[${schema.key}]` })) };
}

/** The entries and items that contain an offset, outermost first. */
export function* outlineNodesAround(document: Document, offset: number): Generator<OutlineNode> {
  // A definition may be written inside an entry, so definitions are tried first.
  let child = firstAround(statementsOf(document), offset);
  for (; child; child = firstAround(outlineChildrenOf(child.value), offset)) yield child;
}

function firstAround(children: Iterable<OutlineNode>, offset: number): OutlineNode | undefined {
  for (const child of children) if (covers(child, offset)) return child;
  return undefined;
}

/** The reference, variable, template or import path under a cursor, innermost first. It may touch the end of one. */
export function usesAt(document: Document, cursor: number): Node[] {
  const uses = usesCovering(document, cursor);
  return uses.length > 0 ? uses : usesCovering(document, cursor - 1);
}

function usesCovering(document: Document, offset: number): Node[] {
  const paths = document.directives.flatMap((each) => (each.kind === 'import' ? each.paths : []));
  const path = paths.find((each) => covers(each, offset));
  const node = path ?? [...outlineNodesAround(document, offset)].at(-1)?.value;
  if (!node || !covers(node, offset)) return [];
  if (node.kind !== 'template') return path || node.kind === 'variable' || node.kind === 'reference' ? [node] : [];
  const part = node.parts.find((each) => typeof each !== 'string' && covers(each, offset));
  return typeof part === 'object' ? [part, node] : [node];
}
