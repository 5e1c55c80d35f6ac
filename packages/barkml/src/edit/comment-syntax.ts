import type { Entry, Node, ObjectNode, ObjectValue, ValueEntry } from '@polyconf/core';
import { withValue } from '@polyconf/core/internal';
import { type CommentSyntax, insertion, type NodeLocation } from '@polyconf/edit';
import { versionComment } from '../version';

type Qualifier = NonNullable<Entry['qualifiers']>[number];

export const commentSyntax: CommentSyntax = {
  comments: [{ opener: '#' }, { opener: '/*', closer: '*/' }],
  needsSpace: true,
  isPragma: (text) => !text.includes('\n') && !!versionComment(`#${text}`),
  hint(location, text) {
    const { entry } = location;
    if (!entry || !isStatement(location)) return undefined;
    return insertion(entry.keyEnd, entry.form === 'block' ? `: ${text} =` : `: ${text}`);
  },
  label(location, { label }, entry) {
    const wasOnStatement = !!entry && !!label && label.start <= entry.start && isStatement(location);
    return insertion(
      wasOnStatement || location.entry?.form === 'block' ? location.start : location.node.start,
      `!${label?.text} `,
    );
  },
  arrange(root, written) {
    const labels = labelsIn(written, new Map());
    return labels.size > 0 ? withLabelledBlocks(root, labels) : root;
  },
};

function isStatement({ entry, parent }: NodeLocation): boolean {
  return !!entry && (!parent?.parent || parent.entry?.form === 'block');
}

/**
 * Collects the labels of blocks, such as `"eu"` in `pool "eu" {}`, by their start offset. Labels with a backslash are
 * left out, because 0.8 and 0.10 read them differently.
 */
function labelsIn({ entries }: ObjectNode, found: Map<number, Qualifier>): Map<number, Qualifier> {
  for (const { qualifiers = [], value } of entries) {
    for (const each of qualifiers) if (isPlain(each.value)) found.set(each.value.start, each);
    if (value.kind === 'object') labelsIn(value, found);
  }
  return found;
}

function isPlain({ kind, source, start, end }: Node): boolean {
  return kind !== 'object' && kind !== 'array' && /^(?:["'][^\\\r\n]*|\w[\w.-]*)$/.test(source.text.slice(start, end));
}

function withLabelledBlocks(object: ObjectValue, labels: ReadonlyMap<number, Qualifier>): ObjectValue {
  return { ...object, entries: object.entries.flatMap((entry) => blocksOf(entry, entry.value, [], labels)) };
}

/** Splits `value` into one labelled block for each key that was a label, and one block for all its other keys. */
function blocksOf(
  name: ValueEntry,
  value: ValueEntry['value'],
  qualifiers: readonly Qualifier[],
  labels: ReadonlyMap<number, Qualifier>,
): ValueEntry[] {
  if (value.kind !== 'object' || value.hint || name.key.startsWith('$')) return [name];
  const own = value.entries.filter(({ keyStart }) => !labels.has(keyStart));
  const body = { ...withValue(name, withLabelledBlocks({ ...value, entries: own }, labels)), qualifiers };
  if (value.entries.length === 0) return [body];
  return value.entries.flatMap((entry) => {
    const label = labels.get(entry.keyStart);
    if (label) return blocksOf(name, entry.value, [...qualifiers, label], labels);
    return entry === own[0] ? [body] : [];
  });
}
