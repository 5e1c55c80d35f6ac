// Makes one document of a schema and the files that it refers to, in which every `$ref` is a pointer from the root.
import { encodePointer } from '@cfworker/json-schema';
import { ConfigError, type KeyPath, type Span, type Value } from '@polyconf/core';
import { childOf, toPlain } from '@polyconf/core/internal';
import { childrenOf, formWanted, IN_PLACE, isKeywords, isSubschema, type Keywords, stepsOf, valueAt } from './keywords';

/** Reads the file at a path that starts from the folder of `at`. */
export type ReadSibling = (path: string, at: Span) => Value;

export interface Bundle {
  readonly root: Keywords;
  /** Every subschema that is no boolean. */
  readonly all: readonly Keywords[];
}

/** A subschema, with its place in its file and in the bundle. */
interface Site {
  readonly schema: unknown;
  readonly node: Value;
  readonly steps: KeyPath;
  /** The URL that its references start from. */
  readonly base: string;
}

/** A dynamic reference is taken for what it names, which is right unless one schema extends another through it. */
const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef'];

export function bundle(tree: Value, readSibling?: ReadSibling): Bundle {
  return new Bundler(readSibling).run(tree);
}

class Bundler {
  private readonly readSibling: ReadSibling | undefined;
  private readonly sites = new Map<Keywords, Site>();
  /** By the URL of an `$id` or an anchor. */
  private readonly named = new Map<string, Site>();
  private readonly files = new Map<string | undefined, Site>();
  private readonly targets = new Map<Keywords, unknown>();

  constructor(readSibling: ReadSibling | undefined) {
    this.readSibling = readSibling;
  }

  run(tree: Value): Bundle {
    const root = this.addFile(tree, []).schema as Keywords;
    // Following one reference may add sites, and the loop comes to them too.
    for (const [schema, site] of this.sites) {
      const keyword = REFERENCES.find((each) => each in schema);
      if (!keyword) continue;
      const target = this.follow(schema[keyword] as string, below(site, keyword), root);
      this.visit(target);
      this.targets.set(schema, target.schema);
      delete schema[keyword];
      schema.$ref = ['#', ...target.steps.map((step) => encodePointer(`${step}`))].join('/');
    }
    const verdicts = new Map<unknown, 'open' | 'ends'>();
    for (const schema of this.sites.keys()) this.refuseLoop(schema, verdicts);
    return { root, all: [...this.sites.keys()] };
  }

  private addFile(node: Value, steps: KeyPath): Site {
    const site = { schema: toPlain(node), node, steps, base: `polyconf://${this.files.size}/` };
    const visited = this.visit(site);
    this.files.set(node.source.file, visited);
    this.named.set(site.base, visited);
    return visited;
  }

  private visit(given: Site): Site {
    const { schema } = given;
    if (!isKeywords(schema) || this.sites.has(schema)) return given;
    for (const [keyword, value] of Object.entries(schema)) {
      const wanted = formWanted(keyword, value);
      if (wanted) throw refusal(below(given, keyword), `expected ${wanted}`);
    }
    const id = typeof schema.$id === 'string' && urlOf(schema.$id, given.base);
    const site = id && !id.hash ? { ...given, base: withoutFragment(id) } : given;
    if (id) this.named.set(id.hash ? id.href : site.base, site);
    const anchor = schema.$anchor ?? schema.$dynamicAnchor;
    if (anchor) this.named.set(`${site.base}#${anchor}`, site);
    // Left in, it would have another validator start the new pointers from here.
    if (site.steps.length > 0) delete schema.$id;
    this.sites.set(schema, site);
    for (const [steps] of childrenOf(schema)) this.visit(below(site, ...steps));
    return site;
  }

  private follow(reference: string, from: Site, root: Keywords): Site {
    const [path = '', fragment = ''] = reference.split('#');
    const url = path ? urlOf(path, from.base)?.href : from.base;
    const resource = this.named.get(url ?? '') ?? this.open(path, from, root);
    const target = /^(?:$|\/)/.test(fragment)
      ? below(resource, ...stepsOf(escapeStrayPercents(fragment)))
      : this.named.get(`${resource.base}#${fragment}`);
    if (!target || !isSubschema(target.schema)) throw refusal(from, 'this reference leads to no schema');
    return target;
  }

  private open(path: string, from: Site, root: Keywords): Site {
    if (isRemote(path)) throw refusal(from, 'a URL is never fetched', 'save that schema as a file, and refer to that');
    if (!this.readSibling) throw refusal(from, 'no other file can be read here', 'put that schema under $defs');
    const tree = this.readSibling(decodeURIComponent(escapeStrayPercents(path)), from.node);
    const known = this.files.get(tree.source.file);
    if (known) return known;
    root.$defs ??= {};
    let name = `file${this.files.size}`;
    while (name in (root.$defs as Keywords)) name += '_';
    const site = this.addFile(tree, ['$defs', name]);
    (root.$defs as Keywords)[name] = site.schema;
    return site;
  }

  /** A schema that comes back to itself without a key or an item between could never give a verdict. */
  private refuseLoop(schema: unknown, verdicts: Map<unknown, 'open' | 'ends'>): void {
    if (!isKeywords(schema) || verdicts.get(schema) === 'ends') return;
    if (verdicts.has(schema)) throw refusal(this.sites.get(schema) as Site, 'this schema is defined by itself alone');
    verdicts.set(schema, 'open');
    const inPlace = childrenOf(schema).flatMap(([[keyword], child]) => (IN_PLACE.includes(`${keyword}`) ? child : []));
    for (const next of [this.targets.get(schema), ...inPlace]) this.refuseLoop(next, verdicts);
    verdicts.set(schema, 'ends');
  }
}

/** Windows takes a path with two slashes in front for one on another machine. */
export function isRemote(path: string): boolean {
  return /^(?:[a-z][a-z\d+.-]+:|[\\/]{2})/i.test(path);
}

function below({ schema, node, steps, base }: Site, ...more: KeyPath): Site {
  const deepest = more.reduce<Value>((holder, step) => childOf(holder, step) ?? holder, node);
  return { schema: valueAt(schema, more), node: deepest, steps: [...steps, ...more], base };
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

function refusal({ node }: Site, reason: string, hint?: string): ConfigError {
  return new ConfigError({ code: 'schema', reason, hint, at: node });
}
