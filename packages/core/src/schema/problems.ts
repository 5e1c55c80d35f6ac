import type { Problem } from '../errors/problem';
import { isSecretKey } from '../errors/secrets';
import { closestName, didYouMean, quoteName } from '../errors/wording';
import type { KeyPath, ScalarNode } from '../tree/ast';
import { detailsOf, type Span } from '../tree/source';
import type { Value } from '../tree/value';
import { childOf, findEntry, keySpan } from '../tree/walk';
import { BOOLEAN_HINT, closestBranches, isEnvText, JSON_HINT } from './convert';
import { createRedactor, hideWordsOf, isSecretValue, isStock, type Redactor, stockReason } from './reasons';
import { accepts, knownKeys, type Shape, shapesAt } from './shapes';
import type { SchemaIssue } from './standard';
import { type PlacedIssue, placeIssues } from './unions';

/** The deepest value that a path reaches. */
interface Reach {
  readonly node: Value;
  /** Where to point at the value as a whole: its key if it has one. */
  readonly anchor: Span;
  readonly shapes: readonly Shape[];
  /** The first step that leads nowhere. */
  readonly missing?: string | number;
  /** The steps that go on below a scalar, which the schema has transformed. */
  readonly inside?: KeyPath;
}

/** zod's messages for these codes give the schema's bounds, never the value. */
const VALUE_FREE = /^(?:Too (?:big|small)|Invalid (?:string|number)|(?:Number|BigInt|String|Array) must)\b/;

/** Locates and words a schema's issues. `written` is the tree before environment text was converted. */
export function schemaProblems(
  issues: readonly SchemaIssue[],
  root: Value,
  written: Value,
  shapes: readonly Shape[],
): Problem[] {
  let redact: Redactor | undefined;
  const isSecretStep = remembering(isSecretKey);
  return placeIssues(issues, (path) => follow(root, shapes, path)).flatMap((found) => {
    const reach = follow(root, shapes, found.path);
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
    return problemsOf(placed, reach, ownWords);
  });
}

/** A long key may stand above a great many issues, so each is judged once. */
function remembering(judge: (step: KeyPath[number]) => boolean): typeof judge {
  const verdicts = new Map<KeyPath[number], boolean>();
  return (step) => {
    const verdict = verdicts.get(step) ?? judge(step);
    verdicts.set(step, verdict);
    return verdict;
  };
}

function problemsOf(placed: PlacedIssue, reach: Reach, ownWords: (issue: SchemaIssue) => string): Problem[] {
  const { issue } = placed;
  if (issue.code === 'unrecognized_keys') return unknownKeys(placed, reach);
  if (reach.missing !== undefined) return [missingKey(placed, reach, isStock(issue) ? undefined : ownWords(issue))];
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

function follow(root: Value, rootShapes: readonly Shape[], path: KeyPath): Reach {
  let reach: Reach = { node: root, anchor: { source: root.source, start: 0, end: 0 }, shapes: rootShapes };
  for (const [depth, step] of path.entries()) {
    const { node, shapes } = reach;
    const child = childOf(node, step);
    if (!child) return 'value' in node ? { ...reach, inside: path.slice(depth) } : { ...reach, missing: step };
    const entry = node.kind === 'object' ? findEntry(node, `${step}`) : undefined;
    const branches = node.kind === 'object' ? closestBranches(node, shapes) : shapes;
    reach = { node: child, anchor: entry ? keySpan(entry) : child, shapes: shapesAt(branches, step) };
  }
  return reach;
}

function unknownKeys({ issue, path }: PlacedIssue, { node, anchor, shapes }: Reach): Problem[] {
  const known = knownKeys(node.kind === 'object' ? closestBranches(node, shapes) : shapes);
  return (issue.keys ?? []).map((key) => {
    const entry = node.kind === 'object' ? findEntry(node, key) : undefined;
    const at = entry ? keySpan(entry) : anchor;
    return {
      code: 'schema',
      reason: withOrigin('unknown key', at),
      hint: didYouMean(key, known),
      at,
      path: [...path, key],
    };
  });
}

function missingKey({ path }: PlacedIssue, { node, anchor, shapes, missing }: Reach, message?: string): Problem {
  const known = knownKeys(shapes);
  // Only a few keys are weighed, or many missing ones in a large object would take quadratic time.
  const written = node.kind === 'object' ? node.entries.slice(0, 64).map(({ key }) => key) : [];
  const slip = closestName(
    `${missing}`,
    written.filter((key) => known.length > 0 && !known.includes(key)),
  );
  const hint = slip && `there is a key ${quoteName(slip)}: did you mean ${quoteName(`${missing}`)}?`;
  return { code: 'schema', reason: withOrigin(message ?? 'required, but missing', anchor), hint, at: anchor, path };
}

function wrongValue({ issue, path }: PlacedIssue, { node, anchor, shapes }: Reach, reason: string): Problem[] {
  if ((node as ScalarNode).env?.role === 'unset') return [];
  const at = path.length === 0 || issue.code === 'invalid_key' ? anchor : node;
  const hint = /^invalid_(?:type|union)$/.test(issue.code ?? '') ? hintForType(node, shapes) : undefined;
  return [{ code: 'schema', reason: withOrigin(reason, at), hint, at, path }];
}

/** Explains the refusals that surprise, because the value looks like what the schema wants. */
function hintForType(node: Value, shapes: readonly Shape[]): string | undefined {
  const wants = (...types: string[]): boolean => types.some((type) => accepts(shapes, type));
  if (node.source.kind === 'env' && isEnvText(node) && wants('array', 'object')) return JSON_HINT;
  if (isEnvText(node)) return wants('boolean') ? BOOLEAN_HINT : undefined;
  if (node.kind === 'string' && node.env?.role === 'part' && wants('number', 'bigint', 'boolean')) {
    return 'a variable is converted only when it is the whole value';
  }
  if (node.kind === 'float' && !Number.isFinite(node.value) && wants('number')) return 'the number must be finite';
  if (node.kind !== 'integer') return undefined;
  if (typeof node.value === 'bigint') {
    return wants('number') ? 'a number would round this integer: the schema must take a bigint' : undefined;
  }
  return wants('bigint') ? 'a small integer is a number: z.coerce.bigint() takes integers of any size' : undefined;
}

/** Names the environment variable behind a value, if there is one. */
export function withOrigin(reason: string, at: Span): string {
  const { env, value } = at as ScalarNode;
  const name = env?.name ?? detailsOf(at.source).variable;
  if (name === undefined) return reason;
  const relation = env?.role === 'default' ? 'the default of' : env?.role === 'part' ? 'text that holds' : 'from';
  const isEmpty = value === '' && env?.role === 'whole';
  return `${reason} (${relation} the environment variable ${name}${isEmpty ? ', which is empty' : ''})`;
}
