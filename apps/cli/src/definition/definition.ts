// Builds the definition that a subcommand works on, from the named files or the service's module, and the flags.
import { resolve } from 'node:path';
import type { ConfigDefinition, Schema } from 'polyconf';
import { dialectsInUse, OPT_IN_DIALECTS, withKeywordsInSchema } from 'polyconf/internal';
import { type LoadFlags, loadOptions } from '../arguments/flags';
import type { Input } from '../files/inputs';
import { warningPrinter } from '../output/errors';
import { UsageError } from '../output/status';
import { note } from '../output/terminal';
import { definitionsHere, findDefinition, importDefinition, importSchema } from './modules';

const FOR_NAMED_FILES: ConfigDefinition = { sources: [], dialects: OPT_IN_DIALECTS };

/** The definition to load. Named files replace its sources. */
export async function definitionOf(inputs: readonly Input[], flags: LoadFlags): Promise<ConfigDefinition> {
  if (inputs.length > 0) return withInputs(await definitionForFiles(flags), inputs);
  const own = await importDefinition(flags.config ?? findDefinition('a file or --config'));
  return withFlags({ ...own, dialect: flags.dialect ?? own.dialect }, flags);
}

/** The options for named files. They come from a definition only if `--config` names one. */
export async function definitionForFiles(flags: LoadFlags): Promise<ConfigDefinition> {
  if (flags.config === undefined) return withFlags(FOR_NAMED_FILES, flags);
  const definition = await withFlags(await importDefinition(flags.config), flags);
  // Named files replace the sources, but must be read with the dialects that those sources turn on for the service.
  return { ...definition, dialects: await withUsageErrors(definition, () => dialectsInUse(definition)) };
}

/**
 * Says that named files got no schema, to a user who has a definition and so may expect its schema to apply. The usage
 * is correct, so scripts are not told.
 */
export function noteUnusedDefinition({ config, schema }: LoadFlags): void {
  const [name] = config === undefined && schema === undefined ? definitionsHere() : [];
  if (name && process.stderr.isTTY)
    note(`no schema was used, because a file was named. To use one, pass --config ${name}`);
}

/** The definition for `schema` and `template`, which need only a schema. With just `--schema`, it has no sources. */
export async function definitionWithSchema(flags: LoadFlags): Promise<ConfigDefinition & { readonly schema: Schema }> {
  const config = flags.config ?? (flags.schema ? undefined : findDefinition('--schema or --config'));
  const { schema, ...rest } = await definitionForFiles({ ...flags, config });
  if (!schema) throw new UsageError('the definition has no schema: give it one, or pass --schema');
  return { ...rest, schema };
}

export function withInputs(definition: ConfigDefinition, inputs: readonly Input[]): ConfigDefinition {
  return { ...definition, sources: inputs.map((input) => ({ ...input, path: resolve(input.path) })) };
}

/**
 * The library throws a `TypeError` for a wrong option or schema. If the user wrote those, it becomes a `UsageError`.
 */
export async function withUsageErrors<Result>(
  { cwd, schema }: ConfigDefinition,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    // Only an imported definition has a `cwd`.
    const culprit = cwd ? 'definition' : schema && 'schema';
    throw culprit && error instanceof TypeError ? new UsageError(`cannot use the ${culprit}: ${error.message}`) : error;
  }
}

async function withFlags(own: ConfigDefinition, flags: LoadFlags): Promise<ConfigDefinition> {
  const schema = flags.schema === undefined ? own.schema : await importSchema(flags.schema);
  // The service's own `onWarning` function is not called, because it could write to its log or to standard output.
  const onWarning = typeof own.onWarning === 'string' ? own.onWarning : warningPrinter();
  const definition = { ...own, ...loadOptions(flags, own), schema, onWarning };
  // Subcommands that only read the schema need its keywords too.
  return schema ? withUsageErrors(definition, () => withKeywordsInSchema(definition)) : definition;
}
