import type { Child, ChildLayout, Container } from '../layout';
import type { ChildRange } from './edit-session';

export function childrenOf(container: Container, layout: Pick<ChildLayout, 'itemStart'>): Child[] {
  if (container.kind === 'object') {
    return container.entries.map((entry) => ({ start: entry.start, end: entry.value.end, node: entry.value, entry }));
  }
  return container.items.map((node, index) => {
    return { start: layout.itemStart?.(container, index) ?? node.label?.start ?? node.start, end: node.end, node };
  });
}

export function toChildRanges(members: readonly Child[]): ChildRange[] {
  return members.map(({ start, end, entry }, index) => ({ start, end, segment: entry?.key ?? index }));
}
