// Imports the user's definition and schema.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { isUrl, toPath } from '@polyconf/core/internal';
import { type ConfigDefinition, ConfigError, type Dialect, type Schema } from 'polyconf';
import { nodeHost } from 'polyconf/internal';
import { displayName } from '../files/inputs';
import { UsageError } from '../output/status';
import { describeThrown } from './thrown';

interface Exports {
  readonly default?: Exports;
  readonly schema?: unknown;
}

export const DEFINITION_NAMES: readonly string[] = ['ts', 'mts', 'js', 'mjs'].map(
  (extension) => `polyconf.config.${extension}`,
);
const LOADER_OPTIONS = { fsCache: false, interopDefault: false, tsconfigPaths: true };

/** The modules that have been run, such as "the schema s.ts". */
const imported = new Set<string>();

/** Imports a module's default export. Its paths are relative to the module's folder, unless it has a `cwd`. */
export async function importDefinition(path: string): Promise<ConfigDefinition> {
  const exported = await importModule(path, 'definition');
  const definition = candidatesIn(exported, (each) => [each?.default, each]).find(isDefinition);
  if (!definition) {
    throw new UsageError(`${displayName(path)} is not a definition: it must export default defineConfig({ sources })`);
  }
  if (definition.schema !== undefined && !isSchema(definition.schema)) {
    throw new UsageError(`the schema in ${displayName(path)} is neither a zod schema nor another Standard Schema`);
  }
  const { cwd = '', dialects = [] } = definition;
  if (!Array.isArray(dialects) || !dialects.every(isDialect)) {
    throw new UsageError(
      `the dialects in ${displayName(path)} must be an array of dialects, such as those that defineDialect returns`,
    );
  }
  if (typeof cwd !== 'string' && !isUrl(cwd)) {
    throw new UsageError(`the cwd in ${displayName(path)} must be a path or a file URL`);
  }
  return { ...definition, cwd: resolve(dirname(path), toPath(cwd)) };
}

/** Imports a JSON Schema, or the schema that a module exports by default or as `schema`. */
export async function importSchema(path: string): Promise<Schema> {
  if (/\.json$/i.test(path)) return importJsonSchema(path);
  const exported = await importModule(path, 'schema');
  const candidates = candidatesIn(exported, (each) => [each?.default, each?.schema, each]);
  const schema = candidates.find(isSchema);
  if (schema) return schema;
  throw new UsageError(
    `${displayName(path)} exports no schema`,
    'export a zod schema or another Standard Schema, by default or under the name "schema"',
  );
}

/** The names of the definitions in the working directory. */
export function definitionsHere(): string[] {
  return DEFINITION_NAMES.filter((name) => existsSync(name));
}

/** Finds the definition in the working directory. `otherwise` names the alternative, for the error message. */
export function findDefinition(otherwise: string): string {
  const found = definitionsHere();
  if (found.length === 1) return found[0] as string;
  if (found.length > 1) {
    throw new UsageError(`there is more than one definition here, ${found.join(' and ')}: choose with --config`);
  }
  throw new UsageError(`missing required argument: there is no polyconf.config.ts here, so give ${otherwise}`);
}

/** The CLI awaits everything that it starts. So an unhandled error comes from a user's module, if one has been run. */
export function asModuleError(thrown: unknown): unknown {
  if (imported.size === 0) return thrown;
  return new UsageError(`${[...imported].join(' or ')} left an error unhandled: ${describeThrown(thrown)}`);
}

async function importJsonSchema(path: string): Promise<Schema> {
  const { readJsonSchema } = await import('@polyconf/language-service');
  try {
    return readJsonSchema(path, nodeHost);
  } catch (error) {
    throw error instanceof ConfigError ? cannotLoad('schema', path, error.message.replace(/\n.*/s, '')) : error;
  }
}

async function importModule(path: string, role: string): Promise<Exports | undefined> {
  const file = resolve(path);
  if (!existsSync(file)) throw cannotLoad(role, path, 'there is no such file');
  // jiti includes a compiler and is slow to load, so it is loaded only here.
  const { createJiti } = await import('jiti');
  imported.add(`the ${role} ${displayName(path)}`);
  try {
    const exported = await createJiti(file, LOADER_OPTIONS).import<Exports>(file);
    // Node reports an unhandled rejection only after this turn of the event loop. Wait for that before writing any
    // file.
    await setImmediate();
    return exported;
  } catch (error) {
    throw cannotLoad(role, path, describeThrown(error));
  }
}

/** Importing a CommonJS module gives its exports either directly or under `default`. */
function candidatesIn(exported: Exports | undefined, pick: (exports: Exports | undefined) => unknown[]): unknown[] {
  return [exported, exported?.default].flatMap(pick);
}

function cannotLoad(role: string, path: string, cause: string): UsageError {
  return new UsageError(`cannot load the ${role} ${displayName(path)}: ${cause}`);
}

function isDefinition(value: unknown): value is ConfigDefinition {
  return (value as Partial<ConfigDefinition> | undefined)?.sources !== undefined;
}

function isDialect(value: Partial<Dialect> | undefined): boolean {
  return typeof value?.name === 'string' && Array.isArray(value.extensions);
}

function isSchema(value: unknown): value is Schema {
  return typeof (value as Partial<Schema> | undefined)?.['~standard']?.validate === 'function';
}
