import type { KeyPath } from '../ast/ast';
import { isPlainObject, plainAt, toPlain } from '../ast/plain';
import type { ObjectValue, Value } from '../ast/value';
import type { Problem } from '../errors/problem';
import type { WarningInput } from '../errors/warnings';
import { perform, type Task } from '../task';
import { type Coerced, type CoerceSettings, coerce } from './coerce/coerce';
import { applyCorrections } from './coerce/corrections';
import { misreadIssues } from './coerce/lossy-coercion';
import { removeNulledKeys, removeSchemaKey } from './coerce/removed-keys';
import { CoercionRetry, type Rejection } from './coerce/retry';
import type { SchemaNode } from './introspect/schema-node';
import { exceptionProblem } from './issues/exceptions';
import type { EnvNameResolver } from './issues/missing-keys';
import { locateAll, schemaProblems } from './issues/problems';
import { isMismatch, type LocatedIssue } from './issues/unions';
import type { SecretDetector } from './secret-detector';
import type { Schema, SchemaIssue } from './standard';
import { type ValidationResult, validate } from './validate';

/** The outcome of checking a tree against a schema. */
export interface Checked {
  /** The schema's output, or its input if it gave none. */
  readonly value: unknown;
  /** The tree that the schema saw. */
  readonly root: Value;
  readonly problems: readonly Problem[];
  readonly warnings: readonly WarningInput[];
  readonly hasOutput: boolean;
}

/** The check of a load's tree, with a function that checks another tree in the same way. */
export interface FirstCheck {
  readonly written: ObjectValue;
  readonly checked: Checked;
  readonly schemaNode: SchemaNode;
  readonly warnings: readonly WarningInput[];
  readonly check: (tree: ObjectValue) => Task<Checked>;
}

export interface CheckSettings extends CoerceSettings {
  readonly envNamesOf?: EnvNameResolver;
  readonly detectorFor: (root: Value) => SecretDetector;
}

interface Run extends Coerced {
  readonly result: ValidationResult;
}

/** A retry changes all the rejected values at once, so the number of runs does not grow with the config. */
const MAX_RUNS = 64;

/** Prepares a tree for a schema, runs the schema, and locates its issues. */
export function* checkSchema(
  written: ObjectValue,
  schema: Schema,
  schemaNode: SchemaNode,
  settings: CheckSettings,
): Task<Checked> {
  const tree = removeNulledKeys(removeSchemaKey(written, schemaNode), schemaNode);
  const { root, problems, result, corrections, ...run } = yield* coerceAndValidate(tree, schema, schemaNode, settings);
  const warnings = [...run.warnings];
  if ('value' in result) {
    return { value: applyCorrections(result.value, corrections, warnings), root, problems, warnings, hasOutput: true };
  }

  const detector = settings.detectorFor(root);
  const found =
    'thrown' in result
      ? [exceptionProblem(result.thrown, root, detector)]
      : schemaProblems(result.issues, { root, written, schemaNode, detector, envNamesOf: settings.envNamesOf });
  const reported = new Set(problems.map(({ path }) => JSON.stringify(path)));
  const others = found.filter(({ path }) => !reported.has(JSON.stringify(path)));
  return { value: toPlain(root), root, problems: [...problems, ...others], warnings, hasOutput: false };
}

/** Runs the schema once, and again only if it rejects a value for which introspection left another candidate. */
function* coerceAndValidate(tree: Value, schema: Schema, schemaNode: SchemaNode, settings: CoerceSettings): Task<Run> {
  const retry = new CoercionRetry();
  let last: Run | undefined;
  for (let runs = 0, isNew = true; isNew && runs < MAX_RUNS; runs++) {
    const coerced = coerce(tree, schemaNode, settings, retry.startRun());
    const result = withMisreadIssues(yield* perform(validate(schema, coerced.input)), coerced, retry.retriedAsArrays());
    // If a retry throws, the issues of the earlier run are reported, because they are more useful.
    if (!last || !('thrown' in result)) last = { ...coerced, result };
    if ('value' in result || !retry.hasChoices) break;
    isNew =
      'thrown' in result
        ? retry.advanceAfterThrow()
        : retry.advance(locateAll(result.issues, coerced.root, schemaNode).flatMap(rejectionsOf));
  }
  return last as Run;
}

function rejectionsOf(located: LocatedIssue): Rejection[] {
  const { issue, path } = located;
  if (issue.keys) return issue.keys.map((key) => ({ path: [...path, key], isWrongType: false, isVague: false }));
  return [{ path, isWrongType: isMismatch(located), isVague: !issue.code || issue.code.includes('union') }];
}

/** Adds an issue for each value that the schema misread silently. It replaces the other issues of that value. */
function withMisreadIssues(
  result: ValidationResult,
  { suspects }: Coerced,
  arrays: readonly KeyPath[],
): ValidationResult {
  if ('thrown' in result || (suspects.length === 0 && arrays.length === 0)) return result;
  const output = 'value' in result ? result : undefined;
  // valibot accepts an array as an object that has none of its keys.
  const takenForObjects = arrays.filter((path) => output && isPlainObject(plainAt(output.value, path)));
  const misread: SchemaIssue[] = [
    ...misreadIssues(suspects, output),
    ...takenForObjects.map((path) => ({ code: 'invalid_type', expected: 'object', message: 'Invalid input', path })),
  ];
  if (misread.length === 0) return result;
  const paths = new Set(misread.map(({ path }) => JSON.stringify(path)));
  const others = 'issues' in result ? result.issues.filter(({ path }) => !paths.has(JSON.stringify(path))) : [];
  return { issues: [...misread, ...others] };
}
