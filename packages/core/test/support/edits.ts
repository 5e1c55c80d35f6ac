import { type Dialect, type Node, parseDocumentWith } from '@polyconf/core';
import fc from 'fast-check';
import { objectOf, simpleKey } from './round-trip';

type Path = (string | number)[];
export type PickEdit = (root: unknown) => { path: Path; value: unknown };

const isContainer = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !(value instanceof Uint8Array);

/** The paths of all values, and in each container some that are free. */
function pathsIn(value: unknown, path: Path): Path[] {
  if (!isContainer(value)) return [];
  const steps = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  const free = Array.isArray(value) ? [[value.length]] : [['added'], ['added', 'below']];
  const taken = steps.flatMap((step) => [[...path, step], ...pathsIn(value[step], [...path, step])]);
  return [...taken, ...free.map((rest) => [...path, ...rest])];
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce(
    (holder, step) => (isContainer(holder) && Object.hasOwn(holder, step) ? holder[step] : undefined),
    root,
  );
}

/** Lets a failure print the choices that a function was made from. */
function printable<Pick extends object>(pick: Pick, choices: unknown): Pick {
  return Object.assign(pick, { [fc.toStringMethod]: () => fc.stringify(choices) });
}

/** Replacements, additions and removals, to be placed in whatever value they are given. */
export function anyEdit(scalar: fc.Arbitrary<unknown>): fc.Arbitrary<PickEdit> {
  const flat = fc.oneof(scalar, fc.array(scalar, { maxLength: 2 }), objectOf(simpleKey, scalar));
  const value = fc.oneof(
    fc.constant(undefined),
    scalar,
    flat,
    objectOf(simpleKey, flat),
    fc.array(flat, { maxLength: 2 }),
  );
  const unlike = fc.tuple(fc.nat(), value).map(([choice, chosen]) => {
    const pick: PickEdit = (root) => {
      const paths = pathsIn(root, []);
      return { path: paths[choice % paths.length] as Path, value: chosen };
    };
    return printable(pick, [choice, chosen]);
  });
  return fc.oneof({ weight: 3, arbitrary: unlike }, reshaping(flat, ['add', 'drop', 'change', 'reverse', 'descend']));
}

type Members = [string, unknown][];
type Reshape = (members: Members, at: number, fresh: unknown) => Members;

const RESHAPES = {
  add: (members, at, fresh) => members.toSpliced(at % (members.length + 1), 0, [`added${members.length}`, fresh]),
  drop: (members, at) => members.filter((_, index) => index !== at % members.length),
  change: (members, at, fresh) =>
    members.map(([key, old], index) => [key, index === at % members.length ? fresh : old]),
  reverse: (members) => members.toReversed(),
  descend: (members, at, fresh) => members.map(([key, old]) => [key, reshaped(old, 'change', at, fresh)]),
} satisfies Record<string, Reshape>;

function reshaped(old: unknown, how: keyof typeof RESHAPES, at: number, fresh: unknown): unknown {
  if (!isContainer(old)) return old;
  const members = RESHAPES[how](Object.entries(old), at, fresh);
  return Array.isArray(old) ? members.map(([, item]) => item) : Object.fromEntries(members);
}

/** Replacements of a container by one that has most of its members. */
export function reshaping(fresh: fc.Arbitrary<unknown>, ways: (keyof typeof RESHAPES)[]): fc.Arbitrary<PickEdit> {
  const steps = fc.array(fc.tuple(fc.constantFrom(...ways), fc.nat(), fresh), { minLength: 1, maxLength: 3 });
  return fc.tuple(fc.nat(), steps).map(([choice, chosen]) => {
    const pick: PickEdit = (root) => {
      const paths = pathsIn(root, []).filter((path) => isContainer(valueAt(root, path)));
      const path = paths[choice % paths.length] ?? ['added'];
      return { path, value: chosen.reduce((old, step) => reshaped(old, ...step), valueAt(root, path) ?? {}) };
    };
    return printable(pick, [choice, chosen]);
  });
}

/** One of the keys in a value, and that value with `name` in its place. There is none if the name is taken. */
export function renaming(root: unknown, choice: number, name: string): { path: Path; expected: unknown } | undefined {
  const keys = pathsIn(root, []).filter((path) => typeof path.at(-1) === 'string' && valueAt(root, path) !== undefined);
  const path = keys[choice % keys.length];
  const renamed = path?.with(-1, name);
  if (!path || !renamed || valueAt(root, renamed) !== undefined) return undefined;
  return { path, expected: expectedAfter(expectedAfter(root, path, undefined), renamed, valueAt(root, path)) };
}

/** The same edit, made to a copy of a plain value. */
export function expectedAfter(root: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  if (root === undefined && value === undefined) return undefined;
  const holder = (root ?? {}) as Record<string, unknown>;
  const child = expectedAfter(Object.hasOwn(holder, step) ? holder[step] : undefined, rest, value);
  if (Array.isArray(holder)) return holder.toSpliced(step as number, 1, ...(child === undefined ? [] : [child]));
  return Object.fromEntries(
    [...new Map(Object.entries(holder)).set(`${step}`, child)].filter(([, item]) => item !== undefined),
  );
}

/**
 * Whether a text holds a macro, a reference or a merge key, which would follow an edit of the value that it copies, or a schema,
 * whose defaults would fill what an edit leaves out.
 */
export function hasReferences(text: string, { grammar }: Dialect): boolean {
  const { root, schemas } = parseDocumentWith(grammar, text);
  return !!schemas || holdsReference(root);
}

function holdsReference(node: Node): boolean {
  if (node.kind === 'object') return node.entries.some(({ key, value }) => key === '<<' || holdsReference(value));
  return node.kind === 'array'
    ? node.items.some(holdsReference)
    : node.kind === 'reference' || node.kind === 'template';
}

/** A plain value has a variable's text in place of the variable, so an edit replaces that, with all that is inside it. */
export function hasCommentInVariable(text: string, { grammar }: Dialect): boolean {
  const { root, comments } = parseDocumentWith(grammar, text);
  const holdsOne = (node: Node): boolean => {
    if (node.kind === 'object') return node.entries.some(({ value }) => holdsOne(value));
    if (node.kind === 'array') return node.items.some(holdsOne);
    return node.kind === 'variable' && comments.some(({ start }) => start > node.start && start < node.end);
  };
  return holdsOne(root);
}
