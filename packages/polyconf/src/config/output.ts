// Turns the schema's output back into a value tree, so that it can be masked, explained and compared.
import type { Source, Span, Value } from '@polyconf/core';
import {
  childOf,
  defaultOf,
  findEntry,
  hasField,
  isPlainObject,
  propertyOf,
  type SchemaNode,
  SecretDetector,
  type SecretScope,
  SourceText,
} from '@polyconf/core/internal';
import type { LoadedConfig } from '../pipeline';

export interface Output {
  /**
   * Each node has the span of the input that it came from. A type that no dialect has, such as a date, becomes a
   * string.
   */
  readonly tree: Value;
  /** Knows the nodes of `tree` and of the layers. It also hides whatever a transform may have derived from a secret. */
  readonly detector: SecretDetector;
}

/**
 * Describes an object or array that holds a secret and passes through a transform, which may move that secret anywhere.
 */
interface Taint {
  /** The input's scalars that are not secret. Only these are shown in the output. */
  readonly harmless: ReadonlySet<unknown>;
  readonly secrets: readonly string[];
}

/** The state of the walk at one path of the output. */
interface Cursor {
  /** The input at the same path. */
  readonly input: Value | undefined;
  /** The input node that the value came from. A default has none. */
  readonly origin: Value | undefined;
  readonly scope: SecretScope;
  /** What the schema's default has at this path. */
  readonly defaultValue: unknown;
  readonly taint: Taint | undefined;
}

const DEFAULT_SOURCE: Source = /* @__PURE__ */ new SourceText('', { kind: 'values', isDefault: true });

export function detectorFor({ root, trees, links, schemaNode }: LoadedConfig): SecretDetector {
  return new SecretDetector([...trees, root], links, schemaNode);
}

export function outputOf(loaded: LoadedConfig): Output {
  const { value, root, schemaNode } = loaded;
  const detector = detectorFor(loaded);
  if (!schemaNode) return { tree: root, detector };
  const cursor = { input: root, origin: root, scope: detector.at([]), defaultValue: undefined, taint: undefined };
  return { tree: new OutputTreeBuilder(detector, root).build(value, cursor), detector };
}

class OutputTreeBuilder {
  private readonly detector: SecretDetector;
  private readonly ancestors = new Set<unknown>();
  private readonly root: Value;
  private secrets: readonly string[] | undefined;

  constructor(detector: SecretDetector, root: Value) {
    this.detector = detector;
    this.root = root;
  }

  build(value: unknown, cursor: Cursor): Value {
    const { input, origin, scope, defaultValue } = cursor;
    if (input && 'value' in input && Object.is(input.value, value)) return input;
    const { source, start, end } = origin ?? { source: DEFAULT_SOURCE, start: 0, end: 0 };
    const span = { source, start, end, ...(origin && 'env' in origin && { env: origin.env }) };
    const children = this.ancestors.has(value) ? undefined : childrenOf(value);
    const isTransformed = input && !('value' in input) && mayTransform(scope.schemaNode);
    const taint = cursor.taint ?? (isTransformed ? this.taintOf(input, scope) : undefined);
    const node = children ? this.container(value, children, span, { ...cursor, taint }) : scalarOf(value, span);

    const isMadeOfSecret = !!input && ('value' in input || !children) && this.detector.holdsSecret(input, scope);
    const mayCarrySecret = children
      ? children.some(([key]) => !childOf(input, key) && !hasField(scope.schemaNode, key) && keyHoldsSecret(taint, key))
      : taint && typeof value !== 'boolean' && value !== defaultValue && !taint.harmless.has(value);
    if (isMadeOfSecret || mayCarrySecret || this.quotesSecret(value, cursor)) this.detector.hide(node);
    return node;
  }

  /**
   * Whether a string contains a secret. Even without a transform, a refinement or the caller may have put one there.
   */
  private quotesSecret(value: unknown, { defaultValue }: Cursor): boolean {
    if (typeof value !== 'string' || value === defaultValue) return false;
    this.secrets ??= this.taintOf(this.root, this.detector.at([]))?.secrets.filter(({ length }) => length >= 6) ?? [];
    return this.secrets.some((secret) => value.includes(secret));
  }

  private container(value: unknown, children: readonly Child[], span: Span, cursor: Cursor): Value {
    const { input, origin, taint } = cursor;
    this.ancestors.add(value);
    const entries = children.map(([segment, childValue]) => {
      const below = childOf(input, segment);
      const scope = this.detector.below(cursor.scope, segment);
      const defaultValue =
        propertyOf(cursor.defaultValue, segment) ?? (below ? undefined : defaultOf(scope.schemaNode));
      const madeFrom = origin && 'value' in origin ? origin : below;
      const child = this.build(childValue, { input: below, origin: madeFrom, scope, defaultValue, taint });
      const key = `${segment}`;
      const { keyStart = child.start, keyEnd = child.start } =
        (input?.kind === 'object' && findEntry(input, key)) || {};
      return { key, start: keyStart, keyStart, keyEnd, value: child };
    });
    this.ancestors.delete(value);
    const location = { ...span, ...(input?.label && { label: input.label }) };
    const isList = Array.isArray(value) || value instanceof Set;
    return isList
      ? { kind: 'array', items: entries.map((each) => each.value), ...location }
      : { kind: 'object', entries, ...location };
  }

  private taintOf(input: Value, at: SecretScope): Taint | undefined {
    const harmless = new Set<unknown>();
    const secrets: string[] = [];
    const collect = (node: Value, scope: SecretScope): void => {
      if (node.kind === 'object')
        secrets.push(...this.detector.hiddenKeysOf(node, scope), ...this.detector.secretDefaultsOf(node, scope));
      if (!('value' in node)) return;
      if (this.detector.holdsSecret(node, scope)) secrets.push(`${node.value}`);
      else harmless.add(node.value);
    };
    this.detector.walk(input, collect, at);
    return secrets.length > 0 ? { harmless, secrets } : undefined;
  }
}

type Child = readonly [segment: string | number, value: unknown];

function childrenOf(value: unknown): Child[] | undefined {
  if (Array.isArray(value) || value instanceof Set) return [...value].map((item, index) => [index, item]);
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return undefined;
  const hasText = !isPlainObject(value) && ('toJSON' in value || `${value}` !== Object.prototype.toString.call(value));
  if (hasText) return undefined;
  const children =
    value instanceof Map
      ? Array.from(value, ([key, childValue]): Child => [`${key}`, childValue])
      : Object.entries(value);
  return children.filter(([, childValue]) => childValue !== undefined);
}

function scalarOf(value: unknown, span: Span): Value {
  if (value === null || value === undefined) return { ...span, kind: 'null', value: null };
  if (typeof value === 'boolean') return { ...span, kind: 'boolean', value };
  if (typeof value === 'bigint' || Number.isSafeInteger(value))
    return { ...span, kind: 'integer', value: value as number };
  if (typeof value === 'number') return { ...span, kind: 'float', value };
  if (value instanceof Uint8Array) return { ...span, kind: 'bytes', value };
  return { ...span, kind: 'string', value: textOf(value) };
}

function textOf(value: unknown): string {
  if (typeof value === 'function') return '[function]';
  if (childrenOf(value)) return '[circular]';
  const json: unknown = (value as { toJSON?: () => unknown }).toJSON?.() ?? value;
  return json !== value && typeof json === 'object' ? JSON.stringify(json) : String(json);
}

function mayTransform({ transforms, variants }: SchemaNode): boolean {
  return !!transforms || variants.length === 0;
}

/** Whether a key that a transform created contains a secret, or six or more characters of one. */
function keyHoldsSecret(taint: Taint | undefined, key: string | number): boolean {
  if (!taint || typeof key === 'number') return false;
  return taint.secrets.some(
    (secret) => (secret !== '' && key.includes(secret)) || (key.length >= 6 && secret.includes(key)),
  );
}
