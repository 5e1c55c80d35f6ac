// `--append` creates an array if the file has none. That array then replaces an earlier layer's, or the default.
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
  const fallback = defaultAt(path, before, root);
  return Array.isArray(fallback) && fallback.length > 0 ? `${LEAD} the items of the schema's default` : undefined;
}

/** The default that applies at a path. It is the key's own, or part of the default of a missing section above it. */
function defaultAt(path: KeyPath, tree: Value, root: SchemaNode): unknown {
  let [node, schemaNode, fallback]: [Value | undefined, SchemaNode, unknown] = [tree, root, undefined];
  for (const segment of path) {
    if (!node && fallback === undefined) return undefined;
    [schemaNode, node] = [childSchema(schemaNode, node, segment), childOf(node, segment)];
    fallback = node ? undefined : (propertyOf(fallback, segment) ?? defaultOf(schemaNode));
  }
  return fallback;
}
