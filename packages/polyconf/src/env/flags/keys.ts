// What the schema says about the keys that flags can set.
import {
  accepts,
  defaultOf,
  knownKeys,
  propertyOf,
  type SchemaNode,
  type SchemaVariant,
  shownSchemaAt,
} from '@polyconf/core/internal';
import type { Arity } from './parse-argv';

export interface ListedKey {
  readonly path: readonly string[];
  readonly schemaNode: SchemaNode;
  /** The key's own default, or its part of an enclosing object's default. */
  readonly defaultValue: unknown;
}

/** A lazy schema can build new objects without end. */
const MAX_DEPTH = 8;

/** Lists the keys that hold a value rather than named keys, in the schema's order. Recursion is followed once. */
export function listedKeys(root: SchemaNode): ListedKey[] {
  const listed: ListedKey[] = [];
  const visit = (key: ListedKey, ancestors: readonly SchemaVariant['fields'][]): void => {
    const { path, schemaNode, defaultValue } = key;
    const fields = schemaNode.variants.flatMap((variant) => (variant.type === 'object' && variant.fields) || []);
    const isRecursive = path.length >= MAX_DEPTH || fields.some((each) => ancestors.includes(each));
    const names = isRecursive ? [] : knownKeys(schemaNode);
    const takesValue = schemaNode.variants.some(({ type }) => type !== 'object' && type !== 'null');
    if (path.length > 0 && (names.length === 0 || takesValue || schemaNode.flag)) listed.push(key);
    for (const name of names) {
      const child = shownSchemaAt(schemaNode, name);
      const childDefault = propertyOf(defaultValue, name) ?? defaultOf(child);
      visit({ path: [...path, name], schemaNode: child, defaultValue: childDefault }, [...ancestors, ...fields]);
    }
  };
  visit({ path: [], schemaNode: root, defaultValue: undefined }, []);
  return listed;
}

/** Whether a key takes text and turns it into a boolean itself, as `z.stringbool()` does. */
export function parsesBoolean({ variants }: SchemaNode): boolean {
  return (
    variants.length > 0 && variants.every(({ type, next }) => type === 'string' && next && accepts(next, 'boolean'))
  );
}

export function arityOfSchema(schemaNode: SchemaNode): Arity {
  if (parsesBoolean(schemaNode)) return 'optional';
  const { variants } = schemaNode;
  const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
  if (!variants.some(({ type, values }) => type === 'boolean' || values?.some(isBoolean))) return 'required';
  const isSwitch = variants.every(
    ({ type, values }) => type === 'boolean' || type === 'null' || values?.every(isBoolean),
  );
  return isSwitch ? 'none' : 'optional';
}
