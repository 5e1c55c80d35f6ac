// The schema's output as a value tree, so that it can be shown, explained and compared as any other.
import type { Source, Span, Value } from '@polyconf/core';
import {
  childOf,
  defaultOf,
  hasField,
  isPlainObject,
  propertyOf,
  type SchemaNode,
  SecretDetector,
  type SecretScope,
  TextSource,
} from '@polyconf/core/internal';
import type { LoadedConfig } from '../pipeline';

export interface Output {
  /** Each node has the place of what it was made from. What no language has, such as a date, is text. */
  readonly tree: Value;
  /** It knows the nodes of `tree` and of the layers, and hides what a transform may have made of a secret. */
  readonly detector: SecretDetector;
}

/** A container that the schema may have reworked, and that has a secret in it. */
interface Taint {
  /** Its scalars that may be shown, wherever the schema has moved them. */
  readonly harmless: ReadonlySet<unknown>;
  readonly secrets: readonly string[];
}

/** Where the walk of the output has got to. */
interface Site {
  /** The input at the same path. */
  readonly input: Value | undefined;
  /** The input that the value was made from. A default has none. */
  readonly maker: Value | undefined;
  readonly scope: SecretScope;
  /** What the schema's default has at this path. */
  readonly standIn: unknown;
  readonly taint: Taint | undefined;
}

const DEFAULT: Source = /* @__PURE__ */ new TextSource('', { kind: 'values', isDefault: true });

export function detectorFor({ root, trees, links, description }: LoadedConfig): SecretDetector {
  return new SecretDetector([...trees, root], links, description);
}

export function outputOf(loaded: LoadedConfig): Output {
  const { value, root, description } = loaded;
  const detector = detectorFor(loaded);
  if (!description) return { tree: root, detector };
  const site = { input: root, maker: root, scope: detector.at([]), standIn: undefined, taint: undefined };
  return { tree: new Builder(detector, root).build(value, site), detector };
}

class Builder {
  private readonly detector: SecretDetector;
  private readonly holders = new Set<unknown>();
  private readonly root: Value;
  private secrets: readonly string[] | undefined;

  constructor(detector: SecretDetector, root: Value) {
    this.detector = detector;
    this.root = root;
  }

  build(value: unknown, site: Site): Value {
    const { input, maker, scope, standIn } = site;
    if (input && 'value' in input && Object.is(input.value, value)) return input;
    const { source, start, end } = maker ?? { source: DEFAULT, start: 0, end: 0 };
    const span = { source, start, end, ...(maker && 'env' in maker && { env: maker.env }) };
    const members = this.holders.has(value) ? undefined : membersOf(value);
    const isReworked = input && !('value' in input) && mayRework(scope.description);
    const taint = site.taint ?? (isReworked ? this.taintOf(input, scope) : undefined);
    const node = members ? this.container(value, members, span, { ...site, taint }) : scalarOf(value, span);

    const isMadeOfSecret = !!input && ('value' in input || !members) && this.detector.holdsSecret(input, scope);
    const mayCarrySecret = members
      ? members.some(([key]) => !childOf(input, key) && !hasField(scope.description, key) && isKeyOf(taint, key))
      : taint && typeof value !== 'boolean' && value !== standIn && !taint.harmless.has(value);
    if (isMadeOfSecret || mayCarrySecret || this.quotesSecret(value, site)) this.detector.hide(node);
    return node;
  }

  /** A refinement is not meant to change a value, but it can, and so can the caller. */
  private quotesSecret(value: unknown, { standIn }: Site): boolean {
    if (typeof value !== 'string' || value === standIn) return false;
    this.secrets ??= this.taintOf(this.root, this.detector.at([]))?.secrets.filter(({ length }) => length >= 6) ?? [];
    return this.secrets.some((secret) => value.includes(secret));
  }

  private container(value: unknown, members: readonly Member[], span: Span, site: Site): Value {
    const { input, maker, taint } = site;
    this.holders.add(value);
    const entries = members.map(([step, member]) => {
      const below = childOf(input, step);
      const scope = this.detector.below(site.scope, step);
      const standIn = propertyOf(site.standIn, step) ?? (below ? undefined : defaultOf(scope.description));
      const madeFrom = maker && 'value' in maker ? maker : below;
      const child = this.build(member, { input: below, maker: madeFrom, scope, standIn, taint });
      return { key: `${step}`, start: child.start, keyStart: child.start, keyEnd: child.start, value: child };
    });
    this.holders.delete(value);
    const place = { ...span, ...(input?.label && { label: input.label }) };
    const isList = Array.isArray(value) || value instanceof Set;
    return isList
      ? { kind: 'array', items: entries.map((each) => each.value), ...place }
      : { kind: 'object', entries, ...place };
  }

  private taintOf(input: Value, at: SecretScope): Taint | undefined {
    const harmless = new Set<unknown>();
    const secrets: string[] = [];
    const sort = (node: Value, scope: SecretScope): void => {
      if (node.kind === 'object')
        secrets.push(...this.detector.secretKeysOf(node, scope), ...this.detector.secretDefaultsOf(node, scope));
      if (!('value' in node)) return;
      if (this.detector.holdsSecret(node, scope)) secrets.push(`${node.value}`);
      else harmless.add(node.value);
    };
    this.detector.walk(input, sort, at);
    return secrets.length > 0 ? { harmless, secrets } : undefined;
  }
}

type Member = readonly [step: string | number, value: unknown];

function membersOf(value: unknown): Member[] | undefined {
  if (Array.isArray(value) || value instanceof Set) return [...value].map((item, index) => [index, item]);
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return undefined;
  const hasText = !isPlainObject(value) && ('toJSON' in value || `${value}` !== Object.prototype.toString.call(value));
  if (hasText) return undefined;
  const members =
    value instanceof Map ? Array.from(value, ([key, member]): Member => [`${key}`, member]) : Object.entries(value);
  return members.filter(([, member]) => member !== undefined);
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
  if (membersOf(value)) return '[circular]';
  const json: unknown = (value as { toJSON?: () => unknown }).toJSON?.() ?? value;
  return json !== value && typeof json === 'object' ? JSON.stringify(json) : String(json);
}

function mayRework({ transforms, variants }: SchemaNode): boolean {
  return !!transforms || variants.length === 0;
}

/** Whether a key that the schema has made holds a secret, or a good part of one. */
function isKeyOf(taint: Taint | undefined, key: string | number): boolean {
  if (!taint || typeof key === 'number') return false;
  return taint.secrets.some(
    (secret) => (secret !== '' && key.includes(secret)) || (key.length >= 6 && secret.includes(key)),
  );
}
