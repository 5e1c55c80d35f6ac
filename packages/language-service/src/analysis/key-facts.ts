// What the schema says about a key, for hover, completion and templates.
import type { KeyPath, Value } from '@polyconf/core';
import {
  childOf,
  defaultTree,
  formatPath,
  introspectSchema,
  isSecretPath,
  objectsOf,
  printable,
  type SchemaNode,
  type SchemaVariant,
  SecretDetector,
  shownSchemaAt,
  taggedBranches,
  tagsOf,
  toPlain,
} from '@polyconf/core/internal';
import { withDashes } from 'polyconf/internal';
import type { Analysis } from './analysis';
import { shorten } from './preview';

/** The facts to show about a key. Every field is plain text, without markup. */
export interface KeyFacts {
  readonly path: string;
  readonly type?: string;
  readonly isRequired: boolean;
  readonly description?: string;
  /** The default, written as JSON. */
  readonly default?: string;
  /** The key has a default, but it is secret. */
  readonly hidesDefault: boolean;
  /** The names in its `env` keyword. The first one that is set wins. */
  readonly variables: readonly string[];
  /** The names in its `flag` keyword, with their dashes. */
  readonly flags: readonly string[];
  readonly unit?: string;
  readonly deprecated?: true | string;
}

/** The schema at a path, and the value that is written there. */
export interface SchemaAtPath {
  readonly path: KeyPath;
  readonly schemaNode: SchemaNode;
  readonly node: Value | undefined;
  readonly isRequired?: boolean;
}

const MAX_TYPES = 12;

export function describePath(analysis: Analysis, path: KeyPath): SchemaAtPath | undefined {
  const { schema } = analysis.schema;
  return schema && path.reduce(describeChild, { path: [], schemaNode: introspectSchema(schema), node: analysis.tree });
}

export function describeChild(parent: SchemaAtPath, segment: string | number): SchemaAtPath {
  // A tag selects the branch, so it may have the value of any branch.
  const parentSchema = tagsOf(parent.schemaNode).includes(`${segment}`) ? parent.schemaNode : possibleBranches(parent);
  const name = currentName(parentSchema, segment);
  const schemaNode = shownSchemaAt(parentSchema, name);
  const isRequired = !schemaNode.isOptional && objectsOf(parentSchema).every(({ fields }) => fields?.has(`${name}`));
  return { path: [...parent.path, name], schemaNode, node: childOf(parent.node, segment), isRequired };
}

/** The branches of a union that an object may still match: those that its tag allows and that know most of its keys. */
export function possibleBranches({ schemaNode, node }: SchemaAtPath): SchemaNode {
  if (node?.kind !== 'object') return schemaNode;
  const objects = objectsOf(taggedBranches(schemaNode, (key) => childOf(node, key)));
  if (objects.length < 2) return { ...schemaNode, variants: objects };
  const counts = objects.map(({ fields }) => node.entries.filter(({ key }) => fields?.has(key)).length);
  const highest = Math.max(...counts);
  return { ...schemaNode, variants: objects.filter(({ rest }, index) => rest || counts[index] === highest) };
}

/** The current name of a key that may be written under a `renamedFrom` name. */
function currentName({ variants }: SchemaNode, segment: string | number): string | number {
  if (typeof segment === 'number' || variants.some(({ fields }) => fields?.has(segment))) return segment;
  const fields = variants.flatMap((variant) => [...(variant.fields ?? [])]);
  return fields.find(([, describe]) => describe().renamedFrom?.includes(segment))?.[0] ?? segment;
}

export function factsOf(described: SchemaAtPath): KeyFacts {
  const { path, schemaNode } = described;
  const { env = [], flag = [], unit, deprecated } = schemaNode;
  const value = visibleDefaultOf(described);
  return {
    path: printable(formatPath(path)),
    type: typeOf(schemaNode),
    isRequired: described.isRequired ?? false,
    description: schemaNode.description,
    default: value === undefined ? undefined : shorten(jsonOf(value)),
    hidesDefault: hidesDefault(described),
    variables: env,
    flags: flag.map(withDashes),
    unit,
    deprecated,
  };
}

/** The default to show. It is `undefined` if the default is a secret or contains one. */
export function visibleDefaultOf(described: SchemaAtPath): unknown {
  return hidesDefault(described) ? undefined : fixedDefault(described.schemaNode);
}

/** The default, if it could be written in a file. One that differs each time, such as a random id, could not. */
export function fixedDefault(schemaNode: SchemaNode): unknown {
  const [value, again] = [defaultTree(schemaNode), defaultTree(schemaNode)].map((tree) => tree && toPlain(tree));
  return jsonOf(value) === jsonOf(again) ? value : undefined;
}

/** Whether a key's default is a secret or contains one. */
export function hidesDefault({ path, schemaNode }: Pick<SchemaAtPath, 'path' | 'schemaNode'>): boolean {
  if (!schemaNode.default) return false;
  const tree = defaultTree(schemaNode);
  const detector = new SecretDetector(tree ? [tree] : [], [], schemaNode);
  const hasSecretName = schemaNode.secret !== false && tree?.kind !== 'boolean' && isSecretPath(path);
  return hasSecretName || detector.at([]).isSecret || (!!tree && detector.holdsSecret(tree));
}

function typeOf({ variants }: SchemaNode, isItem = false): string | undefined {
  const types = [...new Set(variants.flatMap((variant) => typesOf(variant, isItem)))];
  const shown = types.length > MAX_TYPES ? [...types.slice(0, MAX_TYPES), '…'] : types;
  return shown.join(' | ') || undefined;
}

function typesOf({ type, values, isInteger, fields, rest }: SchemaVariant, isItem: boolean): string[] {
  if (values) return values.map((value) => shorten(jsonOf(value)));
  const item = type === 'array' && !isItem && !fields && rest && typeOf(rest(0), true);
  if (item && item !== 'any') return [item.includes(' | ') ? `(${item})[]` : `${item}[]`];
  return [isInteger ? 'integer' : type];
}

export function jsonOf(value: unknown): string {
  if (typeof value === 'bigint' || typeof value === 'number') return `${value}`;
  return JSON.stringify(value, (_, each: unknown) => (typeof each === 'bigint' ? `${each}` : each)) ?? `${value}`;
}
