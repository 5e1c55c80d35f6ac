// Lists the keys of a schema, for every form of template.
import type { KeyPath } from '@polyconf/core';
import {
  accepts,
  defaultTree,
  formatPath,
  HIDDEN,
  hasSecretChoices,
  isPlainObject,
  knownKeys,
  objectsOf,
  printable,
  type SchemaNode,
  type SchemaVariant,
  SecretDetector,
  schemaAt,
  shownSchemaAt,
  tagsOf,
  toPlain,
} from '@polyconf/core/internal';
import { factsOf, fixedDefault, jsonOf, type KeyFacts, visibleDefaultOf } from '@polyconf/language-service';
import type { ConfigDefinition } from 'polyconf';
import { flagsOf, variableName } from 'polyconf/internal';
import { isNeeded, MAX_SCHEMA_DEPTH } from '../generated';

/** One key of the schema, with everything that a template shows about it. */
export interface TemplateKey {
  readonly name: string;
  readonly schemaNode: SchemaNode;
  /** In `facts.path`, `[]` stands for any item and `*` for any key. */
  readonly facts: KeyFacts;
  /** The key's default, unless that is secret. */
  readonly value: unknown;
  /** Whether the template must have the key if it has its parent. For a union, the template shows one branch. */
  readonly isNeeded: boolean;
  /** Says when the key is required or allowed, such as `required if type is "s3"`. */
  readonly requirement: string | undefined;
  /** The variables that set the key. Those from the `env` keyword come first. */
  readonly variables: readonly string[];
  /** The command-line flags that set the key. */
  readonly flags: readonly string[];
  /** The keys of a section. */
  readonly children: readonly TemplateKey[];
  /** The keys of each item of a list, or of each value of a record. */
  readonly itemKeys: readonly TemplateKey[];
}

/** The state of the walk at one path of the schema. */
interface SchemaCursor {
  readonly schemaNode: SchemaNode;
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

export function templateKeysOf(
  rootNode: SchemaNode,
  { envPrefix, argv }: Pick<ConfigDefinition, 'envPrefix' | 'argv'>,
): TemplateKey[] {
  const detector = new SecretDetector([], [], rootNode);
  const below = (parent: SchemaCursor): TemplateKey[] => {
    const objects = objectsOf(parent.schemaNode);
    const isRecursive = objects.some(({ fields }) => fields && parent.above.includes(fields));
    if (isRecursive || parent.path.length >= MAX_SCHEMA_DEPTH) return [];
    const above = [...parent.above, ...objects.map(({ fields }) => fields)];
    const names = knownKeys(parent.schemaNode).filter((name) => name !== '$schema' || parent.path.length > 0);
    return names.map((name) => keyAt({ ...parent, above }, name)).filter(({ facts }) => facts.type !== 'never');
  };

  const keyAt = (parent: SchemaCursor, name: string): TemplateKey => {
    const path = [...parent.path, name];
    const own = shownSchemaAt(parent.schemaNode, name);
    const given = isPlainObject(parent.value) && Object.hasOwn(parent.value, name) ? parent.value[name] : undefined;
    const schemaNode = given === undefined ? own : { ...own, default: { make: () => given, isUnchecked: true } };
    const described = { path, schemaNode, node: undefined };
    const isMasked = jsonOf(given).includes(HIDDEN);
    const hidden = isMasked && { default: undefined, hidesDefault: true };
    const facts = { ...factsOf(described), ...hidden, path: joined(parent.name, name) };
    const { isNeeded, requirement } = requirementOf(parent, name);
    const value = isMasked ? undefined : visibleDefaultOf(described);
    const optionalSection = isNeeded ? parent.optionalSection : facts.path;
    const cursor: SchemaCursor = {
      ...parent,
      schemaNode,
      path,
      name: facts.path,
      value: masked(schemaNode),
      optionalSection,
    };
    const children = below(cursor);
    const prefixed = envPrefix === undefined || children.length > 0 ? undefined : variableName(envPrefix, path);
    const variables = parent.isInItem ? [] : [...new Set([facts.variables, prefixed ?? []].flat())];
    const takesFlag = (argv || facts.flags.length > 0) && children.length === 0 && !parent.isInItem;
    const flags = takesFlag && !detector.at(path).isSecret ? flagsOf(rootNode, path) : [];
    return {
      name,
      schemaNode,
      facts,
      value,
      isNeeded,
      requirement,
      variables,
      flags,
      children,
      itemKeys: inItems(cursor),
    };
  };

  const inItems = ({ schemaNode, path, name, above }: SchemaCursor): TemplateKey[] => {
    const segment = itemSegment(schemaNode);
    if (segment === undefined || path.length >= MAX_SCHEMA_DEPTH) return [];
    const item: SchemaCursor = {
      schemaNode: schemaAt(schemaNode, segment),
      path: [...path, segment],
      name: segment === 0 ? `${name}[]` : `${name}${name && '.'}*`,
      isInItem: true,
      above,
    };
    return [...below(item), ...inItems(item)];
  };

  const root: SchemaCursor = { schemaNode: rootNode, path: [], name: '', above: [] };
  return [...below(root), ...inItems(root)];
}

/** Lists all keys depth first. */
export function flatten(keys: readonly TemplateKey[]): TemplateKey[] {
  return keys.flatMap((key) => [key, ...flatten(key.children), ...flatten(key.itemKeys)]);
}

/** Masks the secrets in a section's default, so that the defaults of its other keys can still be shown. */
function masked(schemaNode: SchemaNode): unknown {
  const tree = fixedDefault(schemaNode) === undefined ? undefined : defaultTree(schemaNode);
  return tree && toPlain(new SecretDetector([tree], [], schemaNode).mask(tree));
}

/** The path segment that stands for any item of a list, or any key of a record. */
function itemSegment(schemaNode: SchemaNode): 0 | '' | undefined {
  if (accepts(schemaNode, 'array')) return 0;
  return objectsOf(schemaNode).some(({ rest }) => rest) ? '' : undefined;
}

function requirementOf(
  { schemaNode, value, optionalSection }: SchemaCursor,
  name: string,
): Pick<TemplateKey, 'isNeeded' | 'requirement'> {
  const objects = objectsOf(schemaNode);
  const tag = tagsOf(schemaNode).find((key) => !hasSecretChoices(schemaNode, key));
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
  const found = (requirement?: string): Pick<TemplateKey, 'isNeeded' | 'requirement'> => ({
    isNeeded: needs(chosen ?? (objects[0] as SchemaVariant)),
    requirement,
  });
  if (needing.length === objects.length) return found(optionalSection ? `required in ${optionalSection}` : 'required');
  if (needing.length > 0) return found(`required ${when(needing)}`);
  return found(having.length < objects.length ? `only ${when(having)}` : undefined);
}

function joined(parent: string, name: string): string {
  const segment = printable(formatPath([name]));
  return parent && !segment.startsWith('[') ? `${parent}.${segment}` : parent + segment;
}
