// What a schema asks for anywhere in it, so that a load does no work for keywords that it does not use.

import type { SecretKeys } from '../../ast/source';
import { formatPath, quoteName } from '../../errors/messages';
import { isSecretKey } from '../../errors/secrets';
import { bareName, closestName, meantName } from '../../errors/suggestions';
import { type Description, describeAt, isContainer, knownKeys, type Shape } from '../introspect/schema-node';
import { tagsOf } from './branches';

export interface Survey {
  /** Some key has `unit` or `relativeToFile`. */
  readonly rewritesText: boolean;
  /** Some key has `renamedFrom` or `deprecated`. */
  readonly retiresKeys: boolean;
  /** Some key has a `fallback`. */
  readonly fallsBack: boolean;
  /** The path that each `env` keyword sets. */
  readonly variables: ReadonlyMap<string, readonly string[]>;
  /** The keys, under their old names too, that look secret, have `secret`, or hold only members that have it. */
  readonly secretKeys: SecretKeys | undefined;
  /** The keys that tell the objects of a union apart. */
  readonly tags: ReadonlySet<string>;
}

/** A lazy schema may build itself anew without end. The nearest places are looked at first. */
const MOST_PLACES = 20_000;
const DEEPEST = 32;

/** What a slip may be meant for, where a schema does not tell its keys. */
const COMMON_SECRETS = ['password', 'passphrase', 'secret', 'token', 'apiKey', 'credentials'];
const COMMON_SLIPS: SecretKeys = { names: [], resemble: (key) => meantName(key, COMMON_SECRETS) !== undefined };

const surveys = /* @__PURE__ */ new WeakMap<Description, Survey>();

/** Looks a schema over, once. It throws a `TypeError` where two keys claim one variable or one old name. */
export function surveyOf(root: Description): Survey {
  const survey = surveys.get(root) ?? takeSurvey(root);
  surveys.set(root, survey);
  return survey;
}

function takeSurvey(root: Description): Survey {
  const depths = new Map([[root, 0]]);
  const secretKeys = new Set<string>();
  const keys = new Set<string>();
  for (const [place, depth] of depths) {
    const add = (child: Description): unknown => depths.has(child) || depths.set(child, depth + 1);
    if (depths.size >= MOST_PLACES || depth >= DEEPEST) break;
    if (place.later) add(place.later);
    for (const shape of place.shapes) {
      refuseSharedOldNames(shape);
      if (shape.rest) add(shape.rest(''));
      for (const [key, describe] of shape.fields ?? []) {
        const field = describe();
        add(field);
        keys.add(key);
        const isSecret = isSecretField(key, field) || field.shapes.some(({ rest }) => rest?.('').secret);
        if (isSecret) for (const name of [key, ...(field.renamedFrom ?? [])]) secretKeys.add(name);
      }
    }
  }
  const places = [...depths.keys()];
  return {
    rewritesText: places.some(({ unit, relativeToFile }) => unit ?? relativeToFile),
    retiresKeys: places.some(({ renamedFrom, deprecated }) => renamedFrom ?? deprecated),
    fallsBack: places.some(({ fallback }) => fallback),
    variables: places.some(({ env }) => env) ? namedVariables(root) : new Map(),
    secretKeys: root.shapes.length === 0 ? COMMON_SLIPS : withSlips([...secretKeys], keys),
    tags: new Set(places.flatMap(tagsOf)),
  };
}

/** Text that the schema parses is secret as a whole if a part of it is. */
export function isSecretText({ shapes, later }: Description): boolean {
  const holdsSecret = (holder: Description, depthLeft: number): boolean =>
    depthLeft > 0 &&
    [0, '', ...knownKeys(holder)].some((step) => {
      const member = describeAt(holder, step);
      return (
        member.secret || isSecretKey(step) || (member.shapes.some(isContainer) && holdsSecret(member, depthLeft - 1))
      );
    });
  return !!later && shapes.length > 0 && !shapes.some(isContainer) && holdsSecret(later, 3);
}

function isSecretField(key: string, field: Description): boolean {
  return !!field.secret || isSecretKey(key) || isSecretText(field);
}

function withSlips(names: readonly string[], known: ReadonlySet<string>): SecretKeys | undefined {
  if (names.length === 0) return undefined;
  const endings = names.map(bareName).filter(Boolean);
  // As `db_dsn` is for `db.dsn`.
  const isRunTogether = (key: string): boolean => !known.has(key) && endings.some((end) => bareName(key).endsWith(end));
  const isSlip = (key: string): boolean => (closestName(key, names) ?? meantName(key, names)) !== undefined;
  return { names, resemble: (key) => names.includes(key) || isSlip(key) || isRunTogether(key) };
}

function refuseSharedOldNames({ fields }: Shape): void {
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

/** A key inside a list or a record has no one path, so no variable can name it. */
function namedVariables(root: Description): Map<string, readonly string[]> {
  const variables = new Map<string, readonly string[]>();
  const queue = [{ place: root, path: [] as string[], above: [] as Shape['fields'][] }];
  for (const { place, path, above } of queue) {
    const { env, shapes } = place;
    const rival = env && variables.get(env);
    if (rival && formatPath(rival) !== formatPath(path)) {
      throw new TypeError(`the keys ${formatPath(rival)} and ${formatPath(path)} both claim the variable ${env}`);
    }
    if (env && path.length > 0) variables.set(env, path);
    for (const { type, fields } of queue.length < MOST_PLACES && path.length < DEEPEST ? shapes : []) {
      if (type !== 'object' || !fields || above.includes(fields)) continue;
      for (const [key, describe] of fields)
        queue.push({ place: describe(), path: [...path, key], above: [...above, fields] });
    }
  }
  return variables;
}
