// Turns a validator's issues into problems, each with a position, a plain reason and no secret.
import { isDocument } from '../../ast/source';
import type { Value } from '../../ast/value';
import { childOf, findEntry, isUnset, keySpan, someValue } from '../../ast/walk';
import { quoteName, withOrigin } from '../../errors/messages';
import type { Problem } from '../../errors/problem';
import { HIDDEN, nameBeforeValue } from '../../errors/secrets';
import { closestNames, type NameSuggester } from '../../errors/suggestions';
import { narrow } from '../coerce/branches';
import { hasTypeOf } from '../coerce/candidates';
import { BOOLEAN_HINT, isEnvText, JSON_HINT } from '../coerce/read-text';
import { accepts, hasField, knownKeys, once, type SchemaNode, schemaAt } from '../introspect/schema-node';
import { hasSecretChoices } from '../secret-choices';
import type { SecretDetector } from '../secret-detector';
import type { SchemaIssue } from '../standard';
import { isDefaultMessage, rewordDefaultMessage, statesOnlyBounds } from './default-messages';
import { type IssueTarget, targetFinder } from './issue-target';
import { type EnvNameResolver, missingKeys } from './missing-keys';
import { preprocessMapper } from './preprocessed';
import { defaultReason } from './reasons';
import { isConfidential, Redactor } from './redactor';
import { isMismatch, type LocatedIssue, locateIssues } from './unions';

/** What a schema was run on. */
export interface ValidationInput {
  readonly root: Value;
  /** The tree before coercion. */
  readonly written: Value;
  readonly schemaNode: SchemaNode;
  readonly detector: SecretDetector;
  readonly envNamesOf: EnvNameResolver | undefined;
}

/** Gives the validator's message for an issue, without secrets. */
type SafeMessage = (issue: SchemaIssue) => string;

/** Gives each issue the path of the value that was written, and picks one branch of each union. */
export function locateAll(issues: readonly SchemaIssue[], root: Value, schemaNode: SchemaNode): LocatedIssue[] {
  return locateIssues(issues, targetFinder(root, schemaNode)).map(preprocessMapper(root, schemaNode));
}

/** Makes problems of a schema's issues. Those caused by an unset variable are left out: that is reported by itself. */
export function schemaProblems(issues: readonly SchemaIssue[], input: ValidationInput): Problem[] {
  if (issues.length === 0) return [{ code: 'schema', reason: 'the schema rejects the value' }];
  const { root, written, schemaNode, detector, envNamesOf } = input;
  const redactor = once(() => new Redactor([root, written], detector));
  const closest = closestNames();
  const targetAt = targetFinder(root, schemaNode);
  const unsetCache = new Map<Value, boolean>();
  const holdsUnset = (node: Value): boolean => {
    if (!unsetCache.has(node)) unsetCache.set(node, someValue(node, isUnset));
    return !!unsetCache.get(node);
  };

  const problems = locateAll(issues, root, schemaNode).flatMap((located) => {
    const target = targetAt(located.path);
    const { node, inside = [], missing = [] } = target;
    const { code = 'custom' } = located.issue;
    if (located.issue.code === 'custom' && !target.missing ? holdsUnset(node) : isUnset(node)) return [];
    const reached = located.path.slice(0, located.path.length - inside.length - missing.length);
    const isSecret = isConfidential(node, detector.at(reached), detector);

    if (!target.missing && listsSecret(target, located.path.at(-1) ?? '') && namesChoices(located))
      return wrongValue(located, target, 'expected one of the secret values that the schema lists');

    const safeMessage: SafeMessage = (issue) => {
      const plain = rewordDefaultMessage(issue);
      if (plain) return plain;
      if (statesOnlyBounds(issue)) return issue.message;
      const redacted = redactor().redact(issue.message, code === 'custom' || isSecret || !('value' in node));
      const words = isSecret && inside.length > 0 ? hideWordsOf(node, redacted) : redacted;
      return words.replace(/\s+/g, (blanks) => (blanks.includes('\n') ? ' ' : blanks));
    };
    // The keys inside a secret that the schema has parsed are parts of it.
    if (isSecret && (inside.some((segment) => typeof segment === 'string') || located.issue.keys)) {
      const reason = located.issue.keys
        ? 'it holds an unknown key'
        : (defaultReason(located, node) ?? safeMessage(located.issue));
      return wrongValue({ ...located, path: reached }, target, reason);
    }
    const mayQuoteSecret = foreignTextsOf(located.issue, target).some((text) => redactor().redact(text, true) !== text);
    return mayQuoteSecret
      ? wrongValue({ ...located, path: reached }, target, safeMessage(located.issue))
      : problemsOf(located, target, safeMessage, envNamesOf, closest);
  });
  return problems.map((problem) => withSafePath(problem, input));
}

/**
 * The path segments, keys and choices of an issue that neither the config nor the schema has. A refinement may put any
 * text there, even a secret.
 */
function foreignTextsOf(issue: SchemaIssue, { node, schemaNode, missing = [] }: IssueTarget): string[] {
  const isCustom = issue.code === 'custom' || !isDefaultMessage(issue);
  const segments = isCustom
    ? missing.filter(
        (_, depth) => !hasField(missing.slice(0, depth).reduce(schemaAt, schemaNode), missing[depth] ?? ''),
      )
    : [];
  const keys = issue.keys?.filter((key) => !childOf(node, key)) ?? [];
  const hasChoices = missing.length > 0 || schemaNode.variants.some(({ values, next }) => values ?? next);
  return [...segments, ...keys, ...((!hasChoices && issue.values) || [])].map(String);
}

/** Whether the schema itself holds a secret, as a secret `z.literal` does. An enum in a secret object does not. */
function listsSecret({ schemaNode, parentSchema }: IssueTarget, key: string | number): boolean {
  const choices = schemaNode.variants.flatMap(({ values = [] }) => values.filter((value) => value !== null));
  const isSecret = schemaNode.secret ?? hasSecretChoices(parentSchema, key);
  return isSecret && choices.length > 0 && (choices.length === 1 || !parentSchema.secret);
}

/** Whether the message of an issue would list what the schema accepts. */
function namesChoices(located: LocatedIssue): boolean {
  const { issue } = located;
  return issue.code === undefined || (isDefaultMessage(issue) && isMismatch(located));
}

function withSafePath(problem: Problem, { root, detector }: ValidationInput): Problem {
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

/** Hides each word of a message that occurs in a secret which the schema parsed. */
function hideWordsOf(node: Value, message: string): string {
  const text = 'value' in node ? `${node.value}` : '';
  return message.replace(/[^\s"'`,:;()]{4,}/g, (word) =>
    text.length > MAX_SEARCHED_LENGTH || text.includes(word) ? HIDDEN : word,
  );
}

function problemsOf(
  original: LocatedIssue,
  target: IssueTarget,
  safeMessage: SafeMessage,
  envNamesOf: EnvNameResolver | undefined,
  closest: NameSuggester,
): Problem[] {
  const located = withTagChoices(original, target);
  const { issue, path } = located;
  const message = (): string | undefined => (isDefaultMessage(issue) ? undefined : safeMessage(issue));
  if (located.isAboutOutput) {
    return wrongValue(located, target, `after preprocessing: ${defaultReason(located) ?? safeMessage(issue)}`);
  }
  if (issue.code === 'unrecognized_keys') return unknownKeys(located, target, closest, message());
  if (target.missing) {
    const { node, anchor, schemaNode, missing } = target;
    // A variable that set one key of an object is not named in the errors of the object's other keys.
    const at = isDocument(anchor.source) || anchor.source.kind === 'values' ? anchor : undefined;
    return missingKeys(path, missing, { node, schemaNode: narrow(schemaNode, node), at }, message(), envNamesOf);
  }
  // zod 3 does not say that an issue is about a record's key.
  const isAboutKey = target.parentSchema.variants.some((variant) =>
    variant.keyErrors?.(`${path.at(-1)}`).includes(issue.message),
  );
  if (isAboutKey || (issue.code === 'invalid_key' && isDefaultMessage(issue))) {
    const [cause = issue] = issue.issues ?? [];
    const reason = defaultReason({ ...located, issue: cause }) ?? safeMessage(cause);
    return wrongValue({ path, issue: { ...issue, code: 'invalid_key' } }, target, `this key is not allowed: ${reason}`);
  }
  return wrongValue(located, target, defaultReason(located, target.node) ?? safeMessage(issue));
}

/** Before 4.2, zod says nothing of what a discriminator may be. */
function withTagChoices(located: LocatedIssue, { parentSchema }: IssueTarget): LocatedIssue {
  const { issue, path } = located;
  const key = path.at(-1) ?? '';
  if (issue.code !== 'invalid_union' || issue.options || !parentSchema.variants.some(({ tag }) => tag === key))
    return located;
  const options = schemaAt(parentSchema, key).variants.flatMap(({ values = [] }) => values);
  return { ...located, issue: { ...issue, options } };
}

function unknownKeys(
  { issue, path }: LocatedIssue,
  { node, anchor, schemaNode }: IssueTarget,
  closest: NameSuggester,
  message = 'unknown key',
): Problem[] {
  const known = knownKeys(narrow(schemaNode, node));
  return (issue.keys ?? []).map((key) => {
    const entry = node.kind === 'object' ? findEntry(node, key) : undefined;
    const at = entry ? keySpan(entry) : anchor;
    const replacement = closest(key, known);
    const hint = missingSpaceHint(node, key) ?? (replacement && `did you mean ${quoteName(replacement)}?`);
    return { code: 'schema', reason: withOrigin(message, at), hint, replacement, at, path: [...path, key] };
  });
}

function wrongValue(
  { issue, path }: LocatedIssue,
  { node, anchor, schemaNode }: IssueTarget,
  reason: string,
): Problem[] {
  const at = path.length === 0 || issue.code === 'invalid_key' ? anchor : node;
  const isWrongType = /^invalid_(?:type|union)$/.test(issue.code ?? '') || hasOtherType(node, schemaNode);
  const hint = isWrongType ? hintForType(node, schemaNode) : undefined;
  return [{ code: 'schema', reason: withOrigin(reason, at), hint, at, path }];
}

/** Whether introspection shows a scalar to have the wrong type. Validators other than zod have no code for that. */
function hasOtherType(node: Value, { variants, isBelowPreprocess }: SchemaNode): boolean {
  if (!('value' in node) || isBelowPreprocess) return false;
  return !variants.some((variant) => variant.type === 'any' || variant.coerces || hasTypeOf(node, variant));
}

/** Explains a type error where the value looks like what the schema expects. */
function hintForType(node: Value, schemaNode: SchemaNode): string | undefined {
  const wants = (...types: string[]): boolean => types.some((type) => accepts(schemaNode, type));
  if (isEnvText(node) && wants('array') && node.value.trim() === '') return 'for an empty list, write []';
  if (node.kind === 'string' && wants('date')) return 'write a date as 2030-01-31 or 2030-01-31T12:00:00Z';
  if (isEnvText(node) && wants('array', 'object')) return JSON_HINT;
  if (isEnvText(node)) return wants('boolean') ? BOOLEAN_HINT : undefined;
  if ('env' in node && node.env?.role === 'part' && wants('number', 'bigint', 'boolean')) {
    return 'a variable is converted only when it is the whole value';
  }
  if (node.kind === 'float' && !Number.isFinite(node.value) && wants('number')) return 'the number must be finite';
  const isRounded = node.kind === 'integer' && typeof node.value === 'bigint' && wants('number');
  if (isRounded) return 'a number would round this integer: the schema must take a bigint';
  return undefined;
}
