import type { Document, Entry, KeyPath, Node, ObjectNode, ObjectValue, Value } from '@polyconf/core';
import { formatPath, isPlaceholder } from '@polyconf/core/internal';
import type { EditSession, Edits } from '../support/edit-session';
import type { Range, TextEdit } from '../text/text-edits';
import { nest } from '../tree/build';
import { describeDirectives, describeNodes, isSameLines } from '../tree/compare';
import { entryKeysOf, locate, type PathMatch } from '../tree/locate';

/** Renames the last key of a path wherever it is written. It throws if that would change anything else. */
export function renameInSession(session: EditSession, edits: Edits, path: KeyPath, name: string): Document {
  const { document: original, text } = session;
  const matches = writtenKeys(session, path);
  if (name === `${path.at(-1)}`) return original;
  const renamed = [...path.slice(0, -1), name];
  const [taken] = locate(original.root, renamed).matches;
  if (taken) {
    const reason = `cannot rename ${formatPath(path)}: there is ${formatPath(renamed)} already`;
    throw session.error({ code: 'duplicate-key', reason, hint: 'remove one of the two', at: taken.node, path });
  }

  /** Which of an entry's keys is renamed: 0 for its own key, 1 for its first label, and so on. */
  const levels = new Map(matches.map(({ entry, parent }) => [entry as Entry, path.length - 1 - (parent?.depth ?? 0)]));
  const restyle = ({ start, end }: Range, isLabel = false): TextEdit => {
    const [quote] = /^["'`]/.exec(text.slice(start, end)) ?? [];
    const keepsQuotes = quote && text[end - 1] === quote && /^[\w-]+$/.test(name);
    const raw = keepsQuotes ? quote + name + quote : keyText(session, renamed, matches[0]?.node as Node, isLabel);
    return { start, end, text: raw };
  };
  const textEdits =
    edits.keysAt?.(path).map((key) => restyle(key)) ??
    [...levels].map(([{ keyStart, keyEnd, qualifiers }, level]) => {
      const label = qualifiers?.[level - 1]?.value;
      return label ? restyle(label, true) : restyle({ start: keyStart, end: keyEnd });
    });
  session.apply(textEdits, path);

  const asRenamed = ({ entries }: ObjectNode): Entry[] =>
    entries.map((entry) => {
      const level = levels.get(entry);
      if (level === undefined) return entry;
      const [key = '', ...labels] = entryKeysOf(entry).with(level, name);
      return { ...entry, key, qualifiers: labels.map((label) => ({ key: label, value: entry.value })) };
    });
  const { document } = session;
  const expected = [...describeNodes(original.root, undefined, asRenamed), ...describeDirectives(original)];
  if (isSameLines(expected, [...describeNodes(document.root), ...describeDirectives(document)])) return document;
  throw session.unsafeEditError(path, original);
}

function writtenKeys(session: EditSession, path: KeyPath): readonly PathMatch[] {
  const { matches, ancestor } = locate(session.document.root, path);
  if (matches[0]?.entry) return matches;
  const rejection = (code: 'missing-key' | 'type-mismatch', cause: string, hint?: string): Error => {
    const reason = `cannot rename ${formatPath(path) || 'the root'}: ${cause}`;
    return session.error({ code, reason, hint, at: (matches[0] ?? ancestor).node, path });
  };
  if (matches[0]) throw rejection('type-mismatch', 'it has no key');
  if (!isPlaceholder(ancestor.node) && !session.valueAt(path)) throw rejection('missing-key', 'there is no such key');
  throw rejection('type-mismatch', 'it is copied from another place', 'rename it where it is written');
}

/** How the dialect's writer writes the last segment of a path: as the key of a value like `held`, or as a label. */
function keyText(session: EditSession, path: KeyPath, held: Node, isLabel: boolean): string {
  const { reader } = session;
  const name = `${path.at(-1)}`;
  // A writer may treat top-level keys specially, but all deeper keys alike.
  const keys = isLabel ? ['x'] : path.length === 1 ? [name] : ['x', name];
  const text: Value = { kind: 'string', value: isLabel ? name : 'x', source: held.source, start: 0, end: 0 };
  const probe = nest(held.kind === 'object' && !isLabel ? [...keys, 'x'] : keys, text) as ObjectValue;
  const written = reader.dialect.write(probe, (_, reason) => {
    throw session.error({ code: 'unrepresentable', reason, at: held, path });
  });
  const { root, source } = reader.parse(written);
  const { node, entry } = locate(root, keys).matches[0] as Required<PathMatch>;
  return isLabel ? source.text.slice(node.start, node.end) : source.text.slice(entry.keyStart, entry.keyEnd);
}
