// A function before a schema may wrap, filter or reorder a value, and then an issue's path is not the one that was written.
import type { KeyPath } from '../../ast/ast';
import { plainAt, toPlain } from '../../ast/plain';
import type { Value } from '../../ast/value';
import { childOf, walkValues } from '../../ast/walk';
import { childSchema } from '../coerce/branches';
import type { SchemaNode } from '../introspect/schema-node';
import type { LocatedIssue } from './unions';

/** What a function made of a container, and where each of the container's values was written, by its JSON. */
interface Reworking {
  readonly output: unknown;
  readonly places: ReadonlyMap<string, KeyPath[]>;
}

/** Gives the function that moves an issue to the value that it is about, or else to the whole of what was reworked. */
export function retracer(root: Value, rootDescription: SchemaNode): (placed: LocatedIssue) => LocatedIssue {
  const reworkings = new Map<Value, Reworking | undefined>();
  return (placed) => {
    let [node, description]: [Value | undefined, SchemaNode] = [root, rootDescription];
    for (const [depth, step] of placed.path.entries()) {
      if (!node || 'value' in node) break;
      if (description.preprocess && !reworkings.has(node))
        reworkings.set(node, reworkingOf(node, description.preprocess));
      const reworking = description.preprocess && reworkings.get(node);
      const steps = placed.path.slice(depth);
      const written = reworking ? writtenSteps(node, steps, reworking) : steps;
      if (written !== steps)
        return { ...placed, path: [...placed.path.slice(0, depth), ...(written ?? [])], isVague: !written };
      [node, description] = [childOf(node, step), childSchema(description, node, step)];
    }
    return placed;
  };
}

function reworkingOf(node: Value, preprocess: NonNullable<SchemaNode['preprocess']>): Reworking | undefined {
  try {
    const output = preprocess(toPlain(node));
    if (output instanceof Promise) output.catch(() => undefined);
    if (output === undefined || output instanceof Promise) return undefined;
    const places = new Map<string, KeyPath[]>();
    walkValues(node, (each, path) => {
      if (path.length > DEEPEST_MOVE) return;
      const print = printOf(toPlain(each));
      const alike = places.get(print);
      if (alike) alike.push([...path]);
      else places.set(print, [[...path]]);
    });
    return { output, places };
  } catch {
    return undefined;
  }
}

const DEEPEST_MOVE = 2;

function writtenSteps(node: Value, steps: KeyPath, { output, places }: Reworking): KeyPath | undefined {
  const [first] = steps;
  const member = plainAt(output, steps.slice(0, 1));
  if (member === undefined) return steps;
  const alike = places.get(printOf(member)) ?? [];
  // A key keeps its meaning when a function changes its value, and an item does if none has come or gone.
  const isInPlace =
    node.kind === 'array' ? (output as unknown[]).length === node.items.length : typeof first === 'string';
  if (alike.some((path) => path.length === 1 && path[0] === first) && isInPlace) return steps;
  if (isInPlace && childOf(node, first ?? '') && (alike.length === 0 || node.kind === 'object')) return steps;
  return alike.length === 1 ? [...(alike[0] as KeyPath), ...steps.slice(1)] : undefined;
}

function printOf(value: unknown): string {
  try {
    return JSON.stringify(value, (_, member: unknown) => (typeof member === 'bigint' ? `${member}n` : member));
  } catch {
    return '';
  }
}
