// Works out the input that makes a schema produce a loaded config: what the sources gave, with the defaults filled in.
import type { KeyPath, ObjectValue, Schema, Value } from '@polyconf/core';
import {
  ANYTHING,
  childOf,
  closestBranches,
  defaultTree,
  detailsOf,
  isOpaque,
  knownKeys,
  type LoadResult,
  propertyOf,
  type SchemaNode,
  schemaAt,
  toPlain,
} from '@polyconf/core/internal';
import { exactJsonOf } from './variable-text';

/** The result of a load, with its introspected schema. */
export interface LoadedTree extends Pick<LoadResult, 'value' | 'root'> {
  readonly schemaNode: SchemaNode | undefined;
}

/** The input at one path. An array is a single value. */
export interface InputNode {
  readonly path: KeyPath;
  readonly schemaNode: SchemaNode;
  readonly value: unknown;
  /** Whether the value is the schema's default, which a load also gets without any variable. */
  readonly isDefault: boolean;
  /** An object's children, by key. */
  readonly children?: ReadonlyMap<string, InputNode>;
  /** The keys that an object's default has and the object lacks. */
  readonly removedKeys: readonly string[];
}

/** What is known about one path while the tree is built. */
interface Visit {
  readonly path: KeyPath;
  readonly schemaNode: SchemaNode;
  /** The value that the sources gave. */
  readonly written?: Value;
  /** The value that the default of an enclosing object has here. */
  readonly inherited?: Value;
  readonly output: unknown;
  /** Whether a transform stands above this path, so that `output` may have nothing to do with the input. */
  readonly isBelowTransform?: boolean;
  /** Whether a default can be given to the schema as input. */
  readonly keepsDefault: (path: KeyPath) => boolean;
}

/**
 * Builds the input tree. zod 4 neither checks nor transforms a default, so a default is left out if the schema would
 * reject it or change it as input, as with `z.url().default('')`.
 */
export function inputOf({ root, value, schemaNode = ANYTHING }: LoadedTree, schema: Schema | undefined): InputNode {
  const build = (keepsDefault: Visit['keepsDefault']): InputNode =>
    visitObject(root as ObjectValue, { path: [], schemaNode, output: value, keepsDefault });
  const complete = build(() => true);
  const first = tryValidate(schema, complete.value);
  const isAccepted = (path: KeyPath): boolean => !first?.rejects(path);
  const second = first?.isValid ? first : tryValidate(schema, build(isAccepted).value);
  const isUnchanged = (path: KeyPath): boolean =>
    !second?.isValid ||
    exactJsonOf(path.reduce(propertyOf, second.value)) === exactJsonOf(path.reduce(propertyOf, value));
  return build((path) => isAccepted(path) && isUnchanged(path));
}

/** Whether the schema rejects the input tree once `value` is put at `path`. */
export function rejectsAt(schema: Schema | undefined, root: InputNode, path: KeyPath, value: unknown): boolean {
  const withValue = (parent: unknown, [key, ...rest]: KeyPath): unknown =>
    key === undefined ? value : { ...(parent as object), [key]: withValue(propertyOf(parent, key), rest) };
  return !!tryValidate(schema, withValue(root.value, path))?.rejects(path);
}

/** The result of Standard Schema's `validate`. */
interface StandardResult {
  readonly value?: unknown;
  readonly issues?: readonly { readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] }[];
}

interface Validation {
  readonly isValid: boolean;
  readonly value: unknown;
  /** Whether there is an issue at or below a path. */
  readonly rejects: (path: KeyPath) => boolean;
}

/** Returns `undefined` if the schema gives no answer at once, because it is async or it throws. */
function tryValidate(schema: Schema | undefined, input: unknown): Validation | undefined {
  try {
    const result = schema?.['~standard'].validate(input) as StandardResult | Promise<StandardResult> | undefined;
    if (result instanceof Promise) result.catch(() => undefined);
    if (!result || result instanceof Promise) return undefined;
    const paths = Array.from(result.issues ?? [], ({ path = [] }) =>
      Array.from(path, (segment) => (typeof segment === 'object' ? segment.key : segment)),
    );
    return {
      isValid: !result.issues,
      value: result.issues ? undefined : result.value,
      rejects: (path) => paths.some((each) => path.every((key, depth) => key === each[depth])),
    };
  } catch {
    return undefined;
  }
}

function visit(at: Visit): InputNode | undefined {
  const { path, schemaNode, written, output } = at;
  const { catches, variants, transforms } = schemaNode;
  const node = written ?? defaultTree(schemaNode);
  if (!node) return undefined;
  if (node.kind === 'object') return visitObject(node, at);
  const isDefault = !!detailsOf(node.source).isDefault;
  if (isDefault && !at.keepsDefault(path)) return undefined;
  // A default may be a function that returns a new value each time, and `catch` and `coerce` accept any input.
  const prefersOutput = isDefault || catches || variants.some(({ coerces }) => coerces);
  const value = prefersOutput && !transforms && !at.isBelowTransform ? output : toPlain(node);
  return value === undefined ? undefined : { path, schemaNode, value, isDefault, removedKeys: [] };
}

function visitObject(node: ObjectValue, at: Visit): InputNode {
  const { path, schemaNode, keepsDefault } = at;
  const branch = closestBranches(schemaNode, (key) => childOf(node, key));
  const known = new Set(knownKeys(branch));
  const defaults = at.inherited ?? defaultTree(schemaNode);
  const isDefault = !!detailsOf(node.source).isDefault;
  const children = new Map<string, InputNode>();
  for (const key of new Set([...node.entries.map((entry) => entry.key), ...known])) {
    const childSchema = isOpaque(branch) ? branch : schemaAt(branch, key);
    const isDropped = childSchema.variants.length === 0 && known.size > 0 && !known.has(key);
    const inherited = childOf(defaults, key);
    const child =
      !isDropped &&
      visit({
        path: [...path, key],
        schemaNode: childSchema,
        written: childOf(node, key),
        inherited,
        output: propertyOf(at.output, key),
        isBelowTransform: at.isBelowTransform || schemaNode.transforms,
        keepsDefault,
      });
    // Variables merge into the enclosing default, which may differ from the key's own default.
    if (child) children.set(key, inherited && !isDefault ? { ...child, isDefault: false } : child);
  }
  const defaultKeys = defaults?.kind === 'object' ? defaults.entries.map(({ key }) => key) : [];
  return {
    path,
    schemaNode,
    value: Object.fromEntries([...children].map(([key, child]) => [key, child.value])),
    isDefault: isDefault && [...children.values()].every((child) => child.isDefault),
    children,
    removedKeys: defaultKeys.filter((key) => !children.has(key) && !childOf(node, key)),
  };
}
