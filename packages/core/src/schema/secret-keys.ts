// Reads from a schema which keys are secret.
import type { KeyPath } from '../ast/ast';
import type { PathSecrecy, SecretKeys } from '../ast/source';
import { isSecretKey } from '../errors/secrets';
import { bareName, closestName, likelyTypoOf } from '../errors/suggestions';
import { summarizeSchema } from './coerce/summary';
import {
  accepts,
  isContainerVariant,
  knownKeys,
  type SchemaNode,
  schemaAt,
  variantsWithExtra,
} from './introspect/schema-node';

/** The names that a typo is compared with when the schema cannot be introspected. */
const COMMON_NAMES = ['password', 'passphrase', 'secret', 'token', 'apiKey', 'credentials'];

const cache = /* @__PURE__ */ new WeakMap<SchemaNode, SecretKeys>();

export function secretKeysOf(root: SchemaNode): SecretKeys {
  const keys = cache.get(root) ?? new SchemaSecretKeys(root);
  cache.set(root, keys);
  return keys;
}

/** Whether the schema marks a value as secret. A string that is parsed into an object is secret if a part of it is. */
export function isMarkedSecret({ secret, variants, later }: SchemaNode): boolean {
  if (secret) return true;
  return !!later && variants.length > 0 && !variants.some(isContainerVariant) && containsSecret(later, 3);
}

/** Whether a node is a record whose keys are secret, as in `z.record(z.string().meta({ secret: true }), …)`. */
export function hasSecretKeys({ variants }: SchemaNode): boolean {
  return variants.some(({ keys }) => keys?.secret);
}

function containsSecret(parent: SchemaNode, depthLeft: number): boolean {
  return (
    depthLeft > 0 &&
    [0, '', ...knownKeys(parent)].some((segment) => {
      const child = schemaAt(parent, segment);
      const isSecret = child.secret ?? isSecretKey(segment);
      return isSecret || (child.variants.some(isContainerVariant) && containsSecret(child, depthLeft - 1));
    })
  );
}

/** Whether the text after a key must be hidden. That includes a list or record of secrets. */
function isSecretField(key: string, field: SchemaNode): boolean {
  const hasSecretItems = variantsWithExtra(field).some(({ rest }) => rest?.('').secret);
  if (isMarkedSecret(field) || hasSecretKeys(field) || hasSecretItems) return true;
  return field.secret !== false && isSecretKey(key);
}

interface KeyNames {
  readonly secret: readonly string[];
  readonly ordinary: readonly string[];
  readonly public: ReadonlySet<string>;
  readonly all: ReadonlySet<string>;
}

class SchemaSecretKeys implements SecretKeys {
  private readonly root: SchemaNode;
  private readonly nodes: readonly SchemaNode[];
  private collected: KeyNames | undefined;

  constructor(root: SchemaNode) {
    this.root = root;
    this.nodes = summarizeSchema(root).nodes;
  }

  get names(): readonly string[] {
    return this.keyNames.secret;
  }

  resemble(key: string): boolean {
    if (this.root.variants.length === 0 && likelyTypoOf(key, COMMON_NAMES) !== undefined) return true;
    const { secret, all } = this.keyNames;
    if (secret.length === 0) return false;
    if (secret.includes(key) || (closestName(key, secret) ?? likelyTypoOf(key, secret)) !== undefined) return true;
    // A path may have been written as one key: `db_dsn` for `db.dsn`.
    return !all.has(key) && secret.some((name) => bareName(name) !== '' && bareName(key).endsWith(bareName(name)));
  }

  isPublic(key: string): boolean {
    return this.keyNames.public.has(key);
  }

  isKnown(key: string): boolean {
    const { all, ordinary } = this.keyNames;
    return all.has(key) || (likelyTypoOf(key, ordinary) !== undefined && !this.resemble(key));
  }

  at(path: KeyPath): PathSecrecy {
    let node = this.root;
    let secretDepth = -1;
    let secretKeyDepth = -1;
    // A parser's path may still end in the key before the error, so the error may be in either of these objects.
    let objects = [node];
    for (const [depth, segment] of path.entries()) {
      if (typeof segment === 'string') node = itemsOf(node);
      if (secretKeyDepth < 0 && hasSecretKeys(node)) secretKeyDepth = depth;
      if (node.variants.some(isContainerVariant)) objects = [node];
      node = schemaAt(node, segment);
      if (secretDepth < 0 && isMarkedSecret(node)) secretDepth = depth;
    }
    if (secretKeyDepth < 0 && hasSecretKeys(itemsOf(node))) secretKeyDepth = path.length;
    objects.push(itemsOf(node));
    return {
      secretDepth,
      secretKeyDepth,
      isPublic: node.secret === false && secretDepth < 0,
      get hasSecretSibling(): boolean {
        return objects.some((object) => knownKeys(object).some((key) => isSecretField(key, schemaAt(object, key))));
      },
    };
  }

  /** Only errors and `redacted()` need the names, so they are collected on first use. */
  private get keyNames(): KeyNames {
    this.collected ??= collectNames(this.nodes);
    return this.collected;
  }
}

/** The schema of an array's items. Any other node is returned as it is. */
function itemsOf(node: SchemaNode): SchemaNode {
  return accepts(node, 'array') && !accepts(node, 'object') ? schemaAt(node, 0) : node;
}

function collectNames(nodes: readonly SchemaNode[]): KeyNames {
  const all = new Set<string>();
  const secret = new Set<string>();
  const markedPublic = new Set<string>();
  for (const { fields = [] } of nodes.flatMap(variantsWithExtra)) {
    for (const [key, describe] of fields) {
      const field = describe();
      all.add(key);
      for (const name of [key, ...(field.renamedFrom ?? [])]) {
        if (isSecretField(key, field)) secret.add(name);
        else if (field.secret === false) markedPublic.add(name);
      }
    }
  }
  const notSecret = (names: ReadonlySet<string>): string[] => [...names].filter((name) => !secret.has(name));
  return { secret: [...secret], ordinary: notSecret(all), public: new Set(notSecret(markedPublic)), all };
}
