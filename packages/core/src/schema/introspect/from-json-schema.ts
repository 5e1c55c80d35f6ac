// Introspects a JSON Schema.

import { keywordsIn } from './keywords';
import {
  ANYTHING,
  both,
  either,
  NULL_VARIANT,
  once,
  type SchemaNode,
  type SchemaVariant,
  UNKNOWN,
  withMetadata,
} from './schema-node';
import { isAmountPattern } from './units';

type Subschema = JsonSchema | boolean;
type Subschemas = Readonly<Record<string, Subschema>>;

type JsonSchema = {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly title?: unknown;
  readonly markdownDescription?: unknown;
  readonly pattern?: string;
  readonly nullable?: boolean;
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly default?: unknown;
  readonly deprecated?: unknown;
  readonly properties?: Subschemas;
  readonly required?: readonly string[];
  readonly propertyNames?: JsonSchema;
  readonly patternProperties?: Subschemas;
  readonly additionalProperties?: Subschema;
  readonly unevaluatedProperties?: Subschema;
  readonly prefixItems?: readonly Subschema[];
  readonly items?: Subschema | readonly Subschema[];
  readonly additionalItems?: Subschema;
  readonly anyOf?: readonly Subschema[];
  readonly oneOf?: readonly Subschema[];
  readonly allOf?: readonly Subschema[];
  readonly if?: Subschema;
  readonly then?: Subschema;
  readonly else?: Subschema;
  readonly dependentSchemas?: Subschemas;
  readonly dependencies?: Subschemas;
};

/** Unions that must all hold multiply out. Past this many branches, only the validator can tell. */
const MAX_BRANCHES = 256;

/** Describes a JSON Schema whose references all lead into itself. `notesMistakes` looks for mistyped keywords. */
export function introspectJsonSchema(document: unknown, notesMistakes: boolean): SchemaNode {
  return new Reader(document, notesMistakes).describe(document as Subschema);
}

function oldNamesOf(schema: Subschema | undefined): readonly string[] {
  return (typeof schema === 'object' && keywordsIn(schema)?.renamedFrom) || [];
}

/** `polyconf schema` lists each old name as a deprecated property, for other validators. Those are not keys. */
function currentKeys(properties: Subschemas): string[] {
  const oldNames = new Set(Object.values(properties).flatMap(oldNamesOf));
  return Object.keys(properties).filter((key) => !oldNames.has(key) || !(properties[key] as JsonSchema).deprecated);
}

/** The keys that are required unless an old name stands in for them. */
function renamedRequired({ allOf = [], properties = {} }: JsonSchema): string[] {
  const keys = allOf.flatMap((part) => ((part as JsonSchema).else as JsonSchema | undefined)?.required ?? []);
  return keys.filter((key) => oldNamesOf(properties[key]).length > 0);
}

/** A key that an `if` tests has an effect, so it counts as known. */
function testedKeys(condition: Subschema | undefined): JsonSchema | undefined {
  const tested = (condition as JsonSchema | undefined)?.properties;
  return tested && { properties: Object.fromEntries(Object.keys(tested).map((key) => [key, true])) };
}

class Reader {
  private readonly document: unknown;
  private readonly notesMistakes: boolean;
  private readonly nodes = new Map<Subschema, SchemaNode>();

  constructor(document: unknown, notesMistakes: boolean) {
    this.notesMistakes = notesMistakes;
    this.document = document;
  }

  describe(schema: Subschema | undefined): SchemaNode {
    if (schema === false) return { variants: [{ type: 'never' }] };
    if (typeof schema !== 'object' || schema === null) return ANYTHING;
    const known = this.nodes.get(schema);
    if (known) return known;
    // A schema may refer to itself without a key between.
    this.nodes.set(schema, UNKNOWN);
    const node = this.read(schema);
    this.nodes.set(schema, node);
    return node;
  }

  private read(schema: JsonSchema): SchemaNode {
    const { $ref, anyOf, oneOf, allOf = [], nullable } = schema;
    const unions = [anyOf, oneOf].flatMap((options) => (options ? either(options.map(this.describe, this)) : []));
    const others = [...(typeof $ref === 'string' ? [this.target($ref)] : []), ...allOf].map(this.describe, this);
    const conditional = [
      testedKeys(schema.if),
      schema.then,
      schema.else,
      ...Object.values({ ...schema.dependencies, ...schema.dependentSchemas }),
    ];
    const whole = [...others, ...unions, ...this.possibleKeys(conditional)].reduce(
      (sum, part) => (sum.variants.length * part.variants.length > MAX_BRANCHES ? UNKNOWN : both(sum, part)),
      this.ownNode(schema),
    );
    const node = {
      ...whole,
      ...(nullable && { variants: [...whole.variants, NULL_VARIANT] }),
      ...('default' in schema && { default: { make: (): unknown => structuredClone(schema.default) } }),
    };
    const meta = { description: schema.markdownDescription ?? whole.description ?? schema.title, ...schema };
    return this.notesMistakes ? withMetadata(node, meta) : { ...node, ...keywordsIn(meta) };
  }

  private ownNode(schema: JsonSchema): SchemaNode {
    const values = 'const' in schema ? [schema.const] : schema.enum;
    if (values) return { variants: [{ type: 'literal', values }] };
    const isObject = schema.properties ?? schema.patternProperties ?? schema.additionalProperties ?? schema.required;
    const types = schema.type ?? (isObject ? 'object' : (schema.items ?? schema.prefixItems) && 'array');
    // This pattern is how `unit` is written for other validators. A load converts such text before the schema sees it.
    const isAmount = typeof schema.pattern === 'string' && isAmountPattern(schema.pattern);
    const ownTypes = [types || []].flat().filter((type) => !isAmount || type !== 'string');
    const variants = ownTypes.map((type) => ({ ...this.variant(type, schema), jsonSchemas: [schema] }));
    return types ? { variants } : ANYTHING;
  }

  private variant(type: string, schema: JsonSchema): SchemaVariant {
    if (type === 'object') return this.objectVariant(schema);
    if (type === 'integer') return { type: 'number', isInteger: true };
    if (type !== 'array') return type === 'null' ? NULL_VARIANT : { type };
    const { items, prefixItems = Array.isArray(items) ? items : [] } = schema;
    const rest = Array.isArray(items) ? schema.additionalItems : (items as Subschema | undefined);
    const positions = prefixItems.map((item, index) => [`${index}`, () => this.describe(item)] as const);
    return {
      type,
      fields: positions.length > 0 ? new Map(positions) : undefined,
      rest: rest === false ? undefined : () => this.describe(rest),
    };
  }

  private objectVariant(schema: JsonSchema): SchemaVariant {
    const { properties, patternProperties, additionalProperties: others = schema.unevaluatedProperties } = schema;
    const required = new Set([...(Array.isArray(schema.required) ? schema.required : []), ...renamedRequired(schema)]);
    const field = (key: string): SchemaNode => {
      const node = this.describe(properties && Object.hasOwn(properties, key) ? properties[key] : others || true);
      return { ...node, isOptional: !required.has(key) || node.default !== undefined };
    };
    const allowed = schema.propertyNames?.enum?.filter((key) => typeof key === 'string') ?? [];
    const keys = [...currentKeys(properties ?? {}), ...required, ...allowed];
    const fields =
      properties || keys.length > 0 ? new Map(keys.map((key) => [key, once(() => field(key))])) : undefined;
    // The patterns are not run here, because a slow one could hang introspection.
    const children = [...Object.values(patternProperties ?? {}), ...(others ? [others] : [])];
    const rest = once(() => ({ ...either(children.map(this.describe, this)), isOptional: true }));
    const mayDropKeys = !!fields && !patternProperties && !!others && Object.keys(others).length === 0;
    if (children.length > 0) return { type: 'object', fields, rest, mayDropKeys };
    // A schema that lists its keys allows others too, but they count as unknown, since no program will read them.
    const isOpen = !fields && others !== false && !(schema.$ref ?? schema.allOf ?? schema.anyOf ?? schema.oneOf);
    return { type: 'object', fields, isStrict: others === false, rest: isOpen ? () => ANYTHING : undefined };
  }

  /** The keys of schemas that hold only under a condition, as keys that may be left out. */
  private possibleKeys(schemas: readonly (Subschema | undefined)[]): SchemaNode[] {
    const fields = schemas
      .flatMap((schema) => (schema ? this.describe(schema).variants : []))
      .flatMap(({ type, fields }) => (type === 'object' && fields ? [...fields] : []));
    const field = (key: string): SchemaNode => {
      const options = fields.filter(([name]) => name === key).map(([, describe]) => describe());
      return { ...either(options), isOptional: true, default: undefined };
    };
    const possible = new Map(fields.map(([key]) => [key, once(() => field(key))]));
    return possible.size > 0 ? [{ variants: [{ type: 'object', fields: possible }], isOptional: true }] : [];
  }

  private target(reference: string): Subschema | undefined {
    if (!/^#(?:\/|$)/.test(reference)) return undefined;
    const segments = reference.split('/').slice(1);
    return segments
      .map((segment) => decodeURIComponent(segment).replaceAll('~1', '/').replaceAll('~0', '~'))
      .reduce(
        (parent, segment) => (parent as Record<string, unknown> | undefined)?.[segment],
        this.document,
      ) as Subschema;
  }
}
