// The `keywords` option, which lays keywords over an introspected schema by path.

import { isPlainObject } from '../../ast/plain';
import { toIndex } from '../../ast/walk';
import { quoteName } from '../../errors/messages';
import { closestName } from '../../errors/suggestions';
import { keywordsIn, mistakeInKeywords, type NodeKeywords } from './keywords';
import {
  ANYTHING,
  accepts,
  hasField,
  isOpaque,
  knownKeys,
  once,
  type SchemaNode,
  type SchemaVariant,
  schemaAt,
  UNKNOWN,
} from './schema-node';

/** One entry of the option. */
interface Rule {
  /** The dotted path from the current node to the key, or `undefined` once the key is reached. */
  readonly path: string | undefined;
  readonly keywords: NodeKeywords;
}

/** Gives a copy of `root` with the keywords of `option`. Throws a `TypeError` for an unknown path or keyword. */
export function applyKeywordsOption(root: SchemaNode, option: unknown): SchemaNode {
  if (!isPlainObject(option))
    throw new TypeError("the keywords option is an object, such as { 'db.url': { secret: true } }");
  const rules = Object.entries(option).flatMap(([path, given]) =>
    given === undefined ? [] : ruleOf(root, path, given),
  );
  // Later rules win, so the most specific paths go last.
  const wildcards = ({ path = '' }: Rule): number => path.split('*').length;
  return applyRules(
    root,
    rules.sort((one, other) => wildcards(other) - wildcards(one)),
  );
}

function ruleOf(root: SchemaNode, written: string, given: unknown): Rule {
  const error = (reason: string): TypeError => new TypeError(`keywords[${quoteName(written)}]: ${reason}`);
  if (!isPlainObject(given)) throw error('expected an object, such as { secret: true }');
  const mistake = mistakeInKeywords(given);
  if (mistake) throw error(`the keyword ${quoteName(mistake.name)} is not valid; ${mistake.hint}`);

  const path = written.replace(/\[(\d+|\*)\]/g, '.$1');
  const reason = pathError(root, path, given.env !== undefined || given.flag !== undefined);
  if (reason) throw error(reason);
  const turnedOff = ['relativeToFile', 'deprecated'].filter((name) => given[name] === false);
  return {
    path,
    keywords: { ...Object.fromEntries(turnedOff.map((name) => [name, undefined])), ...keywordsIn(given) },
  };
}

/** Why a path leads to no key, if it does not. A variable or a flag `needsFixedPath`: one without an index or `*`. */
function pathError(node: SchemaNode, path: string, needsFixedPath: boolean): string | undefined {
  const first = firstSegment(path);
  const isItem = accepts(node, 'array') && (first === '*' || toIndex(first) !== undefined);
  if (needsFixedPath && (isItem || first === '*')) return 'env and flag need a path without * or an index';

  const isOpen = isOpaque(node) || node.variants.some(({ type, rest }) => type === 'object' && rest);
  const segments = [...knownKeys(node), ...(isOpen && first ? [first] : []), ...(isItem ? [toIndex(first) ?? 0] : [])];
  const errors = segments.flatMap((segment) => {
    const rule = advance({ path, keywords: {} }, segment);
    return rule
      ? [rule.path === undefined ? undefined : pathError(schemaAt(node, segment), rule.path, needsFixedPath)]
      : [];
  });
  if (errors.length > 0) return errors.includes(undefined) ? undefined : errors[0];
  const suggestion = closestName(first, knownKeys(node));
  return `the schema has no key ${quoteName(first)} there${suggestion ? `; did you mean ${quoteName(suggestion)}?` : ''}`;
}

function applyRules(node: SchemaNode, rules: readonly Rule[]): SchemaNode {
  const own = rules.filter(({ path }) => path === undefined).map(({ keywords }) => keywords);
  const marked: SchemaNode = own.length > 0 ? Object.assign({}, node, ...own) : node;
  if (own.length === rules.length) return marked;

  const below = (child: SchemaNode, segment: string | number): SchemaNode =>
    applyRules(
      child,
      rules.flatMap((rule) => advance(rule, segment) ?? []),
    );
  const variants = node.variants.map((variant): SchemaVariant => {
    const { fields, rest } = variant;
    return {
      ...variant,
      fields: fields && new Map([...fields].map(([key, field]) => [key, once(() => below(field(), key))])),
      rest: rest && ((segment) => below(rest(segment), segment)),
    };
  });

  const unlisted = isOpaque(node) ? () => (accepts(node, 'any') ? ANYTHING : UNKNOWN) : undefined;
  const keys = rules.flatMap(({ path }) => (path === undefined ? [] : firstSegment(path)));
  const isOpen = unlisted || node.variants.some(({ rest }) => rest);
  const added = isOpen ? keys.filter((key) => key !== '*' && !hasField(node, key)) : [];
  const child = (key: string): SchemaNode =>
    below(unlisted?.() ?? schemaAt(node, (accepts(node, 'array') ? toIndex(key) : undefined) ?? key), key);
  const extra: SchemaVariant = {
    type: accepts(node, 'array') && !accepts(node, 'object') ? 'array' : 'object',
    fields: new Map(added.map((key) => [key, once(() => child(key))])),
    rest: unlisted && ((segment) => below(unlisted(), segment)),
  };
  return { ...marked, variants, extra };
}

/** What is left of a rule below a key or an index, if its path goes there. A key may itself hold dots. */
function advance({ path, keywords }: Rule, segment: string | number): Rule | undefined {
  if (path === undefined) return undefined;
  const name = firstSegment(path) === '*' ? '*' : `${segment}`;
  if (path === name) return { path: undefined, keywords };
  return path.startsWith(`${name}.`) ? { path: path.slice(name.length + 1), keywords } : undefined;
}

function firstSegment(path: string): string {
  return path.split('.', 1)[0] as string;
}
