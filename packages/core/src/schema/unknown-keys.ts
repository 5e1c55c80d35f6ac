// The keys that someone wrote and the schema has no use for.

import type { KeyPath } from '../ast/ast';
import { isPlainObject, plainAt } from '../ast/plain';
import { detailsOf } from '../ast/source';
import type { ObjectValue, Value, ValueEntry } from '../ast/value';
import { childOf, keySpan } from '../ast/walk';
import { formatPath, quoteName, withOrigin } from '../errors/messages';
import { HIDDEN } from '../errors/secrets';
import { likelyTypoOf } from '../errors/suggestions';
import type { WarningInput } from '../errors/warnings';
import type { Checked } from './check';
import { membersOf, narrow, objectsOf, taggedBranches } from './coerce/branches';
import { newNames } from './coerce/deprecated-keys';
import { isSchemaKey } from './coercion-retry';
import { pathsMatching } from './introspect/paths';
import { hasField, isOpaque, knownKeys, type SchemaNode, schemaAt } from './introspect/schema-node';
import type { SecretDetector } from './secret-detector';

/** An object of the config, and those that it stands in. */
interface Section {
  readonly node: ObjectValue;
  readonly description: SchemaNode;
  readonly path: KeyPath;
  readonly parent: Section | undefined;
  lower?: Map<string, KeyPath[]>;
}

/** What the schema's own code does to a value or to those that hold it, before the checks and at any time. */
interface Stages {
  readonly isPreprocessed: boolean;
  readonly isTransformed: boolean;
}

const BRANCH_HINT = 'remove the keys of the other branch, or put the branch that has more keys first';

/** Weighing every key of a huge shared file against every key of the schema would take far longer than the load. */
const MAX_PAIRS = 200_000;

/** Warns of each dropped key that looks like a slip, or with `all` of every one. */
export function unknownKeyWarnings(
  checked: Checked,
  description: SchemaNode,
  detector: () => SecretDetector,
  all: boolean,
): WarningInput[] {
  const warnings: WarningInput[] = [];
  const path: (string | number)[] = [];
  let weighed = 0;

  const judge = (entry: ValueEntry, section: Section, known: readonly string[], isCertain: boolean): void => {
    const { key, value } = entry;
    if (isSchemaKey(value, [...path, key]) || detailsOf(value.source).isDefault) return;
    const isWeighed = weighed <= MAX_PAIRS;
    weighed += known.length + 10;
    const meant = isWeighed ? (likelyTypoOf(key, known) ?? meantOldName(key, section.description)) : undefined;
    // The schema's own code may have renamed the key.
    if (!isCertain && (!meant || isCarriedOver(value, plainAt(checked.value, [...path, meant])))) return;
    const hint = meant ? `did you mean ${quoteName(meant)}?` : isWeighed ? levelHint(entry, section) : undefined;
    if (!hint && !all) return;
    if ('env' in value && detector().isSecretKey(section.node, entry, detector().at(path))) {
      const at = keySpan(entry);
      const reason = withOrigin(
        `${formatPath(path)} holds a key that the schema does not have, so that has no effect`,
        at,
      );
      warnings.push({ code: 'unknown-key', reason, at, path: [...path] });
      return;
    }
    warn(entry, (name) => `the schema has no key ${name}`, { hint, replacement: meant });
  };

  const warn = (
    entry: ValueEntry,
    cause: (name: string) => string,
    cure: Pick<WarningInput, 'hint' | 'replacement'>,
  ): void => {
    const at = keySpan(entry);
    const whole = [...path, entry.key];
    const shown = detector().shownPath(checked.root, whole);
    const named = shown === whole ? whole : [...shown, HIDDEN];
    const reason = withOrigin(`${cause(formatPath(named))}, so it has no effect`, at);
    warnings.push({ code: 'unknown-key', reason, ...cure, at, path: named });
  };

  const visit = (node: Value, wanted: SchemaNode, parent: Section | undefined, above: Stages): void => {
    if ('value' in node) return;
    const description = narrow(wanted, node);
    const isUncertain = above.isPreprocessed || description.variants.some((variant) => variant.isPreprocessed);
    const isTransformed = above.isTransformed || !!description.transforms || !!description.catches;
    const descend = (child: Value, step: string | number, holder: Section | undefined): void => {
      if ('value' in child) return;
      path.push(step);
      visit(child, schemaAt(description, step), holder, { isPreprocessed: isUncertain, isTransformed });
      path.pop();
    };
    if (node.kind === 'array') {
      for (const [index, item] of node.items.entries()) descend(item, index, undefined);
      return;
    }
    const section: Section = { node, description, path: [...path], parent };
    const output =
      checked.hasOutput && (isUncertain || isOpaque(description)) ? plainAt(checked.value, path) : undefined;
    const outputKeys = isPlainObject(output) ? Object.keys(output) : undefined;
    // Only a tag makes it sure which branch of a union the schema takes.
    const objects = objectsOf(taggedBranches(wanted, membersOf(node)));
    const drops = objects.some(({ rest, isStrict }) => !rest && !isStrict) && !objects.some(({ rest }) => rest);
    const taken = checked.hasOutput && objects.length > 1 && !isTransformed && plainAt(checked.value, path);
    for (const entry of node.entries) {
      const { key } = entry;
      if (outputKeys && !Object.hasOwn(output as object, key)) judge(entry, section, outputKeys, false);
      else if (drops && !isUncertain && !hasField({ variants: objects }, key))
        judge(entry, section, knownKeys(description), true);
      else if (isPlainObject(taken) && !Object.hasOwn(taken, key) && isMeant(entry, wanted))
        warn(entry, (name) => `the branch of the union that fits first has no key ${name}`, { hint: BRANCH_HINT });
      else descend(entry.value, key, section);
    }
  };
  visit(checked.root, description, undefined, { isPreprocessed: false, isTransformed: false });
  return warnings;
}

/** The variables that a schema names are commonly set whichever branch is in use. */
function isMeant({ key, value }: ValueEntry, union: SchemaNode): boolean {
  const { isDefault, variable } = detailsOf(value.source);
  const isNamed = !!variable && !!schemaAt(union, key).env?.includes(variable.name);
  return hasField(union, key) && !isDefault && !isNamed && value.kind !== 'null';
}

/** The key whose old name a written one is a slip for. */
function meantOldName(key: string, description: SchemaNode): string | undefined {
  const renames = newNames(description);
  return renames.get(likelyTypoOf(key, [...renames.keys()]) ?? '');
}

function isCarriedOver(node: Value, output: unknown): boolean {
  return 'value' in node ? `${node.value}` === `${output}` : typeof output === 'object';
}

function levelHint(entry: ValueEntry, section: Section): string | undefined {
  const place = rightPlace(entry, section);
  if (place) return `did you mean ${formatPath(place)}?`;
  return wrapsFile(entry, section) ? 'write the keys inside it at the top level' : undefined;
}

/** In a file that holds nothing else, a section of the root's own keys is not there for another program. */
function wrapsFile({ value }: ValueEntry, { node, description, path }: Section): boolean {
  if (path.length > 0 || value.kind !== 'object') return false;
  const known = value.entries.filter(({ key }) => hasField(description, key));
  if (known.length * 2 <= value.entries.length) return false;
  return !node.entries.some((other) => other.value !== value && other.value.source === value.source);
}

/** Where the schema has a key that was written too high, too low, or as one name for a whole path. */
function rightPlace({ key, value }: ValueEntry, section: Section): KeyPath | undefined {
  const places: KeyPath[] = [];
  const offer = ({ node, path, description }: Section, steps: KeyPath): void => {
    const isTaken = steps.reduce<Value | undefined>(childOf, node)?.source === value.source;
    const { variants } = steps.reduce(schemaAt, description);
    const isAlike = variants.some(({ type }) => type === 'any' || (type === 'object') === (value.kind === 'object'));
    if (!isTaken && isAlike) places.push([...path, ...steps]);
  };
  for (const steps of pathsMatching(key, section.description, knownKeys, schemaAt)) offer(section, steps);
  for (let above = section.parent; above; above = above.parent) {
    if (hasField(above.description, key)) offer(above, [key]);
  }
  section.lower ??= lowerKeys(section.description);
  for (const steps of section.lower.get(key) ?? []) offer(section, steps);
  return places[0];
}

/** The paths of the keys one or two levels below an object's own, by their names. */
function lowerKeys(description: SchemaNode): Map<string, KeyPath[]> {
  const paths = new Map<string, KeyPath[]>();
  const search = (holder: SchemaNode, steps: KeyPath): void => {
    for (const name of knownKeys(holder)) {
      if (steps.length > 0) paths.set(name, [...(paths.get(name) ?? []).slice(0, 8), [...steps, name]]);
      if (steps.length < 2) search(schemaAt(holder, name), [...steps, name]);
    }
  };
  search(description, []);
  return paths;
}
