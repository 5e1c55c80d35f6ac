import { ConfigError } from '../errors/config-error';
import type { Effect } from '../resolve/task';
import { toPlain } from '../tree/plain';
import type { ObjectValue, Value } from '../tree/value';
import { coercionIssues, fitToShapes } from './convert';
import { asyncSchemaError, exceptionError } from './exceptions';
import { schemaProblems } from './problems';
import { shapesOf } from './shapes';
import type { Schema, SchemaIssue } from './standard';

export interface Checked {
  /** The schema's output. */
  readonly value: unknown;
  /** The tree that the schema saw, with environment text converted. */
  readonly root: Value;
}

/** The result of Standard Schema's `validate`, or of zod's `safeParse`. */
interface Verdict {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[];
  readonly data?: unknown;
  readonly error?: { readonly issues: readonly SchemaIssue[] };
}

interface ZodMethods {
  safeParse(input: unknown): Verdict;
  safeParseAsync(input: unknown): Promise<Verdict>;
}

/** Runs a schema once on a value tree, and locates its issues there. */
export function checkSchema(written: ObjectValue, schema: Schema, options: { frames?: boolean }): Effect<Checked> {
  const standard = schema['~standard'];
  if (!standard) throw new TypeError('the schema option takes a zod schema (3.25 or later) or a Standard Schema');
  // zod's `validate` tries the schema synchronously first, which would run an async schema's transforms twice.
  const zod = standard.vendor === 'zod' && 'safeParse' in schema ? (schema as unknown as ZodMethods) : undefined;
  const shapes = standard.vendor === 'zod' ? shapesOf(schema) : [];
  const root = fitToShapes(written, shapes);
  const input = toPlain(root);

  const conclude = (verdict: Verdict): Checked => {
    const issues = withMisread(zod ? verdict.error?.issues : verdict.issues, coercionIssues(root, shapes));
    if (!issues) return { value: zod ? verdict.data : verdict.value, root };
    const problems = schemaProblems(issues, root, written, shapes);
    if (problems.length > 0) throw new ConfigError(problems, options);
    if (issues.length === 0) throw new ConfigError({ code: 'schema', reason: 'the schema refuses the value' });
    // Every issue was about a placeholder for an unset variable.
    return { value: input, root };
  };
  const refuseThrown = (thrown: unknown): never => {
    throw exceptionError(thrown, root);
  };
  const attempt = (validate: () => unknown): unknown => {
    try {
      return validate();
    } catch (error) {
      return refuseThrown(error);
    }
  };
  return {
    sync: () => conclude(refusePromise(attempt(() => (zod ? zod.safeParse(input) : standard.validate(input))))),
    async: async () => {
      const verdict = attempt(() => (zod ? zod.safeParseAsync(input) : standard.validate(input)));
      return conclude((await Promise.resolve(verdict).catch(refuseThrown)) as Verdict);
    },
  };
}

/** What a schema says of a value that it misread is beside the point. */
function withMisread(issues: Verdict['issues'], misread: readonly SchemaIssue[]): Verdict['issues'] {
  if (misread.length === 0) return issues;
  const places = new Set(misread.map(({ path }) => JSON.stringify(path)));
  return [...misread, ...(issues ?? []).filter(({ path }) => !places.has(JSON.stringify(path)))];
}

function refusePromise(verdict: unknown): Verdict {
  if (!(verdict instanceof Promise)) return verdict as Verdict;
  // Nobody will wait for it, and an unhandled rejection would end the process.
  verdict.catch(() => undefined);
  throw asyncSchemaError();
}
