// An appended item may begin an array, which then takes the place of one that the config had from elsewhere.
import type { KeyPath, Value } from '@polyconf/core';
import { childOf, childSchema, defaultOf, propertyOf, type SchemaNode } from '@polyconf/core/internal';

const LEAD = 'this file had no such array, and its new one replaces';

/** `before` and `after` are whole configs, and `path` leads to the array. */
export function noteOnLostItems(before: Value, after: Value, path: KeyPath, root: SchemaNode): string | undefined {
  const [old, now] = [before, after].map((tree) => path.reduce<Value | undefined>(childOf, tree));
  if (now?.kind !== 'array' || now.items.length !== 1) return undefined;
  if (old?.kind === 'array') {
    return old.items.length > 0 && old.source.file !== now.source.file ? `${LEAD} an earlier layer's items` : undefined;
  }
  const standIn = defaultAt(path, before, root);
  return Array.isArray(standIn) && standIn.length > 0 ? `${LEAD} the items of the schema's default` : undefined;
}

/** The default of a section that is left out holds for the keys below it. */
function defaultAt(path: KeyPath, tree: Value, root: SchemaNode): unknown {
  let [node, description, standIn]: [Value | undefined, SchemaNode, unknown] = [tree, root, undefined];
  for (const step of path) {
    const isLeftOut = !node && standIn === undefined;
    if (isLeftOut) return undefined;
    [description, node] = [childSchema(description, node, step), childOf(node, step)];
    standIn = node ? undefined : (propertyOf(standIn, step) ?? defaultOf(description));
  }
  return standIn;
}
