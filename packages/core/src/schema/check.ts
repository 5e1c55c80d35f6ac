import type { KeyPath } from '../ast/ast';
import { isPlainObject, plainAt, toPlain } from '../ast/plain';
import type { ObjectValue, Value } from '../ast/value';
import type { Problem } from '../errors/problem';
import type { Concern } from '../errors/warnings';
import { perform, type Task } from '../resolve/task';
import { type FitSettings, type Fitted, fit } from './coerce/coerce';
import { misreadIssues } from './coerce/lossy-coercion';
import { SecondTries } from './coercion-retry';
import type { Description } from './introspect/schema-node';
import { exceptionProblem } from './issues/exceptions';
import type { Supplier } from './issues/missing-keys';
import { placeAll, schemaProblems } from './issues/problems';
import type { Secrecy } from './secret-detector';
import type { Schema, SchemaIssue } from './standard';
import { type Verdict, validate } from './validate';

export interface Checked {
  /** The schema's output, or its input if it gave none. */
  readonly value: unknown;
  /** The tree that the schema saw. */
  readonly root: Value;
  readonly problems: readonly Problem[];
  readonly concerns: readonly Concern[];
  readonly hasOutput: boolean;
}

/** The check of a load's tree, and the means to check another. */
export interface FirstCheck {
  readonly written: ObjectValue;
  readonly checked: Checked;
  readonly description: Description;
  readonly concerns: readonly Concern[];
  readonly check: (tree: ObjectValue) => Task<Checked>;
}

export interface CheckSettings extends FitSettings {
  readonly supplier?: Supplier;
  readonly secrecyOf: (root: Value) => Secrecy;
}

interface Attempt extends Fitted {
  readonly verdict: Verdict;
}

/** Every doubtful value is tried at once, so a few runs do for a config of any size. */
const MOST_RUNS = 64;

/** Fits a tree to a schema and runs the schema: once, unless it refuses a value that can be read another way. */
export function* checkSchema(
  written: ObjectValue,
  schema: Schema,
  description: Description,
  settings: CheckSettings,
): Task<Checked> {
  function* run(fitted: Fitted, lists: readonly KeyPath[] = []): Task<Attempt> {
    return { ...fitted, verdict: corrected(yield* perform(validate(schema, toPlain(fitted.root))), fitted, lists) };
  }

  let attempt = yield* run(fit(written, description, settings));
  if ('issues' in attempt.verdict) {
    const tries = new SecondTries(settings.maxDepth);
    fit(written, description, settings, tries.reviser());
    let isNew = tries.advance(placeAll(attempt.verdict.issues, attempt.root, description));
    for (let runs = 1; isNew && runs < MOST_RUNS; runs++) {
      const next = yield* run(fit(written, description, settings, tries.reviser()), tries.lists());
      const { verdict } = next;
      if (!('thrown' in verdict)) attempt = next;
      if ('value' in verdict) break;
      isNew = 'thrown' in verdict ? tries.retreat() : tries.advance(placeAll(verdict.issues, next.root, description));
    }
  }

  const { root, problems, concerns, verdict } = attempt;
  if ('value' in verdict) return { value: verdict.value, root, problems, concerns, hasOutput: true };
  const secrecy = settings.secrecyOf(root);
  const told = new Set(problems.map(({ path }) => JSON.stringify(path)));
  const found =
    'thrown' in verdict
      ? [exceptionProblem(verdict.thrown, root, secrecy)]
      : schemaProblems(verdict.issues, { root, written, description, secrecy, supplier: settings.supplier });
  const news = found.filter(({ path }) => !told.has(JSON.stringify(path)));
  return { value: toPlain(root), root, problems: [...problems, ...news], concerns, hasOutput: false };
}

/** Makes issues of what a schema misread without a word. What else it says of such a value is beside the point. */
function corrected(verdict: Verdict, { suspects }: Fitted, lists: readonly KeyPath[]): Verdict {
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
