// `z.preprocess` may wrap, filter or reorder a value. Then an issue's path differs from the path that was written.
import type { KeyPath } from '../../ast/ast';
import { plainAt, toPlain } from '../../ast/plain';
import type { Value } from '../../ast/value';
import { childOf, walkValues } from '../../ast/walk';
import { childSchema } from '../coerce/branches';
import type { SchemaNode } from '../introspect/schema-node';
import type { LocatedIssue } from './unions';

/** The output of a preprocess function, and the paths of the values in its input, indexed by their JSON. */
interface Preprocessed {
  readonly output: unknown;
  readonly paths: ReadonlyMap<string, KeyPath[]>;
}

/**
 * Makes a function that gives an issue the path that was written. If that cannot be told, the issue gets the path of
 * the whole preprocessed value.
 */
export function preprocessMapper(root: Value, rootSchema: SchemaNode): (located: LocatedIssue) => LocatedIssue {
  const cache = new Map<Value, Preprocessed | undefined>();
  return (located) => {
    let [node, schemaNode]: [Value | undefined, SchemaNode] = [root, rootSchema];
    for (const [depth, segment] of located.path.entries()) {
      if (!node || 'value' in node) break;
      if (schemaNode.preprocess && !cache.has(node)) cache.set(node, runPreprocess(node, schemaNode.preprocess));
      const preprocessed = schemaNode.preprocess && cache.get(node);
      const segments = located.path.slice(depth);
      const written = preprocessed ? writtenSegments(node, segments, preprocessed) : segments;
      if (written !== segments)
        return { ...located, path: [...located.path.slice(0, depth), ...(written ?? [])], isAboutOutput: !written };
      [node, schemaNode] = [childOf(node, segment), childSchema(schemaNode, node, segment)];
    }
    return located;
  };
}

function runPreprocess(node: Value, preprocess: NonNullable<SchemaNode['preprocess']>): Preprocessed | undefined {
  try {
    const output = preprocess(toPlain(node));
    if (output instanceof Promise) output.catch(() => undefined);
    if (output === undefined || output instanceof Promise) return undefined;
    const paths = new Map<string, KeyPath[]>();
    walkValues(node, (each, path) => {
      if (path.length > MAX_MOVE_DEPTH) return;
      const json = jsonOf(toPlain(each));
      const matches = paths.get(json);
      if (matches) matches.push([...path]);
      else paths.set(json, [[...path]]);
    });
    return { output, paths };
  } catch {
    return undefined;
  }
}

const MAX_MOVE_DEPTH = 2;

function writtenSegments(node: Value, segments: KeyPath, { output, paths }: Preprocessed): KeyPath | undefined {
  const [first] = segments;
  const child = plainAt(output, segments.slice(0, 1));
  if (child === undefined) return segments;
  const matches = paths.get(jsonOf(child)) ?? [];
  // A key stays the same key when its value changes. So does an index, unless items were added or removed.
  const isInPlace =
    node.kind === 'array' ? (output as unknown[]).length === node.items.length : typeof first === 'string';
  if (matches.some((path) => path.length === 1 && path[0] === first) && isInPlace) return segments;
  if (isInPlace && childOf(node, first ?? '') && (matches.length === 0 || node.kind === 'object')) return segments;
  return matches.length === 1 ? [...(matches[0] as KeyPath), ...segments.slice(1)] : undefined;
}

function jsonOf(value: unknown): string {
  try {
    return JSON.stringify(value, (_, child: unknown) => (typeof child === 'bigint' ? `${child}n` : child));
  } catch {
    return '';
  }
}
