// What a schema says of a key.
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
  schemaAt,
  taggedBranches,
  tagsOf,
  toPlain,
} from '@polyconf/core/internal';
import type { Analysis } from './analysis';
import { shorten } from './preview';

/** All of it is plain text. */
export interface KeyFacts {
  readonly path: string;
  readonly type?: string;
  readonly isRequired: boolean;
  readonly description?: string;
  /** In the look of JSON. */
  readonly default?: string;
  /** It has a default, but that is a secret. */
  readonly hidesDefault: boolean;
  /** The names in its `env` keyword. The first one that is set wins. */
  readonly variables: readonly string[];
  /** The names in its `flag` keyword, with their dashes. */
  readonly flags: readonly string[];
  readonly unit?: string;
  readonly deprecated?: true | string;
}

/** A place of the config: what the schema takes there, and what is written. */
export interface Described {
  readonly path: KeyPath;
  readonly description: SchemaNode;
  readonly node: Value | undefined;
  readonly isRequired?: boolean;
}

const MAX_TYPES = 12;

export function describePath(analysis: Analysis, path: KeyPath): Described | undefined {
  const { schema } = analysis.schema;
  return schema && path.reduce(describeStep, { path: [], description: introspectSchema(schema), node: analysis.tree });
}

export function describeStep(parent: Described, step: string | number): Described {
  // A tag chooses the branch, so any branch's will do.
  const holder = tagsOf(parent.description).includes(`${step}`) ? parent.description : openBranches(parent);
  const present = presentName(holder, step);
  const description = schemaAt(holder, present);
  const isRequired = !description.isOptional && objectsOf(holder).every(({ fields }) => fields?.has(`${present}`));
  return { path: [...parent.path, present], description, node: childOf(parent.node, step), isRequired };
}

/** The branches that an object may yet become: those that its tag allows, and that know most of its keys. */
export function openBranches({ description, node }: Described): SchemaNode {
  if (node?.kind !== 'object') return description;
  const objects = objectsOf(taggedBranches(description, (key) => childOf(node, key)));
  if (objects.length < 2) return { ...description, variants: objects };
  const counts = objects.map(({ fields }) => node.entries.filter(({ key }) => fields?.has(key)).length);
  const most = Math.max(...counts);
  return { ...description, variants: objects.filter(({ rest }, index) => rest || counts[index] === most) };
}

function presentName({ variants }: SchemaNode, step: string | number): string | number {
  if (typeof step === 'number' || variants.some(({ fields }) => fields?.has(step))) return step;
  const fields = variants.flatMap((variant) => [...(variant.fields ?? [])]);
  return fields.find(([, describe]) => describe().renamedFrom?.includes(step))?.[0] ?? step;
}

export function factsOf(described: Described): KeyFacts {
  const { path, description } = described;
  const { env = [], flag = [], unit, deprecated } = description;
  const value = defaultOf(described);
  return {
    path: printable(formatPath(path)),
    type: typeOf(description),
    isRequired: described.isRequired ?? false,
    description: description.description,
    default: value === undefined ? undefined : shorten(jsonOf(value)),
    hidesDefault: hidesDefault(described),
    variables: env,
    flags: flag.map((name) => (name.length === 1 ? `-${name}` : `--${name}`)),
    unit,
    deprecated,
  };
}

/** Nothing, if it is a secret or holds one. */
export function defaultOf(described: Described): unknown {
  return hidesDefault(described) ? undefined : fixedDefault(described.description);
}

/** The default, if it could be written in a file. One that is made anew each time, as an id is, could not. */
export function fixedDefault(description: SchemaNode): unknown {
  const [value, again] = [defaultTree(description), defaultTree(description)].map((tree) => tree && toPlain(tree));
  return jsonOf(value) === jsonOf(again) ? value : undefined;
}

export function hidesDefault({ path, description }: Pick<Described, 'path' | 'description'>): boolean {
  if (!description.default) return false;
  const tree = defaultTree(description);
  const detector = new SecretDetector(tree ? [tree] : [], [], description);
  const hasSecretName = description.secret !== false && isSecretPath(path);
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
