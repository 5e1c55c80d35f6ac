// Runs the library's validator on a copy of the schema. The copy is rewritten so that no check can run without end.
import { format, type OutputUnit, type Schema, type SchemaDraft, validate } from '@cfworker/json-schema';
import type { Bundle } from './bundle';
import { formatTest, formatTestBesidePattern } from './formats';
import { isSchemaObject, parsePointer, type SchemaObject, type Subschema, subschemasOf, valueAt } from './keywords';
import { Pattern } from './patterns';

/** The work that one check may take, in steps of the pattern matcher. It grows with the value. */
const WORK = { atLeast: 2_000_000, forValue: 2000, forCharacter: 100, ofReference: 20 };

/** No comparison with `NaN` fails, so it alone lies between these bounds. */
const ONLY_NAN = { type: 'number', minimum: 1, maximum: 0 };

export class TooMuchWork extends Error {}

/** A schema's `patternProperties`, and the `properties` that it was written with. */
interface KeyPatterns {
  readonly listed: SchemaObject | undefined;
  readonly patterns: readonly (readonly [Pattern, unknown])[];
}

export class Validator {
  readonly root: SchemaObject;
  /** The `format`, `pattern` or `type` that each schema was written with. */
  readonly forms = new Map<SchemaObject, SchemaObject>();
  private readonly draft: SchemaDraft;
  private readonly targets = new Map<string, Subschema>();
  private readonly formats: Record<string, (text: string) => boolean> = {};
  private readonly keyPatterns = new Map<SchemaObject, KeyPatterns>();
  private workLeft = 0;

  /** The library looks up every `$ref` here, so this counts the work that references cause. */
  private readonly lookup = new Proxy({}, { get: (_, reference: string) => this.follow(reference) });

  constructor(bundle: Bundle) {
    const { root, all } = structuredClone(bundle);
    this.root = root;
    this.draft = /draft-0[467]/.test(`${root.$schema}`) ? '7' : '2020-12';
    for (const { $ref } of all) {
      if (typeof $ref === 'string')
        this.targets.set($ref, (valueAt(root, parsePointer($ref)) as Subschema) || { not: true });
    }
    for (const schema of all) this.prepare(schema);
  }

  /** Runs `check`, which may call `errorsOf` on the JSON form of `input` that it is given, or on parts of that. */
  with<Result>(input: unknown, check: (json: unknown) => Result): Result {
    const keys = new Set<string>();
    this.workLeft = WORK.atLeast;
    const json = toValidatorInput(input, (value) => {
      this.workLeft += WORK.forValue + (typeof value === 'string' ? value.length * WORK.forCharacter : 0);
      if (isSchemaObject(value)) for (const key of Object.keys(value)) keys.add(key);
    });
    for (const [schema, patterns] of this.keyPatterns) schema.properties = this.expandKeyPatterns(patterns, keys);
    // The library's table of formats is its only hook for custom checks.
    Object.assign(format, this.formats);
    try {
      return check(json);
    } finally {
      for (const name of Object.keys(this.formats)) delete format[name];
    }
  }

  errorsOf(json: unknown, schema: unknown, firstOnly = false): OutputUnit[] {
    return validate(json, schema as Schema, this.draft, this.lookup, firstOnly).errors;
  }

  follow(reference: string): Subschema | undefined {
    this.spend(WORK.ofReference);
    return this.targets.get(reference);
  }

  /** The `properties` that a schema was written with. */
  listedKeys(schema: SchemaObject): SchemaObject | undefined {
    return this.keyPatterns.has(schema) ? this.keyPatterns.get(schema)?.listed : (schema.properties as SchemaObject);
  }

  /** The schema that has the `default` for a missing key. */
  defaultIn(schema: unknown): SchemaObject | undefined {
    if (!isSchemaObject(schema)) return undefined;
    if ('default' in schema) return schema;
    // Before 2019, a `$ref` had to be wrapped in `allOf` to have a description.
    return this.defaultIn(this.targets.get(schema.$ref as string) ?? valueAt(schema, ['allOf', 0]));
  }

  private readonly spend = (work: number): void => {
    this.workLeft -= work;
    if (this.workLeft < 0) throw new TooMuchWork();
  };

  private prepare(schema: SchemaObject): void {
    // The library reports no location for a `false` schema.
    for (const [segments, child] of subschemasOf(schema)) {
      if (!child) (valueAt(schema, segments.slice(0, -1)) as SchemaObject)[segments.at(-1) as string] = { not: true };
    }
    for (const [exclusive, bound] of Object.entries({ exclusiveMinimum: 'minimum', exclusiveMaximum: 'maximum' })) {
      if (schema[exclusive] === true) [schema[exclusive], schema[bound]] = [schema[bound], undefined];
      if (schema[exclusive] === false) schema[exclusive] = undefined;
    }
    for (const keyword of ['const', 'enum', 'multipleOf']) schema[keyword] &&= toValidatorInput(schema[keyword]);
    if (schema.nullable === true && schema.type) schema.type = [schema.type, 'null'].flat();
    const { required, properties, patternProperties } = schema;
    if (Array.isArray(required))
      schema.required = required.filter((key) => !this.defaultIn(valueAt(properties, [key])));
    if (patternProperties) {
      const patterns = Object.entries(patternProperties).map(
        ([source, each]) => [new Pattern(source), each || { not: true }] as const,
      );
      this.keyPatterns.set(schema, { listed: properties as SchemaObject | undefined, patterns });
      schema.patternProperties = undefined;
    }
    this.prepareText(schema);
    this.prepareNumber(schema);
  }

  /** `toValidatorInput` writes values that JSON lacks as `NaN`, which the library would accept as a number. */
  private prepareNumber(schema: SchemaObject): void {
    const { type, allOf = [] } = schema;
    if (![type].flat().includes('number') || schema.const !== undefined || schema.enum) return;
    const rejection = { type: [] };
    this.forms.set(rejection, { type });
    schema.allOf = [...(allOf as Subschema[]), { if: { not: ONLY_NAN }, else: rejection }];
  }

  /** Replaces `pattern` and `format` with one custom format that checks both. */
  private prepareText(schema: SchemaObject): void {
    const { pattern: source, format: name } = schema;
    if (typeof source !== 'string' && name === undefined) return;
    this.forms.set(schema, { pattern: source, format: name });
    const pattern = typeof source === 'string' ? new Pattern(source) : undefined;
    const isOfFormat = pattern ? formatTestBesidePattern(name) : formatTest(name);
    const customName = JSON.stringify([name, source]);
    this.formats[customName] = (text) => (!pattern || pattern.test(text, this.spend)) && isOfFormat(text);
    [schema.format, schema.pattern] = [customName, undefined];
  }

  private expandKeyPatterns({ listed, patterns }: KeyPatterns, keys: ReadonlySet<string>): SchemaObject {
    const matched = [...keys].flatMap((key) => {
      const parts = patterns.filter(([pattern]) => pattern.test(key, this.spend)).map(([, schema]) => schema);
      return parts.length > 0 ? [[key, { allOf: [valueAt(listed, [key]) ?? true, ...parts] }]] : [];
    });
    return { ...listed, ...Object.fromEntries(matched) };
  }
}

/** Converts a value for the library, which cannot handle bigints, bytes, infinity or a lone surrogate in a key. */
export function toValidatorInput(value: unknown, visit?: (value: unknown) => void): unknown {
  visit?.(value);
  if (typeof value === 'bigint') return Number(value);
  if (value instanceof Uint8Array || value === Infinity || value === -Infinity) return NaN;
  if (Array.isArray(value)) return value.map((item) => toValidatorInput(item, visit));
  if (!isSchemaObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, child]) => [key.toWellFormed(), toValidatorInput(child, visit)]),
  );
}
