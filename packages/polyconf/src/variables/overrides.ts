import { ConfigError, type Env, type Limits, type ObjectValue, type Problem, type Value } from '@polyconf/core';
import {
  accepts,
  childOf,
  closestBranches,
  describeKind,
  formatPath,
  knownKeys,
  limitProblem,
  quoteName,
  type Shape,
  shapesAt,
  TextSource,
  toIndex,
  withValue,
} from '@polyconf/core/internal/loader';
import { merge, withEntries } from '../merge';
import { type Override, overrideValue, type Target } from './override-value';

export interface OverrideSettings {
  readonly env: Env;
  readonly prefix: string;
  /** What the schema accepts at the root: nothing known if it is not zod's, and `undefined` without one. */
  readonly shapes: readonly Shape[] | undefined;
  readonly limits: Limits;
  /** The place of overrides among the layers. */
  readonly layer: number;
}

/** Applies the variables that have the prefix, and gives the tree as it stands after each. */
export function applyOverrides(root: ObjectValue, settings: OverrideSettings): ObjectValue[] {
  const { env, shapes, limits, layer } = settings;
  const prefix = settings.prefix.replace(/(?<=[^_])$/, '_');
  const trees: ObjectValue[] = [];
  let tree = root;
  for (const name of Object.keys(env)
    .filter((each) => each.startsWith(prefix))
    .sort(parentsFirst)) {
    const text = env[name];
    const steps = name.slice(prefix.length).split('__');
    if (text === undefined || steps.includes('')) continue;
    if (steps.length > limits.maxDepth + 1) throw new ConfigError(limitProblem('maxDepth', limits));
    const override = { name, text: `${text}`, source: new TextSource('', { kind: 'env', variable: name, layer }) };
    // Another variable may yet switch a union to the branch that has this key.
    const target = findTarget(tree, shapes, steps, name, closestBranches) ?? findTarget(tree, shapes, steps, name);
    if (!target) continue;
    tree = replaceAt(tree, target.path, overrideValue(override, target, limits), override) as ObjectValue;
    trees.push(tree);
  }
  return trees;
}

/** An object's override comes before those of its keys, and index 9 before index 10. */
function parentsFirst(left: string, right: string): number {
  return sortKey(left) < sortKey(right) ? -1 : 1;
}

/** It ends with the name itself, so that two spellings of one path have an order too. */
function sortKey(name: string): string {
  const steps = name.split('__').map((step) => fold(step).replace(/\d+/g, (digits) => digits.padStart(10, '0')));
  return `${steps.join(' ')}\0${name}`;
}

/** Follows the steps of a name. It gives nothing for a name that the schema has no place for. */
function findTarget(
  root: Value,
  rootShapes: Target['shapes'],
  steps: readonly string[],
  name: string,
  narrow?: typeof closestBranches,
): Target | undefined {
  const path: (string | number)[] = [];
  let replaced: Value | undefined = root;
  let shapes = rootShapes;
  for (const written of steps) {
    if (narrow && shapes && replaced?.kind === 'object' && shapes.filter(isObject).length > 1)
      shapes = narrow(replaced, shapes);
    const step = findStep(written, { path, replaced, shapes: known(shapes) }, name);
    if (step === undefined) return undefined;
    path.push(step);
    replaced = childOf(replaced, step);
    shapes = known(shapes) && shapesAt(shapes ?? [], step);
  }
  return { path, replaced, shapes: shapes?.length ? known(shapes) : undefined };
}

function isObject({ type }: Shape): boolean {
  return type === 'object';
}

/** Below `z.any()` things are as they are without a schema. */
function known(shapes: Target['shapes']): Target['shapes'] {
  return shapes?.length && shapes.every(({ type }) => type === 'any') ? undefined : shapes;
}

function findStep(
  written: string,
  { path, replaced: parent, shapes }: Target,
  name: string,
): string | number | undefined {
  const refuse = (code: Problem['code'], reason: string, hint?: string): ConfigError =>
    new ConfigError({ code, reason: `the environment variable ${name} ${reason}`, hint, path });

  const index = toIndex(written);
  if (index !== undefined && takesIndex(parent, shapes)) {
    const length = parent?.kind === 'array' ? parent.items.length : 0;
    if (index <= length) return index;
    throw refuse('missing-key', `would leave a gap in ${formatPath(path)}`, `the next free index is ${length}`);
  }

  const loaded = parent?.kind === 'object' ? parent.entries.map(({ key }) => key) : [];
  const wanted = fold(written);
  const matches = [...new Set([...loaded, ...knownKeys(shapes ?? [])].filter((key) => fold(key) === wanted))];
  if (matches.length > 1) {
    throw refuse('ambiguous-config', `matches both ${matches.map(quoteName).join(' and ')}`, 'rename one of the keys');
  }
  if (matches.length === 1) return matches[0];
  if (shapes)
    return shapes.some(({ type, fields }) => type === 'object' && !fields) ? written.toLowerCase() : undefined;
  if (!parent || parent.kind === 'object' || parent.kind === 'null') return written.toLowerCase();
  throw refuse('type-mismatch', `names a key in ${formatPath(path)}, which is ${describeKind(parent)}`);
}

function takesIndex(parent: Value | undefined, shapes: Target['shapes']): boolean {
  if (parent?.kind === 'object') return !!parent.maybeArray && (!shapes?.length || accepts(shapes, 'array'));
  return parent?.kind === 'array' || accepts(shapes ?? [], 'array');
}

/** `MAX_SIZE`, `max_size`, `maxSize` and `max-size` all fold to the same text. */
function fold(key: string): string {
  return key.replace(/[_-]/g, '').toLowerCase();
}

/** A copy of `node` with `value` merged in at `path`. What is missing on the way is made. */
function replaceAt(node: Value | undefined, path: Target['path'], value: Value, override: Override): Value {
  const [step, ...rest] = path;
  if (step === undefined) return node ? merge([node, value], false) : value;
  const child = replaceAt(childOf(node, step), rest, value, override);
  const made = { source: override.source, start: 0, end: 0 };
  if (typeof step === 'number') {
    if (node?.kind !== 'array') return { kind: 'array', items: [child], ...made };
    return { ...node, items: node.items.toSpliced(step, 1, child) };
  }
  const object: ObjectValue = node?.kind === 'object' ? node : { kind: 'object', entries: [], ...made };
  const earlier = object.entries.find(({ key }) => key === step);
  const entry = withValue(earlier ?? { key: step, start: 0, keyStart: 0, keyEnd: 0, value: child }, child);
  return withEntries(
    object,
    earlier ? object.entries.map((each) => (each === earlier ? entry : each)) : [...object.entries, entry],
  );
}
