// Keys that the schema has renamed or deprecated. They are judged in each layer, before the layers merge.

import type { KeyPath } from '../../ast/ast';
import type { Span } from '../../ast/source';
import type { Value, ValueEntry } from '../../ast/value';
import { childOf, findEntry, keySpan, mapChildren } from '../../ast/walk';
import { describePlace, formatPath, quoteName, withOrigin } from '../../errors/messages';
import type { Problem } from '../../errors/problem';
import type { Concern } from '../../errors/warnings';
import { type Description, describeAt, hasField, knownKeys } from '../introspect/schema-node';
import { taggedBranches } from './branches';

export interface Findings {
  readonly problems: Problem[];
  readonly concerns: Concern[];
}

const knownRenames = /* @__PURE__ */ new WeakMap<Description['shapes'], ReadonlyMap<string, string>>();

/** The key that each old name in an object now has. A name that another branch still uses is no old one. */
export function newNames(description: Description): ReadonlyMap<string, string> {
  const known = knownRenames.get(description.shapes);
  if (known) return known;
  const pairs = knownKeys(description).flatMap((key) => {
    const { renamedFrom = [] } = describeAt(description, key);
    return renamedFrom.filter((old) => !hasField(description, old)).map((old) => [old, key] as const);
  });
  const renames = new Map(pairs);
  knownRenames.set(description.shapes, renames);
  return renames;
}

/**
 * Gives the keys of a layer's value, which stands at `path`, their present names, and warns of retired ones. What it
 * merges into, `earlier`, may hold the tag of its union.
 */
export function withPresentKeys(
  node: Value,
  wanted: Description,
  path: KeyPath,
  findings: Findings,
  earlier?: Value,
): Value {
  if ('value' in node || wanted.shapes.length === 0) return node;
  const below = (child: Value, description: Description, step: string | number): Value =>
    withPresentKeys(
      child,
      description,
      [...path, step],
      findings,
      node.kind === 'object' ? childOf(earlier, step) : undefined,
    );
  if (node.kind === 'array') return mapChildren(node, (item, index) => below(item, describeAt(wanted, index), index));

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
      findings.concerns.push(renameConcern([...path, entry.key], key, at));
    }
    const field = describeAt(description, key);
    if (field.deprecated) findings.concerns.push(deprecationConcern([...path, key], field.deprecated, at));
    const value = below(entry.value, field, key);
    return [key === entry.key && value === entry.value ? entry : { ...entry, key, value }];
  });
  return { ...node, entries };
}

export function deprecationConcern(path: KeyPath, deprecated: true | string, at: Span): Concern {
  const hint = deprecated === true ? undefined : deprecated.replace(/\s+/g, ' ');
  return { code: 'deprecated', reason: withOrigin(`${formatPath(path)} is deprecated`, at), hint, at, path };
}

function renameConcern(path: KeyPath, key: string, at: Span): Concern {
  const reason = withOrigin(`${formatPath(path)} has been renamed to ${quoteName(key)}`, at);
  return { code: 'deprecated', reason, hint: `write ${quoteName(key)} instead`, replacement: key, at, path };
}

function writtenTwice(old: ValueEntry, rival: ValueEntry, path: KeyPath): Problem {
  const at = keySpan(old);
  const reason = `${quoteName(old.key)} is an old name of ${formatPath(path)}, which is defined twice`;
  const other = at.source.kind === 'text' ? `the one ${describePlace(keySpan(rival), at)}` : quoteName(rival.key);
  return { code: 'duplicate-key', reason: withOrigin(reason, at), hint: `remove this one or ${other}`, at, path };
}
