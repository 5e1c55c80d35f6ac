import type { Document, Node, Span } from '@polyconf/core';
import { childrenOf } from '@polyconf/core/internal';

export type Extent = Pick<Span, 'start' | 'end'>;
export type Location = Extent & { readonly file: string | undefined };
export type Edit = Extent & { readonly text: string };
export type Definition = Extract<Document['directives'][number], { kind: 'definition' }>;

/** An entry or item as the outline shows it. `name` is the range of its key, or of the value itself for an item. */
export interface Member extends Extent {
  readonly title: string;
  readonly name: Extent;
  readonly value: Node;
}

export function covers({ start, end }: Extent, offset: number): boolean {
  return start <= offset && offset < end;
}

/** A cursor at the end of a word is still on it. */
export function touches({ start, end }: Extent, cursor: number): boolean {
  return start <= cursor && cursor <= end;
}

export function* membersOf(node: Node): Generator<Member> {
  for (const [index, { start, end, node: value, entry }] of childrenOf(node).entries()) {
    const title = entry ? [entry.key, ...(entry.qualifiers ?? []).map(({ key }) => key)].join(' ') : `${index}`;
    yield { title, start, end, name: entry ? { start: entry.keyStart, end: entry.keyEnd } : value, value };
  }
}

export function memberOf({ name, start, end, nameEnd, value }: Definition): Member {
  return { title: `$${name}`, start, end, name: { start, end: nameEnd }, value };
}

/** The definitions, the schemas and the top-level entries, in no particular order. */
export function* statementsOf(document: Document): Generator<Member> {
  for (const directive of document.directives) if (directive.kind === 'definition') yield memberOf(directive);
  yield* membersOf(schemasOf(document));
  yield* membersOf(document.root);
}

/** A document's schemas as the members of an object, titled as they are written. */
export function schemasOf({ root, schemas = [] }: Document): Node {
  return { ...root, entries: schemas.map((schema) => ({ ...schema, key: `[${schema.key}]` })) };
}

/** The members that contain an offset, outermost first. */
export function* membersAround(document: Document, offset: number): Generator<Member> {
  // A definition may be written inside an entry, so definitions are tried first.
  let member = firstAround(statementsOf(document), offset);
  for (; member; member = firstAround(membersOf(member.value), offset)) yield member;
}

function firstAround(members: Iterable<Member>, offset: number): Member | undefined {
  for (const member of members) if (covers(member, offset)) return member;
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
  const node = path ?? [...membersAround(document, offset)].at(-1)?.value;
  if (!node || !covers(node, offset)) return [];
  if (node.kind !== 'template') return path || node.kind === 'variable' || node.kind === 'reference' ? [node] : [];
  const part = node.parts.find((each) => typeof each !== 'string' && covers(each, offset));
  return typeof part === 'object' ? [part, node] : [node];
}
