// `check --no-env`: validates everything that does not depend on the service's variables and secrets.

import type { KeyPath, ScalarNode } from '../ast/ast';
import { isPlainObject, setKey } from '../ast/plain';
import type { ObjectValue, Value } from '../ast/value';
import { childOf, isUnset, mapChildren } from '../ast/walk';
import type { Problem } from '../errors/problem';
import type { Task } from '../task';
import type { Checked, FirstCheck } from './check';
import { childSchema, narrow, objectsOf, tagsOf } from './coerce/branches';
import {
  defaultOf,
  hasField,
  isOpaque,
  knownKeys,
  type SchemaNode,
  type SchemaVariant,
  schemaAt,
} from './introspect/schema-node';

/** The variables and secrets that a service will have, and that this load lacks. */
export interface MissingSources {
  readonly couldSupply: (path: KeyPath) => boolean;
  /** Called for each required key that is left to them. */
  readonly onSkip: (path: KeyPath) => void;
}

/** A union whose tag is yet to be supplied, and the branches that its other keys suit best. */
interface OpenUnion {
  readonly path: KeyPath;
  readonly tag: string;
  readonly union: SchemaNode;
  readonly branches: readonly SchemaVariant[];
}

interface Trial {
  readonly tree: ObjectValue;
  readonly problems: readonly Problem[];
  readonly skipped: readonly KeyPath[];
}

const MAX_UNIONS = 32;

/** Removes from a failed check the problems that variables or secrets could fix. */
export function checkWithoutEnv(first: FirstCheck, missing: MissingSources): Task<Checked> {
  return new CheckWithoutEnv(first, missing).run(first);
}

class CheckWithoutEnv {
  private readonly missing: MissingSources;
  private readonly schemaNode: SchemaNode;
  private readonly check: (tree: ObjectValue) => Task<Checked>;
  /** The keys that someone has tried to write in a file, and misspelt. */
  private readonly misspelt: readonly KeyPath[];

  constructor({ schemaNode, warnings, check }: FirstCheck, missing: MissingSources) {
    this.missing = missing;
    this.schemaNode = schemaNode;
    this.check = check;
    this.misspelt = warnings.flatMap(({ code, path = [], replacement }) =>
      code === 'unknown-key' && replacement ? [[...path.slice(0, -1), replacement]] : [],
    );
  }

  *run({ written, checked }: FirstCheck): Task<Checked> {
    if (checked.hasOutput) return checked;
    // A transform has thrown, perhaps at the empty text that stands for a variable. It is not run on a null.
    const hasThrown = checked.problems.some(({ path }) => !path);
    let best = hasThrown ? yield* this.try(withNulls(written) as ObjectValue) : this.sort(written, checked);
    const tags: KeyPath[] = [];
    for (let count = 0; count < MAX_UNIONS; count++) {
      const open = this.openUnionIn(best.tree, this.schemaNode, []);
      if (!open) break;
      const trials: Trial[] = [];
      for (const branch of open.branches)
        trials.push(yield* this.try(withBranch(best.tree, open, branch) as ObjectValue));
      const tag = [...open.path, open.tag];
      if (!tag.reduce<Value | undefined>(childOf, written)) tags.push(tag);
      best = trials.reduce((one, other) => (other.problems.length < one.problems.length ? other : one));
    }
    for (const path of [...tags, ...best.skipped]) this.missing.onSkip(path);
    return { ...checked, problems: best.problems, value: withDefaults(checked.value, checked.root, this.schemaNode) };
  }

  private *try(tree: ObjectValue): Task<Trial> {
    return this.sort(tree, yield* this.check(tree));
  }

  private sort(tree: ObjectValue, { problems }: Checked): Trial {
    const isSuppliable = ({ isMissing, path = [] }: Problem): boolean => !!isMissing && this.isLeftOut(path);
    const skipped = problems.filter(isSuppliable).map(({ path = [] }) => path);
    return { tree, problems: problems.filter((problem) => !isSuppliable(problem)), skipped };
  }

  private isLeftOut(path: KeyPath): boolean {
    const isMisspelt = this.misspelt.some((key) => key.every((segment, depth) => segment === path[depth]));
    return !isMisspelt && this.missing.couldSupply(path);
  }

  private openUnionIn(node: Value, union: SchemaNode, path: KeyPath): OpenUnion | undefined {
    if ('value' in node) return undefined;
    for (const tag of node.kind === 'object' ? tagsOf(union) : []) {
      const given = childOf(node, tag);
      const isOpen = given ? isUnset(given) : !schemaAt(union, tag).isOptional && this.isLeftOut([...path, tag]);
      const branches = objectsOf(narrow(union, node)).filter((branch) => tagOf(branch, tag) !== undefined);
      if (isOpen && branches.length > 0) return { path, tag, union, branches };
    }
    for (const segment of node.kind === 'object' ? node.entries.map(({ key }) => key) : node.items.keys()) {
      const open = this.openUnionIn(childOf(node, segment) as Value, childSchema(union, node, segment), [
        ...path,
        segment,
      ]);
      if (open) return open;
    }
    return undefined;
  }
}

function withNulls(node: Value): Value {
  if ('value' in node) return isUnset(node) ? { ...node, kind: 'null', value: null } : node;
  return mapChildren(node, withNulls);
}

function tagOf({ fields }: SchemaVariant, tag: string): Pick<ScalarNode, 'kind' | 'value'> | undefined {
  const value = fields?.get(tag)?.().variants[0]?.values?.[0];
  if (typeof value === 'number') return { kind: 'integer', value };
  if (typeof value === 'string') return { kind: 'string', value };
  return typeof value === 'boolean' ? { kind: 'boolean', value } : undefined;
}

/** Gives a union the tag of a branch. A file may hold the keys of several, so those of the others are left out. */
function withBranch(node: Value, open: OpenUnion, branch: SchemaVariant, depth = 0): Value {
  const { path, tag, union } = open;
  if ('value' in node) return node;
  if (depth < path.length || node.kind === 'array') {
    return mapChildren(node, (child, segment) =>
      segment === path[depth] ? withBranch(child, open, branch, depth + 1) : child,
    );
  }
  const { source, start } = node;
  const value = { ...tagOf(branch, tag), source, start, end: start } as ScalarNode;
  const kept = node.entries.filter(({ key }) => key !== tag && (branch.fields?.has(key) || !hasField(union, key)));
  return { ...node, entries: [...kept, { key: tag, start, keyStart: start, keyEnd: start, value }] };
}

/** A schema that rejects its input gives no output. This approximates one: the input, with defaults filled in. */
function withDefaults(value: unknown, node: Value | undefined, union: SchemaNode): unknown {
  const schemaNode = narrow(union, node);
  const below = (child: unknown, segment: string | number): unknown =>
    withDefaults(child, childOf(node, segment), schemaAt(schemaNode, segment));
  if (Array.isArray(value)) return value.map(below);
  if (value === undefined) return defaultOf(schemaNode);
  if (!isPlainObject(value)) return value;
  const filled: Record<string, unknown> = {};
  const known = knownKeys(schemaNode);
  const dropsOthers =
    known.length > 0 &&
    !isOpaque(schemaNode) &&
    !objectsOf(schemaNode).some(({ rest, isPreprocessed }) => rest || isPreprocessed);
  for (const key of dropsOthers ? known : new Set([...Object.keys(value), ...known])) {
    const child = below(Object.hasOwn(value, key) ? value[key] : undefined, key);
    if (child !== undefined) setKey(filled, key, child);
  }
  return filled;
}
