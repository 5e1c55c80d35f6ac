import { closestName } from '../errors/names';
import type { Problem } from '../errors/problem';
import { isSecretKey } from '../errors/secrets';
import { quoteName, withOrigin } from '../errors/wording';
import type { KeyPath } from '../tree/ast';
import { isDocument, type Span } from '../tree/source';
import type { Value } from '../tree/value';
import { childOf, findEntry, isUnset, keySpan, walkValues } from '../tree/walk';
import { describeChild, narrow } from './branches';
import { accepts, type Description, knownKeys } from './description';
import { missingKeys, type Supplier } from './missing-keys';
import { BOOLEAN_HINT, isEnvText, JSON_HINT } from './readings';
import { createRedactor, hideWordsOf, isSecretValue, isStock, type Redactor, stockReason } from './reasons';
import type { SchemaIssue } from './standard';
import { type PlacedIssue, placeIssues } from './unions';

/** What a schema was run on. */
export interface Subject {
  readonly root: Value;
  /** The tree before it was fitted to the schema. */
  readonly written: Value;
  readonly description: Description;
  readonly supplier: Supplier | undefined;
}

/** The deepest value that a path reaches. */
interface Reach {
  readonly node: Value;
  /** Where to point at the value as a whole: its key if it has one. */
  readonly anchor: Span;
  readonly description: Description;
  /** The steps from the first that leads nowhere. */
  readonly missing?: KeyPath;
  /** The steps that go on below a scalar, which the schema has transformed. */
  readonly inside?: KeyPath;
}

/** zod's messages for these codes give the schema's bounds, never the value. */
const VALUE_FREE = /^(?:Too (?:big|small)|Invalid (?:string|number)|(?:Number|BigInt|String|Array) must)\b/;

export function placeAll(issues: readonly SchemaIssue[], root: Value, description: Description): PlacedIssue[] {
  return placeIssues(issues, (path) => follow(root, description, path));
}

/** Locates and words a schema's issues, but for those that an unset variable has caused. */
export function schemaProblems(issues: readonly SchemaIssue[], subject: Subject): Problem[] {
  if (issues.length === 0) return [{ code: 'schema', reason: 'the schema refuses the value' }];
  const { root, written, description, supplier } = subject;
  let redact: Redactor | undefined;
  const isSecretStep = remembering(isSecretKey);
  const holdsUnset = remembering(containsUnset);
  return placeAll(issues, root, description).flatMap((found) => {
    const reach = follow(root, description, found.path);
    const isRefinement = found.issue.code === 'custom' && !reach.missing;
    if (isRefinement ? holdsUnset(reach.node) : isUnset(reach.node)) return [];
    const { node, inside = [] } = reach;
    const isSecret = isSecretValue(node, found.path.some(isSecretStep));
    // The keys inside a secret that the schema has parsed are parts of it.
    const isKeyInSecret = isSecret && inside.some((step) => typeof step === 'string');
    const placed = isKeyInSecret ? { ...found, path: found.path.slice(0, -inside.length) } : found;

    const ownWords = ({ message, code = 'custom' }: SchemaIssue): string => {
      if (code !== 'custom' && VALUE_FREE.test(message)) return message;
      redact ??= createRedactor([root, written]);
      const redacted = redact(message, code === 'custom' || isSecret || !('value' in node));
      const words = isSecret && inside.length > 0 ? hideWordsOf(`${node.value}`, redacted) : redacted;
      return words.replace(/\s+/g, (blanks) => (blanks.includes('\n') ? ' ' : blanks));
    };
    return problemsOf(placed, reach, ownWords, supplier);
  });
}

/** A long key may stand above a great many issues, so each is judged once. */
function remembering<Subject>(judge: (subject: Subject) => boolean): typeof judge {
  const verdicts = new Map<Subject, boolean>();
  return (step) => {
    const verdict = verdicts.get(step) ?? judge(step);
    verdicts.set(step, verdict);
    return verdict;
  };
}

function containsUnset(root: Value): boolean {
  let found = false;
  walkValues(root, (node) => {
    found ||= isUnset(node);
  });
  return found;
}

function problemsOf(
  placed: PlacedIssue,
  reach: Reach,
  ownWords: (issue: SchemaIssue) => string,
  supplier: Supplier | undefined,
): Problem[] {
  const { issue } = placed;
  if (issue.code === 'unrecognized_keys') return unknownKeys(placed, reach);
  if (reach.missing) {
    const { node, anchor, description, missing } = reach;
    // A variable that set one key of an object is not to blame for the others.
    const at = isDocument(anchor.source) || anchor.source.kind === 'values' ? anchor : undefined;
    const holder = { node, description: narrow(description, node), at };
    return missingKeys(placed.path, missing, holder, isStock(issue) ? undefined : ownWords(issue), supplier);
  }
  if (issue.code === 'invalid_key' && isStockKeyIssue(issue)) {
    const [cause = issue] = issue.issues ?? [];
    const reason = stockReason({ ...placed, issue: cause }, reach.node) ?? ownWords(cause);
    return wrongValue(placed, reach, `this key is not allowed: ${reason}`);
  }
  return wrongValue(placed, reach, stockReason(placed, reach.node) ?? ownWords(issue));
}

function isStockKeyIssue(issue: SchemaIssue): boolean {
  return isStock(issue) || issue.message === 'Invalid key in record';
}

function follow(root: Value, rootDescription: Description, path: KeyPath): Reach {
  let reach: Reach = { node: root, anchor: { source: root.source, start: 0, end: 0 }, description: rootDescription };
  for (const [depth, step] of path.entries()) {
    const { node, description } = reach;
    const child = childOf(node, step);
    if (!child) return { ...reach, ['value' in node ? 'inside' : 'missing']: path.slice(depth) };
    const entry = node.kind === 'object' ? findEntry(node, `${step}`) : undefined;
    reach = {
      node: child,
      anchor: entry ? keySpan(entry) : child,
      description: describeChild(description, node, step),
    };
  }
  return reach;
}

function unknownKeys({ issue, path }: PlacedIssue, { node, anchor, description }: Reach): Problem[] {
  const known = knownKeys(narrow(description, node));
  return (issue.keys ?? []).map((key) => {
    const entry = node.kind === 'object' ? findEntry(node, key) : undefined;
    const at = entry ? keySpan(entry) : anchor;
    const replacement = closestName(key, known);
    const hint = replacement && `did you mean ${quoteName(replacement)}?`;
    return { code: 'schema', reason: withOrigin('unknown key', at), hint, replacement, at, path: [...path, key] };
  });
}

function wrongValue({ issue, path }: PlacedIssue, { node, anchor, description }: Reach, reason: string): Problem[] {
  const at = path.length === 0 || issue.code === 'invalid_key' ? anchor : node;
  const hint = /^invalid_(?:type|union)$/.test(issue.code ?? '') ? hintForType(node, description) : undefined;
  return [{ code: 'schema', reason: withOrigin(reason, at), hint, at, path }];
}

/** Explains the refusals that surprise, because the value looks like what the schema wants. */
function hintForType(node: Value, description: Description): string | undefined {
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
