// Two passes that take keys out of the merged tree before the schema sees it.

import type { KeyPath } from '../../ast/ast';
import { detailsOf, layerOf } from '../../ast/source';
import type { ObjectValue, Value } from '../../ast/value';
import { childOf, mapChildren, someValue } from '../../ast/walk';
import { accepts, hasField, isOpaque, type SchemaNode, schemaAt } from '../introspect/schema-node';
import { closestBranches, objectsOf, taggedBranches } from './branches';
import { takesText } from './candidates';

/** Removes each key that a later layer sets to `null`, if the schema accepts no `null` there and can do without the key. */
export function removeNulledKeys(node: Value, schemaNode: SchemaNode): Value {
  if ('value' in node || !someValue(node, isOverridingNull)) return node;
  if (node.kind === 'array')
    return mapChildren(node, (item, index) => removeNulledKeys(item, schemaAt(schemaNode, index)));

  const remaining = (key: string): Value | undefined => {
    const child = childOf(node, key);
    return child && !isOverridingNull(child) ? child : undefined;
  };
  const tagged = taggedBranches(schemaNode, (key) => childOf(node, key));
  const closest = closestBranches(tagged, remaining);
  const isRemoved = (key: string): boolean => {
    if (remaining(key) || mayAcceptNull(schemaAt(tagged, key))) return false;
    if (hasField(closest, key)) return !!schemaAt(closest, key).isOptional;
    // An object that drops unknown keys keeps it, so that a typo still gets its warning.
    return objectsOf(closest).some(({ rest, isStrict }) => rest || isStrict);
  };
  const entries = node.entries.filter(({ key }) => !isRemoved(key));
  const kept = entries.length < node.entries.length ? { ...node, entries } : node;
  return mapChildren(kept, (child, key) => removeNulledKeys(child, schemaAt(closest, key)));
}

/** Removes the `$schema` by which a JSON file names its schema, if the schema would reject it. */
export function removeSchemaKey(root: ObjectValue, schemaNode: SchemaNode): ObjectValue {
  const value = childOf(root, '$schema');
  if (value?.kind !== 'string' || schemaNode.preprocess || takesText(schemaAt(schemaNode, '$schema'), value.value))
    return root;
  const isRejected = objectsOf(schemaNode).some(({ rest, isStrict }) => rest || isStrict);
  return isRejected ? { ...root, entries: root.entries.filter(({ key }) => key !== '$schema') } : root;
}

/** Whether the passes above kept a key only because they could not tell. It is removed if the schema rejects it. */
export function isRemovable(node: Value, schemaNode: SchemaNode, path: KeyPath): boolean {
  if (isSchemaKey(node, path)) return true;
  return (
    isOverridingNull(node) && typeof path.at(-1) === 'string' && (isOpaque(schemaNode) || mayAcceptNull(schemaNode))
  );
}

export function isSchemaKey(node: Value, path: KeyPath): boolean {
  return path.length === 1 && path[0] === '$schema' && node.kind === 'string';
}

export function isOverridingNull(node: Value): boolean {
  return node.kind === 'null' && node.value === null && (layerOf(node.source) > 0 || !!detailsOf(node.source).variable);
}

function mayAcceptNull(schemaNode: SchemaNode): boolean {
  const { catches, isBelowPreprocess, variants } = schemaNode;
  return (
    !!catches ||
    !!isBelowPreprocess ||
    accepts(schemaNode, 'any') ||
    variants.some(({ values }) => values?.includes(null))
  );
}
