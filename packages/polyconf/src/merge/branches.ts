// When a later layer gives a union another tag, the keys that were written for the old branch are dropped.
import type { KeyPath, Value } from '@polyconf/core';
import {
  detailsOf,
  formatPath,
  hasField,
  objectsOf,
  quoteName,
  type SchemaNode,
  type SchemaVariant,
  schemaAt,
  summarizeSchema,
  taggedBranches,
  tagsOf,
  withOrigin,
} from '@polyconf/core/internal';
import type { Layers } from './layers';
import type { MergeNode } from './merge-node';

/** The schema at a path: in the branches that the tags above have `chosen`, and in `any` branch. */
interface Branches {
  readonly chosen: SchemaNode;
  readonly any: SchemaNode;
  /** The last layer that changed one of those tags. */
  readonly switchedBy: number;
}

export function dropOtherBranches({ root, load }: Layers, schema: SchemaNode): void {
  const { tags, variables } = summarizeSchema(schema);

  const prune = (mergeNode: MergeNode, branches: Branches, path: KeyPath): boolean => {
    if (!mergeNode.isMerged && branches.switchedBy < 0) return false;
    const chosen = taggedBranches(branches.chosen, (key) => mergeNode.children.get(key)?.value());
    const switches = tagsOf(branches.chosen).map((tag) => layerThatChanged(mergeNode.children.get(tag)));
    const switchedBy = Math.max(branches.switchedBy, ...switches);
    const tagLayers = tagsOf(branches.chosen).map((tag) => mergeNode.children.get(tag)?.layer ?? Infinity);
    const taggedBy =
      tagLayers.length > 0 && !chosen.isBelowCatch && !chosen.isBelowPreprocess && !chosen.preprocess
        ? Math.max(...tagLayers)
        : Infinity;
    const objects = objectsOf(chosen);
    let isChanged = false;
    for (const [key, child] of mergeNode.children) {
      const isOthers = (): boolean => isNamedByOthers(child.head, objects, [...path, key]);
      if (isOthers()) {
        while (isOthers() && child.revert());
        if (isOthers()) mergeNode.delete(key);
        isChanged = true;
      }
      const { variable } = detailsOf(child.head.source);
      const isKnown = objects.length === 0 || objects.some(({ fields, rest }) => rest ?? fields?.has(`${key}`));
      if (isKnown || !hasField(branches.any, key)) {
        const below = { chosen: schemaAt(chosen, key), any: schemaAt(branches.any, key), switchedBy };
        if (!('value' in child.head) && prune(child, below, [...path, key])) isChanged = true;
        continue;
      }
      const isOutdated = child.layer < switchedBy;
      // A file may hold the keys of several branches. But a key written after the tag was chosen is meant to apply.
      const isLate =
        child.layer > taggedBy && objects.every(({ isStrict, isPreprocessed }) => !isStrict && !isPreprocessed);
      if (!isOutdated && !variable && !isLate) continue;
      // The variables that the schema names are commonly set whichever branch is in use.
      if (!isOutdated && !variables.has(variable?.name ?? '')) warnOf(child.head, [...path, key]);
      mergeNode.delete(key);
      isChanged = true;
    }
    if (isChanged) mergeNode.touch(mergeNode.layer);
    return isChanged;
  };

  /** Whether a value is that of a variable which only other branches name for its key. */
  const isNamedByOthers = ({ source }: Value, objects: readonly SchemaVariant[], path: KeyPath): boolean => {
    const { name = '', supplier } = detailsOf(source).variable ?? {};
    const named = supplier?.kind === 'secret' || supplier?.kind === 'values' ? undefined : variables.get(name);
    if (!named?.some((each) => formatPath(each) === formatPath(path))) return false;
    const own = objects.flatMap(({ fields }) => fields?.get(`${path.at(-1)}`)?.() ?? []);
    return own.length > 0 && own.every(({ env }) => !env?.includes(name));
  };

  const warnOf = (at: Value, path: KeyPath): void => {
    const parent = formatPath(path.slice(0, -1)) || 'the config';
    const reason = `this kind of ${parent} has no key ${quoteName(`${path.at(-1)}`)}, so it has no effect`;
    const code = detailsOf(at.source).variable ? 'unused-variable' : 'unknown-key';
    load.warnings.push({ code, reason: withOrigin(reason, at), at, path });
  };

  if (tags.size > 0) prune(root, { chosen: schema, any: schema, switchedBy: -1 }, []);
}

function layerThatChanged(tag: MergeNode | undefined): number {
  const earlier = tag?.replaced.at(-1);
  const isRestated = tag && earlier && 'value' in earlier && 'value' in tag.head && earlier.value === tag.head.value;
  return tag && !(isRestated && tag.replaced.length === 1) ? tag.layer : -1;
}
