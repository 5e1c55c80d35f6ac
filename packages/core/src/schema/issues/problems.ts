import type { KeyPath } from '../../ast/ast';
import { isDocument, type Span } from '../../ast/source';
import type { Value } from '../../ast/value';
import { childOf, findEntry, isUnset, keySpan, someValue } from '../../ast/walk';
import { quoteName, withOrigin } from '../../errors/messages';
import type { Problem } from '../../errors/problem';
import { HIDDEN, nameBeforeValue } from '../../errors/secrets';
import { closestNames, type NameSuggester } from '../../errors/suggestions';
import { childSchema, narrow } from '../coerce/branches';
import { BOOLEAN_HINT, isEnvText, JSON_HINT } from '../coerce/candidates';
import { accepts, hasField, knownKeys, once, type SchemaNode, schemaAt, UNKNOWN } from '../introspect/schema-node';
import type { SecretDetector } from '../secret-detector';
import type { SchemaIssue } from '../standard';
import { type EnvNameResolver, missingKeys } from './missing-keys';
import { retracer } from './preprocessed';
import { defaultReason } from './reasons';
import { isConfidential, Redactor } from './redactor';
import { isDefaultMessage, rewordStockMessage, statesOnlyBounds } from './stock-messages';
import { type LocatedIssue, locateIssues } from './unions';

/** What a schema was run on. */
export interface Subject {
  readonly root: Value;
  /** The tree before it was fitted to the schema. */
  readonly written: Value;
  readonly description: SchemaNode;
  readonly detector: SecretDetector;
  readonly supplier: EnvNameResolver | undefined;
}

/** The deepest value that a path reaches. */
interface Reach {
  readonly node: Value;
  /** Where to point at the value as a whole: its key if it has one. */
  readonly anchor: Span;
  readonly description: SchemaNode;
  /** What its holder takes, in any branch. */
  readonly holder: SchemaNode;
  /** The steps from the first that leads nowhere. */
  readonly missing?: KeyPath;
  /** The steps that go on below a scalar, which the schema has transformed. */
  readonly inside?: KeyPath;
}

/** Gives the message of an issue as far as it may be shown. */
type OwnWords = (issue: SchemaIssue) => string;

export function locateAll(issues: readonly SchemaIssue[], root: Value, description: SchemaNode): LocatedIssue[] {
  return locateIssues(issues, (path) => follow(root, description, path)).map(retracer(root, description));
}

/** Locates and words a schema's issues, but for those that an unset variable has caused. */
export function schemaProblems(issues: readonly SchemaIssue[], subject: Subject): Problem[] {
  if (issues.length === 0) return [{ code: 'schema', reason: 'the schema refuses the value' }];
  const { root, written, description, detector, supplier } = subject;
  const redactor = once(() => new Redactor([root, written], detector));
  const closest = closestNames();
  const verdicts = new Map<Value, boolean>();
  const holdsUnset = (node: Value): boolean => {
    if (!verdicts.has(node)) verdicts.set(node, someValue(node, isUnset));
    return !!verdicts.get(node);
  };

  const problems = locateAll(issues, root, description).flatMap((found) => {
    const reach = follow(root, description, found.path);
    const { node, inside = [], missing = [] } = reach;
    const { code = 'custom' } = found.issue;
    if (found.issue.code === 'custom' && !reach.missing ? holdsUnset(node) : isUnset(node)) return [];
    const reached = found.path.slice(0, found.path.length - inside.length - missing.length);
    const isSecret = isConfidential(node, detector.at(reached), detector);

    const ownWords: OwnWords = (issue) => {
      const plain = rewordStockMessage(issue);
      if (plain) return plain;
      if (statesOnlyBounds(issue)) return issue.message;
      const redacted = redactor().redact(issue.message, code === 'custom' || isSecret || !('value' in node));
      const words = isSecret && inside.length > 0 ? hideWordsOf(node, redacted) : redacted;
      return words.replace(/\s+/g, (blanks) => (blanks.includes('\n') ? ' ' : blanks));
    };
    // The keys inside a secret that the schema has parsed are parts of it.
    if (isSecret && (inside.some((step) => typeof step === 'string') || found.issue.keys)) {
      const reason = found.issue.keys
        ? 'it holds an unknown key'
        : (defaultReason(found, node) ?? ownWords(found.issue));
      return wrongValue({ ...found, path: reached }, reach, reason);
    }
    const isMadeUp = inventionsOf(found.issue, reach).some((text) => redactor().redact(text, true) !== text);
    return isMadeUp
      ? wrongValue({ ...found, path: reached }, reach, ownWords(found.issue))
      : problemsOf(found, reach, ownWords, supplier, closest);
  });
  return problems.map((problem) => withoutSecretKeys(problem, subject));
}

/** The steps, keys and choices of an issue that neither the config nor the schema has. A refinement may put any text there. */
function inventionsOf(issue: SchemaIssue, { node, description, missing = [] }: Reach): string[] {
  const isOwn = issue.code === 'custom' || !isDefaultMessage(issue);
  const steps = isOwn
    ? missing.filter(
        (_, depth) => !hasField(missing.slice(0, depth).reduce(schemaAt, description), missing[depth] ?? ''),
      )
    : [];
  const keys = issue.keys?.filter((key) => !childOf(node, key)) ?? [];
  const hasChoices = missing.length > 0 || description.variants.some(({ values, next }) => values ?? next);
  return [...steps, ...keys, ...((!hasChoices && issue.values) || [])].map(String);
}

function withoutSecretKeys(problem: Problem, { root, detector }: Subject): Problem {
  const { path = [], code, reason, at } = problem;
  const shown = detector.shownPath(root, path);
  if (shown === path) return problem;
  const hint = missingSpaceHint(shown.reduce<Value | undefined>(childOf, root), `${path[shown.length]}`);
  return { code, reason, hint, at, path: [...shown, HIDDEN] };
}

/** Explains a key such as `port:80`, which is what YAML makes of `{port:80}`. */
function missingSpaceHint(parent: Value | undefined, key: string): string | undefined {
  const name = nameBeforeValue(key);
  if (!name || key[name.length] !== ':' || childOf(parent, key)?.kind !== 'null') return undefined;
  return 'without a space after the colon, the key and its value are read as one key: add the missing space';
}

/** Searching a longer text for each of its many issues would take quadratic time. */
const MAX_SEARCHED_LENGTH = 16_384;

/** Hides the words of a text that a schema has taken apart. */
function hideWordsOf(node: Value, message: string): string {
  const text = 'value' in node ? `${node.value}` : '';
  return message.replace(/[^\s"'`,:;()]{4,}/g, (word) =>
    text.length > MAX_SEARCHED_LENGTH || text.includes(word) ? HIDDEN : word,
  );
}

function problemsOf(
  found: LocatedIssue,
  reach: Reach,
  ownWords: OwnWords,
  supplier: EnvNameResolver | undefined,
  closest: NameSuggester,
): Problem[] {
  const placed = withTagChoices(found, reach);
  const { issue, path } = placed;
  const message = (): string | undefined => (isDefaultMessage(issue) ? undefined : ownWords(issue));
  if (placed.isVague) {
    return wrongValue(placed, reach, `in what the schema makes of it: ${defaultReason(placed) ?? ownWords(issue)}`);
  }
  if (issue.code === 'unrecognized_keys') return unknownKeys(placed, reach, closest, message());
  if (reach.missing) {
    const { node, anchor, description, missing } = reach;
    // A variable that set one key of an object is not to blame for the others.
    const at = isDocument(anchor.source) || anchor.source.kind === 'values' ? anchor : undefined;
    return missingKeys(path, missing, { node, description: narrow(description, node), at }, message(), supplier);
  }
  // zod 3 does not say that an issue is about a record's key.
  const isOfKey = reach.holder.variants.some((variant) =>
    variant.keyFaults?.(`${path.at(-1)}`).includes(issue.message),
  );
  if (isOfKey || (issue.code === 'invalid_key' && isDefaultMessage(issue))) {
    const [cause = issue] = issue.issues ?? [];
    const reason = defaultReason({ ...placed, issue: cause }) ?? ownWords(cause);
    return wrongValue({ path, issue: { ...issue, code: 'invalid_key' } }, reach, `this key is not allowed: ${reason}`);
  }
  return wrongValue(placed, reach, defaultReason(placed, reach.node) ?? ownWords(issue));
}

/** Before 4.2, zod says nothing of what a discriminator may be. */
function withTagChoices(placed: LocatedIssue, { holder }: Reach): LocatedIssue {
  const { issue, path } = placed;
  const key = path.at(-1) ?? '';
  if (issue.code !== 'invalid_union' || issue.options || !holder.variants.some(({ tag }) => tag === key)) return placed;
  const options = schemaAt(holder, key).variants.flatMap(({ values = [] }) => values);
  return { ...placed, issue: { ...issue, options } };
}

function follow(root: Value, description: SchemaNode, path: KeyPath): Reach {
  let reach: Reach = { node: root, anchor: { source: root.source, start: 0, end: 0 }, description, holder: UNKNOWN };
  for (const [depth, step] of path.entries()) {
    const { node, description: holder } = reach;
    const child = childOf(node, step);
    if (!child) return { ...reach, ['value' in node ? 'inside' : 'missing']: path.slice(depth) };
    const entry = node.kind === 'object' ? findEntry(node, `${step}`) : undefined;
    reach = {
      node: child,
      anchor: entry ? keySpan(entry) : child,
      description: childSchema(holder, node, step),
      holder,
    };
  }
  return reach;
}

function unknownKeys(
  { issue, path }: LocatedIssue,
  { node, anchor, description }: Reach,
  closest: NameSuggester,
  message = 'unknown key',
): Problem[] {
  const known = knownKeys(narrow(description, node));
  return (issue.keys ?? []).map((key) => {
    const entry = node.kind === 'object' ? findEntry(node, key) : undefined;
    const at = entry ? keySpan(entry) : anchor;
    const replacement = closest(key, known);
    const hint = missingSpaceHint(node, key) ?? (replacement && `did you mean ${quoteName(replacement)}?`);
    return { code: 'schema', reason: withOrigin(message, at), hint, replacement, at, path: [...path, key] };
  });
}

function wrongValue({ issue, path }: LocatedIssue, { node, anchor, description }: Reach, reason: string): Problem[] {
  const at = path.length === 0 || issue.code === 'invalid_key' ? anchor : node;
  const hint = /^invalid_(?:type|union)$/.test(issue.code ?? '') ? hintForType(node, description) : undefined;
  return [{ code: 'schema', reason: withOrigin(reason, at), hint, at, path }];
}

/** Explains the refusals that surprise, because the value looks like what the schema wants. */
function hintForType(node: Value, description: SchemaNode): string | undefined {
  const wants = (...types: string[]): boolean => types.some((type) => accepts(description, type));
  if (isEnvText(node) && wants('array', 'object')) return JSON_HINT;
  if (isEnvText(node)) return wants('boolean') ? BOOLEAN_HINT : undefined;
  if ('env' in node && node.env?.role === 'part' && wants('number', 'bigint', 'boolean')) {
    return 'a variable is converted only when it is the whole value';
  }
  if (node.kind === 'float' && !Number.isFinite(node.value) && wants('number')) return 'the number must be finite';
  if (node.kind !== 'integer') return undefined;
  if (typeof node.value === 'bigint') {
    return wants('number') ? 'a number would round this integer: the schema must take a bigint' : undefined;
  }
  return wants('bigint') ? 'a small integer is a number: z.coerce.bigint() takes integers of any size' : undefined;
}
