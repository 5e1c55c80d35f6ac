// Lists the keys of a schema, for every form of template.
import type { KeyPath } from '@polyconf/core';
import {
  accepts,
  defaultTree,
  formatPath,
  HIDDEN,
  isPlainObject,
  knownKeys,
  objectsOf,
  printable,
  type SchemaNode,
  type SchemaVariant,
  SecretDetector,
  schemaAt,
  tagsOf,
  toPlain,
} from '@polyconf/core/internal';
import { defaultOf, factsOf, fixedDefault, jsonOf, type KeyFacts } from '@polyconf/language-service';
import type { ConfigDefinition } from 'polyconf';
import { flagsOf, variableName } from 'polyconf/internal';
import { DEEPEST, isNeeded } from '../generated';
import { hasSecretChoices, withoutChoices } from '../secret-choices';

export interface Key {
  readonly name: string;
  readonly description: SchemaNode;
  /** In `facts.path`, `[]` stands for any item and `*` for any key. */
  readonly facts: KeyFacts;
  /** The key's default, unless that is secret. */
  readonly value: unknown;
  /** Whether the template must have the key if it has its parent. For a union, the template shows one branch. */
  readonly isNeeded: boolean;
  /** Says when the key is required or allowed, such as `required if type is "s3"`. */
  readonly need: string | undefined;
  /** The variables that set the key. Those from the `env` keyword come first. */
  readonly variables: readonly string[];
  /** The command-line flags that set the key. */
  readonly flags: readonly string[];
  /** The keys of a section. */
  readonly members: readonly Key[];
  /** The keys of each item of a list, or of each value of a record. */
  readonly itemKeys: readonly Key[];
}

interface Holder {
  readonly description: SchemaNode;
  readonly path: KeyPath;
  readonly name: string;
  /** Its own default, or its part of the default of a section above. Secrets are masked. */
  readonly value?: unknown;
  /** The path of the nearest optional section. */
  readonly optionalSection?: string;
  readonly isInItem?: boolean;
  /** The fields of the enclosing objects, so that a recursive schema is listed only once. */
  readonly above: readonly SchemaVariant['fields'][];
}

export function keysOf(rootNode: SchemaNode, { envPrefix, argv }: Pick<ConfigDefinition, 'envPrefix' | 'argv'>): Key[] {
  const detector = new SecretDetector([], [], rootNode);
  const below = (holder: Holder): Key[] => {
    const objects = objectsOf(holder.description);
    const comesBack = objects.some(({ fields }) => fields && holder.above.includes(fields));
    if (comesBack || holder.path.length >= DEEPEST) return [];
    const above = [...holder.above, ...objects.map(({ fields }) => fields)];
    const names = knownKeys(holder.description).filter((name) => name !== '$schema' || holder.path.length > 0);
    return names.map((name) => keyAt({ ...holder, above }, name)).filter(({ facts }) => facts.type !== 'never');
  };

  const keyAt = (holder: Holder, name: string): Key => {
    const path = [...holder.path, name];
    const listed = schemaAt(holder.description, name);
    const own = hasSecretChoices(holder.description, name) ? withoutChoices(listed) : listed;
    const given = isPlainObject(holder.value) && Object.hasOwn(holder.value, name) ? holder.value[name] : undefined;
    const description = given === undefined ? own : { ...own, default: { make: () => given, isUnchecked: true } };
    const described = { path, schemaNode: description, node: undefined };
    const isMasked = jsonOf(given).includes(HIDDEN);
    const hidden = isMasked && { default: undefined, hidesDefault: true };
    const facts = { ...factsOf(described), ...hidden, path: joined(holder.name, name) };
    const { isNeeded, need } = needOf(holder, name);
    const value = isMasked ? undefined : defaultOf(described);
    const optionalSection = isNeeded ? holder.optionalSection : facts.path;
    const place: Holder = {
      ...holder,
      description,
      path,
      name: facts.path,
      value: masked(description),
      optionalSection,
    };
    const members = below(place);
    const prefixed = envPrefix === undefined || members.length > 0 ? undefined : variableName(envPrefix, path);
    const variables = holder.isInItem ? [] : [...new Set([facts.variables, prefixed ?? []].flat())];
    const takesFlag = (argv || facts.flags.length > 0) && members.length === 0 && !holder.isInItem;
    const flags = takesFlag && !detector.at(path).isSecret ? flagsOf(rootNode, path) : [];
    return { name, description, facts, value, isNeeded, need, variables, flags, members, itemKeys: inItems(place) };
  };

  const inItems = ({ description, path, name, above }: Holder): Key[] => {
    const step = itemStep(description);
    if (step === undefined || path.length >= DEEPEST) return [];
    const item: Holder = {
      description: schemaAt(description, step),
      path: [...path, step],
      name: step === 0 ? `${name}[]` : `${name}${name && '.'}*`,
      isInItem: true,
      above,
    };
    return [...below(item), ...inItems(item)];
  };

  const root: Holder = { description: rootNode, path: [], name: '', above: [] };
  return [...below(root), ...inItems(root)];
}

/** Lists all keys depth first. */
export function flatten(keys: readonly Key[]): Key[] {
  return keys.flatMap((key) => [key, ...flatten(key.members), ...flatten(key.itemKeys)]);
}

/** Masks the secrets in a section's default, so that the defaults of its other keys can still be shown. */
function masked(description: SchemaNode): unknown {
  const tree = fixedDefault(description) === undefined ? undefined : defaultTree(description);
  return tree && toPlain(new SecretDetector([tree], [], description).mask(tree));
}

/** The path segment that stands for any item of a list, or any key of a record. */
function itemStep(description: SchemaNode): 0 | '' | undefined {
  if (accepts(description, 'array')) return 0;
  return objectsOf(description).some(({ rest }) => rest) ? '' : undefined;
}

function needOf({ description, value, optionalSection }: Holder, name: string): Pick<Key, 'isNeeded' | 'need'> {
  const objects = objectsOf(description);
  const tag = tagsOf(description).find((key) => !hasSecretChoices(description, key));
  const tagsIn = ({ fields }: SchemaVariant): unknown[] =>
    fields
      ?.get(tag ?? '')?.()
      .variants.flatMap(({ values = [] }) => values) ?? [];
  const needs = ({ fields }: SchemaVariant): boolean =>
    !!fields?.has(name) && isNeeded(fields.get(name)?.() as SchemaNode);
  const when = (variants: readonly SchemaVariant[]): string =>
    tag ? `if ${printable(tag)} is ${variants.flatMap(tagsIn).map(jsonOf).join(' or ')}` : 'in one form of its object';

  const chosen =
    isPlainObject(value) && tag ? objects.find((variant) => tagsIn(variant).includes(value[tag])) : undefined;
  const [needing, having] = [objects.filter(needs), objects.filter(({ fields }) => fields?.has(name))];
  const found = (need?: string): Pick<Key, 'isNeeded' | 'need'> => ({
    isNeeded: needs(chosen ?? (objects[0] as SchemaVariant)),
    need,
  });
  if (needing.length === objects.length) return found(optionalSection ? `required in ${optionalSection}` : 'required');
  if (needing.length > 0) return found(`required ${when(needing)}`);
  return found(having.length < objects.length ? `only ${when(having)}` : undefined);
}

function joined(holder: string, name: string): string {
  const step = printable(formatPath([name]));
  return holder && !step.startsWith('[') ? `${holder}.${step}` : holder + step;
}
