// Warns of the keys that someone wrote and the schema drops.

import type { KeyPath } from '../ast/ast';
import { isPlainObject, plainAt } from '../ast/plain';
import { detailsOf } from '../ast/source';
import type { ObjectValue, Value, ValueEntry } from '../ast/value';
import { childOf, findEntry, keySpan } from '../ast/walk';
import { formatPath, quoteName, withOrigin } from '../errors/messages';
import { HIDDEN } from '../errors/secrets';
import { likelyTypoOf } from '../errors/suggestions';
import type { WarningInput } from '../errors/warnings';
import type { Checked } from './check';
import { childrenByKey, narrow, objectsOf, taggedBranches } from './coerce/branches';
import { newNames } from './coerce/deprecated-keys';
import { isSchemaKey } from './coerce/removed-keys';
import { pathsMatching } from './introspect/paths';
import { hasField, isOpaque, knownKeys, type SchemaNode, schemaAt } from './introspect/schema-node';
import type { SecretDetector } from './secret-detector';

export interface UnknownKeySettings {
  readonly detector: () => SecretDetector;
  /** The layers before they merged. A key that a later layer replaced is just as unknown there. */
  readonly layers: readonly Value[];
  /** Warn of every dropped key, and not only of likely typos. */
  readonly all: boolean;
}

/** An object of the config. */
interface Section {
  readonly node: ObjectValue;
  readonly schemaNode: SchemaNode;
  readonly path: KeyPath;
  readonly parent: Section | undefined;
  /** The cached result of `nestedKeys`. */
  nested?: Map<string, KeyPath[]>;
}

/** What the user's code does to a value, or to a container above it. */
interface Effects {
  readonly isPreprocessed: boolean;
  readonly isTransformed: boolean;
}

const BRANCH_HINT = 'remove the keys of the other branch, or put the branch that has more keys first';

/** Comparing every key of a huge shared file with every key of the schema would take far longer than the load. */
const MAX_COMPARISONS = 200_000;

export function unknownKeyWarnings(
  checked: Checked,
  schemaNode: SchemaNode,
  settings: UnknownKeySettings,
): WarningInput[] {
  const finder = new UnknownKeyFinder(checked, settings);
  finder.visit(checked.root, schemaNode, undefined, { isPreprocessed: false, isTransformed: false });
  return finder.warnings;
}

class UnknownKeyFinder {
  readonly warnings: WarningInput[] = [];
  private readonly checked: Checked;
  private readonly settings: UnknownKeySettings;
  private readonly path: (string | number)[] = [];
  private comparisons = 0;

  constructor(checked: Checked, settings: UnknownKeySettings) {
    this.checked = checked;
    this.settings = settings;
  }

  visit(node: Value, union: SchemaNode, parent: Section | undefined, above: Effects): void {
    if ('value' in node) return;
    const { checked, path } = this;
    const schemaNode = narrow(union, node);
    const isPreprocessed = above.isPreprocessed || schemaNode.variants.some((variant) => variant.isPreprocessed);
    const isTransformed = above.isTransformed || !!schemaNode.transforms || !!schemaNode.catches;
    const descend = (child: Value, segment: string | number, section: Section | undefined): void => {
      if ('value' in child) return;
      path.push(segment);
      this.visit(child, schemaAt(schemaNode, segment), section, { isPreprocessed, isTransformed });
      path.pop();
    };
    if (node.kind === 'array') {
      for (const [index, item] of node.items.entries()) descend(item, index, undefined);
      return;
    }

    const section: Section = { node, schemaNode, path: [...path], parent };
    // Only a tag makes it certain which branch of a union the schema takes.
    const objects = objectsOf(taggedBranches(union, childrenByKey(node)));
    const dropsKeys = objects.some(({ rest, isStrict }) => !rest && !isStrict) && !objects.some(({ rest }) => rest);
    // Where the schema does not say which keys it drops, its output does.
    const isUncertain = isPreprocessed || isOpaque(schemaNode);
    const mayDropKeys = objects.some((variant) => variant.mayDropKeys);
    const isUnion = objects.length > 1 && !isTransformed;
    const output =
      checked.hasOutput && (isUncertain || mayDropKeys || isUnion) ? plainAt(checked.value, path) : undefined;
    const outputKeys = isPlainObject(output) ? Object.keys(output) : undefined;
    const keepsItsShape = mayDropKeys && !!outputKeys?.every((key) => hasField(schemaNode, key));
    for (const entry of node.entries) {
      const isDropped = outputKeys && !Object.hasOwn(output as object, entry.key);
      const isUnknown = !hasField({ variants: objects }, entry.key);
      if (isDropped && isUncertain) {
        this.report(entry, section, outputKeys, false);
      } else if (isUnknown && ((isDropped && mayDropKeys) || (dropsKeys && !isPreprocessed))) {
        this.report(entry, section, knownKeys(schemaNode), dropsKeys || keepsItsShape);
      } else if (isDropped && isUnion && mayBeIntended(entry, union)) {
        this.warn(entry, 'the branch of the union that fits first has no key', { hint: BRANCH_HINT });
      } else {
        descend(entry.value, entry.key, section);
      }
    }
  }

  /** Unless it `isCertain` that the key is unknown, the user's code may have renamed it, and only a typo is reported. */
  private report(entry: ValueEntry, section: Section, known: readonly string[], isCertain: boolean): void {
    const { checked, path, settings } = this;
    const { key, value } = entry;
    if (isSchemaKey(value, [...path, key]) || detailsOf(value.source).isDefault) return;
    const isCompared = this.comparisons <= MAX_COMPARISONS;
    this.comparisons += known.length + 10;
    const suggestion = isCompared ? (likelyTypoOf(key, known) ?? renamedKeyFor(key, section.schemaNode)) : undefined;
    if (!isCertain && (!suggestion || isCarriedOver(value, plainAt(checked.value, [...path, suggestion])))) return;
    const hint = suggestion
      ? `did you mean ${quoteName(suggestion)}?`
      : isCompared
        ? levelHint(entry, section)
        : undefined;
    if (!hint && !settings.all) return;
    if ('env' in value && settings.detector().hidesKey(section.node, entry, settings.detector().at(path))) {
      const at = keySpan(entry);
      const reason = `${formatPath(path)} holds a key that the schema does not have, so that has no effect`;
      this.warnings.push({ code: 'unknown-key', reason: withOrigin(reason, at), at, path: [...path] });
      return;
    }
    for (const each of [...this.replacedEntries(entry), entry]) {
      this.warn(each, 'the schema has no key', { hint, replacement: suggestion });
    }
  }

  /** The entries with the same path in other layers. */
  private replacedEntries({ key, value }: ValueEntry): ValueEntry[] {
    if (this.path.some((segment) => typeof segment === 'number')) return [];
    return this.settings.layers.flatMap((layer) => {
      const parent = this.path.reduce<Value | undefined>(childOf, layer);
      const entry = parent?.kind === 'object' ? findEntry(parent, key) : undefined;
      return entry && entry.value.source !== value.source ? entry : [];
    });
  }

  private warn(entry: ValueEntry, cause: string, fix: Pick<WarningInput, 'hint' | 'replacement'>): void {
    const at = keySpan(entry);
    const whole = [...this.path, entry.key];
    const shown = this.settings.detector().shownPath(this.checked.root, whole);
    const path = shown === whole ? whole : [...shown, HIDDEN];
    const reason = withOrigin(`${cause} ${formatPath(path)}, so it has no effect`, at);
    this.warnings.push({ code: 'unknown-key', reason, ...fix, at, path });
  }
}

/**
 * Whether a dropped key belongs to another branch of the union, and someone set it on purpose. A variable that the
 * schema names does not count, because it is commonly set whichever branch is in use.
 */
function mayBeIntended({ key, value }: ValueEntry, union: SchemaNode): boolean {
  const { isDefault, variable } = detailsOf(value.source);
  const isNamed = !!variable && !!schemaAt(union, key).env?.includes(variable.name);
  return hasField(union, key) && !isDefault && !isNamed && value.kind !== 'null';
}

/** The key whose old name a written one is a typo of. */
function renamedKeyFor(key: string, schemaNode: SchemaNode): string | undefined {
  const renames = newNames(schemaNode);
  return renames.get(likelyTypoOf(key, [...renames.keys()]) ?? '');
}

function isCarriedOver(node: Value, output: unknown): boolean {
  return 'value' in node ? `${node.value}` === `${output}` : typeof output === 'object';
}

function levelHint(entry: ValueEntry, section: Section): string | undefined {
  const path = intendedPath(entry, section);
  if (path) return `did you mean ${formatPath(path)}?`;
  return wrapsFile(entry, section) ? 'write the keys inside it at the top level' : undefined;
}

/**
 * An unknown section is usually meant for another program. But if it is all that the file has, and holds the root's own
 * keys, it is a mistake.
 */
function wrapsFile({ value }: ValueEntry, { node, schemaNode, path }: Section): boolean {
  if (path.length > 0 || value.kind !== 'object') return false;
  const known = value.entries.filter(({ key }) => hasField(schemaNode, key));
  if (known.length * 2 <= value.entries.length) return false;
  return !node.entries.some((other) => other.value !== value && other.value.source === value.source);
}

/** Where the schema has a key that was written too high, too low, or as one name for a whole path. */
function intendedPath({ key, value }: ValueEntry, section: Section): KeyPath | undefined {
  const paths: KeyPath[] = [];
  const offer = ({ node, path, schemaNode }: Section, segments: KeyPath): void => {
    const isTaken = segments.reduce<Value | undefined>(childOf, node)?.source === value.source;
    const { variants } = segments.reduce(schemaAt, schemaNode);
    const isAlike = variants.some(({ type }) => type === 'any' || (type === 'object') === (value.kind === 'object'));
    if (!isTaken && isAlike) paths.push([...path, ...segments]);
  };
  for (const segments of pathsMatching(key, section.schemaNode, knownKeys, schemaAt)) offer(section, segments);
  for (let above = section.parent; above; above = above.parent) {
    if (hasField(above.schemaNode, key)) offer(above, [key]);
  }
  section.nested ??= nestedKeys(section.schemaNode);
  for (const segments of section.nested.get(key) ?? []) offer(section, segments);
  return paths[0];
}

/** The paths of the keys one or two levels below an object's own, by their names. */
function nestedKeys(schemaNode: SchemaNode): Map<string, KeyPath[]> {
  const paths = new Map<string, KeyPath[]>();
  const search = (parent: SchemaNode, segments: KeyPath): void => {
    for (const name of knownKeys(parent)) {
      if (segments.length > 0) paths.set(name, [...(paths.get(name) ?? []).slice(0, 8), [...segments, name]]);
      if (segments.length < 2) search(schemaAt(parent, name), [...segments, name]);
    }
  };
  search(schemaNode, []);
  return paths;
}
