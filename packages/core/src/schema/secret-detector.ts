// The one judge of which values of a load are secret. Messages, explanations and diffs all ask it.

import type { KeyPath, ScalarNode } from '../ast/ast';
import type { Link } from '../ast/link';
import { isPlainObject, propertyOf } from '../ast/plain';
import { detailsOf, type Source, type Span } from '../ast/source';
import type { ObjectValue, Value, ValueEntry } from '../ast/value';
import { childOf, findEntry, keySpan, keysAbove, mapChildren } from '../ast/walk';
import { HIDDEN, hideUrlPasswords, isSecretKey, looksSecret } from '../errors/secrets';
import { isSecretText, summarizeSchema } from './coerce/summary';
import {
  defaultOf,
  hasField,
  isContainerVariant,
  knownKeys,
  type SchemaNode,
  schemaAt,
  UNKNOWN,
} from './introspect/schema-node';

/** What the keys above a value say of it. */
export interface SecretScope {
  readonly schemaNode: SchemaNode;
  readonly isSecret: boolean;
}

const DEEPEST_DEFAULT = 4;

/** A value is secret by its key, its look, the schema's word, what supplied it, or what it is a copy of. */
export class SecretDetector {
  private readonly root: SecretScope;
  /** Where secrets and the references to them start, in each source. */
  private readonly starts = new Map<Source, Set<number>>();
  /** Where the text of each secret is written. */
  private readonly originals: Span[] = [];
  private readonly singledOut = new Set<Value>();
  /** A long key may stand above a great many values, so each is judged once. */
  private readonly verdicts = new Map<string | number, boolean>();
  private readonly slips = new Map<string, boolean>();

  /** `trees` are whole configs or layers, and `links` the references that made them. */
  constructor(trees: readonly Value[], links: readonly Link[], schemaNode: SchemaNode = UNKNOWN) {
    this.root = { schemaNode, isSecret: !!schemaNode.secret };
    for (const tree of new Set(trees)) this.walk(tree, (node, scope) => this.study(node, scope));
    // A load resolves a reference after all that its target refers to, so one pass follows a chain either way.
    for (const { from, target } of links.toReversed()) {
      const original = target ?? onlyPartOf(from);
      if (original && this.starts.get(from.source)?.has(from.start)) this.markOriginal(original);
    }
    for (const { from, value } of links) {
      // A template is judged by the references inside it.
      if (!value || 'parts' in from) continue;
      if (isSecretKey(from.source.text.slice(from.start, from.end)) || this.passesOnSecret(value)) this.mark(from);
    }
  }

  at(path: KeyPath): SecretScope {
    return path.reduce((holder: SecretScope, step) => this.below(holder, step), this.root);
  }

  below(holder: SecretScope, step: string | number): SecretScope {
    const schemaNode = schemaAt(holder.schemaNode, step);
    const isNamed = this.verdicts.get(step) ?? isSecretKey(step);
    this.verdicts.set(step, isNamed);
    const isSecret = holder.isSecret || isNamed || !!schemaNode.secret || isSecretText(schemaNode);
    return { schemaNode, isSecret: isSecret || (typeof step === 'string' && this.isSlip(step, holder.schemaNode)) };
  }

  /** Visits a value and all below it. */
  walk(node: Value, visit: (node: Value, scope: SecretScope) => void, scope = this.root): void {
    visit(node, scope);
    if (node.kind === 'object')
      for (const { key, value } of node.entries) this.walk(value, visit, this.below(scope, key));
    if (node.kind === 'array')
      for (const [index, item] of node.items.entries()) this.walk(item, visit, this.below(scope, index));
  }

  /** Whether a value is to be shown as `[hidden]`. A container is only if its keys are secret too. */
  hides(node: Value, scope: SecretScope): boolean {
    if (this.singledOut.has(node)) return true;
    if (node.kind === 'object') return this.secretKeysOf(node, scope).length > 0;
    if (node.kind === 'array') return false;
    if (scope.isSecret || isFromSecret(node)) return true;
    // An override may be an instance, such as a URL, that nothing here can see into.
    if (node.kind === 'null' && detailsOf(node.source).variable && node.value !== null) return true;
    // Any text in the environment may be a secret, whatever its name. A port or a switch is worth seeing.
    if (node.env && node.env.role !== 'default' && node.kind === 'string') return true;
    return this.isWrittenAsSecret(node) || this.isMarked(node);
  }

  /** Whether anything of a value, or below it, must not be shown. */
  holdsSecret(root: Value, scope = this.root): boolean {
    let found = false;
    const visit = (node: Value, below: SecretScope): void => {
      found ||= this.hides(node, below) || (node.kind === 'string' && hideUrlPasswords(node.value) !== node.value);
    };
    this.walk(root, visit, scope);
    return found;
  }

  /**
   * Whether a key is secret by the word of a record's schema, or as part of a secret's text that was read as JSON. One
   * that the schema knows tells nothing.
   */
  isSecretKey(holder: ObjectValue, { key, value }: ValueEntry, { schemaNode, isSecret }: SecretScope): boolean {
    if (hasSecretKeys(schemaNode)) return true;
    const isFromText = 'env' in holder || detailsOf(value.source).replaces === 'object';
    return isFromText && (isSecret || isFromSecret(value)) && !hasField(schemaNode, key);
  }

  secretKeysOf(object: ObjectValue, scope: SecretScope): string[] {
    return object.entries.filter((entry) => this.isSecretKey(object, entry, scope)).map(({ key }) => key);
  }

  /** The secrets that the schema's defaults put into an object, for the keys that it lacks. */
  secretDefaultsOf(object: ObjectValue, scope: SecretScope): string[] {
    const absent = knownKeys(scope.schemaNode).filter((key) => !findEntry(object, key));
    return absent.flatMap((key) => this.secretsIn(undefined, this.below(scope, key), DEEPEST_DEFAULT));
  }

  /** A path as far as it may be shown: up to the first key that is part of a secret. */
  shownPath(root: Value, path: KeyPath): KeyPath {
    let [node, scope]: [Value | undefined, SecretScope] = [root, this.root];
    for (const [depth, step] of path.entries()) {
      const entry = node?.kind === 'object' ? findEntry(node, `${step}`) : undefined;
      if (entry && this.isSecretKey(node as ObjectValue, entry, scope)) return path.slice(0, depth);
      [node, scope] = [childOf(node, step), this.below(scope, step)];
    }
    return path;
  }

  /** Has a value hidden wherever it stands, as one that a schema may have made of a secret. */
  hide(node: Value): void {
    this.singledOut.add(node);
  }

  /** A frame goes by the keys above its text, and cannot tell that a secret is a copy of that text, or a key itself. */
  hideInFrames(): void {
    for (const span of this.originals) {
      const details = detailsOf(span.source);
      details.secretSpans ??= [];
      details.secretSpans.push(span);
    }
  }

  /** A copy of a value that is safe to show. */
  mask(node: Value, scope = this.root): Value {
    const { source, start, end } = node;
    if (this.hides(node, scope)) return { kind: 'string', value: HIDDEN, source, start, end };
    if (!('value' in node)) return mapChildren(node, (child, step) => this.mask(child, this.below(scope, step)));
    return node.kind === 'string' && node.value !== hideUrlPasswords(node.value)
      ? { ...node, value: hideUrlPasswords(node.value) }
      : node;
  }

  /** The keys of a record are data, and no slips. */
  private isSlip(key: string, holder: SchemaNode): boolean {
    if (hasField(holder, key) || (holder.variants.length > 0 && knownKeys(holder).length === 0)) return false;
    if (!this.slips.has(key)) this.slips.set(key, !!summarizeSchema(this.root.schemaNode).secretKeys?.resemble(key));
    return !!this.slips.get(key);
  }

  private secretsIn(given: unknown, scope: SecretScope, depthLeft: number): string[] {
    const { schemaNode, isSecret } = scope;
    const value =
      given ?? (isSecret || schemaNode.variants.some(isContainerVariant) ? defaultOf(schemaNode) : undefined);
    if (typeof value === 'string') return isSecret && value ? [value] : [];
    if (depthLeft === 0 || !(Array.isArray(value) || isPlainObject(value))) return [];
    const steps = Array.isArray(value) ? value.keys() : new Set([...Object.keys(value), ...knownKeys(schemaNode)]);
    return [...steps].flatMap((step) =>
      this.secretsIn(propertyOf(value, step), this.below(scope, step), depthLeft - 1),
    );
  }

  private study(node: Value, scope: SecretScope): void {
    if (node.kind === 'string' && (scope.isSecret || looksSecret(node.value))) this.markOriginal(node);
    if (node.kind === 'object' && hasSecretKeys(scope.schemaNode))
      for (const entry of node.entries) this.originals.push(keySpan(entry));
    // A neighbour may name a secret, as in `{ name: DB_PASSWORD, value: … }`.
    const value = childOf(node, 'value');
    const name = value && 'value' in value && (childOf(node, 'name') ?? childOf(node, 'key'));
    if (value && name && name.kind === 'string' && isSecretKey(name.value)) this.hide(value);
  }

  private markOriginal(span: Span): void {
    this.originals.push(span);
    this.mark(span);
  }

  private mark({ source, start }: Span): void {
    this.starts.set(source, (this.starts.get(source) ?? new Set<number>()).add(start));
  }

  private passesOnSecret(node: Value): boolean {
    if (node.kind === 'object') return node.entries.some(({ value }) => this.passesOnSecret(value));
    if (node.kind === 'array') return node.items.some((item) => this.passesOnSecret(item));
    // The environment's own text is judged where it ends up, after any conversion.
    return node.env ? isFromSecret(node) || this.isWrittenAsSecret(node) : this.hides(node, this.root);
  }

  private isWrittenAsSecret(node: Value): boolean {
    return this.at(keysAbove(node)).isSecret;
  }

  private isMarked({ source, start, end }: Span): boolean {
    const starts = this.starts.get(source);
    for (let offset = start; starts && offset < end; offset++) if (starts.has(offset)) return true;
    return false;
  }
}

function hasSecretKeys({ variants }: SchemaNode): boolean {
  return variants.some(({ keys }) => keys?.secret);
}

/** Whether a value is the text of a secret's file, or of a variable whose name says as much. */
function isFromSecret(node: Value): boolean {
  const { name, supplier } = (node as Partial<ScalarNode>).env ?? detailsOf(node.source).variable ?? {};
  return supplier?.kind === 'file' || supplier?.kind === 'secret' || (name !== undefined && isSecretKey(name));
}

/** A template that is only one reference is a copy too. */
function onlyPartOf(span: Span): Span | undefined {
  const [part, ...others] = 'parts' in span ? (span.parts as readonly (string | Span)[]) : [];
  return typeof part === 'object' && others.length === 0 ? part : undefined;
}
