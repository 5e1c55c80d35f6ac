import type { Container, Member, MemberLayout } from '../layout';
import type { Placed } from './edit-session';

export function membersOf(container: Container, layout: Pick<MemberLayout, 'itemStart'>): Member[] {
  if (container.kind === 'object') {
    return container.entries.map((entry) => ({ start: entry.start, end: entry.value.end, node: entry.value, entry }));
  }
  return container.items.map((node, index) => {
    return { start: layout.itemStart?.(container, index) ?? node.label?.start ?? node.start, end: node.end, node };
  });
}

export function withSteps(members: readonly Member[]): Placed[] {
  return members.map(({ start, end, entry }, index) => ({ start, end, step: entry?.key ?? index }));
}
