// Where keys are written, and the paths that they have.
import type { Document, Entry, KeyPath, Node } from '@polyconf/core';
import { type Extent, touches } from './nodes';

/** A key, or a label of a block, which is one too. */
export interface WrittenKey extends Extent {
  readonly path: KeyPath;
}

/** A value, and the way to it. */
export interface Spot {
  readonly node: Node;
  readonly path: KeyPath;
  readonly entry?: Entry;
  readonly parent?: Spot;
}

/** The values of a document, parents first. With `offset`, only those whose member holds or touches it. */
export function* spotsOf({ root }: Document, offset?: number): Generator<Spot> {
  const isWanted = (start: number, end: number): boolean => offset === undefined || touches({ start, end }, offset);
  const spots: Spot[] = [{ node: root, path: [] }];
  for (const parent of spots) {
    yield parent;
    const { node, path } = parent;
    for (const [index, item] of node.kind === 'array' ? node.items.entries() : []) {
      if (isWanted(item.start, item.end)) spots.push({ node: item, path: [...path, index], parent });
    }
    for (const entry of node.kind === 'object' ? node.entries : []) {
      const { key, qualifiers = [], start, keyEnd, value } = entry;
      if (!isWanted(start, Math.max(keyEnd, value.end))) continue;
      spots.push({ node: value, path: [...path, key, ...qualifiers.map((each) => each.key)], entry, parent });
    }
  }
}

export function keysOf(document: Document, offset?: number): WrittenKey[] {
  return [...spotsOf(document, offset)].flatMap(({ entry, path }) => {
    if (!entry) return [];
    const names = [{ start: entry.keyStart, end: entry.keyEnd }, ...(entry.qualifiers ?? []).map(({ value }) => value)];
    return names.map(({ start, end }, index) => ({
      start,
      end,
      path: path.slice(0, path.length - names.length + index + 1),
    }));
  });
}

export function keyAt(document: Document, cursor: number): WrittenKey | undefined {
  return keysOf(document, cursor).findLast((key) => touches(key, cursor));
}

/** The variables and references of a document, those inside strings and directives included. */
export function usesOf(document: Document): Spot[] {
  if (document.literal) return [];
  const directed = document.directives.flatMap((each) => (each.kind === 'import' ? each.paths : each.value));
  return [...directed.map((node) => ({ node, path: [] })), ...spotsOf(document)].flatMap(usesIn);
}

function usesIn(spot: Spot): Spot[] {
  const { node } = spot;
  if (node.kind === 'variable' || node.kind === 'reference') return [spot];
  const parts = node.kind === 'template' ? node.parts : [];
  return parts.flatMap((part) => (typeof part === 'string' ? [] : { ...spot, node: part }));
}
