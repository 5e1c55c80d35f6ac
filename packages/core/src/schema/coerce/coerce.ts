// Settles what the layers leave open, as the schema wants it, before the schema runs.

import type { KeyPath, ScalarNode } from '../../ast/ast';
import { detailsOf } from '../../ast/source';
import type { ObjectValue, Value, ValueEntry } from '../../ast/value';
import { findEntry, withValue } from '../../ast/walk';
import { formatPath, withOrigin } from '../../errors/messages';
import type { Problem } from '../../errors/problem';
import type { WarningInput } from '../../errors/warnings';
import { defaultTree } from '../introspect/default-tree';
import { accepts, isOpaque, type SchemaNode, schemaAt } from '../introspect/schema-node';
import { readAmount } from '../introspect/units';
import { narrow, objectsOf } from './branches';
import { isEnvText, readAs, readText, type StringNode, takesText } from './candidates';
import { withCurrentKeyNames } from './deprecated-keys';
import { type LossyCoercion, lossyCoercionOf } from './lossy-coercion';
import { summarizeSchema } from './summary';

export interface CoerceSettings {
  readonly maxDepth: number;
  /** Whether the schema has `unit` or `relativeToFile`, which bear on all text and not only a variable's. */
  readonly rewritesText: boolean;
  /** Whether the schema has `renamedFrom` or `deprecated`, which bear on the keys inside a variable's JSON too. */
  readonly hasDeprecatedKeys: boolean;
  /** Makes a path absolute, from the folder of the file that wrote it, if one did. */
  readonly absolute: (path: string, writer: string | undefined) => string;
}

/** Has the last word on each value. It gives `fitted`, another value in its place, or nothing to leave its key out. */
export type Reviser = (written: Value, coerced: Value, description: SchemaNode, path: KeyPath) => Value | undefined;

export interface Coerced {
  readonly root: Value;
  readonly problems: readonly Problem[];
  readonly warnings: readonly WarningInput[];
  readonly suspects: readonly LossyCoercion[];
}

export function coerce(written: Value, description: SchemaNode, settings: CoerceSettings, revise?: Reviser): Coerced {
  const coercer = new Coercer(settings, revise);
  const { problems, warnings, suspects } = coercer;
  return { root: coercer.value(written, description) ?? written, problems, warnings, suspects };
}

class Coercer {
  readonly problems: Problem[] = [];
  readonly warnings: WarningInput[] = [];
  readonly suspects: LossyCoercion[] = [];
  private readonly path: (string | number)[] = [];
  private readonly settings: CoerceSettings;
  private readonly revise: Reviser | undefined;

  constructor(settings: CoerceSettings, revise: Reviser | undefined) {
    this.settings = settings;
    this.revise = revise;
  }

  value(written: Value, description: SchemaNode): Value | undefined {
    const coerced = written.kind === 'string' ? this.text(written, description) : asWanted(written, description);
    const node = this.revise ? this.revise(written, coerced, description, this.path) : coerced;
    if (!node) return undefined;
    const suspect = isEnvText(node) && lossyCoercionOf(node, description, this.path);
    if (suspect) this.suspects.push(suspect);
    return 'value' in node ? node : this.members(node, narrow(description, node));
  }

  private members(node: Exclude<Value, ScalarNode>, description: SchemaNode): Value {
    const member = (child: Value, step: string | number): Value | undefined => {
      if (!this.revise && !this.settings.rewritesText && !isOpen(child)) return child;
      this.path.push(step);
      const coerced = this.value(child, schemaAt(description, step));
      this.path.pop();
      return coerced;
    };
    if (node.kind === 'array') {
      const items = node.items.map((item, index) => member(item, index) ?? item);
      return items.every((item, index) => item === node.items[index]) ? node : { ...node, items };
    }
    const values = node.entries.map(({ key, value }) => member(value, key));
    const defaults = this.settings.rewritesText ? this.defaultAmounts(node, description) : [];
    if (defaults.length === 0 && node.entries.every(({ value }, index) => value === values[index])) return node;
    const entries = node.entries.flatMap((entry, index) => {
      const value = values[index];
      return value === entry.value ? entry : value ? withValue(entry, value) : [];
    });
    return { ...node, entries: [...entries, ...defaults] };
  }

  /** The defaults of an object's absent keys that hold text such as `1s`, which the schema would not convert. */
  private defaultAmounts(node: ObjectValue, description: SchemaNode): ValueEntry[] {
    const [variant, ...rivals] = objectsOf(description);
    const depthLeft = this.settings.maxDepth - this.path.length;
    return [...((rivals.length === 0 && variant?.fields) || [])].flatMap(([key, describe]) => {
      const field = describe();
      if (!field.default || field.default.isTransformed || findEntry(node, key) || !summarizeSchema(field).rewritesText)
        return [];
      const tree = defaultTree(field, depthLeft);
      // Given as input, an unchecked section would go through checks and transforms that it is spared.
      if (!tree || (field.default.isUnchecked && tree.kind === 'object')) return [];
      const { root: value } = coerce(tree, field, { ...this.settings, maxDepth: depthLeft - 1 });
      return value === tree ? [] : { key, start: 0, keyStart: 0, keyEnd: 0, value };
    });
  }

  private text(node: StringNode, description: SchemaNode): Value {
    if (node.env?.role === 'unset') return node;
    const depthLeft = this.settings.maxDepth - this.path.length + 1;
    const read = isEnvText(node) ? readText(node, description, depthLeft) : node;
    if (read !== node)
      return this.settings.hasDeprecatedKeys ? withCurrentKeyNames(read, description, [...this.path], this) : read;
    if (description.unit) return this.amount(node, description, description.unit);
    if (!description.relativeToFile || detailsOf(node.source).isDefault || !isPath(node.value, description))
      return node;
    const writer = node.env?.role === 'whole' ? undefined : node.source.file;
    return { ...node, value: this.settings.absolute(node.value, writer) };
  }

  private amount(node: StringNode, description: SchemaNode, unit: string): Value {
    const takesNumber = accepts(description, 'number') || accepts(description, 'any') || isOpaque(description);
    if (!takesNumber && !accepts(description, 'bigint')) return node;
    const amount = readAmount(node.value, unit);
    if (typeof amount === 'number') return { ...node, kind: 'float', value: amount };
    if (typeof amount === 'bigint') {
      const isSafe = Number.isSafeInteger(Number(amount));
      if (isSafe && takesNumber) return { ...node, kind: 'integer', value: Number(amount) };
      if (accepts(description, 'bigint')) return { ...node, kind: 'integer', value: amount };
    } else if (amount.code === 'schema' && hasOtherUse(node, description)) {
      return node;
    }
    const fault = typeof amount === 'object' ? amount : TOO_LARGE;
    // Only an issue of the code `schema` is shown after its path.
    const reason = fault.code === 'schema' ? fault.reason : `${formatPath(this.path)}: ${fault.reason}`;
    this.problems.push({ ...fault, reason: withOrigin(reason, node), at: node, path: [...this.path] });
    return node;
  }
}

const TOO_LARGE = { code: 'number-range', reason: 'this amount is too large for a number to hold exactly' } as const;

/** Whether the schema may make something of text that is no amount. */
function hasOtherUse(node: StringNode, description: SchemaNode): boolean {
  const isCoerced = description.variants.some(({ coerces, type }) => coerces && readAs(type, node.value) !== undefined);
  return isCoerced || takesText(description, node.value) || !!description.catches || !!detailsOf(node.source).isDefault;
}

/** A URL is no path, and neither is text of several lines or a word that the schema lists, such as `stdout`. */
function isPath(text: string, { variants }: SchemaNode): boolean {
  return (
    text !== '' && !/^[a-z][a-z\d+.-]+:\/\/|\n/i.test(text) && !variants.some(({ values }) => values?.includes(text))
  );
}

/** SCF's `{}` and a childless CLEO key are an array where only that is wanted. */
function asWanted(node: Value, description: SchemaNode): Value {
  const isArray = node.kind === 'object' && node.maybeArray && accepts(description, 'array');
  if (!isArray || accepts(description, 'object')) return node;
  return { kind: 'array', items: [], source: node.source, start: node.start, end: node.end };
}

function isOpen(node: Value): boolean {
  if (node.kind === 'object') return node.maybeArray ?? node.entries.some((entry) => isOpen(entry.value));
  return node.kind === 'array' ? node.items.some(isOpen) : isEnvText(node);
}
