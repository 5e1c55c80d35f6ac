// Replaces a container child by child, so that unchanged children keep their text and their comments.
import type { ArrayNode, ArrayValue, KeyPath, Node, ObjectNode, ObjectValue, Value } from '@polyconf/core';
import { findEntry, writtenChildOf } from '@polyconf/core/internal';
import type { EditSession, Edits } from '../support/edit-session';
import { Spacing } from '../text/spacing';
import { isUnchanged, readsAs } from '../tree/compare';
import { hasBrackets, isContainer, sizeOf } from '../tree/containers';
import { locate } from '../tree/locate';
import { keyOrder, type Pairing, pairChildren, pairItems } from '../tree/pairing';
import { patchInBulk } from './bulk';
import { preserveComments } from './preserve-comments';
import { reorder } from './reorder';

/** If the number of changes times the text's length exceeds this, a container without comments is rewritten whole. */
const MAX_PATCH_COST = 5_000_000;
/** Each single change reparses the text, so more than this many are made in bulk. */
const MAX_SINGLE_CHANGES = 16;

/** Patches the container at `path`, and tells whether that worked. If not, the caller must replace it whole. */
export function patch(session: EditSession, edits: Edits, path: KeyPath, value: Value): boolean {
  const old = session.valueAt(path);
  if (!old) return false;
  const patcher = new Patcher(session, edits);
  if (isUnchanged(old, value)) return true;
  const changes = countChanges(old, value);
  if (changes * session.text.length > MAX_PATCH_COST && !patcher.holdsComments(path)) return false;
  if (changes > MAX_SINGLE_CHANGES && !patcher.isSimple(path)) patchInBulk(session, edits, path, value);
  return patcher.patch(path, session.valueAt(path) ?? old, value);
}

class Patcher {
  private readonly session: EditSession;
  private readonly edits: Edits;

  constructor(session: EditSession, edits: Edits) {
    this.session = session;
    this.edits = edits;
  }

  patch(path: KeyPath, old: Node, value: Value): boolean {
    const { session } = this;
    if (!isContainer(value) || sizeOf(value) === 0) return false;
    if (old.kind === 'object' && value.kind === 'object') {
      const isSimple = this.isSimple(path);
      const shared = value.entries.filter(({ key }) => findEntry(old, key));
      if (isSimple && shared.length === 0) return false;
      // A one-line container that keeps none of its children is better rewritten than spread over several lines.
      const keepsAny = shared.some((entry) => isUnchanged(findEntry(old, entry.key)?.value as Node, entry.value));
      return session.attempt(
        () => this.patchObject(path, old, value) && (!isSimple || keepsAny || this.isSimple(path)),
      );
    }
    if (old.kind !== 'array' || value.kind !== 'array') return false;
    const { pairing, isAnyAlike } = pairItems(old.items, value.items);
    if (!isAnyAlike && this.isSimple(path)) return false;
    const byIndex = value.items.map((_, index) => (index < old.items.length ? index : undefined));
    const patchByIndex = (): boolean => {
      preserveComments(session, path, value, () => this.patchArray(path, old, value, byIndex));
      return true;
    };
    return session.attempt(() => this.patchArray(path, old, value, pairing)) || session.attempt(patchByIndex);
  }

  holdsComments(path: KeyPath): boolean {
    const { document } = this.session;
    const spacing = new Spacing(document);
    return locate(document.root, path).matches.some(({ node }) => {
      const end = hasBrackets(node) ? node.end : (spacing.lineEndAfter(node.end) ?? node.end);
      return spacing.commentsBetween(node.start, end).length > 0;
    });
  }

  /** Whether a container is on one line and has no comments, so that rewriting it loses nothing. */
  isSimple(path: KeyPath): boolean {
    const { document } = this.session;
    const node = locate(document.root, path).matches.at(-1)?.node;
    return !node || (hasBrackets(node) && new Spacing(document).isOneLine(node) && !this.holdsComments(path));
  }

  private put(path: KeyPath, first: Node | undefined, value: Value): void {
    // A reference may have changed along with its target, so the current value is looked up.
    const old = first && (this.session.valueAt(path) ?? first);
    if (old && (isUnchanged(old, value) || this.patch(path, old, value))) return;
    preserveComments(this.session, path, value, () => this.edits.set(path, value));
  }

  private patchObject(path: KeyPath, old: ObjectNode, value: ObjectValue): boolean {
    const { session, edits } = this;
    const written = locate(session.document.root, path).matches.at(-1)?.node;
    const entries = written?.kind === 'object' ? written.entries : [];
    const merge = entries.find(({ form, key }) => form === 'control' && !findEntry(old, key));
    const removed = old.entries.map(({ key }) => key).filter((key) => !findEntry(value, key));
    for (const { key, value: child } of value.entries) this.put([...path, key], findEntry(old, key)?.value, child);
    for (const key of removed) {
      if (!merge || entries.some((entry) => entry.key === key)) edits.remove([...path, key]);
    }
    // A key that YAML's `<<` brings can only be removed by removing the `<<`.
    if (merge && removed.some((key) => session.valueAt([...path, key]))) {
      edits.remove([...path, merge.key]);
      return this.patchObject(path, session.valueAt(path) as ObjectNode, value);
    }
    const order = keyOrder(old, value);
    if (order) this.arrange(path, value, order);
    return true;
  }

  private patchArray(path: KeyPath, old: ArrayNode, value: ArrayValue, pairing: Pairing): boolean {
    /** For each item in the text, its index in `value`. */
    const wanted: (number | undefined)[] = old.items.map(() => undefined);
    for (const [index, item] of value.items.entries()) {
      const oldIndex = pairing[index] ?? wanted.length;
      this.put([...path, oldIndex], old.items[oldIndex], item);
      wanted[oldIndex] = index;
    }
    for (let oldIndex = old.items.length - 1; oldIndex >= 0; oldIndex--) {
      if (wanted[oldIndex] === undefined) this.edits.remove([...path, oldIndex]);
    }
    const order: number[] = [];
    for (const [oldIndex, index] of wanted.filter((each) => each !== undefined).entries()) order[index] = oldIndex;
    return order.every((oldIndex, index) => oldIndex === index) || this.arrange(path, value, order);
  }

  private arrange(path: KeyPath, value: Value, order: KeyPath): boolean {
    const { session } = this;
    return session.attempt(() => {
      const before = session.document;
      const children = this.edits.childrenAt(path);
      const textEdits = children && reorder(before, children, order);
      if (!textEdits) return false;
      session.apply(textEdits, path);
      return readsAs(session.valueAt(path), value) && session.document.comments.length === before.comments.length;
    });
  }
}

/** Estimates how many single changes turn `old` into `value`. Keys are compared by name, and items as they are paired. */
function countChanges(old: Node | undefined, value: Value): number {
  if (!old || !isContainer(old) || old.kind !== value.kind) return old && isUnchanged(old, value) ? 0 : 1;
  const children = pairChildren(old, value);
  const kept = children.filter(([segment]) => writtenChildOf(old, segment));
  const isReordered = kept.some(([segment], index) => old.kind === 'array' && segment < (kept[index - 1]?.[0] ?? 0));
  return children.reduce(
    (sum, [segment, child]) => sum + countChanges(writtenChildOf(old, segment), child),
    sizeOf(old) - kept.length + Number(isReordered),
  );
}
