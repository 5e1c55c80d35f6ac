// `SchemaNode` describes a schema without depending on its library. Only `validate` ever sees the validator itself.

import { type KeywordMistake, keywordsIn, mistakesInMetadata, type NodeKeywords } from './keywords';

/** The default of a key. */
export interface Default {
  /** It may run the user's code, and may return any value. */
  readonly make: () => unknown;
  /** The schema returns it as it is, without checks or transforms, as zod 4's `.default()` does. */
  readonly isUnchecked?: boolean;
  /** It has the type that a transform makes, so it could not be written in a file. */
  readonly isTransformed?: boolean;
}

/** What a schema accepts at one path. */
export interface SchemaNode extends NodeKeywords {
  /** A union has several. With none, nothing is known. */
  readonly variants: readonly SchemaVariant[];
  /** Its key may be left out. */
  readonly isOptional?: boolean;
  readonly default?: Default;
  /** It has a `.catch()`, which replaces an invalid value. */
  readonly catches?: boolean;
  /** Makes the value of that `.catch()`. It is unset if the user's function takes the error, and so may report it. */
  readonly fallback?: () => unknown;
  /** A container above it has a `.catch()`. */
  readonly isBelowCatch?: boolean;
  /** A container above it has a `preprocess`, which may change this value before this node sees it. */
  readonly isBelowPreprocess?: boolean;
  /** Its output may differ from its input. */
  readonly transforms?: boolean;
  /** Runs the user's function that comes before a container's schema. Invalid input gives `undefined`. */
  readonly preprocess?: (input: unknown) => unknown;
  /** Runs its transforms. Invalid input gives `undefined`. */
  readonly run?: (input: unknown) => unknown;
  /** The containers that its value is piped into. They play no part in coercion, but may mark a part as secret. */
  readonly later?: SchemaNode;
  /** The children that only the `keywords` option names, such as one key of a record or of an opaque schema. */
  readonly extra?: SchemaVariant;
  /** The misspelt or mistyped keywords in its metadata. */
  readonly mistakes?: readonly KeywordMistake[];
  /** Why the schema's library could not describe it. */
  readonly introspectionError?: string;
}

/** One type of value that a schema accepts. */
export interface SchemaVariant {
  /** zod 4's name for it, such as `number`. A record is an `object`, a tuple an `array`, and an enum a `literal`. */
  readonly type: string;
  readonly isInteger?: boolean;
  /** zod's checks, for `constraintsOf` to read. */
  readonly checked?: { readonly definition: object; readonly template?: RegExp };
  /** The JSON Schemas that it was read from, for `constraintsOf` to read. */
  readonly jsonSchemas?: readonly object[];
  /** Whether a scalar passes the built-in checks, such as `.min()`. It is unset if that would run a refinement. */
  readonly test?: (input: unknown) => boolean;
  /** Whether a scalar passes, found by running the user's refinement or preprocess function. */
  readonly trial?: (input: unknown) => boolean;
  /** All the values of a `literal` or of `null`. */
  readonly values?: readonly unknown[];
  /** An object's known keys or a tuple's positions. Each is introspected on demand, since a schema may be recursive. */
  readonly fields?: ReadonlyMap<string, () => SchemaNode>;
  /** The schema of all other keys or items. Without it they are dropped, or with `isStrict` rejected. */
  readonly rest?: (segment: string | number) => SchemaNode;
  readonly isStrict?: boolean;
  /** Its JSON Schema allows other keys, but the validator may drop them all the same, as effect does. */
  readonly mayDropKeys?: boolean;
  /** The schema of a record's keys. */
  readonly keys?: SchemaNode;
  /** The messages for an invalid key of a record. zod 3's issues do not say whether the key or the value is wrong. */
  readonly keyErrors?: (key: string) => readonly string[];
  /** The discriminator key of its union. */
  readonly tag?: string;
  /** It converts any input to its type, as `z.coerce` does. */
  readonly coerces?: boolean;
  /** Its branch of a union. It is set only if some branch accepts almost anything, through `z.coerce` or `.catch()`. */
  readonly branch?: UnionBranch;
  /** What its value is piped into. */
  readonly next?: SchemaNode;
  /** A function comes before `next`, or before this container, and may change the value. */
  readonly isPreprocessed?: boolean;
}

/** One branch of a union. */
export interface UnionBranch {
  readonly catches?: boolean;
  /** Runs this branch alone. The result has no `value` if the branch rejects the input, or is async. */
  readonly run: (input: unknown) => { readonly value?: unknown; readonly issues?: unknown };
}

export const UNKNOWN: SchemaNode = { variants: [] };
export const ANYTHING: SchemaNode = { variants: [{ type: 'any' }], isOptional: true };
export const NULL_VARIANT: SchemaVariant = { type: 'null', values: [null] };

/** Adds the keywords in zod's metadata or in a JSON Schema to a node, and notes the mistakes among them. */
export function withMetadata(node: SchemaNode, meta: Readonly<Record<string, unknown>>): SchemaNode {
  const mistakes = mistakesInMetadata(meta);
  return {
    ...node,
    ...keywordsIn(meta),
    ...(mistakes.length > 0 && { mistakes: [...(node.mistakes ?? []), ...mistakes] }),
  };
}

/** Combines the `secret` keywords that apply to one value: `true` wins over `false`. */
function strictestSecret(marks: readonly (boolean | undefined)[]): boolean | undefined {
  return marks.includes(true) || marks.find((mark) => mark !== undefined);
}

export function once<Result>(make: () => Result): () => Result {
  let result: Result | undefined;
  return () => {
    result ??= make();
    return result;
  };
}

/** The union of several nodes. */
export function either(options: readonly SchemaNode[]): SchemaNode {
  if (options.length < 2) return options[0] ?? UNKNOWN;
  const merged: SchemaNode = Object.assign({}, ...options.toReversed());
  const nonNull = options.filter(({ variants }) => variants.some(({ type }) => type !== 'null'));
  const optional = options.find(({ isOptional }) => isOptional);
  return {
    ...merged,
    // The branches of a recursive union lead to the same variants, whose number would multiply at each level.
    variants: [...new Set(options.flatMap(({ variants }) => variants))],
    isOptional: optional !== undefined,
    default: optional?.default,
    ...('secret' in merged && { secret: strictestSecret(options.map(({ secret }) => secret)) }),
    // The text of one branch does not describe the whole key.
    description: nonNull.every(({ description }) => description === merged.description)
      ? merged.description
      : undefined,
    title: nonNull.every(({ title }) => title === merged.title) ? merged.title : undefined,
    deprecated: nonNull.every(({ deprecated }) => deprecated) ? merged.deprecated : undefined,
  };
}

/** The intersection of two nodes. Two objects become one object with the keys of both. */
export function both(left: SchemaNode, right: SchemaNode): SchemaNode {
  const isOptional = left.isOptional && right.isOptional;
  const merged = {
    ...left,
    ...right,
    isOptional,
    default: left.default ?? right.default,
    ...(left.secret && { secret: true }),
  };
  if (accepts(left, 'any')) return merged;
  if (accepts(right, 'any')) return { ...merged, variants: left.variants };
  const variants = left.variants.flatMap((one) => right.variants.flatMap((other) => bothVariants(one, other) ?? []));
  return { ...merged, variants: variants.length > 0 ? variants : [...left.variants, ...right.variants] };
}

function bothVariants(one: SchemaVariant, other: SchemaVariant): SchemaVariant | undefined {
  if (one.type !== other.type) return [one, other].find(({ type }) => type === 'literal');
  const merged = { ...one, ...other, jsonSchemas: [one.jsonSchemas ?? [], other.jsonSchemas ?? []].flat() };
  if (!isContainerVariant(one)) return { ...merged, isInteger: one.isInteger || other.isInteger };
  const at = (segment: string | number): SchemaNode => {
    const [left, right] = [childIn(one, segment), childIn(other, segment)];
    return left && right ? both(left, right) : ((left ?? right) as SchemaNode);
  };
  const keys = [...(one.fields?.keys() ?? []), ...(other.fields?.keys() ?? [])];
  return {
    ...merged,
    fields: (one.fields || other.fields) && new Map(keys.map((key) => [key, once(() => at(key))])),
    rest: (one.rest || other.rest) && at,
    isStrict: one.isStrict || other.isStrict,
  };
}

/** For a walk over all the children of a node, including those that only the `keywords` option names. */
export function variantsWithExtra({ variants, extra }: SchemaNode): readonly SchemaVariant[] {
  return extra ? [...variants, extra] : variants;
}

export function isContainerVariant({ type }: SchemaVariant): boolean {
  return type === 'object' || type === 'array';
}

/** The schema of a container's key or index, if it has one. */
function childIn({ fields, rest }: SchemaVariant, segment: string | number): SchemaNode | undefined {
  return fields?.get(`${segment}`)?.() ?? rest?.(segment);
}

/** The schema of a key or an index. For one branch of a union, narrow the parent with `closestBranches` first. */
export function schemaAt(parent: SchemaNode, segment: string | number): SchemaNode {
  const type = typeof segment === 'number' ? 'array' : 'object';
  const { variants, unit, relativeToFile, secret } = parent;
  const child =
    (parent.extra && childIn(parent.extra, segment)) ??
    (variants.length === 1
      ? ((variants[0]?.type === type ? childIn(variants[0], segment) : undefined) ?? UNKNOWN)
      : either([
          ...new Set(variants.flatMap((variant) => (variant.type === type && childIn(variant, segment)) || [])),
        ]));
  const isBelowCatch = parent.isBelowCatch || parent.catches;
  const isBelowPreprocess = parent.isBelowPreprocess || parent.preprocess !== undefined;
  if (!unit && !relativeToFile && secret === undefined && !isBelowCatch && !isBelowPreprocess && !parent.later)
    return child;
  const later = parent.later && schemaAt(parent.later, segment);
  // The keywords of an array or a record apply to its items.
  const isItem = !hasField(parent, segment) || type === 'array';
  // `secret: true` covers everything below it, but `secret: false` on an object does not show its named keys.
  const inherited = secret || isItem ? secret : undefined;
  const own = { secret: strictestSecret([inherited, child.secret, later?.secret]), isBelowCatch, isBelowPreprocess };
  return { ...(isItem && { unit, relativeToFile }), later, ...child, ...own };
}

/** A default may throw, to say that its key is needed after all. */
export function defaultOf(node: SchemaNode): unknown {
  try {
    return node.default?.make();
  } catch {
    return undefined;
  }
}

export function hasField(node: SchemaNode, segment: string | number): boolean {
  return node.variants.some(({ fields }) => fields?.has(`${segment}`)) || !!opaqueFields(node)?.has(`${segment}`);
}

/** The keys of an opaque schema are unknown, except for those that the `keywords` option names. */
function opaqueFields(node: SchemaNode): SchemaVariant['fields'] {
  return node.extra && isOpaque(node) ? node.extra.fields : undefined;
}

const keyLists = /* @__PURE__ */ new WeakMap<readonly SchemaVariant[], string[]>();

export function knownKeys(node: SchemaNode): readonly string[] {
  const { variants } = node;
  const keysOf = ({ type, fields }: SchemaVariant): string[] => (type === 'object' && fields ? [...fields.keys()] : []);
  const keys = keyLists.get(variants) ?? [...new Set(opaqueFields(node)?.keys() ?? variants.flatMap(keysOf))];
  keyLists.set(variants, keys);
  return keys;
}

export function accepts({ variants }: SchemaNode, type: string): boolean {
  return variants.some((variant) => variant.type === type);
}

/** Whether a node says nothing about a value's type. */
export function isOpaque({ variants }: SchemaNode): boolean {
  return variants.every(({ type }) => type === 'any');
}
