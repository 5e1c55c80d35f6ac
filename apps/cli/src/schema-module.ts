import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Schema } from 'polyconf';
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
