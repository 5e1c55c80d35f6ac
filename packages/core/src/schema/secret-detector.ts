// Decides which values of a load are secret. Errors, `redacted()`, `explain`, `diff` and the editor all ask it.

import type { Document, KeyPath, Node, ScalarNode } from '../ast/ast';
import type { Link } from '../ast/link';
import { isPlainObject, propertyOf } from '../ast/plain';
import { detailsOf } from '../ast/source';
import type { ObjectValue, Value, ValueEntry } from '../ast/value';
import { childOf, findEntry, keySpan, keysAbove, mapChildren } from '../ast/walk';
import { HIDDEN, hideUrlPasswords, isNeverQuoted, isSecretKey, looksSecret, nameBeforeValue } from '../errors/secrets';
import {
  defaultOf,
  hasField,
  isContainerVariant,
  knownKeys,
  type SchemaNode,
  schemaAt,
  UNKNOWN,
} from './introspect/schema-node';
import { pathFollower } from './path-follower';
import { hasSecretKeys, isMarkedSecret, secretKeysOf } from './secret-keys';
import { SecretSpans } from './secret-spans';

/** What the path to a value says about it. */
export interface SecretScope {
  readonly schemaNode: SchemaNode;
  /** The value is under a key that the schema marks as secret, or that has a secret's name. */
  readonly isSecret: boolean;
}

const MAX_DEFAULT_DEPTH = 4;

/** A value is secret because of its key's name, its form, the schema, its origin, or the value that it copies. */
export class SecretDetector {
  /** The scope of the value at a path. */
  readonly at: (path: KeyPath) => SecretScope;
  private readonly root: SecretScope;
  private readonly spans = new SecretSpans();
  private readonly hiddenNodes = new Set<Value>();
  // A long key may have very many values below it, so the results for each key are cached.
  private readonly secretNames = new Map<string | number, boolean>();
  private readonly typos = new Map<string, boolean>();
  private readonly objectsWithSecrets = new Map<ObjectValue, boolean>();

  /**
   * `trees` are whole configs or layers, and `links` are the references that built them. An editor also passes the
   * `documents`, because it previews what a load never shows: definitions, and each part of a secret string.
   */
  constructor(
    trees: readonly Value[],
    links: readonly Link[],
    schemaNode: SchemaNode = UNKNOWN,
    documents?: Iterable<Document>,
  ) {
    this.root = { schemaNode, isSecret: !!schemaNode.secret };
    this.at = pathFollower(this.root, (parent, segment) => this.below(parent, segment));
    for (const tree of new Set(trees)) this.walk(tree, (node, scope) => this.findSecretsAt(node, scope));
    for (const { directives, schemas = [] } of documents ?? []) {
      for (const each of directives)
        if (each.kind === 'definition') this.findDefinedSecrets(each.value, this.at([each.name]));
      for (const { key, value } of schemas) this.findDefinedSecrets(value, this.at([key]));
    }
    this.spans.addSources(links, documents !== undefined);
    this.spans.addCopies(links, (value) => this.passesOnSecret(value));
  }

  /** The scope of a child. */
  below(parent: SecretScope, segment: string | number): SecretScope {
    const schemaNode = schemaAt(parent.schemaNode, segment);
    if (isMarkedSecret(schemaNode)) return { schemaNode, isSecret: true };
    if (schemaNode.secret === false) return { schemaNode, isSecret: false };
    const isNamed = this.secretNames.get(segment) ?? isSecretKey(segment);
    this.secretNames.set(segment, isNamed);
    const isSecretName = isNamed
      ? !isSwitch(schemaNode)
      : typeof segment === 'string' && this.isTypo(segment, parent.schemaNode);
    return { schemaNode, isSecret: parent.isSecret || isSecretName };
  }

  /** Visits a value and all its descendants. */
  walk(node: Value, visit: (node: Value, scope: SecretScope) => void, scope = this.root): void {
    visit(node, scope);
    if (node.kind === 'object')
      for (const { key, value } of node.entries) this.walk(value, visit, this.below(scope, key));
    if (node.kind === 'array')
      for (const [index, item] of node.items.entries()) this.walk(item, visit, this.below(scope, index));
  }

  /** Whether a value is shown as `[hidden]`. An object is hidden as a whole only if it has a secret key name. */
  hides(node: Value, scope: SecretScope): boolean {
    if (this.hiddenNodes.has(node)) return true;
    if (node.kind === 'object') return this.hiddenKeysOf(node, scope).length > 0;
    if (node.kind === 'array') return false;
    if (scope.isSecret) return true;
    // An override may be a class instance, such as a URL, whose contents are not in the tree.
    if (node.kind === 'null' && detailsOf(node.source).variable && node.value !== null) return true;
    const isPublic = scope.schemaNode.secret === false;
    if (isPublic && (node.env?.role === 'whole' || detailsOf(node.source).variable))
      return node.kind === 'string' && looksSecret(node.value);
    const isEnvSecret = !detailsOf(node.source).provider && isUnlistedEnvText(node, scope.schemaNode);
    if (!isPublic && (isFromSecret(node) || isEnvSecret)) return true;
    return this.isWrittenAsSecret(node) || this.spans.contains(node);
  }

  /** Whether any part of a value or its descendants is secret. */
  holdsSecret(root: Value, scope = this.root): boolean {
    let found = false;
    const visit = (node: Value, below: SecretScope): void => {
      found ||= this.hides(node, below) || (node.kind === 'string' && hideUrlPasswords(node.value) !== node.value);
    };
    this.walk(root, visit, scope);
    return found;
  }

  /**
   * Whether a key itself is secret: the record's key schema says so, or it is part of a secret that was parsed as JSON
   * and the schema does not declare it.
   */
  hidesKey(parent: ObjectValue, entry: ValueEntry, scope: SecretScope): boolean {
    const { key, value } = entry;
    const { schemaNode, isSecret } = scope;
    if (hasSecretKeys(schemaNode) || this.isMisreadValue(parent, entry, scope)) return true;
    const isFromText = 'env' in parent || detailsOf(value.source).replaces === 'object';
    return isFromText && (isSecret || isFromSecret(value)) && !hasField(schemaNode, key);
  }

  hiddenKeysOf(object: ObjectValue, scope: SecretScope): string[] {
    return object.entries.filter((entry) => this.hidesKey(object, entry, scope)).map(({ key }) => key);
  }

  /** The secrets that the schema's defaults put into an object, for the keys that it lacks. */
  secretDefaultsOf(object: ObjectValue, scope: SecretScope): string[] {
    const absent = knownKeys(scope.schemaNode).filter((key) => !findEntry(object, key));
    return absent.flatMap((key) => this.secretsIn(undefined, this.below(scope, key), MAX_DEFAULT_DEPTH));
  }

  /** A path as far as it may be shown: up to the first key that is part of a secret. */
  shownPath(root: Value, path: KeyPath): KeyPath {
    let [node, scope]: [Value | undefined, SecretScope] = [root, this.root];
    for (const [depth, segment] of path.entries()) {
      const entry = node?.kind === 'object' ? findEntry(node, `${segment}`) : undefined;
      if (entry && this.hidesKey(node as ObjectValue, entry, scope)) return path.slice(0, depth);
      [node, scope] = [childOf(node, segment), this.below(scope, segment)];
    }
    return path;
  }

  /** Hides one node, such as a value that a transform may have derived from a secret. */
  hide(node: Value): void {
    this.hiddenNodes.add(node);
  }

  /** Tells code frames where the secrets are written, including those that the keys above them do not reveal. */
  hideInFrames(): void {
    this.spans.hideInFrames();
  }

  /** A copy of a value that is safe to show. */
  mask(node: Value, scope = this.root): Value {
    const { source, start, end } = node;
    if (this.hides(node, scope)) return { kind: 'string', value: HIDDEN, source, start, end };
    if (!('value' in node)) return mapChildren(node, (child, segment) => this.mask(child, this.below(scope, segment)));
    return node.kind === 'string' && node.value !== hideUrlPasswords(node.value)
      ? { ...node, value: hideUrlPasswords(node.value) }
      : node;
  }

  /** Whether an unknown key is a typo for a secret key. The keys of a record are data, so they never are. */
  private isTypo(key: string, parent: SchemaNode): boolean {
    if (hasField(parent, key) || (parent.variants.length > 0 && knownKeys(parent).length === 0)) return false;
    if (!this.typos.has(key)) this.typos.set(key, secretKeysOf(this.root.schemaNode).resemble(key));
    return !!this.typos.get(key);
  }

  /**
   * Whether a key is really a secret's text. YAML makes a key without a value of `{password:hunter2}`, which lacks a
   * space, of `password: {hunter2}`, and of what follows the comma in `{password: hun,ter2}`. An INI parser makes a key
   * of the line `password: hunter2`, up to any `=`.
   */
  private isMisreadValue(parent: ObjectValue, { key, keyStart, value }: ValueEntry, scope: SecretScope): boolean {
    const { source } = value;
    const mayBeWholeLine = detailsOf(source).lacksPositions && (value.kind === 'boolean' || key.includes(':'));
    if (!(isEmpty(value) || mayBeWholeLine) || hasField(scope.schemaNode, key)) return false;
    const name = nameBeforeValue(key);
    if (name !== undefined && (detailsOf(source).provider?.isSecret || this.below(scope, name).isSecret))
      return !mayBeWholeLine || isNeverQuoted(key, source.text);
    if (value.end > value.start) return false;
    const before = source.text[keyStart - 1];
    if (before !== ',') return before === '{' && scope.isSecret;
    const hasSecret =
      this.objectsWithSecrets.get(parent) ?? parent.entries.some((entry) => this.below(scope, entry.key).isSecret);
    this.objectsWithSecrets.set(parent, hasSecret);
    return hasSecret;
  }

  private secretsIn(given: unknown, scope: SecretScope, depthLeft: number): string[] {
    const { schemaNode, isSecret } = scope;
    const value =
      given ?? (isSecret || schemaNode.variants.some(isContainerVariant) ? defaultOf(schemaNode) : undefined);
    if (typeof value === 'string') return isSecret && value ? [value] : [];
    if (depthLeft === 0 || !(Array.isArray(value) || isPlainObject(value))) return [];
    const segments = Array.isArray(value) ? value.keys() : new Set([...Object.keys(value), ...knownKeys(schemaNode)]);
    return [...segments].flatMap((segment) =>
      this.secretsIn(propertyOf(value, segment), this.below(scope, segment), depthLeft - 1),
    );
  }

  private findSecretsAt(node: Value, scope: SecretScope): void {
    if (node.kind === 'string' && (scope.isSecret || looksSecret(node.value))) this.spans.add(node);
    if (node.kind === 'object' && hasSecretKeys(scope.schemaNode))
      for (const entry of node.entries) this.spans.addForFrames(keySpan(entry));
    // A neighbour may name a secret, as in `{ name: DB_PASSWORD, value: … }`.
    const value = childOf(node, 'value');
    const name = value && 'value' in value && (childOf(node, 'name') ?? childOf(node, 'key'));
    if (value && name && name.kind === 'string' && isSecretKey(name.value)) {
      this.hide(value);
      this.spans.add(value);
    }
  }

  private findDefinedSecrets(node: Node, scope: SecretScope): void {
    if (node.kind === 'object')
      for (const { key, value } of node.entries) this.findDefinedSecrets(value, this.below(scope, key));
    else if (node.kind === 'array')
      for (const [index, item] of node.items.entries()) this.findDefinedSecrets(item, this.below(scope, index));
    else if (scope.isSecret || (node.kind === 'string' && looksSecret(node.value))) this.spans.add(node);
  }

  private passesOnSecret(node: Value): boolean {
    if (node.kind === 'object') return node.entries.some(({ value }) => this.passesOnSecret(value));
    if (node.kind === 'array') return node.items.some((item) => this.passesOnSecret(item));
    // A variable's text is checked at the key that receives it, after coercion.
    return node.env ? isFromSecret(node) || this.isWrittenAsSecret(node) : this.hides(node, this.root);
  }

  private isWrittenAsSecret(node: Value): boolean {
    return this.at(keysAbove(node)).isSecret;
  }
}

/** Any text in the environment may be a secret, whatever its name, unless the schema lists it as an enum does. */
function isUnlistedEnvText({ kind, env, value }: ScalarNode, { variants }: SchemaNode): boolean {
  // A command line is public already.
  if (!env || env.role === 'default' || env.supplier?.kind === 'flag') return false;
  return kind === 'string' && !variants.some(({ values }) => values?.includes(value));
}

/** Whether a value is the text of a secret's file, of a secret provider, or of a variable with a secret's name. */
function isFromSecret(node: Value): boolean {
  if (detailsOf(node.source).provider?.isSecret) return true;
  const { name, supplier } = (node as Partial<ScalarNode>).env ?? detailsOf(node.source).variable ?? {};
  if (supplier?.kind === 'flag') return false;
  return supplier?.kind === 'file' || supplier?.kind === 'secret' || (name !== undefined && isSecretKey(name));
}

/** A key that takes only a boolean, such as `useToken`, holds no secret. */
function isSwitch({ variants }: SchemaNode): boolean {
  return variants.length > 0 && variants.every(({ type }) => type === 'boolean' || type === 'null');
}

function isEmpty(value: Value): boolean {
  return value.kind === 'null' || (value.kind === 'object' && value.entries.length === 0);
}
