// Makes one document of a schema and the files that it refers to, in which every `$ref` is a pointer from the root.
import { encodePointer } from '@cfworker/json-schema';
import { ConfigError, type KeyPath, type Span, type Value } from '@polyconf/core';
import { childOf, toPlain } from '@polyconf/core/internal';
import {
  expectedForm,
  IN_PLACE,
  isSchemaObject,
  isSubschema,
  parsePointer,
  type SchemaObject,
  subschemasOf,
  valueAt,
} from './keywords';

/** Reads a file whose path is relative to the file of `at`. */
export type ReadSibling = (path: string, at: Span) => Value;

export interface Bundle {
  readonly root: SchemaObject;
  /** Every subschema that is not a boolean. */
  readonly all: readonly SchemaObject[];
}

/** A subschema, with its location in its file and in the bundle. */
interface SchemaLocation {
  readonly schema: unknown;
  readonly node: Value;
  readonly segments: KeyPath;
  /** The base URL of its references. */
  readonly base: string;
}

/** Dynamic references are resolved like `$ref`. That is correct unless one schema extends another through them. */
const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef'];

export function bundle(tree: Value, readSibling?: ReadSibling): Bundle {
  return new Bundler(readSibling).run(tree);
}

class Bundler {
  private readonly readSibling: ReadSibling | undefined;
  private readonly locations = new Map<SchemaObject, SchemaLocation>();
  /** By the URL of an `$id` or an anchor. */
  private readonly named = new Map<string, SchemaLocation>();
  private readonly files = new Map<string | undefined, SchemaLocation>();
  private readonly targets = new Map<SchemaObject, unknown>();

  constructor(readSibling: ReadSibling | undefined) {
    this.readSibling = readSibling;
  }

  run(tree: Value): Bundle {
    const root = this.addFile(tree, []).schema as SchemaObject;
    // Following a reference may add subschemas to the map, and the loop visits those too.
    for (const [schema, location] of this.locations) {
      const keyword = REFERENCES.find((each) => each in schema);
      if (!keyword) continue;
      const target = this.follow(schema[keyword] as string, below(location, keyword), root);
      this.visit(target);
      this.targets.set(schema, target.schema);
      delete schema[keyword];
      schema.$ref = ['#', ...target.segments.map((segment) => encodePointer(`${segment}`))].join('/');
    }
    const states = new Map<unknown, 'open' | 'ends'>();
    for (const schema of this.locations.keys()) this.rejectLoop(schema, states);
    return { root, all: [...this.locations.keys()] };
  }

  private addFile(node: Value, segments: KeyPath): SchemaLocation {
    const location = { schema: toPlain(node), node, segments, base: `polyconf://${this.files.size}/` };
    const visited = this.visit(location);
    this.files.set(node.source.file, visited);
    this.named.set(location.base, visited);
    return visited;
  }

  private visit(given: SchemaLocation): SchemaLocation {
    const { schema } = given;
    if (!isSchemaObject(schema) || this.locations.has(schema)) return given;
    for (const [keyword, value] of Object.entries(schema)) {
      const expected = expectedForm(keyword, value);
      if (expected) throw schemaError(below(given, keyword), `expected ${expected}`);
    }
    const id = typeof schema.$id === 'string' && urlOf(schema.$id, given.base);
    const location = id && !id.hash ? { ...given, base: withoutFragment(id) } : given;
    if (id) this.named.set(id.hash ? id.href : location.base, location);
    const anchor = schema.$anchor ?? schema.$dynamicAnchor;
    if (anchor) this.named.set(`${location.base}#${anchor}`, location);
    // With `$id` left in, another validator would resolve the rewritten pointers relative to this subschema.
    if (location.segments.length > 0) delete schema.$id;
    this.locations.set(schema, location);
    for (const [segments] of subschemasOf(schema)) this.visit(below(location, ...segments));
    return location;
  }

  private follow(reference: string, from: SchemaLocation, root: SchemaObject): SchemaLocation {
    const [path = '', fragment = ''] = reference.split('#');
    const url = path ? urlOf(path, from.base)?.href : from.base;
    const resource = this.named.get(url ?? '') ?? this.open(path, from, root);
    const target = /^(?:$|\/)/.test(fragment)
      ? below(resource, ...parsePointer(escapeStrayPercents(fragment)))
      : this.named.get(`${resource.base}#${fragment}`);
    if (!target || !isSubschema(target.schema)) throw schemaError(from, 'this reference leads to no schema');
    return target;
  }

  private open(path: string, from: SchemaLocation, root: SchemaObject): SchemaLocation {
    if (isRemote(path))
      throw schemaError(from, 'a URL is never fetched', 'save that schema as a file, and refer to that');
    if (!this.readSibling) throw schemaError(from, 'no other file can be read here', 'put that schema under $defs');
    const tree = this.readSibling(decodeURIComponent(escapeStrayPercents(path)), from.node);
    const known = this.files.get(tree.source.file);
    if (known) return known;
    root.$defs ??= {};
    let name = `file${this.files.size}`;
    while (name in (root.$defs as SchemaObject)) name += '_';
    const location = this.addFile(tree, ['$defs', name]);
    (root.$defs as SchemaObject)[name] = location.schema;
    return location;
  }

  /** Validation would never end if a schema referred to itself without descending into a key or an item. */
  private rejectLoop(schema: unknown, states: Map<unknown, 'open' | 'ends'>): void {
    if (!isSchemaObject(schema) || states.get(schema) === 'ends') return;
    if (states.has(schema))
      throw schemaError(
        this.locations.get(schema) as SchemaLocation,
        'this schema refers to itself in an endless loop',
      );
    states.set(schema, 'open');
    const inPlace = subschemasOf(schema).flatMap(([[keyword], child]) =>
      IN_PLACE.includes(`${keyword}`) ? child : [],
    );
    for (const next of [this.targets.get(schema), ...inPlace]) this.rejectLoop(next, states);
    states.set(schema, 'ends');
  }
}

/** Whether a path is a URL, or starts with two slashes, which Windows reads as a network path. */
export function isRemote(path: string): boolean {
  return /^(?:[a-z][a-z\d+.-]+:|[\\/]{2})/i.test(path);
}

function below({ schema, node, segments, base }: SchemaLocation, ...more: KeyPath): SchemaLocation {
  const deepest = more.reduce<Value>((parent, segment) => childOf(parent, segment) ?? parent, node);
  return { schema: valueAt(schema, more), node: deepest, segments: [...segments, ...more], base };
}

function urlOf(reference: string, base: string): URL | undefined {
  return URL.canParse(reference, base) ? new URL(reference, base) : undefined;
}

function withoutFragment({ href }: URL): string {
  return href.replace(/#$/, '');
}

function escapeStrayPercents(text: string): string {
  try {
    decodeURIComponent(text);
    return text;
  } catch {
    return text.replaceAll('%', '%25');
  }
}

function schemaError({ node }: SchemaLocation, reason: string, hint?: string): ConfigError {
  return new ConfigError({ code: 'schema', reason, hint, at: node });
}
