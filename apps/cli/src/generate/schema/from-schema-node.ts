// Converts a `SchemaNode` to a JSON Schema. What JSON Schema cannot express becomes `{}`, so that the result rejects
// nothing that a load accepts.
import { constraintsOf, isContainerVariant, type SchemaNode, type SchemaVariant } from '@polyconf/core/internal';
import type { SchemaObject } from '@polyconf/language-service';
import { fixedDefault } from '@polyconf/language-service';
import { isNeeded } from '../generated';
import { isJsonValue } from './json-values';

/**
 * A recursive schema that a function rebuilds at each level is infinite. After this many containers, the depth limit
 * drops.
 */
const MAX_CONTAINERS = 20_000;
const MAX_DEPTH = { atFirst: 32, atLast: 3 };

const SCALARS = ['string', 'number', 'bigint', 'boolean'];
const UNWRITABLE = ['never', 'undefined', 'void'];

/** A container that is being converted. It gets a `reference` if it turns out to contain itself. */
interface OpenContainer {
  readonly name: string;
  reference?: string;
}

export function toJsonSchema(root: SchemaNode): SchemaObject {
  const writer = new SchemaWriter(root);
  const schema = writer.write(root, 'config');
  return writer.definitions.size > 0 ? { ...schema, $defs: Object.fromEntries(writer.definitions) } : schema;
}

class SchemaWriter {
  readonly definitions = new Map<string, SchemaObject>();
  /** Both maps are keyed by a container's fields, which stay the same object however the container is wrapped. */
  private readonly open = new Map<unknown, OpenContainer>();
  private readonly references = new Map<unknown, string>();
  private readonly top: SchemaVariant | undefined;
  private containerCount = 0;

  constructor({ variants }: SchemaNode) {
    this.top = variants.length === 1 ? variants[0] : undefined;
  }

  write(schemaNode: SchemaNode, name: string): SchemaObject {
    const { title, description, secret, unit, relativeToFile, renamedFrom, deprecated } = schemaNode;
    const [env, flag] = [schemaNode.env, schemaNode.flag].map((names) => (names?.length === 1 ? names[0] : names));
    const defaultValue = isNeeded(schemaNode) ? undefined : fixedDefault(schemaNode);
    const examples = schemaNode.examples?.filter(isJsonValue);
    const keywords = { examples, env, flag, secret, unit, relativeToFile, renamedFrom, deprecated };
    const all = {
      title,
      description,
      ...this.values(schemaNode, name),
      default: isJsonValue(defaultValue) ? defaultValue : undefined,
    };
    return definedOnly({ ...all, ...keywords });
  }

  private values({ variants, catches }: SchemaNode, name: string): SchemaObject {
    // In `z.any().pipe(next)`, `next` gets the value as it was written, so it describes the file.
    const piped = variants.find(({ type, isPreprocessed }) => type === 'any' && !isPreprocessed)?.next;
    if (piped && variants.every((variant) => variant.type === 'any' || isContainerVariant(variant)))
      return this.values(piped, name);
    const options = variants
      .filter(({ type }) => !UNWRITABLE.includes(type))
      .map((variant) => this.variant(variant, name));
    const specific = options.filter((option) => Object.keys(option).length > 0);
    const coercesAll = variants.some(({ type, coerces }) => coerces && (type === 'string' || type === 'boolean'));
    if (variants.length > 0 && specific.length === options.length && !catches && !coercesAll) return anyOf(specific);
    // Keep the other branches beside `{}`, so that an editor can still offer their keys and values.
    return specific.length > 0 ? { anyOf: [...specific, {}] } : {};
  }

  private variant(variant: SchemaVariant, name: string): SchemaObject {
    const { type, values, isInteger, coerces } = variant;
    if (type === 'null') return { type };
    if (values) return choices(values.filter(isJsonValue));
    if (isContainerVariant(variant)) return this.container(variant, name);
    if (!SCALARS.includes(type)) return {};
    const own = isInteger || type === 'bigint' ? 'integer' : type;
    const takesText = coerces && (type === 'number' || type === 'bigint');
    return constrained({ type: takesText ? [own, 'string'] : own }, variant);
  }

  private container(variant: SchemaVariant, name: string): SchemaObject {
    const identity = variant.fields ?? variant.rest;
    const above = this.open.get(identity);
    if (above) above.reference ??= identity === (this.top?.fields ?? this.top?.rest) ? '#' : this.reserve(above.name);
    const known = above?.reference ?? this.references.get(identity);
    if (known) return { $ref: known };
    if (this.open.size > (this.containerCount++ < MAX_CONTAINERS ? MAX_DEPTH.atFirst : MAX_DEPTH.atLast)) return {};

    const own: OpenContainer = { name };
    this.open.set(identity, own);
    const schema = constrained(
      variant.type === 'object' ? this.object(variant, name) : this.array(variant, name),
      variant,
    );
    this.open.delete(identity);
    if (!own.reference || own.reference === '#') return schema;
    this.references.set(identity, own.reference);
    this.definitions.set(own.reference.slice('#/$defs/'.length), schema);
    return { $ref: own.reference };
  }

  private reserve(key: string): string {
    const stem = key.replace(/\W/g, '') || 'node';
    let name = stem;
    for (let count = 2; this.definitions.has(name); count++) name = stem + count;
    this.definitions.set(name, {});
    return `#/$defs/${name}`;
  }

  private object({ fields, rest, isStrict, keys }: SchemaVariant, name: string): SchemaObject {
    const children = Array.from(fields ?? [], ([key, describe]) => [key, describe()] as const);
    const required = children.filter(([, child]) => isNeeded(child)).map(([key]) => key);
    const names = keys?.variants.every(({ type }) => type === 'string') ? this.values(keys, name) : {};
    return definedOnly({
      type: 'object',
      properties: fields && Object.fromEntries(children.map(([key, child]) => [key, this.write(child, key)])),
      required: required.length > 0 ? required : undefined,
      propertyNames: Object.keys(names).some((keyword) => keyword !== 'type') ? names : undefined,
      additionalProperties: isStrict ? false : rest && this.write(rest(''), name),
    });
  }

  private array({ fields, rest }: SchemaVariant, name: string): SchemaObject {
    const positions = Array.from(fields?.values() ?? [], (describe) => describe());
    return definedOnly({
      type: 'array',
      prefixItems: positions.length > 0 ? positions.map((position) => this.write(position, name)) : undefined,
      minItems: positions.findLastIndex(({ isOptional }) => !isOptional) + 1 || undefined,
      items: rest ? this.write(rest(positions.length), name) : false,
    });
  }
}

function choices(values: readonly unknown[]): SchemaObject {
  if (values.length === 0) return { not: {} };
  const [type, ...others] = new Set(values.map(typeOf));
  const typed = others.length === 0 ? { type } : {};
  return values.length === 1 ? { ...typed, const: values[0] } : { ...typed, enum: [...new Set(values)] };
}

function typeOf(value: unknown): string {
  if (typeof value === 'bigint' || Number.isInteger(value)) return 'integer';
  return value === null ? 'null' : typeof value;
}

/** A nullable value needs only a second `type`, because other keywords ignore values that are not of their type. */
function anyOf(options: readonly SchemaObject[]): SchemaObject {
  const [first = { not: {} }, second, ...more] = options;
  if (!second) return first;
  const isNullable =
    second.type === 'null' && more.length === 0 && first.type && !('enum' in first || 'const' in first);
  return isNullable && first.type !== 'null' ? { ...first, type: [first.type, 'null'].flat() } : { anyOf: options };
}

/** Adds a variant's constraints. Of two bounds, the narrower one is kept. A second pattern goes into `allOf`. */
function constrained(schema: SchemaObject, variant: SchemaVariant): SchemaObject {
  const more: SchemaObject[] = [];
  const all = constraintsOf(variant).flatMap((each) => Object.entries(each));
  for (const [keyword, value] of all.filter(([, value]) => isJsonValue(value))) {
    const earlier = schema[keyword] as number | undefined;
    const sign = /^min|Minimum/.test(keyword) ? 1 : /^max|Maximum/.test(keyword) ? -1 : 0;
    if (earlier === undefined || sign * (Number(value) - Number(earlier)) > 0) schema[keyword] = value;
    else if (sign === 0 && value !== earlier) more.push({ [keyword]: value });
  }
  return more.length > 0 ? { ...schema, allOf: more } : schema;
}

function definedOnly(keywords: SchemaObject): SchemaObject {
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
}
