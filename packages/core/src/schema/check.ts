import type { KeyPath } from '../ast/ast';
import { isPlainObject, plainAt, toPlain } from '../ast/plain';
import type { ObjectValue, Value } from '../ast/value';
import type { Problem } from '../errors/problem';
import type { WarningInput } from '../errors/warnings';
import { perform, type Task } from '../resolve/task';
import { type Coerced, type CoerceSettings, coerce } from './coerce/coerce';
import { misreadIssues } from './coerce/lossy-coercion';
import { CoercionRetry } from './coercion-retry';
import type { SchemaNode } from './introspect/schema-node';
import { exceptionProblem } from './issues/exceptions';
import type { EnvNameResolver } from './issues/missing-keys';
import { locateAll, schemaProblems } from './issues/problems';
import type { SecretDetector } from './secret-detector';
import type { Schema, SchemaIssue } from './standard';
import { type ValidationResult, validate } from './validate';

export interface Checked {
  /** The schema's output, or its input if it gave none. */
  readonly value: unknown;
  /** The tree that the schema saw. */
  readonly root: Value;
  readonly problems: readonly Problem[];
  readonly warnings: readonly WarningInput[];
  readonly hasOutput: boolean;
}

/** The check of a load's tree, and the means to check another. */
export interface FirstCheck {
  readonly written: ObjectValue;
  readonly checked: Checked;
  readonly schemaNode: SchemaNode;
  readonly warnings: readonly WarningInput[];
  readonly check: (tree: ObjectValue) => Task<Checked>;
}

export interface CheckSettings extends CoerceSettings {
  readonly supplier?: EnvNameResolver;
  readonly detectorFor: (root: Value) => SecretDetector;
}

interface Attempt extends Coerced {
  readonly verdict: ValidationResult;
}

/** Every doubtful value is tried at once, so a few runs do for a config of any size. */
const MAX_RUNS = 64;

/** Fits a tree to a schema and runs the schema: once, unless it refuses a value that can be read another way. */
export function* checkSchema(
  written: ObjectValue,
  schema: Schema,
  schemaNode: SchemaNode,
  settings: CheckSettings,
): Task<Checked> {
  function* run(coerced: Coerced, lists: readonly KeyPath[] = []): Task<Attempt> {
    return { ...coerced, verdict: corrected(yield* perform(validate(schema, toPlain(coerced.root))), coerced, lists) };
  }

  let attempt = yield* run(coerce(written, schemaNode, settings));
  if ('issues' in attempt.verdict) {
    const tries = new CoercionRetry(settings.maxDepth);
    coerce(written, schemaNode, settings, tries.reviser());
    let isNew = tries.advance(locateAll(attempt.verdict.issues, attempt.root, schemaNode));
    for (let runs = 1; isNew && runs < MAX_RUNS; runs++) {
      const next = yield* run(coerce(written, schemaNode, settings, tries.reviser()), tries.lists());
      const { verdict } = next;
      if (!('thrown' in verdict)) attempt = next;
      if ('value' in verdict) break;
      isNew = 'thrown' in verdict ? tries.retreat() : tries.advance(locateAll(verdict.issues, next.root, schemaNode));
    }
  }

  const { root, problems, warnings, verdict } = attempt;
  if ('value' in verdict) return { value: verdict.value, root, problems, warnings, hasOutput: true };
  const detector = settings.detectorFor(root);
  const told = new Set(problems.map(({ path }) => JSON.stringify(path)));
  const found =
    'thrown' in verdict
      ? [exceptionProblem(verdict.thrown, root, detector)]
      : schemaProblems(verdict.issues, {
          root,
          written,
          schemaNode,
          detector,
          envNamesOf: settings.supplier,
        });
  const news = found.filter(({ path }) => !told.has(JSON.stringify(path)));
  return { value: toPlain(root), root, problems: [...problems, ...news], warnings, hasOutput: false };
}

/** Makes issues of what a schema misread without a word. What else it says of such a value is beside the point. */
function corrected(verdict: ValidationResult, { suspects }: Coerced, lists: readonly KeyPath[]): ValidationResult {
  if ('thrown' in verdict || (suspects.length === 0 && lists.length === 0)) return verdict;
  const output = 'value' in verdict ? verdict : undefined;
  // valibot takes an array for an object that has none of its keys.
  const swallowed = lists.filter((path) => output && isPlainObject(plainAt(output.value, path)));
  const misread: SchemaIssue[] = [
    ...misreadIssues(suspects, output),
    ...swallowed.map((path) => ({ code: 'invalid_type', expected: 'object', message: 'Invalid input', path })),
  ];
  if (misread.length === 0) return verdict;
  const places = new Set(misread.map(({ path }) => JSON.stringify(path)));
  const others = 'issues' in verdict ? verdict.issues.filter(({ path }) => !places.has(JSON.stringify(path))) : [];
  return { issues: [...misread, ...others] };
}
