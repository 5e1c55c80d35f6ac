// What a schema asks for anywhere in it, so that a load does no work for keywords that it does not use.

import { quoteName } from '../../errors/messages';
import type { WarningInput } from '../../errors/warnings';
import { keywordWarnings } from '../introspect/keyword-warnings';
import { type SchemaNode, type SchemaVariant, variantsWithExtra } from '../introspect/schema-node';
import { tagsOf } from './branches';

type PathsByName = ReadonlyMap<string, readonly (readonly string[])[]>;

export interface SchemaSummary {
  /** Some key has `unit` or `relativeToFile`. */
  readonly rewritesText: boolean;
  /** Even the literals of a file may need coercion or a warning, as they do for `unit` or `z.date()`. */
  readonly coercesFileValues: boolean;
  /** Some key has `renamedFrom` or `deprecated`. */
  readonly hasDeprecatedKeys: boolean;
  /** Some key has a `fallback`. */
  readonly fallsBack: boolean;
  /** The paths that each variable named by an `env` keyword sets. Several keys may share one variable. */
  readonly variables: PathsByName;
  /** The paths that each flag named by a `flag` keyword sets. */
  readonly flags: PathsByName;
  /** Every node of the schema, nearest to the root first. */
  readonly nodes: readonly SchemaNode[];
  /** The keys that tell the objects of a union apart. */
  readonly tags: ReadonlySet<string>;
  /** Warnings about keywords that have no effect. */
  readonly warnings: readonly WarningInput[];
}

/** A lazy schema may build itself anew without end, so the search stops here. It takes the nearest nodes first. */
const MAX_NODES = 20_000;
const MAX_DEPTH = 32;

const summaries = /* @__PURE__ */ new WeakMap<SchemaNode, SchemaSummary>();

/** Walks a whole schema, once. Throws a `TypeError` if two keys claim one old name. */
export function summarizeSchema(root: SchemaNode): SchemaSummary {
  const summary = summaries.get(root) ?? buildSummary(root);
  summaries.set(root, summary);
  return summary;
}

function buildSummary(root: SchemaNode): SchemaSummary {
  const paths = new Map<SchemaNode, readonly string[]>([[root, []]]);
  for (const [node, path] of paths) {
    const add = (child: SchemaNode, ...segment: string[]): unknown =>
      paths.has(child) || paths.set(child, [...path, ...segment]);
    if (paths.size >= MAX_NODES || path.length >= MAX_DEPTH) break;
    if (node.later) add(node.later);
    for (const variant of variantsWithExtra(node)) {
      rejectSharedOldNames(variant);
      if (variant.rest) add(variant.rest(''), '*');
      for (const [key, field] of variant.fields ?? []) add(field(), key);
    }
  }
  const nodes = [...paths.keys()];
  const warnings = [...paths].flatMap(([node, path]) => keywordWarnings(node, path));
  const rewritesText = nodes.some(({ unit, relativeToFile }) => unit ?? relativeToFile);
  return {
    rewritesText,
    coercesFileValues: rewritesText || nodes.some(({ variants }) => variants.some(isHardToWrite)),
    hasDeprecatedKeys: nodes.some(({ renamedFrom, deprecated }) => renamedFrom ?? deprecated),
    fallsBack: nodes.some(({ fallback }) => fallback),
    variables: nodes.some(({ env }) => env) ? pathsByName(root, 'env') : new Map(),
    flags: nodes.some(({ flag }) => flag) ? pathsByName(root, 'flag') : new Map(),
    nodes,
    tags: new Set(nodes.flatMap(tagsOf)),
    // The branches of a union may repeat one mistake.
    warnings: [...new Map(warnings.map((warning) => [warning.reason, warning])).values()],
  };
}

/** A file has no literal for a date or a small bigint, and `z.coerce.boolean()` misreads a file's `"false"`. */
function isHardToWrite({ type, coerces, values, next }: SchemaVariant): boolean {
  if (type === 'date' || type === 'bigint' || (type === 'boolean' && coerces)) return true;
  return !!values?.some((value) => typeof value === 'bigint') || !!next?.variants.some(isHardToWrite);
}

function rejectSharedOldNames({ fields }: SchemaVariant): void {
  const claims = new Map<string, string>();
  for (const [key, describe] of fields ?? []) {
    for (const old of describe().renamedFrom ?? []) {
      const owner = fields?.has(old) ? old : (claims.get(old) ?? key);
      if (owner !== key || old === key) {
        throw new TypeError(`the keys ${quoteName(owner)} and ${quoteName(key)} both claim the name ${quoteName(old)}`);
      }
      claims.set(old, key);
    }
  }
}

/** A key inside an array or a record has no fixed path, so its variable or flag is not listed. */
function pathsByName(root: SchemaNode, keyword: 'env' | 'flag'): PathsByName {
  const paths = new Map<string, string[][]>();
  const queue = [{ node: root, path: [] as string[], above: [] as SchemaVariant['fields'][] }];
  for (const { node, path, above } of queue) {
    for (const name of (path.length > 0 && node[keyword]) || []) {
      const known = paths.get(name) ?? [];
      // The branches of a union may each have the key.
      if (!known.some((other) => JSON.stringify(other) === JSON.stringify(path))) paths.set(name, [...known, path]);
    }
    if (queue.length >= MAX_NODES || path.length >= MAX_DEPTH) continue;
    for (const { type, fields } of variantsWithExtra(node)) {
      if (type !== 'object' || !fields || above.includes(fields)) continue;
      for (const [key, field] of fields) queue.push({ node: field(), path: [...path, key], above: [...above, fields] });
    }
  }
  return paths;
}
