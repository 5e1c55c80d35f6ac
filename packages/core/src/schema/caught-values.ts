// The values that someone wrote, and that a schema's `.catch()` has replaced without a word.

import type { KeyPath, ScalarNode } from '../ast/ast';
import { propertyOf } from '../ast/plain';
import { detailsOf } from '../ast/source';
import type { Value } from '../ast/value';
import { isUnset } from '../ast/walk';
import { formatPath, withOrigin } from '../errors/messages';
import type { WarningInput } from '../errors/warnings';
import type { Checked } from './check';
import { childSchema } from './coerce/branches';
import { allCandidates, isEnvText } from './coerce/candidates';
import { isDeepEqual } from './introspect/default-tree';
import type { SchemaNode } from './introspect/schema-node';
import type { SecretDetector } from './secret-detector';

/** A value of the config, what the schema takes there, and what it has made of it. */
interface Site<Node extends Value = Value> {
  readonly node: Node;
  readonly description: SchemaNode;
  readonly output: unknown;
  readonly path: KeyPath;
  readonly isTransformed: boolean;
}

const TEXT_HINT = "a .catch() takes a variable's text before it is read as anything else";

export function caughtValues(
  { root, value }: Checked,
  description: SchemaNode,
  detector: () => SecretDetector,
): WarningInput[] {
  const visit = (site: Site): WarningInput[] => {
    const lost = site.description.fallback ? lostValues(site) : [];
    if (!lost[0] || !isFallback(site)) return membersOf(site).flatMap(visit);
    const doubtful = lost.find(hasOtherReading);
    const { node: at } = doubtful ?? ('value' in site.node ? lost[0] : site);
    const path = detector().shownPath(root, site.path);
    const reason = `the schema refuses ${formatPath(path) || 'the config'}, and takes its fallback instead`;
    return [{ code: 'suspicious', reason: withOrigin(reason, at), hint: doubtful && TEXT_HINT, at, path }];
  };
  return visit({ node: root, description, output: value, path: [], isTransformed: !!description.transforms });
}

function membersOf({ node, description, output, path, isTransformed }: Site): Site[] {
  if ('value' in node) return [];
  const members: Iterable<[string | number, Value]> =
    node.kind === 'array' ? node.items.entries() : node.entries.map(({ key, value }) => [key, value]);
  return Array.from(members, ([step, member]) => {
    const wanted = childSchema(description, node, step);
    return {
      node: member,
      description: wanted,
      output: propertyOf(output, step),
      path: [...path, step],
      isTransformed: isTransformed || !!wanted.transforms,
    };
  }).filter((site) => site.description.variants.length > 0);
}

/** The written scalars that the output does not have. A transform may well have made the fallback's like of one. */
function lostValues(site: Site): Site<ScalarNode>[] {
  const { node, output } = site;
  if (!('value' in node)) return membersOf(site).flatMap(lostValues);
  const scalar = { ...site, node };
  const isEmpty = node.value === '' || (node.value === null && !node.env);
  if (isEmpty || isUnset(node) || detailsOf(node.source).isDefault) return [];
  if (site.isTransformed && !hasOtherReading(scalar)) return [];
  return [node, ...readingsOf(scalar)].some((each) => 'value' in each && isAlike(each.value, output)) ? [] : [scalar];
}

function readingsOf({ node, description }: Site<ScalarNode>): Value[] {
  return isEnvText(node) ? allCandidates(node, description, 1).filter((each) => each !== node) : [];
}

function hasOtherReading(site: Site<ScalarNode>): boolean {
  return readingsOf(site).length > 0;
}

/** A check may trim a text, change its case, or coerce it. */
function isAlike(written: unknown, output: unknown): boolean {
  if (output instanceof Date) return +new Date(typeof written === 'number' ? written : String(written)) === +output;
  const isScalar = output === null || typeof output !== 'object';
  return isScalar && String(written).trim().toLowerCase() === String(output).trim().toLowerCase();
}

function isFallback({ description, output, isTransformed }: Site): boolean {
  // A transform may have moved the value elsewhere.
  if (isTransformed && output === undefined) return false;
  try {
    return isDeepEqual(description.fallback?.(), output);
  } catch {
    return false;
  }
}
