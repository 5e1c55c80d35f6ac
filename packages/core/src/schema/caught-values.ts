// Warns of the values that someone wrote and a `.catch()` silently replaced.

import type { KeyPath, ScalarNode } from '../ast/ast';
import { propertyOf } from '../ast/plain';
import { detailsOf } from '../ast/source';
import type { Value } from '../ast/value';
import { isUnset } from '../ast/walk';
import { formatPath, withOrigin } from '../errors/messages';
import type { WarningInput } from '../errors/warnings';
import type { Checked } from './check';
import { narrow } from './coerce/branches';
import { isDateNode } from './coerce/read-text';
import { isDeepEqual } from './introspect/default-tree';
import { type SchemaNode, schemaAt } from './introspect/schema-node';
import type { SecretDetector } from './secret-detector';

/** One value of the config, with its schema and its output. */
interface Parsed {
  readonly node: Value;
  readonly schemaNode: SchemaNode;
  readonly output: unknown;
  readonly path: KeyPath;
  /** Its own schema, or one above it, has a transform. */
  readonly isTransformed: boolean;
}

export function caughtValueWarnings(
  { root, value }: Checked,
  schemaNode: SchemaNode,
  detector: () => SecretDetector,
): WarningInput[] {
  const visit = (parsed: Parsed): WarningInput[] => {
    if (!parsed.schemaNode.fallback || !hasLostValue(parsed) || !isFallback(parsed))
      return childrenOf(parsed).flatMap(visit);
    const at = parsed.node;
    const path = detector().shownPath(root, parsed.path);
    const reason = `the schema rejects ${formatPath(path) || 'the config'}, and uses its fallback instead`;
    return [{ code: 'suspicious', reason: withOrigin(reason, at), at, path }];
  };
  return visit({ node: root, schemaNode, output: value, path: [], isTransformed: !!schemaNode.transforms });
}

function childrenOf({ node, schemaNode, output, path, isTransformed }: Parsed): Parsed[] {
  if ('value' in node) return [];
  const branch = narrow(schemaNode, node);
  const children: Iterable<[string | number, Value]> =
    node.kind === 'array' ? node.items.entries() : node.entries.map(({ key, value }) => [key, value]);
  return Array.from(children, ([segment, child]) => {
    const field = schemaAt(branch, segment);
    return {
      node: child,
      schemaNode: field,
      output: propertyOf(output, segment),
      path: [...path, segment],
      isTransformed: isTransformed || !!field.transforms,
    };
  }).filter((child) => child.schemaNode.variants.length > 0);
}

/** Whether the output lacks a scalar that was written. After a transform, that cannot be known. */
function hasLostValue(parsed: Parsed): boolean {
  const { node, output, isTransformed } = parsed;
  if (!('value' in node)) return childrenOf(parsed).some(hasLostValue);
  const isEmpty = node.value === '' || (node.value === null && !node.env);
  return !isEmpty && !isTransformed && !isUnset(node) && !detailsOf(node.source).isDefault && !isAlike(node, output);
}

/** A check may trim a text, change its case, or coerce it. */
function isAlike(node: ScalarNode, output: unknown): boolean {
  const written = isDateNode(node) ? +node.date : node.value;
  if (output instanceof Date) return +new Date(typeof written === 'number' ? written : String(written)) === +output;
  const isScalar = output === null || typeof output !== 'object';
  return isScalar && String(written).trim().toLowerCase() === String(output).trim().toLowerCase();
}

function isFallback({ schemaNode, output }: Parsed): boolean {
  try {
    return isDeepEqual(schemaNode.fallback?.(), output);
  } catch {
    return false;
  }
}
