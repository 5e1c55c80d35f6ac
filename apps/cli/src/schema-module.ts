import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { ConfigError, type Schema } from 'polyconf';
import { displayName } from './inputs';
import { UsageError } from './status';

interface Exports {
  readonly default?: Exports;
  readonly schema?: unknown;
}

const LOADER_OPTIONS = { fsCache: false, interopDefault: false, tsconfigPaths: true };

/** Runs a TypeScript or JavaScript module, and gives the schema that it exports by default or as `schema`. */
export async function importSchema(path: string): Promise<Schema> {
  const name = displayName(path);
  if (!existsSync(path)) throw new UsageError(`cannot load the schema ${name}: there is no such file`);
  // The loader carries a compiler, which no other call should wait for.
  const { createJiti } = await import('jiti');
  const file = resolve(path);
  let exported: Exports | undefined;
  try {
    exported = await createJiti(file, LOADER_OPTIONS).import<Exports>(file);
  } catch (error) {
    const cause = `${error instanceof Error ? error.message : error}`.replace(/\nRequire stack:.*/s, '');
    throw new UsageError(`cannot load the schema ${name}: ${cause.trim().replace(/\s*\n\s*/g, ' ')}`);
  }
  // A CommonJS module's exports are either the result itself or its `default`.
  const schema = [exported, exported?.default].flatMap((each) => [each?.default, each?.schema, each]).find(isSchema);
  if (schema) return schema;
  throw new UsageError(
    `${name} exports no schema`,
    'export a zod schema or another Standard Schema, by default or under the name "schema"',
  );
}

function isSchema(value: unknown): value is Schema {
  return typeof (value as Partial<Schema> | undefined)?.['~standard']?.validate === 'function';
}

/** Words an exception from a schema's own code. Its message is left out: `JSON.parse`, for one, quotes its input. */
export function schemaCrash(error: unknown, path: string): ConfigError {
  const { name, stack = '' } = error instanceof Error ? error : { name: 'an exception' };
  const frame = stack.split('\n').findLast((line) => /^\s+at /.test(line) && line.includes(basename(path)));
  const place = frame && /:\d+:\d+(?=\)?$)/.exec(frame)?.[0];
  return new ConfigError({
    code: 'schema',
    reason: `the schema threw ${name}${place ? ` at ${displayName(path)}${place}` : ''}`,
    hint: 'make the transform or refinement report an issue; an exception may quote a secret, so it is not shown',
  });
}
