import { dialect as barkml } from '@polyconf/barkml';
import { type Node, parseDocumentWith } from '@polyconf/core';
import { dialect as yumly } from '@polyconf/yumly';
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
  return fc.tuple(fc.nat(), value).map(([choice, chosen]) => {
    const pick: PickEdit = (root) => {
      const paths = pathsIn(root, []);
      return { path: paths[choice % paths.length] as Path, value: chosen };
    };
    return Object.assign(pick, { [fc.toStringMethod]: () => fc.stringify([choice, chosen]) });
  });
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
 * Whether a text may hold a macro or a reference, which would follow an edit of the value that it copies, or a schema,
 * whose defaults would fill what an edit leaves out.
 */
export function hasReferences(text: string, dialect: string): boolean {
  const grammar = { barkml, yumly }[dialect]?.grammar;
  if (!grammar) return /[ \t]\/[^/*]/.test(text);
  const { root, schemas } = parseDocumentWith(grammar, text);
  return !!schemas || holdsReference(root);
}

function holdsReference(node: Node): boolean {
  if (node.kind === 'object') return node.entries.some(({ value }) => holdsReference(value));
  return node.kind === 'array'
    ? node.items.some(holdsReference)
    : node.kind === 'reference' || node.kind === 'template';
}
