// The one description of a schema. Everything that goes by a schema reads this, and none of it sees a validator.

/** The keywords of one key, in the form that the code uses. Each keyword that takes one name or several is a list. */
export interface NodeKeywords {
  readonly description?: string;
  readonly title?: string;
  readonly examples?: readonly unknown[];
  /** The variables that set the key, in order of priority. It is never empty. */
  readonly env?: readonly string[];
  /** The flags that set the key, without their dashes. It is never empty. */
  readonly flag?: readonly string[];
  /** `true` hides the value and `false` shows it. If it is unset, the key's name and the value's origin decide. */
  readonly secret?: boolean;
  readonly unit?: string;
  readonly relativeToFile?: boolean;
  readonly renamedFrom?: readonly string[];
  readonly deprecated?: true | string;
}

/** What stands in for a key that is left out. */
export interface Default {
  /** It may run the schema author's code, and give any value. */
  readonly make: () => unknown;
  /** The schema hands it out as it is, without checks or transforms, as zod 4's `.default()` does. */
  readonly isUnchecked?: boolean;
  /** It has the type that a transform makes, so it could not be written in a file. */
  readonly isTransformed?: boolean;
}

/** What a schema takes at one place. */
export interface SchemaNode extends NodeKeywords {
  /** A union has several. With none, nothing is known. */
  readonly variants: readonly SchemaVariant[];
  /** Its key may be left out. */
  readonly isOptional?: boolean;
  readonly default?: Default;
  /** It puts a value of its own in place of one that does not fit. */
  readonly catches?: boolean;
  /** Makes that value, unless the function for it is told of the fault, and so may report it. */
  readonly fallback?: () => unknown;
  /** A catch or a function above it may make something of text that it does not take itself. */
  readonly isShielded?: boolean;
  /** Its output need not look like its input. */
  readonly transforms?: boolean;
  /** Runs the author's code that stands before the rest of it, if there is any. A refusal gives `undefined`. */
  readonly preprocess?: (input: unknown) => unknown;
  /** Runs its transforms. A refusal gives `undefined`. */
  readonly run?: (input: unknown) => unknown;
  /** The containers that its value is piped into. They take no part in reading it, but may call a part of it secret. */
  readonly later?: SchemaNode;
}

/** One kind of value that a schema takes. */
export interface SchemaVariant {
  /** zod 4's name for it, such as `number`, with `object` for records too, `array` for tuples, `literal` for enums. */
  readonly type: string;
  readonly isInteger?: boolean;
  /** zod's checks of it, for `constraintsOf` to read. */
  readonly checked?: { readonly definition: object; readonly template?: RegExp };
  /** All that a `literal` or `null` may be. */
  readonly values?: readonly unknown[];
  /** An object's known keys or a tuple's positions. Each is described on demand, since a schema may hold itself. */
  readonly fields?: ReadonlyMap<string, () => SchemaNode>;
  /** All other keys or items. Without it they are dropped, or with `isStrict` refused. */
  readonly rest?: (step: string | number) => SchemaNode;
  readonly isStrict?: boolean;
  /** What the keys of a record must be. */
  readonly keys?: SchemaNode;
  /** What a record has against a key, where its issues do not tell that from a fault of the value. */
  readonly keyFaults?: (key: string) => readonly string[];
  /** The key that its union is discriminated by. */
  readonly tag?: string;
  /** It makes its type of anything, as `z.coerce` does. */
  readonly coerces?: boolean;
  /** What its value is piped into. */
  readonly next?: SchemaNode;
  /** A function stands before `next`, or before this container, and may rework the value. */
  readonly isPreprocessed?: boolean;
}

export const UNKNOWN: SchemaNode = { variants: [] };
export const ANYTHING: SchemaNode = { variants: [{ type: 'any' }], isOptional: true };
export const NULL_VARIANT: SchemaVariant = { type: 'null', values: [null] };

/** Takes the keywords out of zod's metadata or a JSON Schema. One of another type was meant for another tool. */
export function keywordsIn(meta: Readonly<Record<string, unknown>> | undefined): NodeKeywords | undefined {
  if (!meta) return undefined;
  const { description, title, examples, unit, relativeToFile, deprecationMessage } = meta;
  // In a JSON Schema `deprecated` may only be a boolean, so the sentence stands beside it.
  const deprecated = meta.deprecated === true && isText(deprecationMessage) ? deprecationMessage : meta.deprecated;
  const env = namesIn(meta.env);
  const flag = namesIn(meta.flag)?.map((name) => name.replace(/^--?/, ''));
  const renamedFrom = namesIn(meta.renamedFrom);
  const secret = secretIn(meta.secret);
  return {
    ...(isText(description) && { description }),
    ...(isText(title) && { title }),
    ...(Array.isArray(examples) && { examples }),
    ...(env && { env }),
    ...(flag && { flag }),
    ...(secret !== undefined && { secret }),
    ...(isText(unit) && { unit }),
    ...(relativeToFile === true && { relativeToFile }),
    ...(renamedFrom && { renamedFrom }),
    ...((deprecated === true || isText(deprecated)) && { deprecated }),
  };
}

function namesIn(value: unknown): string[] | undefined {
  const names = [value].flat().filter(isText);
  return names.length > 0 ? [...new Set(names)] : undefined;
}

/** Only a real `false` shows a value. A mistyped mark, such as the text `'true'`, errs on the side of hiding it. */
function secretIn(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  return value && value !== 'false' ? true : undefined;
}

/** Combines the `secret` keywords that apply to one value: `true` wins over `false`. */
function strictestSecret(marks: readonly (boolean | undefined)[]): boolean | undefined {
  return marks.includes(true) || marks.find((mark) => mark !== undefined);
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

export function once<Result>(make: () => Result): () => Result {
  let result: Result | undefined;
  return () => {
    result ??= make();
    return result;
  };
}

/** What one of several descriptions takes. */
export function either(options: readonly SchemaNode[]): SchemaNode {
  if (options.length < 2) return options[0] ?? UNKNOWN;
  const merged: SchemaNode = Object.assign({}, ...options.toReversed());
  const meant = options.filter(({ variants }) => variants.some(({ type }) => type !== 'null'));
  const optional = options.find(({ isOptional }) => isOptional);
  return {
    ...merged,
    // The branches of a recursive union lead to the same variants, whose number would multiply at each level.
    variants: [...new Set(options.flatMap(({ variants }) => variants))],
    isOptional: optional !== undefined,
    default: optional?.default,
    ...('secret' in merged && { secret: strictestSecret(options.map(({ secret }) => secret)) }),
    // What is said of one branch does not describe the key.
    description: meant.every(({ description }) => description === merged.description) ? merged.description : undefined,
    title: meant.every(({ title }) => title === merged.title) ? merged.title : undefined,
    deprecated: meant.every(({ deprecated }) => deprecated) ? merged.deprecated : undefined,
  };
}

/** What two descriptions both take. Two objects are one object with the keys of both. */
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
  const variants = left.variants.flatMap((one) => right.variants.flatMap((other) => bothShapes(one, other) ?? []));
  return { ...merged, variants: variants.length > 0 ? variants : [...left.variants, ...right.variants] };
}

function bothShapes(one: SchemaVariant, other: SchemaVariant): SchemaVariant | undefined {
  if (one.type !== other.type) return [one, other].find(({ type }) => type === 'literal');
  if (!isContainerVariant(one)) return { ...one, ...other, isInteger: one.isInteger || other.isInteger };
  const at = (step: string | number): SchemaNode => {
    const [left, right] = [childIn(one, step), childIn(other, step)];
    return left && right ? both(left, right) : ((left ?? right) as SchemaNode);
  };
  const keys = [...(one.fields?.keys() ?? []), ...(other.fields?.keys() ?? [])];
  return {
    ...one,
    ...other,
    fields: (one.fields || other.fields) && new Map(keys.map((key) => [key, once(() => at(key))])),
    rest: (one.rest || other.rest) && at,
    isStrict: one.isStrict || other.isStrict,
  };
}

export function isContainerVariant({ type }: SchemaVariant): boolean {
  return type === 'object' || type === 'array';
}

/** What a container takes under a key or at an index, if it has a place there. */
function childIn({ fields, rest }: SchemaVariant, step: string | number): SchemaNode | undefined {
  return fields?.get(`${step}`)?.() ?? rest?.(step);
}

/** What is taken under a key, or at an index. To go by one branch of a union, narrow it with `closestBranches`. */
export function schemaAt(parent: SchemaNode, step: string | number): SchemaNode {
  const type = typeof step === 'number' ? 'array' : 'object';
  const { variants, unit, relativeToFile, secret } = parent;
  const child =
    variants.length === 1
      ? ((variants[0]?.type === type ? childIn(variants[0], step) : undefined) ?? UNKNOWN)
      : either(variants.flatMap((variant) => (variant.type === type && childIn(variant, step)) || []));
  const isShielded = parent.isShielded || parent.catches || parent.preprocess !== undefined;
  if (!unit && !relativeToFile && secret === undefined && !isShielded && !parent.later) return child;
  const later = parent.later && schemaAt(parent.later, step);
  // What is said of a list or a record is said of its members.
  const isMember = !hasField(parent, step) || type === 'array';
  // `secret: true` covers everything below it, but `secret: false` on an object does not show its named keys.
  const inherited = secret || isMember ? secret : undefined;
  const own = { secret: strictestSecret([inherited, child.secret, later?.secret]), isShielded };
  return { ...(isMember && { unit, relativeToFile }), later, ...child, ...own };
}

/** A default may throw, to say that its key is needed after all. */
export function defaultOf(description: SchemaNode): unknown {
  try {
    return description.default?.make();
  } catch {
    return undefined;
  }
}

export function hasField({ variants }: SchemaNode, step: string | number): boolean {
  return variants.some(({ fields }) => fields?.has(`${step}`));
}

const keyLists = /* @__PURE__ */ new WeakMap<readonly SchemaVariant[], string[]>();

export function knownKeys({ variants }: SchemaNode): readonly string[] {
  const keysOf = ({ type, fields }: SchemaVariant): string[] => (type === 'object' && fields ? [...fields.keys()] : []);
  const keys = keyLists.get(variants) ?? [...new Set(variants.flatMap(keysOf))];
  keyLists.set(variants, keys);
  return keys;
}

export function accepts({ variants }: SchemaNode, type: string): boolean {
  return variants.some((variant) => variant.type === type);
}

/** Whether a description tells nothing of a value's type. */
export function isOpaque({ variants }: SchemaNode): boolean {
  return variants.every(({ type }) => type === 'any');
}
