// Reads a variant's checks, such as zod's `.min()`, as JSON Schema constraints. Only generators use them.
import type { SchemaVariant } from './schema-node';

/** One check, as JSON Schema keywords. */
type Constraints = Readonly<Record<string, number | bigint | string | undefined>>;

type Bound = number | bigint;

/** The parts of a check that matter here, under the names of zod 4 and then of zod 3. */
interface Check {
  readonly check?: string;
  readonly format?: string;
  readonly pattern?: RegExp;
  readonly value?: unknown;
  readonly inclusive?: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly length?: number;
  readonly local?: boolean;
  readonly kind?: string;
  readonly regex?: RegExp;
  readonly version?: string;
}

/** In zod 4, a schema such as `z.email()` is its own first check. */
interface Checked extends Check {
  readonly checks?: readonly (Check & { readonly _zod?: { readonly def: Check } })[];
  readonly minLength?: Check | null;
  readonly maxLength?: Check | null;
  readonly exactLength?: Check | null;
}

/** The checks after one of these apply to a changed text, and not to the one that was written. */
const REWRITES = ['overwrite', 'trim', 'toLowerCase', 'toUpperCase'];

const RANGES: Readonly<Record<string, Constraints>> = {
  int32: { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 },
  uint32: { minimum: 0, maximum: 2 ** 32 - 1 },
  int64: { minimum: -(2n ** 63n), maximum: 2n ** 63n - 1n },
  uint64: { minimum: 0, maximum: 2n ** 64n - 1n },
};

/** zod's formats that JSON Schema has too. Its `time` needs a zone, which zod's rejects. */
const FORMATS: Readonly<Record<string, string>> = {
  url: 'uri',
  guid: 'uuid',
  datetime: 'date-time',
  ...Object.fromEntries(['email', 'uuid', 'date', 'duration', 'ipv4', 'ipv6', 'hostname'].map((name) => [name, name])),
};

/** The keywords of JSON Schema that constrain a value of each type. */
const CONSTRAINT_KEYWORDS: Readonly<Record<string, readonly string[]>> = {
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  string: ['minLength', 'maxLength', 'pattern', 'format'],
  array: ['minItems', 'maxItems', 'uniqueItems'],
  object: ['minProperties', 'maxProperties'],
};

export function constraintsOf({ type, checked, jsonSchemas = [] }: SchemaVariant): Constraints[] {
  if (!checked) {
    const isConstraint = ([keyword]: [string, unknown]): boolean => !!CONSTRAINT_KEYWORDS[type]?.includes(keyword);
    return jsonSchemas.map((schema) => Object.fromEntries(Object.entries(schema).filter(isConstraint)));
  }
  const { definition, template } = checked;
  const { checks = [], minLength, maxLength, exactLength } = definition as Checked;
  const lengths = Object.entries({ min: minLength, max: maxLength, length: exactLength }).flatMap(([kind, check]) =>
    check ? { ...check, kind } : [],
  );
  const all = [definition as Check, ...checks.map((each) => each._zod?.def ?? each), ...lengths];
  const rewrite = all.findIndex(({ check, kind }) => REWRITES.includes(check ?? kind ?? ''));
  const ofInput = rewrite < 0 ? all : all.slice(0, rewrite);
  return [matching(template), ...ofInput.map((check) => readCheck(check, type))];
}

function readCheck(check: Check, type: string): Constraints {
  const { value, inclusive, format, version } = check;
  const isNumeric = type === 'number' || type === 'bigint';
  const lengths = (least: unknown, most: unknown): Constraints =>
    (type === 'array' ? { minItems: least, maxItems: most } : { minLength: least, maxLength: most }) as Constraints;
  const text = `${value}`.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const name = check.check ?? check.kind ?? '';
  switch (name) {
    case 'greater_than':
    case 'min_length':
    case 'min':
      if (!isNumeric) return lengths(check.minimum ?? value, undefined);
      return inclusive ? { minimum: value as Bound } : { exclusiveMinimum: value as Bound };
    case 'less_than':
    case 'max_length':
    case 'max':
      if (!isNumeric) return lengths(undefined, check.maximum ?? value);
      return inclusive ? { maximum: value as Bound } : { exclusiveMaximum: value as Bound };
    case 'length_equals':
    case 'length':
      return lengths(check.length ?? value, check.length ?? value);
    case 'multiple_of':
    case 'multipleOf':
      return { multipleOf: value as Bound };
    case 'number_format':
    case 'bigint_format':
      return RANGES[`${format}`] ?? {};
    case 'string_format':
      // zod checks an IPv6 address by parsing it, and accepts more than its pattern does.
      return { ...formatted(`${format}`, check), ...(!format?.endsWith('v6') && matching(check.pattern)) };
    case 'regex':
      return matching(check.regex);
    case 'startsWith':
      return { pattern: `^${text}` };
    case 'endsWith':
      return { pattern: `${text}$` };
    case 'includes':
      return { pattern: text };
    default:
      return formatted(name === 'ip' ? `ip${version}` : name, check);
  }
}

function formatted(name: string, { local }: Check): Constraints {
  return Object.hasOwn(FORMATS, name) && !local ? { format: FORMATS[name] } : {};
}

/** JSON Schema's patterns have no flags, and are read as Unicode. */
function matching(pattern: RegExp | undefined): Constraints {
  if (!pattern || /[ims]/.test(pattern.flags)) return {};
  try {
    return { pattern: new RegExp(pattern.source, 'u').source };
  } catch {
    return {};
  }
}
