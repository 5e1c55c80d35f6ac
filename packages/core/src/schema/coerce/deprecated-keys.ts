// Keys that the schema has renamed or deprecated. They are judged in each layer, before the layers merge.

import type { KeyPath } from '../../ast/ast';
import type { Span } from '../../ast/span';
import type { Value, ValueEntry } from '../../ast/value';
import { childOf, findEntry, keySpan, mapChildren } from '../../ast/walk';
import { describeLocation, formatPath, quoteName, withOrigin } from '../../errors/messages';
import type { Problem } from '../../errors/problem';
import type { WarningInput } from '../../errors/warnings';
import { hasField, knownKeys, type SchemaNode, schemaAt } from '../introspect/schema-node';
import { taggedBranches } from './branches';

export interface Reports {
  readonly problems: Problem[];
  readonly warnings: WarningInput[];
}

const knownRenames = /* @__PURE__ */ new WeakMap<SchemaNode['variants'], ReadonlyMap<string, string>>();

/** The key that each old name in an object now has. A name that another branch still uses is no old one. */
export function newNames(description: SchemaNode): ReadonlyMap<string, string> {
  const known = knownRenames.get(description.variants);
  if (known) return known;
  const pairs = knownKeys(description).flatMap((key) => {
    const { renamedFrom = [] } = schemaAt(description, key);
    return renamedFrom.filter((old) => !hasField(description, old)).map((old) => [old, key] as const);
  });
  const renames = new Map(pairs);
  knownRenames.set(description.variants, renames);
  return renames;
}

/**
 * Gives the keys of a layer's value, which stands at `path`, their present names, and warns of retired ones. What it
 * merges into, `earlier`, may hold the tag of its union.
 */
export function withCurrentKeyNames(
  node: Value,
  wanted: SchemaNode,
  path: KeyPath,
  findings: Reports,
  earlier?: Value,
): Value {
  if ('value' in node || (wanted.variants.length === 0 && !wanted.extra)) return node;
  const below = (child: Value, description: SchemaNode, step: string | number): Value =>
    withCurrentKeyNames(
      child,
      description,
      [...path, step],
      findings,
      node.kind === 'object' ? childOf(earlier, step) : undefined,
    );
  if (node.kind === 'array') return mapChildren(node, (item, index) => below(item, schemaAt(wanted, index), index));

  const description = taggedBranches(wanted, (key) => childOf(node, key) ?? childOf(earlier, key));
  const renames = newNames(description);
  const renamed = new Map<string, ValueEntry>();
  const entries = node.entries.flatMap((entry): ValueEntry[] => {
    const key = renames.get(entry.key) ?? entry.key;
    const at = keySpan(entry);
    if (key !== entry.key) {
      const rival = findEntry(node, key) ?? renamed.get(key);
      if (rival) findings.problems.push(writtenTwice(entry, rival, [...path, key]));
      if (rival) return [];
      renamed.set(key, entry);
      findings.warnings.push(renameConcern([...path, entry.key], key, at));
    }
    const field = schemaAt(description, key);
    if (field.deprecated) findings.warnings.push(deprecationWarning([...path, key], field.deprecated, at));
    const value = below(entry.value, field, key);
    return [key === entry.key && value === entry.value ? entry : { ...entry, key, value }];
  });
  return { ...node, entries };
}

export function deprecationWarning(path: KeyPath, deprecated: true | string, at: Span): WarningInput {
  const hint = deprecated === true ? undefined : deprecated.replace(/\s+/g, ' ');
  return { code: 'deprecated', reason: withOrigin(`${formatPath(path)} is deprecated`, at), hint, at, path };
}

function renameConcern(path: KeyPath, key: string, at: Span): WarningInput {
  const reason = withOrigin(`${formatPath(path)} has been renamed to ${quoteName(key)}`, at);
  return { code: 'deprecated', reason, hint: `write ${quoteName(key)} instead`, replacement: key, at, path };
}

function writtenTwice(old: ValueEntry, rival: ValueEntry, path: KeyPath): Problem {
  const at = keySpan(old);
  const reason = `${quoteName(old.key)} is an old name of ${formatPath(path)}, which is defined twice`;
  const other = at.source.kind === 'text' ? `the one ${describeLocation(keySpan(rival), at)}` : quoteName(rival.key);
  return { code: 'duplicate-key', reason: withOrigin(reason, at), hint: `remove this one or ${other}`, at, path };
}
