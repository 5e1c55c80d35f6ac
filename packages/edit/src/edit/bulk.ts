// Makes the plain changes of a large patch in a few rounds, each of which has the text read once.
import type { KeyPath, Node, Value } from '@polyconf/core';
import { writtenChildOf } from '@polyconf/core/internal';
import type { EditSession, Edits } from '../support/edit-session';
import { withoutOverlaps } from '../text/text-edits';
import { isUnchanged } from '../tree/compare';
import { type Container, isContainer, sizeOf } from '../tree/containers';
import { locate } from '../tree/locate';
import { pairItems } from '../tree/pairing';

/** One to add a first member, one for the others, one to remove, and some for changes that touch the same text. */
const MAX_ROUNDS = 6;

/** Without a value, a removal. */
type Change = readonly [path: KeyPath, value?: Value];
/** A member of the new value, with its step in the old one. */
type Paired = readonly [step: string | number, member: Value];

/** What it leaves undone, such as a new order or a key between others, is for the patch that follows. */
export function patchInBulk(session: EditSession, edits: Edits, path: KeyPath, value: Value): void {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const written = locate(session.document.root, path).matches.at(-1)?.node;
    const changes = changesIn(path, written, session.valueAt(path), value, round === 0);
    const foreseen = changes.map(([at, to]) => session.dryRun(() => (to ? edits.set(at, to) : edits.remove(at))));
    const textEdits = withoutOverlaps(foreseen, session.text.length);
    const take = (): boolean => {
      session.apply(textEdits, path);
      return true;
    };
    if (textEdits.length === 0 || !session.attempt(take)) return;
  }
}

/** Each is meant for the text as it is, so all new items have the next index. A copy is left to follow its original. */
function changesIn(
  path: KeyPath,
  written: Node | undefined,
  old: Node | undefined,
  value: Value,
  isFirstRound: boolean,
): Change[] {
  if (!old || written?.kind !== old.kind) return [];
  if ('value' in old) return 'value' in value && !isUnchanged(old, value) ? [[path, value]] : [];
  if (!isContainer(old) || sizeOf(old) === 0) return [];
  const members = pairMembers(old, value);
  if (members.length === 0) return [];
  const below = members.flatMap(([step, member]) =>
    changesIn([...path, step], writtenChildOf(written, step), writtenChildOf(old, step), member, isFirstRound),
  );
  const isOld = ([step]: Paired): boolean => !!writtenChildOf(old, step);
  // Once it is written, a key could not be told from those that keep the file's order.
  const candidates = old.kind === 'array' ? members : members.slice(members.findLastIndex(isOld) + 1);
  const added = candidates.filter((each) => !isOld(each)).map(([step, member]): Change => [[...path, step], member]);
  // The first addition settles the comma of the last member, which a removal could take away.
  if (added.length > 0) return [...below, ...(isFirstRound ? added.slice(0, 1) : added)];
  const kept = new Set(members.map(([step]) => step));
  const steps: KeyPath = old.kind === 'array' ? [...old.items.keys()] : old.entries.map(({ key }) => key);
  return [...below, ...steps.filter((step) => !kept.has(step)).map((step): Change => [[...path, step]])];
}

function pairMembers(old: Container, value: Value): Paired[] {
  if (old.kind === 'object') return value.kind === 'object' ? value.entries.map((each) => [each.key, each.value]) : [];
  if (value.kind !== 'array') return [];
  const { pairing } = pairItems(old.items, value.items);
  return value.items.map((item, index) => [pairing[index] ?? old.items.length, item]);
}
