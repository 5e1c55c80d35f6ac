import type { ArrayNode, Node, ObjectNode } from '@polyconf/core';

export type Container = ObjectNode | ArrayNode;

export function isContainer(node: Node): node is Container {
  return node.kind === 'object' || node.kind === 'array';
}

export function sizeOf(container: Container): number {
  return container.kind === 'array' ? container.items.length : container.entries.length;
}

/**
 * Whether a node is written between `{}` or `[]`. The first character is not enough to tell, because a section header,
 * a Yumly schema and a CLEO key can start with a bracket too.
 */
export function hasBrackets(node: Node): boolean {
  if (!isContainer(node)) return false;
  const first = node.kind === 'object' ? node.entries[0] : node.items[0];
  const opener = node.source.text[node.start];
  const opens = opener === '{' || (opener === '[' && node.kind === 'array');
  return opens && node.end > node.start && first?.start !== node.start;
}
