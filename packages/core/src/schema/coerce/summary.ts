// What a schema asks for anywhere in it, so that a load does no work for keywords that it does not use.

import type { SecretKeys } from '../../ast/source';
import { quoteName } from '../../errors/messages';
import { isSecretKey } from '../../errors/secrets';
import { bareName, closestName, likelyTypoOf } from '../../errors/suggestions';
import {
  isContainerVariant,
  knownKeys,
  type SchemaNode,
  type SchemaVariant,
  schemaAt,
} from '../introspect/schema-node';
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
  /** The keys, under their old names too, that look secret, have `secret`, or hold only members that have it. */
  readonly secretKeys: SecretKeys | undefined;
  /** The keys that tell the objects of a union apart. */
  readonly tags: ReadonlySet<string>;
}

/** A lazy schema may build itself anew without end. The nearest places are looked at first. */
const MAX_PLACES = 20_000;
const DEEPEST = 32;

/** What a slip may be meant for, where a schema does not tell its keys. */
const COMMON_SECRETS = ['password', 'passphrase', 'secret', 'token', 'apiKey', 'credentials'];
const COMMON_SLIPS: SecretKeys = { names: [], resemble: (key) => likelyTypoOf(key, COMMON_SECRETS) !== undefined };

const surveys = /* @__PURE__ */ new WeakMap<SchemaNode, SchemaSummary>();

/** Looks a schema over, once. It throws a `TypeError` where two keys claim one old name. */
export function summarizeSchema(root: SchemaNode): SchemaSummary {
  const survey = surveys.get(root) ?? buildSummary(root);
  surveys.set(root, survey);
  return survey;
}

function buildSummary(root: SchemaNode): SchemaSummary {
  const depths = new Map([[root, 0]]);
  const secretKeys = new Set<string>();
  const keys = new Set<string>();
  for (const [place, depth] of depths) {
    const add = (child: SchemaNode): unknown => depths.has(child) || depths.set(child, depth + 1);
    if (depths.size >= MAX_PLACES || depth >= DEEPEST) break;
    if (place.later) add(place.later);
    for (const variant of place.variants) {
      refuseSharedOldNames(variant);
      if (variant.rest) add(variant.rest(''));
      for (const [key, describe] of variant.fields ?? []) {
        const field = describe();
        add(field);
        keys.add(key);
        const isSecret = isSecretField(key, field) || field.variants.some(({ rest }) => rest?.('').secret);
        if (isSecret) for (const name of [key, ...(field.renamedFrom ?? [])]) secretKeys.add(name);
      }
    }
  }
  const places = [...depths.keys()];
  return {
    rewritesText: places.some(({ unit, relativeToFile }) => unit ?? relativeToFile),
    hasDeprecatedKeys: places.some(({ renamedFrom, deprecated }) => renamedFrom ?? deprecated),
    fallsBack: places.some(({ fallback }) => fallback),
    variables: places.some(({ env }) => env) ? pathsByName(root, 'env') : new Map(),
    flags: places.some(({ flag }) => flag) ? pathsByName(root, 'flag') : new Map(),
    secretKeys: root.variants.length === 0 ? COMMON_SLIPS : withSlips([...secretKeys], keys),
    tags: new Set(places.flatMap(tagsOf)),
  };
}

/** Text that the schema parses is secret as a whole if a part of it is. */
export function isSecretText({ variants, later }: SchemaNode): boolean {
  const holdsSecret = (holder: SchemaNode, depthLeft: number): boolean =>
    depthLeft > 0 &&
    [0, '', ...knownKeys(holder)].some((step) => {
      const member = schemaAt(holder, step);
      return (
        member.secret ||
        isSecretKey(step) ||
        (member.variants.some(isContainerVariant) && holdsSecret(member, depthLeft - 1))
      );
    });
  return !!later && variants.length > 0 && !variants.some(isContainerVariant) && holdsSecret(later, 3);
}

function isSecretField(key: string, field: SchemaNode): boolean {
  return !!field.secret || isSecretKey(key) || isSecretText(field);
}

function withSlips(names: readonly string[], known: ReadonlySet<string>): SecretKeys | undefined {
  if (names.length === 0) return undefined;
  const endings = names.map(bareName).filter(Boolean);
  // As `db_dsn` is for `db.dsn`.
  const isRunTogether = (key: string): boolean => !known.has(key) && endings.some((end) => bareName(key).endsWith(end));
  const isSlip = (key: string): boolean => (closestName(key, names) ?? likelyTypoOf(key, names)) !== undefined;
  return { names, resemble: (key) => names.includes(key) || isSlip(key) || isRunTogether(key) };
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
