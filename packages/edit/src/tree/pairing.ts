import type { Node, ObjectNode, ObjectValue, Value } from '@polyconf/core';
import { findEntry } from '@polyconf/core/internal';
import { type Container, isContainer } from './containers';

/** For each new item, the index of the old item that it replaces, if any. */
export type Pairing = (number | undefined)[];

/** The most pairs of old and new containers to compare for similarity, since that takes quadratic time. */
const MAX_COMPARISONS = 100_000;

/** A child of a new value, with its key or index in the old container. Every new item has the next free index. */
export type PairedChild = readonly [segment: string | number, child: Value];

export function pairChildren(old: Container, value: Value): PairedChild[] {
  if (old.kind === 'object') return value.kind === 'object' ? value.entries.map((each) => [each.key, each.value]) : [];
  if (value.kind !== 'array') return [];
  const { pairing } = pairItems(old.items, value.items);
  return value.items.map((item, index) => [pairing[index] ?? old.items.length, item]);
}

/**
 * The order for an object's keys once its new keys are added, if they must be moved. Existing keys keep the file's
 * order. If `value` has them in that order too, its new keys go between them. Otherwise the new keys stay last.
 */
export function keyOrder(old: ObjectNode, value: ObjectValue): string[] | undefined {
  const keys = value.entries.map(({ key }) => key);
  const kept = old.entries.filter(({ key }) => findEntry(value, key));
  const isInOrder = keys.filter((key) => findEntry(old, key)).every((key, index) => key === kept[index]?.key);
  return isInOrder && kept.length < keys.length ? keys : undefined;
}

/** Matches new items to old ones: first equal items, then the most similar containers, then the rest by position. */
export function pairItems(old: readonly Node[], next: readonly Node[]): { pairing: Pairing; isAnyAlike: boolean } {
  const pairing = pairSame(old.map(fingerprint), next.map(fingerprint));
  const free = new Set(old.keys());
  for (const index of pairing) free.delete(index ?? -1);
  for (const [index, oldIndex] of rankAlike(old, next, pairing, free)) {
    if (pairing[index] === undefined && free.delete(oldIndex)) pairing[index] = oldIndex;
  }
  const isAnyAlike = free.size < old.length;
  for (const index of next.keys()) {
    const oldIndex = index === 0 ? 0 : (pairing[index - 1] ?? old.length) + 1;
    if (pairing[index] === undefined && free.delete(oldIndex)) pairing[index] = oldIndex;
  }
  return { pairing, isAnyAlike };
}

/** Pairs equal items. Among duplicates, those in the unchanged start and end of the array are paired first. */
function pairSame(old: readonly string[], next: readonly string[]): Pairing {
  const shift = old.length - next.length;
  const isInPlace = (index: number): boolean => shift === 0 && old[index] === next[index];
  let head = 0;
  while (head < next.length && old[head] === next[head]) head++;
  let tail = next.length;
  while (tail > head && tail + shift > head && old[tail + shift - 1] === next[tail - 1]) tail--;
  const oldIndexes = new Map<string, number[]>();
  for (let oldIndex = tail + shift - 1; oldIndex >= head; oldIndex--) {
    const print = old[oldIndex] as string;
    if (!oldIndexes.has(print)) oldIndexes.set(print, []);
    if (!isInPlace(oldIndex)) oldIndexes.get(print)?.push(oldIndex);
  }
  return next.map((print, index) => {
    if (index < head || isInPlace(index)) return index;
    return index >= tail ? index + shift : oldIndexes.get(print)?.pop();
  });
}

/** The new and old indexes of unpaired containers that have children in common, most similar first. */
function rankAlike(
  old: readonly Node[],
  next: readonly Node[],
  pairing: Pairing,
  free: Set<number>,
): [number, number][] {
  const unpaired = [...next.keys()].filter((index) => pairing[index] === undefined);
  if (unpaired.length * free.size > MAX_COMPARISONS) return [];
  const candidates = [...free].map((oldIndex) => ({
    oldIndex,
    children: new Set(childFingerprints(old[oldIndex] as Node)),
  }));
  const scored = unpaired.flatMap((index) => {
    const prints = childFingerprints(next[index] as Node);
    return candidates.map(({ oldIndex, children }) => {
      return { index, oldIndex, shared: prints.filter((print) => children.has(print)).length };
    });
  });
  const distance = ({ index, oldIndex }: { index: number; oldIndex: number }): number => Math.abs(index - oldIndex);
  return scored
    .filter(({ shared }) => shared > 0)
    .sort((left, right) => right.shared - left.shared || distance(left) - distance(right))
    .map(({ index, oldIndex }) => [index, oldIndex]);
}

function fingerprint(node: Node): string {
  if (isContainer(node)) return `${node.kind}(${childFingerprints(node).join()})`;
  if (!('value' in node) || node.env) return '?';
  return node.kind === 'string' ? JSON.stringify(node.value) : `${node.value}`;
}

function childFingerprints(node: Node): string[] {
  if (node.kind === 'array') return node.items.map(fingerprint);
  if (node.kind !== 'object') return [];
  return node.entries.map(({ key, value }) => JSON.stringify(key) + fingerprint(value)).sort();
}
