// Settles what the layers leave open, as the schema wants it, before the schema runs.

import type { KeyPath, ScalarNode } from '../../ast/ast';
import { detailsOf } from '../../ast/source';
import type { ObjectValue, Value, ValueEntry } from '../../ast/value';
import { findEntry, withValue } from '../../ast/walk';
import { formatPath, withOrigin } from '../../errors/messages';
import type { Problem } from '../../errors/problem';
import type { Concern } from '../../errors/warnings';
import { defaultTree } from '../introspect/default-tree';
import { accepts, type Description, describeAt, isOpaque } from '../introspect/schema-node';
import { readAmount } from '../introspect/units';
import { narrow, objectsOf } from './branches';
import { isEnvText, readAs, readText, type Text, takesText } from './candidates';
import { withPresentKeys } from './deprecated-keys';
import { type Suspect, suspectOf } from './lossy-coercion';
import { surveyOf } from './summary';

export interface FitSettings {
  readonly maxDepth: number;
  /** Whether the schema has `unit` or `relativeToFile`, which bear on all text and not only a variable's. */
  readonly rewritesText: boolean;
  /** Whether the schema has `renamedFrom` or `deprecated`, which bear on the keys inside a variable's JSON too. */
  readonly retiresKeys: boolean;
  /** Makes a path absolute, from the folder of the file that wrote it, if one did. */
  readonly absolute: (path: string, writer: string | undefined) => string;
}

/** Has the last word on each value. It gives `fitted`, another value in its place, or nothing to leave its key out. */
export type Reviser = (written: Value, fitted: Value, description: Description, path: KeyPath) => Value | undefined;

export interface Fitted {
  readonly root: Value;
  readonly problems: readonly Problem[];
  readonly concerns: readonly Concern[];
  readonly suspects: readonly Suspect[];
}

export function fit(written: Value, description: Description, settings: FitSettings, revise?: Reviser): Fitted {
  const fitter = new Fitter(settings, revise);
  const { problems, concerns, suspects } = fitter;
  return { root: fitter.value(written, description) ?? written, problems, concerns, suspects };
}

class Fitter {
  readonly problems: Problem[] = [];
  readonly concerns: Concern[] = [];
  readonly suspects: Suspect[] = [];
  private readonly path: (string | number)[] = [];
  private readonly settings: FitSettings;
  private readonly revise: Reviser | undefined;

  constructor(settings: FitSettings, revise: Reviser | undefined) {
    this.settings = settings;
    this.revise = revise;
  }

  value(written: Value, description: Description): Value | undefined {
    const fitted = written.kind === 'string' ? this.text(written, description) : asWanted(written, description);
    const node = this.revise ? this.revise(written, fitted, description, this.path) : fitted;
    if (!node) return undefined;
    const suspect = isEnvText(node) && suspectOf(node, description, this.path);
    if (suspect) this.suspects.push(suspect);
    return 'value' in node ? node : this.members(node, narrow(description, node));
  }

  private members(node: Exclude<Value, ScalarNode>, description: Description): Value {
    const member = (child: Value, step: string | number): Value | undefined => {
      if (!this.revise && !this.settings.rewritesText && !isOpen(child)) return child;
      this.path.push(step);
      const fitted = this.value(child, describeAt(description, step));
      this.path.pop();
      return fitted;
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
  private defaultAmounts(node: ObjectValue, description: Description): ValueEntry[] {
    const [shape, ...rivals] = objectsOf(description);
    const depthLeft = this.settings.maxDepth - this.path.length;
    return [...((rivals.length === 0 && shape?.fields) || [])].flatMap(([key, describe]) => {
      const field = describe();
      if (!field.default || field.default.isTransformed || findEntry(node, key) || !surveyOf(field).rewritesText)
        return [];
      const tree = defaultTree(field, depthLeft);
      // Given as input, an unchecked section would go through checks and transforms that it is spared.
      if (!tree || (field.default.isUnchecked && tree.kind === 'object')) return [];
      const { root: value } = fit(tree, field, { ...this.settings, maxDepth: depthLeft - 1 });
      return value === tree ? [] : { key, start: 0, keyStart: 0, keyEnd: 0, value };
    });
  }

  private text(node: Text, description: Description): Value {
    if (node.env?.role === 'unset') return node;
    const depthLeft = this.settings.maxDepth - this.path.length + 1;
    const read = isEnvText(node) ? readText(node, description, depthLeft) : node;
    if (read !== node)
      return this.settings.retiresKeys ? withPresentKeys(read, description, [...this.path], this) : read;
    if (description.unit) return this.amount(node, description, description.unit);
    if (!description.relativeToFile || detailsOf(node.source).isDefault || !isPath(node.value, description))
      return node;
    const writer = node.env?.role === 'whole' ? undefined : node.source.file;
    return { ...node, value: this.settings.absolute(node.value, writer) };
  }

  private amount(node: Text, description: Description, unit: string): Value {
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
function hasOtherUse(node: Text, description: Description): boolean {
  const isCoerced = description.shapes.some(({ coerces, type }) => coerces && readAs(type, node.value) !== undefined);
  return isCoerced || takesText(description, node.value) || !!description.catches || !!detailsOf(node.source).isDefault;
}

/** A URL is no path, and neither is text of several lines or a word that the schema lists, such as `stdout`. */
function isPath(text: string, { shapes }: Description): boolean {
  return (
    text !== '' && !/^[a-z][a-z\d+.-]+:\/\/|\n/i.test(text) && !shapes.some(({ values }) => values?.includes(text))
  );
}

/** SCF's `{}` and a childless CLEO key are an array where only that is wanted. */
function asWanted(node: Value, description: Description): Value {
  const isArray = node.kind === 'object' && node.maybeArray && accepts(description, 'array');
  if (!isArray || accepts(description, 'object')) return node;
  return { kind: 'array', items: [], source: node.source, start: node.start, end: node.end };
}

function isOpen(node: Value): boolean {
  if (node.kind === 'object') return node.maybeArray ?? node.entries.some((entry) => isOpen(entry.value));
  return node.kind === 'array' ? node.items.some(isOpen) : isEnvText(node);
}
