// The one place that looks inside zod schemas. It goes by their look, so that zod is never imported.

/** One thing that a schema accepts at a place. A union has several. */
export interface Shape {
  /** zod 4's name for it, such as `number`, with `object` for records too, `array` for tuples, `literal` for enums. */
  readonly type: string;
  readonly values?: readonly unknown[];
  /** The schemas of an object's known keys or a tuple's positions. */
  readonly fields?: Readonly<Record<string, unknown>>;
  /** The schema of all other keys or items. */
  readonly rest?: unknown;
  /** It makes its type of anything, as `z.coerce` does. */
  readonly coerces?: boolean;
  /** Its key may be left out. */
  readonly isOptional?: boolean;
}

/** The parts of a definition that matter here, under the names of zod 4 and then of zod 3. */
interface Definition {
  readonly type?: unknown;
  readonly typeName?: string;
  readonly innerType?: unknown;
  readonly in?: unknown;
  readonly out?: unknown;
  readonly getter?: () => unknown;
  readonly options?: readonly unknown[];
  readonly left?: unknown;
  readonly right?: unknown;
  readonly shape?: Record<string, unknown> | (() => Record<string, unknown>);
  readonly catchall?: unknown;
  readonly coerce?: boolean;
  readonly keyType?: unknown;
  readonly valueType?: unknown;
  readonly element?: unknown;
  readonly items?: readonly unknown[];
  readonly rest?: unknown;
  readonly entries?: Record<string, unknown>;
  readonly values?: Record<string, unknown>;
  readonly value?: unknown;
  readonly schema?: unknown;
  readonly effect?: { readonly type: string };
}

const ANYTHING: Shape = { type: 'any', isOptional: true };

function definitionOf(schema: unknown): Definition | undefined {
  const zod = schema as { _zod?: { def: Definition }; _def?: Definition } | undefined;
  return zod?._zod?.def ?? zod?._def;
}

function typeOf(definition: Definition | undefined): string {
  return definition?.typeName?.slice('Zod'.length).toLowerCase() ?? `${definition?.type}`;
}

/** What a schema accepts as input. Of a schema that is not zod's, nothing is known. */
export function shapesOf(schema: unknown, enclosing: readonly unknown[] = []): Shape[] {
  const definition = definitionOf(schema);
  // A lazy schema may name itself, or build itself anew without end.
  if (!definition || enclosing.includes(schema) || enclosing.length > 64) return [];
  const inner = (...schemas: readonly unknown[]): Shape[] =>
    schemas.flatMap((each) => shapesOf(each, [...enclosing, schema]));
  // A preprocessing function expects the text of a scalar as it came, but keys and items go on to the next schema.
  const preprocessed = (next: unknown): Shape[] => [ANYTHING, ...inner(next).filter(isContainer)];

  const type = typeOf(definition);
  switch (type) {
    case 'object': {
      const { shape, catchall } = definition;
      const rest = typeOf(definitionOf(catchall)) === 'never' ? undefined : catchall;
      return [{ type, fields: typeof shape === 'function' ? shape() : shape, rest }];
    }
    case 'record': {
      const { keyType, valueType: rest } = definition;
      const keys = inner(keyType);
      if (!keys.every(({ values }) => values)) return [{ type: 'object', rest }];
      const fields = keys.flatMap(({ values = [] }) => values.map((key) => [key, rest]));
      return [{ type: 'object', fields: Object.fromEntries(fields), rest }];
    }
    case 'array':
      return [{ type, rest: definition.element ?? definition.type }];
    case 'tuple':
      return [{ type: 'array', fields: { ...(definition.items as object) }, rest: definition.rest }];
    case 'union':
    case 'discriminatedunion':
      return inner(...(definition.options ?? []));
    case 'intersection':
      return intersect(inner(definition.left), inner(definition.right));
    case 'literal':
    case 'enum':
    case 'nativeenum':
      return [
        { type: 'literal', values: Object.values(definition.entries ?? definition.values ?? [definition.value]) },
      ];
    case 'lazy':
      return inner(definition.getter?.());
    case 'pipe':
    case 'pipeline':
      return typeOf(definitionOf(definition.in)) === 'transform' ? preprocessed(definition.out) : inner(definition.in);
    case 'effects':
      return definition.effect?.type === 'preprocess' ? preprocessed(definition.schema) : inner(definition.schema);
    case 'branded':
      return inner(definition.type);
    case 'catch':
      // Its author has said what becomes of text that does not fit.
      return inner(definition.innerType).map((shape) => ({ ...shape, coerces: false, isOptional: true }));
    case 'optional':
    case 'default':
    case 'prefault':
      return inner(definition.innerType).map((shape) => ({ ...shape, isOptional: true }));
    case 'any':
    case 'unknown':
    case 'custom':
    case 'transform':
      return [ANYTHING];
    case 'template_literal':
      return [{ type: 'string' }];
    default:
      return definition.innerType ? inner(definition.innerType) : [{ type, coerces: definition.coerce }];
  }
}

function isContainer({ type }: Shape): boolean {
  return type === 'object' || type === 'array';
}

/** Two objects that must both hold are one object with the keys of both. */
function intersect(left: Shape[], right: Shape[]): Shape[] {
  if (accepts(left, 'any')) return right;
  if (accepts(right, 'any')) return left;
  if (![...left, ...right].every(({ type }) => type === 'object')) return [...left, ...right];
  return left.flatMap((one) =>
    right.map((other): Shape => {
      const fields = knownKeys([one, other]).map((key) => [key, both(schemaAt(one, key), schemaAt(other, key))]);
      return { type: 'object', fields: Object.fromEntries(fields), rest: both(one.rest, other.rest) };
    }),
  );
}

/** Stands for the intersection of two schemas, so that they are looked into only when a value leads there. */
function both(left: unknown, right: unknown): unknown {
  return left && right ? { _def: { type: 'intersection', left, right } } : (left ?? right);
}

function schemaAt({ fields = {}, rest }: Shape, step: string | number): unknown {
  return Object.hasOwn(fields, step) ? fields[step] : rest;
}

const knownShapes = /* @__PURE__ */ new WeakMap<object, Shape[]>();

/** Each issue asks again for every step of its path, and a lazy schema would be built anew each time. */
function rememberedShapes(schema: unknown): Shape[] {
  const definition = definitionOf(schema);
  if (!definition) return [];
  const shapes = knownShapes.get(definition) ?? shapesOf(schema);
  knownShapes.set(definition, shapes);
  return shapes;
}

/** What `shapes` accept under a key, or at an index. */
export function shapesAt(shapes: readonly Shape[], step: string | number): Shape[] {
  return shapes
    .filter(({ type }) => type === (typeof step === 'number' ? 'array' : 'object'))
    .flatMap((shape) => rememberedShapes(schemaAt(shape, step)));
}

export function knownKeys(shapes: readonly Shape[]): string[] {
  return shapes.flatMap(({ type, fields = {} }) => (type === 'object' ? Object.keys(fields) : []));
}

export function accepts(shapes: readonly Shape[], type: string): boolean {
  return shapes.some((shape) => shape.type === type);
}
