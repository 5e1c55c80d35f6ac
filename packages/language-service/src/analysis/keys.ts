// Where keys are written, and the paths that they have.
import type { Document, Entry, KeyPath, Node } from '@polyconf/core';
import type { Range } from '@polyconf/edit';
import { touches } from './nodes';

/** A key in the text. The label of a block counts as a key. */
export interface WrittenKey extends Range {
  readonly path: KeyPath;
}

/** An AST node with its path and parent. */
export interface NodeAtPath {
  readonly node: Node;
  readonly path: KeyPath;
  readonly entry?: Entry;
  readonly parent?: NodeAtPath;
}

/** The values of a document, parents first. With `offset`, only those whose entry or item contains or touches it. */
export function* nodesOf({ root }: Document, offset?: number): Generator<NodeAtPath> {
  const isWanted = (start: number, end: number): boolean => offset === undefined || touches({ start, end }, offset);
  const locations: NodeAtPath[] = [{ node: root, path: [] }];
  for (const parent of locations) {
    yield parent;
    const { node, path } = parent;
    for (const [index, item] of node.kind === 'array' ? node.items.entries() : []) {
      if (isWanted(item.start, item.end)) locations.push({ node: item, path: [...path, index], parent });
    }
    for (const entry of node.kind === 'object' ? node.entries : []) {
      const { key, qualifiers = [], start, keyEnd, value } = entry;
      if (!isWanted(start, Math.max(keyEnd, value.end))) continue;
      locations.push({ node: value, path: [...path, key, ...qualifiers.map((each) => each.key)], entry, parent });
    }
  }
}

export function writtenKeysOf(document: Document, offset?: number): WrittenKey[] {
  return [...nodesOf(document, offset)].flatMap(({ entry, path }) => {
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
  return writtenKeysOf(document, cursor).findLast((key) => touches(key, cursor));
}

/** The variables and references of a document, those inside strings and directives included. */
export function usesOf(document: Document): NodeAtPath[] {
  if (document.literal) return [];
  const inDirectives = document.directives.flatMap((each) => (each.kind === 'import' ? each.paths : each.value));
  return [...inDirectives.map((node) => ({ node, path: [] })), ...nodesOf(document)].flatMap(usesIn);
}

function usesIn(location: NodeAtPath): NodeAtPath[] {
  const { node } = location;
  if (node.kind === 'variable' || node.kind === 'reference') return [location];
  const parts = node.kind === 'template' ? node.parts : [];
  return parts.flatMap((part) => (typeof part === 'string' ? [] : { ...location, node: part }));
}
