import type { Effect } from '../task';
import { validatorOf } from './introspect/introspect';
import { asyncSchemaError } from './issues/exceptions';
import type { Schema, SchemaIssue } from './standard';

/** The result of one run of a schema. */
export type ValidationResult =
  { readonly value: unknown } | { readonly issues: readonly SchemaIssue[] } | { readonly thrown: unknown };

/** The result of Standard Schema's `validate`, or of zod's `safeParse`. */
interface Result {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[];
  readonly data?: unknown;
  readonly error?: { readonly issues: readonly SchemaIssue[] };
}

interface ZodMethods {
  safeParse(input: unknown, settings?: object): Result;
  safeParseAsync(input: unknown): Promise<Result>;
}

/** Runs a schema once. */
export function validate(given: Schema, input: unknown): Effect<ValidationResult> {
  const schema = validatorOf(given);
  const standard = schema['~standard'];
  // zod's `validate` tries the schema synchronously first, which would run an async schema's transforms twice.
  const zod = standard.vendor === 'zod' && 'safeParse' in schema ? (schema as unknown as ZodMethods) : undefined;
  const toResult = (result: Result): ValidationResult => {
    const issues = zod ? result.error?.issues : result.issues;
    return issues ? { issues: [...issues] } : { value: zod ? result.data : result.value };
  };
  return {
    sync: () => {
      let result: unknown;
      try {
        result = zod ? zod.safeParse(input) : standard.validate(input);
      } catch (thrown) {
        return { thrown: zod && thrown instanceof TypeError ? (uncompiledFailure(zod, input) ?? thrown) : thrown };
      }
      if (!(result instanceof Promise)) return toResult(result as Result);
      // Nobody will wait for it, and an unhandled rejection would end the process.
      result.catch(() => undefined);
      throw asyncSchemaError();
    },
    async: async () => {
      try {
        return toResult((await (zod ? zod.safeParseAsync(input) : standard.validate(input))) as Result);
      } catch (thrown) {
        return { thrown };
      }
    },
  };
}

/** The code that zod 4 compiles for an object trips over a promise. Without it, zod says that the schema is async. */
function uncompiledFailure(zod: ZodMethods, input: unknown): unknown {
  try {
    zod.safeParse(input, { jitless: true });
    return undefined;
  } catch (thrown) {
    return thrown;
  }
}
