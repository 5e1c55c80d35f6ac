// Some layouts cannot be changed child by child. Their comments are then moved above the container.
import type { Comment, KeyPath, Node, Value } from '@polyconf/core';
import { findEntry, lineStartAt } from '@polyconf/core/internal';
import type { EditSession } from '../support/edit-session';
import { Spacing } from '../text/spacing';
import { describeNodes, isSameLines } from '../tree/compare';
import { locate } from '../tree/locate';
import { multisetDifference } from '../tree/multiset-difference';
import { pairItems } from '../tree/pairing';

/**
 * Runs `rewrite`, which puts `value` at `path`, and reinserts the comments that it dropped. They stay dropped if
 * nothing of the old value remains.
 */
export function preserveComments(session: EditSession, path: KeyPath, value: Value, rewrite: () => void): void {
  const before = session.document;
  rewrite();
  if (session.document.comments.length >= before.comments.length) return;
  const old = session.valueAt(path, before);
  if (old && !keepsAnyChild(old, value)) return;
  const dropped = multisetDifference(before.comments, session.document.comments, ({ text }) => text);
  // The container's own line may start inside a string, so its ancestors are tried too.
  for (let depth = path.length; depth > 0; depth--) {
    if (session.attempt(() => putAbove(session, path.slice(0, depth), dropped))) return;
  }
}

function keepsAnyChild(old: Node, value: Value): boolean {
  if (old.kind === 'object' && value.kind === 'object')
    return old.entries.length === 0 || value.entries.some(({ key }) => findEntry(old, key));
  if (old.kind !== 'array' || value.kind !== 'array') return false;
  return old.items.length === 0 || pairItems(old.items, value.items).isAnyAlike;
}

function putAbove(session: EditSession, path: KeyPath, comments: readonly Comment[]): boolean {
  const before = session.document;
  const [match] = locate(before.root, path).matches;
  if (!match) return false;
  const { start } = match.entry ?? match.node;
  const lineStart = lineStartAt(before.source, start);
  const indent = new Spacing(before).indentOfLine(start);
  const text = comments.map((comment) => `${indent}${comment.text}\n`).join('');
  session.apply([{ start: lineStart, end: lineStart, text }], path);
  const after = session.document;
  const hasAll = after.comments.length === before.comments.length + comments.length;
  return hasAll && isSameLines(describeNodes(before.root), describeNodes(after.root));
}
