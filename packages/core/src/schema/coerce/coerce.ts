// Turns the merged tree into the input of the schema. `candidates.ts` states the rule.

import type { KeyPath, ScalarNode } from '../../ast/ast';
import { toPlain } from '../../ast/plain';
import type { ArrayValue, ObjectValue, Value, ValueEntry } from '../../ast/value';
import { findEntry, isUnset, withValue } from '../../ast/walk';
import { formatPath, withOrigin } from '../../errors/messages';
import type { Problem } from '../../errors/problem';
import type { WarningInput } from '../../errors/warnings';
import { defaultTree } from '../introspect/default-tree';
import { type SchemaNode, type SchemaVariant, schemaAt } from '../introspect/schema-node';
import { coerceAmount, withAmounts } from './amounts';
import { childrenByKey, narrow, objectsOf, taggedBranches } from './branches';
import { type Correction, withValues } from './corrections';
import { defaultCandidates, isFromDefault } from './default-candidates';
import { withCurrentKeyNames } from './deprecated-keys';
import { type LossyCoercion, lossyCoercionOf, unionCorrection } from './lossy-coercion';
import { Matcher } from './matcher';
import { isDateNode, isEnvText, type StringNode } from './read-text';
import { isOverridingNull, isRemovable, removeNulledKeys } from './removed-keys';
import { type SchemaSummary, summarizeSchema } from './summary';
import { textWarning } from './text-warnings';

export interface CoerceSettings {
  readonly maxDepth: number;
  /** Makes a path absolute, starting from the file that wrote it, if a file did. */
  readonly absolute: (path: string, writer: string | undefined) => string;
}

/** Picks one of the candidates that introspection could not decide between. `undefined` omits the key. */
export type Chooser = (path: KeyPath, candidates: readonly (Value | undefined)[]) => Value | undefined;

export interface Coerced {
  readonly root: Value;
  /** `root` as a plain value, for the schema. */
  readonly input: unknown;
  readonly problems: readonly Problem[];
  readonly warnings: readonly WarningInput[];
  readonly suspects: readonly LossyCoercion[];
  readonly corrections: readonly Correction[];
}

export function coerce(written: Value, schemaNode: SchemaNode, settings: CoerceSettings, choose: Chooser): Coerced {
  const coercer = new Coercer(summarizeSchema(schemaNode), settings, choose);
  const root = coercer.value(written, schemaNode) ?? written;
  const { problems, warnings, suspects, corrections, dates } = coercer;
  return { root, input: withValues(toPlain(root), dates), problems, warnings, suspects, corrections };
}

class Coercer {
  readonly problems: Problem[] = [];
  readonly warnings: WarningInput[] = [];
  readonly suspects: LossyCoercion[] = [];
  readonly corrections: Correction[] = [];
  readonly dates: Correction[] = [];
  private readonly path: (string | number)[] = [];
  private readonly matcher = new Matcher('coercible');
  private readonly finalMatcher = new Matcher('final');
  private readonly summary: SchemaSummary;
  private readonly settings: CoerceSettings;
  private readonly choose: Chooser;
  /** How many of the containers above the current path have a transform or a `.catch()`. */
  private transformsAbove = 0;

  constructor(summary: SchemaSummary, settings: CoerceSettings, choose: Chooser) {
    this.summary = summary;
    this.settings = settings;
    this.choose = choose;
  }

  value(written: Value, schemaNode: SchemaNode): Value | undefined {
    if (isUnset(written)) return written;
    const candidates = this.candidates(written, schemaNode);
    const chosen = candidates.length > 1 ? this.choose(this.path, candidates) : candidates[0];
    if (!chosen) return undefined;
    const coerced = this.chosenValue(chosen, written, schemaNode);
    if (isEnvText(written) || 'env' in written) {
      const matches = (variant: SchemaVariant): boolean =>
        this.finalMatcher.matchesVariant(coerced, variant, schemaNode, this.depthLeft);
      const correction = unionCorrection(coerced, schemaNode, this.path, matches);
      if (correction) this.corrections.push(correction);
    }
    return coerced;
  }

  private chosenValue(chosen: Value, written: Value, schemaNode: SchemaNode): Value {
    if ('value' in chosen) return this.scalar(chosen, schemaNode);
    if (!isEnvText(written)) return this.container(chosen, schemaNode);
    // This container was text until now, so the earlier passes have not seen its keys.
    const renamed = this.summary.hasDeprecatedKeys
      ? withCurrentKeyNames(chosen, schemaNode, [...this.path], this)
      : chosen;
    return this.container(removeNulledKeys(renamed, schemaNode) as typeof chosen, schemaNode);
  }

  private get depthLeft(): number {
    return this.settings.maxDepth - this.path.length + 1;
  }

  private candidates(written: Value, schemaNode: SchemaNode): (Value | undefined)[] {
    const viable = this.matcher.viableCandidates(written, schemaNode, this.depthLeft);
    if (isFromDefault(written)) return defaultCandidates(viable[0] as Value, schemaNode, this.matcher, this.depthLeft);
    return isRemovable(written, schemaNode, this.path) ? [...viable, undefined] : viable;
  }

  private scalar(chosen: ScalarNode, schemaNode: SchemaNode): ScalarNode {
    const { path } = this;
    const node = chosen.kind === 'string' && !isDateNode(chosen) ? this.text(chosen, schemaNode) : chosen;
    if (isDateNode(node)) this.dates.push({ path: [...path], value: node.date });
    return node;
  }

  /** Applies the keywords that rewrite text, and looks for mistakes in text that stays. */
  private text(node: StringNode, schemaNode: SchemaNode): ScalarNode {
    const { path } = this;
    const amount = schemaNode.unit ? coerceAmount(node, schemaNode, schemaNode.unit) : node;
    if (!('kind' in amount)) {
      // Only an issue with the code `schema` is shown after its path.
      const reason = amount.code === 'schema' ? amount.reason : `${formatPath(path)}: ${amount.reason}`;
      this.problems.push({ ...amount, reason: withOrigin(reason, node), at: node, path: [...path] });
    } else if (amount !== node) {
      return amount;
    }
    const suspect = isEnvText(node) && lossyCoercionOf(node.value, schemaNode);
    if (suspect) this.suspects.push({ ...suspect, path: [...path] });
    const warning = textWarning(node, schemaNode, path);
    if (warning) this.warnings.push(warning);
    if (!schemaNode.relativeToFile || isFromDefault(node) || !isPath(node.value, schemaNode)) return node;
    const writer = node.env?.role === 'whole' ? undefined : node.source.file;
    return { ...node, value: this.settings.absolute(node.value, writer) };
  }

  private container(node: ObjectValue | ArrayValue, union: SchemaNode): Value {
    let schemaNode = this.branchesFor(node, union);
    const transforms = union.transforms || union.catches ? 1 : 0;
    this.transformsAbove += transforms;
    // A plain loop, because callbacks would use up the stack before the depth limit is reached.
    const children: (Value | undefined)[] =
      node.kind === 'array' ? [...node.items] : node.entries.map(({ value }) => value);
    for (let index = 0; index < children.length; index++) {
      const written = children[index] as Value;
      const segment = node.kind === 'array' ? index : (node.entries[index] as ValueEntry).key;
      const mayChange = needsCoercion(written);
      if (!mayChange && !this.summary.coercesFileValues && segment !== '$schema') continue;
      this.path.push(segment);
      const child = this.value(written, schemaAt(schemaNode, segment));
      this.path.pop();
      children[index] = child;
      if (child && mayChange) schemaNode = this.branchesAccepting(child, segment, node, schemaNode);
    }
    const coerced = node.kind === 'array' ? withItems(node, children) : withEntries(node, children);
    const defaults =
      coerced.kind === 'object' && this.summary.rewritesText ? this.defaultsWithAmounts(coerced, schemaNode) : [];
    this.transformsAbove -= transforms;
    return coerced.kind === 'object' && defaults.length > 0
      ? { ...coerced, entries: [...coerced.entries, ...defaults] }
      : coerced;
  }

  /** The children of a container must all suit one branch, so each one rules out the branches that reject it. */
  private branchesAccepting(child: Value, segment: string | number, parent: Value, union: SchemaNode): SchemaNode {
    return filterBranches(union, parent, (variant) =>
      this.finalMatcher.matchesChild(child, schemaAt({ ...union, variants: [variant] }, segment), this.depthLeft),
    );
  }

  /** Of a union's branches that can accept a container, those that suit its keys best. */
  private branchesFor(node: ObjectValue | ArrayValue, union: SchemaNode): SchemaNode {
    if (union.variants.length < 2 || !needsCoercion(node)) return narrow(union, node);
    const canAccept = (variant: SchemaVariant): boolean =>
      this.matcher.matchesVariant(node, variant, union, this.depthLeft);
    const closest = narrow(union, node);
    if (node.kind === 'array' || objectsOf(union).length < 2 || closest.variants.some(canAccept)) {
      return filterBranches(closest, node, canAccept);
    }
    return narrow(filterBranches(taggedBranches(union, childrenByKey(node)), node, canAccept), node);
  }

  /** Entries for the absent keys whose default holds text such as `5s`, which the schema would not convert. */
  private defaultsWithAmounts(node: ObjectValue, schemaNode: SchemaNode): ValueEntry[] {
    const [variant, ...others] = objectsOf(schemaNode);
    return [...((others.length === 0 && variant?.fields) || [])].flatMap(([key, getField]) => {
      const field = getField();
      if (!field.default || field.default.isTransformed || findEntry(node, key)) return [];
      const tree = summarizeSchema(field).rewritesText && defaultTree(field, this.depthLeft - 1);
      if (!tree) return [];
      const converted = withAmounts(tree, field);
      if (field.default.isUnchecked) {
        if (converted === tree) return [];
        // A default that is passed as input goes through the schema's transforms, which zod would have skipped.
        // The correction undoes that, unless a transform around the default has to see it.
        const isOutput = this.transformsAbove === 0 && !field.transforms;
        if (isOutput) this.corrections.push({ path: [...this.path, key], value: toPlain(converted) });
      }
      this.path.push(key);
      const value = this.value(converted, field);
      this.path.pop();
      return !value || value === tree ? [] : { key, start: 0, keyStart: 0, keyEnd: 0, value };
    });
  }
}

function withItems(node: ArrayValue, values: readonly (Value | undefined)[]): ArrayValue {
  const items = node.items.map((item, index) => values[index] ?? item);
  return items.every((item, index) => item === node.items[index]) ? node : { ...node, items };
}

function withEntries(node: ObjectValue, values: readonly (Value | undefined)[]): ObjectValue {
  if (node.entries.every(({ value }, index) => value === values[index])) return node;
  const entries = node.entries.flatMap((entry, index) => {
    const value = values[index];
    return value === entry.value ? entry : value ? withValue(entry, value) : [];
  });
  return { ...node, entries };
}

/** Keeps the branches for a container that pass a test. If none does, all stay, and the schema reports the error. */
function filterBranches(schemaNode: SchemaNode, node: Value, test: (variant: SchemaVariant) => boolean): SchemaNode {
  const branches = schemaNode.variants.filter(({ type }) => type === node.kind);
  const variants = branches.length > 1 ? branches.filter(test) : [];
  return variants.length > 0 && variants.length < branches.length ? { ...schemaNode, variants } : schemaNode;
}

/** A URL is no path, and neither is text of several lines or a word that the schema lists, such as `stdout`. */
function isPath(text: string, { variants }: SchemaNode): boolean {
  return (
    text !== '' && !/^[a-z][a-z\d+.-]+:\/\/|\n/i.test(text) && !variants.some(({ values }) => values?.includes(text))
  );
}

/** Whether a subtree holds more than a file's literals, which most schemas take as they are. */
function needsCoercion(node: Value): boolean {
  if ('env' in node || isFromDefault(node)) return true;
  if (node.kind === 'object') return node.maybeArray ?? node.entries.some((entry) => needsCoercion(entry.value));
  return node.kind === 'array' ? node.items.some(needsCoercion) : isEnvText(node) || isOverridingNull(node);
}
