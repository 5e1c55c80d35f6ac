// What a schema asks for anywhere in it, so that a load does no work for keywords that it does not use.

import { quoteName } from '../../errors/messages';
import type { SchemaNode, SchemaVariant } from '../introspect/schema-node';
import { tagsOf } from './branches';

type PathsByName = ReadonlyMap<string, readonly (readonly string[])[]>;

export interface SchemaSummary {
  /** Some key has `unit` or `relativeToFile`. */
  readonly rewritesText: boolean;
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
}

/** A lazy schema may build itself anew without end. The nearest places are looked at first. */
const MAX_PLACES = 20_000;
const DEEPEST = 32;

const surveys = /* @__PURE__ */ new WeakMap<SchemaNode, SchemaSummary>();

/** Looks a schema over, once. It throws a `TypeError` where two keys claim one old name. */
export function summarizeSchema(root: SchemaNode): SchemaSummary {
  const survey = surveys.get(root) ?? buildSummary(root);
  surveys.set(root, survey);
  return survey;
}

function buildSummary(root: SchemaNode): SchemaSummary {
  const depths = new Map([[root, 0]]);
  for (const [place, depth] of depths) {
    const add = (child: SchemaNode): unknown => depths.has(child) || depths.set(child, depth + 1);
    if (depths.size >= MAX_PLACES || depth >= DEEPEST) break;
    if (place.later) add(place.later);
    for (const variant of place.variants) {
      refuseSharedOldNames(variant);
      if (variant.rest) add(variant.rest(''));
      for (const describe of variant.fields?.values() ?? []) add(describe());
    }
  }
  const places = [...depths.keys()];
  return {
    rewritesText: places.some(({ unit, relativeToFile }) => unit ?? relativeToFile),
    hasDeprecatedKeys: places.some(({ renamedFrom, deprecated }) => renamedFrom ?? deprecated),
    fallsBack: places.some(({ fallback }) => fallback),
    variables: places.some(({ env }) => env) ? pathsByName(root, 'env') : new Map(),
    flags: places.some(({ flag }) => flag) ? pathsByName(root, 'flag') : new Map(),
    nodes: places,
    tags: new Set(places.flatMap(tagsOf)),
  };
}

function refuseSharedOldNames({ fields }: SchemaVariant): void {
  const claims = new Map<string, string>();
  for (const [key, describe] of fields ?? []) {
    for (const old of describe().renamedFrom ?? []) {
      const rival = fields?.has(old) ? old : (claims.get(old) ?? key);
      if (rival !== key || old === key) {
        throw new TypeError(`the keys ${quoteName(rival)} and ${quoteName(key)} both claim the name ${quoteName(old)}`);
      }
      claims.set(old, key);
    }
  }
}

/** A key inside a list or a record has no one path, so no variable or flag can name it. */
function pathsByName(root: SchemaNode, keyword: 'env' | 'flag'): PathsByName {
  const paths = new Map<string, string[][]>();
  const queue = [{ place: root, path: [] as string[], above: [] as SchemaVariant['fields'][] }];
  for (const { place, path, above } of queue) {
    const { variants, [keyword]: names = [] } = place;
    for (const name of path.length > 0 ? names : []) {
      const known = paths.get(name) ?? [];
      // The branches of a union may each have the key.
      if (!known.some((other) => JSON.stringify(other) === JSON.stringify(path))) paths.set(name, [...known, path]);
    }
    for (const { type, fields } of queue.length < MAX_PLACES && path.length < DEEPEST ? variants : []) {
      if (type !== 'object' || !fields || above.includes(fields)) continue;
      for (const [key, describe] of fields)
        queue.push({ place: describe(), path: [...path, key], above: [...above, fields] });
    }
  }
  return paths;
}
