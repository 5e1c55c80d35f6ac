// A single change reparses the text, so a patch of thousands would take quadratic time. This file makes them in a few
// rounds instead. Each round collects the text edits of many changes, applies them together, and reparses once.
import { ConfigError, type KeyPath, type Node, type ObjectValue, type Value } from '@polyconf/core';
import { writtenChildOf } from '@polyconf/core/internal';
import type { EditSession, Edits } from '../support/edit-session';
import { withoutOverlaps } from '../text/text-edits';
import { isUnchanged } from '../tree/compare';
import { type Container, isContainer, sizeOf } from '../tree/containers';
import { locate } from '../tree/locate';
import { keyOrder, type PairedChild, pairChildren } from '../tree/pairing';
import { reorder } from './reorder';

/** One round adds a first child, one the others, one removes and one reorders. The rest are for changes that overlap. */
const MAX_ROUNDS = 10;

/** Makes one change to the session's current text. */
type Change = () => void;

/** Brings the container at `path` as close to `value` as a few rounds can. The caller makes any remaining changes. */
export function patchInBulk(session: EditSession, edits: Edits, path: KeyPath, value: Value): void {
  const planner = new ChangePlanner(session, edits);
  const resolves = (): boolean => !(session.reader.resolve(session.document) instanceof ConfigError);
  const mustResolve = resolves();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const written = locate(session.document.root, path).matches.at(-1)?.node;
    const changes = planner.changesIn(path, written, session.valueAt(path), value);
    const textEdits = withoutOverlaps(
      changes.map((change) => session.dryRun(change)),
      session.text.length,
    );
    const apply = (): boolean => {
      session.apply(textEdits, path);
      return !mustResolve || resolves();
    };
    if (textEdits.length === 0 || !session.attempt(apply)) return;
  }
}

class ChangePlanner {
  private readonly session: EditSession;
  private readonly edits: Edits;
  /** The order for each object's keys. It is decided at the first visit, while new keys can still be told from old. */
  private readonly keyOrders = new Map<ObjectValue, KeyPath | undefined>();
  /** The new containers of which a child has been added. */
  private readonly extended = new Set<Value>();

  constructor(session: EditSession, edits: Edits) {
    this.session = session;
    this.edits = edits;
  }

  /** The next changes at and below a path. `written` is the node in the text, and `old` is its resolved value. */
  changesIn(path: KeyPath, written: Node | undefined, old: Node | undefined, value: Value): Change[] {
    // A reference is left alone, because it may follow its target.
    if (!old || written?.kind !== old.kind) return [];
    const set = (): void => this.edits.set(path, value);
    if (!isContainer(old) || old.kind !== value.kind) return isUnchanged(old, value) ? [] : [set];
    if (old.kind === 'object' && value.kind === 'object' && !this.keyOrders.has(value)) {
      this.keyOrders.set(value, keyOrder(old, value));
    }
    const children = pairChildren(old, value);
    if (sizeOf(old) === 0 || children.length === 0) return [];
    const below = children.flatMap(([segment, child]) =>
      this.changesIn([...path, segment], writtenChildOf(written, segment), writtenChildOf(old, segment), child),
    );
    const own = this.additions(path, old, value, children) ?? this.removals(path, old, children);
    return own || below.length > 0 ? [...below, ...(own ?? [])] : this.reordering(path, old, value, children);
  }

  private additions(path: KeyPath, old: Container, value: Value, children: PairedChild[]): Change[] | undefined {
    const added = children.filter(([segment]) => !writtenChildOf(old, segment));
    if (added.length === 0) return undefined;
    // The first addition goes alone, because it may add a comma after the last child.
    const count = this.extended.has(value) ? added.length : 1;
    this.extended.add(value);
    return added.slice(0, count).map((child) => () => this.edits.set([...path, child[0]], child[1]));
  }

  private removals(path: KeyPath, old: Container, children: PairedChild[]): Change[] | undefined {
    const kept = new Set(children.map(([segment]) => segment));
    const removed = segmentsOf(old).filter((segment) => !kept.has(segment));
    return removed.length > 0 ? removed.map((segment) => () => this.edits.remove([...path, segment])) : undefined;
  }

  private reordering(path: KeyPath, old: Container, value: Value, children: PairedChild[]): Change[] {
    const { session } = this;
    const order = value.kind === 'object' ? this.keyOrders.get(value) : children.map(([segment]) => segment);
    if (!order || segmentsOf(old).every((segment, index) => segment === order[index])) return [];
    return [() => session.apply(reorder(session.document, this.edits.childrenAt(path) ?? [], order) ?? [], path)];
  }
}

function segmentsOf(container: Container): KeyPath {
  return container.kind === 'array' ? [...container.items.keys()] : container.entries.map(({ key }) => key);
}
