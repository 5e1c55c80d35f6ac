// Lists a document's nodes with their parents and positions, for placing comments.
import type { Entry, Node, ObjectNode, Source } from '@polyconf/core';
import { childrenOf, type ItemStart } from '@polyconf/core/internal';
import { hasBrackets as isBracketed } from './containers';

/**
 * A node with its parent, its children and the range that includes its key or marker. Comments are attached to these.
 */
export interface NodeLocation {
  readonly node: Node;
  /** An item and the root have none. */
  readonly entry: Entry | undefined;
  readonly parent: NodeLocation | undefined;
  /** Its key, or its index as text. */
  readonly segment: string;
  readonly start: number;
  readonly end: number;
  readonly children: NodeLocation[];
  readonly hasBrackets: boolean;
  /** Whether it is written only as a prefix of its children, as `a` is in `[a.b]`, `a.b = 1` and `a "b" {}`. */
  readonly isImplied: boolean;
}

export function locationsOf(root: ObjectNode, itemStart?: ItemStart): NodeLocation {
  return locationOf({ node: root, entry: undefined, parent: undefined, segment: '', start: root.start }, itemStart);
}

type Site = Pick<NodeLocation, 'node' | 'entry' | 'parent' | 'segment' | 'start'>;

function locationOf({ node, entry, parent, segment, start }: Site, itemStart?: ItemStart): NodeLocation {
  const hasBrackets = isBracketed(node);
  const first = node.kind === 'object' && !hasBrackets ? node.entries[0] : undefined;
  const isImplied = !!entry && !!first && isOneLine(node.source, entry.keyStart, first.keyStart);
  const location: NodeLocation = {
    node,
    entry,
    parent,
    segment,
    start,
    end: endOf(node),
    children: [],
    hasBrackets,
    isImplied,
  };
  if (node.kind === 'object') addEntries(location, node, itemStart);
  if (node.kind !== 'array') return location;
  for (const [index, child] of childrenOf(node, itemStart).entries()) {
    location.children.push(
      locationOf({ ...child, entry: undefined, parent: location, segment: `${index}` }, itemStart),
    );
  }
  return location;
}

function addEntries(object: NodeLocation, { entries }: ObjectNode, itemStart?: ItemStart): void {
  /** The implied parents that labelled blocks share, by their keys. */
  let shared: Map<string, NodeLocation> | undefined;
  for (const entry of entries) {
    const { start, value: node } = entry;
    let parent = object;
    let segment = entry.key;
    let head = '';
    for (const { key } of entry.qualifiers ?? []) {
      head += JSON.stringify(segment);
      shared ??= new Map();
      let implied = shared.get(head);
      if (!implied) {
        implied = {
          node,
          entry,
          parent,
          segment,
          start,
          end: node.end,
          children: [],
          hasBrackets: false,
          isImplied: true,
        };
        shared.set(head, implied);
        parent.children.push(implied);
      }
      [parent, segment] = [implied, key];
    }
    parent.children.push(locationOf({ node, entry, parent, segment, start }, itemStart));
  }
}

/** A node's end without trailing white space. The span of a YAML block scalar includes the line break after it. */
function endOf({ source: { text }, start, end }: Node): number {
  let last = end;
  while (last > start && /[ \t\r\n]/.test(text.charAt(last - 1))) last--;
  return last;
}

/** Whether it is a table whose key stands in a `[header]`. */
export function isHeader({ hasBrackets, node, start }: NodeLocation): boolean {
  return !hasBrackets && node.start === start && node.source.text[start] === '[';
}

export function isOneLine(source: Source, one: number, other: number): boolean {
  return source.position(one).line === source.position(other).line;
}

export function columnOf(source: Source, offset: number): number {
  return source.position(offset).column - 1;
}

/** The white space that the line of an offset starts with. */
export function indentAt(source: Source, offset: number): string {
  const blanks = /[ \t]*/y;
  blanks.lastIndex = offset - columnOf(source, offset);
  return blanks.exec(source.text)?.[0] ?? '';
}

export function startsLine(source: Source, offset: number): boolean {
  return indentAt(source, offset).length === columnOf(source, offset);
}

/** The column at which a comment lines up with a child. For an item, that is the column of its marker. */
export function marginOf({ node: { source }, entry, parent, start }: NodeLocation): number {
  if (entry) return columnOf(source, start);
  const indent = indentAt(source, start).length;
  // A nested list may start on the line of its parent's marker, as in `- - a`.
  const opensHere = !!parent && !parent.hasBrackets && !parent.entry && isOneLine(source, parent.node.start, start);
  return opensHere ? columnOf(source, parent.node.start) : indent;
}
