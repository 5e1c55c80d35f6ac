// Introspects zod 3 and zod 4 schemas. It reads their internal definitions, so zod is never imported.

import type { Schema } from '../standard';
import { keywordsIn } from './keywords';
import {
  ANYTHING,
  accepts,
  both,
  type Default,
  either,
  isContainerVariant,
  NULL_VARIANT,
  once,
  type SchemaNode,
  type SchemaVariant,
  UNKNOWN,
  withMetadata,
} from './schema-node';

/** The parts of a definition that matter here, under the names of zod 4 and then of zod 3. */
interface Definition {
  readonly type?: unknown;
  readonly typeName?: string;
  readonly description?: string;
  readonly innerType?: unknown;
  readonly defaultValue?: unknown;
  readonly catchValue?: (context: object) => unknown;
  readonly in?: unknown;
  readonly out?: unknown;
  readonly transform?: unknown;
  readonly getter?: () => unknown;
  readonly options?: readonly unknown[];
  readonly discriminator?: string;
  readonly left?: unknown;
  readonly right?: unknown;
  readonly shape?: Record<string, unknown> | (() => Record<string, unknown>);
  readonly catchall?: unknown;
  readonly unknownKeys?: string;
  readonly coerce?: boolean;
  readonly format?: string;
  readonly check?: string;
  readonly checks?: readonly Check[];
  readonly keyType?: unknown;
  readonly valueType?: unknown;
  readonly mode?: string;
  readonly partial?: boolean;
  readonly element?: unknown;
  readonly items?: readonly unknown[];
  readonly rest?: unknown;
  readonly entries?: Record<string, unknown>;
  readonly values?: Record<string, unknown>;
  readonly value?: unknown;
  readonly schema?: unknown;
  readonly effect?: { readonly type: string; readonly transform?: (input: unknown, context: object) => unknown };
}

interface Check {
  readonly kind?: string;
  readonly _zod?: { readonly def: Definition };
}

type Meta = Record<string, unknown> | undefined;

interface ZodSchema {
  readonly _zod?: { readonly def: Definition; readonly values?: unknown; readonly pattern?: RegExp };
  readonly _def?: Definition;
  readonly meta?: () => Meta;
}

/** A lazy schema may build itself anew without end. */
const MAX_WRAPPERS = 64;

const nodes = /* @__PURE__ */ new WeakMap<object, SchemaNode>();
const cached = /* @__PURE__ */ new WeakMap<Definition, unknown>();

export function introspectZod(schema: unknown): SchemaNode {
  if (!definitionOf(schema)) return UNKNOWN;
  const node = nodes.get(schema as object) ?? read(schema, []);
  nodes.set(schema as object, node);
  return node;
}

function definitionOf(schema: unknown): Definition | undefined {
  return (schema as ZodSchema | undefined)?._zod?.def ?? (schema as ZodSchema | undefined)?._def;
}

function typeOf(definition: Definition | undefined): string {
  return definition?.typeName?.slice('Zod'.length).toLowerCase() ?? `${definition?.type}`;
}

function read(schema: unknown, enclosing: readonly unknown[]): SchemaNode {
  const definition = definitionOf(schema);
  if (!definition || enclosing.includes(schema) || enclosing.length > MAX_WRAPPERS) return UNKNOWN;
  const bare = readDefinition(schema as ZodSchema, definition, (inner) => read(inner, [...enclosing, schema]));
  const meta = metaOf(schema as ZodSchema, definition);
  const node = meta ? withMetadata(bare, meta) : bare;
  const isPipe = /^(?:pipe|effects)/.test(typeOf(definition));
  const overwrites = hasCheck(definition, 'overwrite') && bare.variants.some(isContainerVariant);
  if (!isPipe && !overwrites && !isRefined(definition)) return node;

  // A trial must not run a transform, unless nothing else can tell which type the transform wants.
  const isTriable = (variant: SchemaVariant): boolean =>
    variant.type === 'any' || (!node.transforms && !isContainerVariant(variant));
  const trial = (input: unknown): boolean => passes(schema, input);
  return {
    ...node,
    variants: node.variants.map((variant) => (isTriable(variant) ? { ...variant, trial } : variant)),
    ...((isPipe || overwrites) && { run: (input: unknown): unknown => resultOf(schema, input).value }),
    ...(overwrites && { transforms: true }),
  };
}

function hasCheck({ checks }: Definition, name: string): boolean {
  return !!checks?.some(({ _zod }) => _zod?.def.check === name);
}

function isRefined(definition: Definition): boolean {
  return definition.type === 'custom' || hasCheck(definition, 'custom');
}

function passes(schema: unknown, input: unknown): boolean {
  try {
    return !resultOf(schema, input).issues;
  } catch {
    return false;
  }
}

function metaOf(schema: ZodSchema, { description }: Definition): Meta {
  if (!schema._zod) return description === undefined ? undefined : { description };
  // zod mini has no method for it, and before 4.1 the registry had no global name.
  const registry = (globalThis as { __zod_globalRegistry?: { get(schema: unknown): Meta } }).__zod_globalRegistry;
  return registry?.get(schema) ?? schema.meta?.();
}

function readDefinition(schema: ZodSchema, definition: Definition, inner: (schema: unknown) => SchemaNode): SchemaNode {
  const type = typeOf(definition);
  const only = (variant: SchemaVariant): SchemaNode => ({ variants: [variant] });
  const checked = { definition };
  const test = isRefined(definition) ? undefined : (input: unknown): boolean => passes(schema, input);
  switch (type) {
    case 'object':
      return only(cache(definition, objectVariant));
    case 'record':
      return only(recordVariant(definition, inner(definition.keyType)));
    case 'array':
      return only({ type, rest: lazily(definition.element ?? definition.type), checked });
    case 'tuple': {
      const { items = [], rest } = definition;
      return only({ type: 'array', fields: fieldsOf(items), rest: rest ? lazily(rest) : undefined });
    }
    case 'union':
    case 'discriminatedunion': {
      const { options = [], discriminator: tag } = definition;
      const union = either(withBranches(options.map(inner), options));
      return tag ? { ...union, variants: union.variants.map((variant) => ({ ...variant, tag })) } : union;
    }
    case 'intersection':
      return both(inner(definition.left), inner(definition.right));
    case 'literal':
    case 'enum':
    case 'nativeenum': {
      const values = Object.values(definition.entries ?? definition.values ?? [definition.value]);
      return { variants: [{ type: 'literal', values }], isOptional: values.includes(undefined) };
    }
    case 'null':
      return only(NULL_VARIANT);
    case 'nullable':
      return either([inner(definition.innerType), only(NULL_VARIANT)]);
    case 'lazy':
      return inner(cache(definition, ({ getter }) => getter?.()));
    case 'pipe':
    case 'pipeline':
      return piped(
        inner(definition.in),
        inner(definition.out),
        definition.transform,
        (input) => resultOf(definition.in, input).value,
      );
    case 'effects': {
      const { type: effect, transform } = definition.effect ?? {};
      const preprocess = (input: unknown): unknown => transform?.(input, { path: [], addIssue: () => undefined });
      if (effect === 'preprocess')
        return piped({ ...ANYTHING, transforms: true }, inner(definition.schema), undefined, preprocess);
      return { ...inner(definition.schema), ...(effect === 'transform' && { transforms: true }) };
    }
    case 'branded':
      return inner(definition.type);
    case 'catch':
      return caught(inner(definition.innerType), definition);
    case 'optional':
    case 'nonoptional':
      return { ...inner(definition.innerType), isOptional: type === 'optional' };
    case 'default':
    case 'prefault': {
      const wrapped = inner(definition.innerType);
      return { ...wrapped, isOptional: true, default: defaultOf(definition, wrapped) };
    }
    case 'any':
    case 'unknown':
    case 'custom':
      return ANYTHING;
    case 'transform':
      return { ...ANYTHING, transforms: true };
    case 'template_literal':
      return only({ type: 'string', checked: { definition, template: schema._zod?.pattern }, test });
    case 'undefined':
    case 'void':
      return { variants: [{ type }], isOptional: true };
    default:
      if (definition.innerType) return inner(definition.innerType);
      return only({
        type,
        coerces: definition.coerce,
        isInteger: type === 'number' && isInteger(definition),
        checked,
        test,
      });
  }
}

/** Lets each branch of a union be run alone, if an earlier branch may take a value that is meant for a later one. */
function withBranches(options: readonly SchemaNode[], schemas: readonly unknown[]): readonly SchemaNode[] {
  const isGreedy = ({ catches, variants }: SchemaNode): boolean => catches || variants.some(({ coerces }) => coerces);
  if (!options.slice(0, -1).some(isGreedy)) return options;
  return options.map((option, index) => {
    const branch = { catches: option.catches, run: (input: unknown) => resultOf(schemas[index], input) };
    return { ...option, variants: option.variants.map((variant) => ({ branch, ...variant })) };
  });
}

/** A getter may make new schemas on each call. Without a cache, a recursive schema would never be seen to repeat. */
function cache<Result>(definition: Definition, make: (definition: Definition) => Result): Result {
  if (!cached.has(definition)) cached.set(definition, make(definition));
  return cached.get(definition) as Result;
}

function lazily(schema: unknown): () => SchemaNode {
  return once(() => introspectZod(schema));
}

function fieldsOf(schemas: object): SchemaVariant['fields'] {
  return new Map(Object.entries(schemas).map(([key, schema]) => [key, lazily(schema)]));
}

function objectVariant({ shape = {}, catchall, unknownKeys }: Definition): SchemaVariant {
  const fields = fieldsOf(typeof shape === 'function' ? shape() : shape);
  if (catchall && typeOf(definitionOf(catchall)) !== 'never') return { type: 'object', fields, rest: lazily(catchall) };
  if (unknownKeys === 'passthrough') return { type: 'object', fields, rest: () => ANYTHING };
  // zod 3 gives every object a catch-all of never.
  return { type: 'object', fields, isStrict: unknownKeys ? unknownKeys === 'strict' : catchall !== undefined };
}

function recordVariant({ keyType, valueType, mode, partial, typeName }: Definition, keys: SchemaNode): SchemaVariant {
  const child = lazily(valueType);
  const keyErrors = (key: string): string[] => resultOf(keyType, key).issues?.map(({ message }) => message) ?? [];
  const rest =
    mode === 'loose'
      ? (key: string | number): SchemaNode => (keyErrors(`${key}`).length > 0 ? ANYTHING : child())
      : child;
  const record = { type: 'object', ...(typeName && { keyErrors }) };
  if (keys.variants.length === 0 || !keys.variants.every(({ values }) => values))
    return { ...record, rest, ...(mode !== 'loose' && { keys }) };
  const needsAll = !typeName && !partial && (keyType as ZodSchema)._zod?.values !== undefined;
  const field = needsAll ? child : once((): SchemaNode => ({ ...child(), isOptional: true, default: undefined }));
  const fields = keys.variants.flatMap(({ values = [] }) => values.map((key) => [`${key}`, field] as const));
  return { ...record, fields: new Map(fields), ...(mode === 'loose' ? { rest } : { isStrict: true }) };
}

/**
 * A pipe accepts what its first stage accepts. If that is anything, the second stage's keys and items count too.
 * A codec has a `decode` function between the stages.
 */
function piped(
  first: SchemaNode,
  next: SchemaNode,
  decode: unknown,
  runFirst: (input: unknown) => unknown,
): SchemaNode {
  const isPreprocessed = decode !== undefined || first.transforms;
  const variants = first.variants.map(
    (variant): SchemaVariant => (isContainerVariant(variant) ? variant : { ...variant, next, isPreprocessed }),
  );
  const own = {
    transforms: true,
    ...(next.secret && { secret: true }),
    preprocess: first.transforms && next.variants.some(isContainerVariant) ? runFirst : first.preprocess,
  };
  if (!accepts(first, 'any')) {
    const stages = [first.later, next, next.later].flatMap((stage) =>
      stage?.variants.some(isContainerVariant) ? stage : [],
    );
    // A keyword applies whichever stage has it, except `unit`, which belongs to the stage that gets the text.
    const keywords = keywordsIn({ ...next, unit: undefined, relativeToFile: !isPreprocessed && next.relativeToFile });
    return { ...keywords, ...first, variants, ...own, ...(stages.length > 0 && { later: either(stages) }) };
  }
  const containers = next.variants.filter(isContainerVariant).map((variant) => ({ ...variant, isPreprocessed }));
  const keyDefault = first.default ?? next.default;
  const isOptional = first.default !== undefined || next.isOptional;
  return { ...next, ...first, variants: [...variants, ...containers], isOptional, default: keyDefault, ...own };
}

/** An async schema returns a promise, which has neither `value` nor `issues`. */
function resultOf(schema: unknown, input: unknown): { value?: unknown; issues?: readonly { message: string }[] } {
  const result = (schema as Schema)['~standard'].validate(input);
  if (result instanceof Promise) result.catch(() => undefined);
  return result as object;
}

function caught(wrapped: SchemaNode, { catchValue }: Definition): SchemaNode {
  const make = (): unknown => catchValue?.({ error: { issues: [] }, issues: [] });
  const keyDefault = wrapped.isOptional
    ? wrapped.default
    : { make, isUnchecked: true, isTransformed: wrapped.transforms };
  const fallback = catchValue?.length === 0 ? make : undefined;
  return { ...wrapped, isOptional: true, catches: true, fallback, default: keyDefault };
}

function defaultOf(definition: Definition, { transforms }: SchemaNode): Default {
  if (definition.typeName) return { make: definition.defaultValue as () => unknown };
  const isUnchecked = definition.type === 'default';
  return { make: () => definition.defaultValue, isUnchecked, isTransformed: isUnchecked && transforms };
}

function isInteger({ format, checks = [] }: Definition): boolean {
  return [format, ...checks.map(({ kind, _zod }) => kind ?? _zod?.def.format)].some((name) => /int/.test(name ?? ''));
}
