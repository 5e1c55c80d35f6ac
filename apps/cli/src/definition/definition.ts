// What a call is about: the files that it names or the service's definition, with the flags on top.
import { resolve } from 'node:path';
import type { ConfigDefinition, Schema } from 'polyconf';
import { OPT_IN_DIALECTS } from 'polyconf/internal';
import { type LoadFlags, loadOptions } from '../arguments/flags';
import type { Input } from '../files/inputs';
import { warner } from '../output/errors';
import { UsageError } from '../output/status';
import { findDefinition, importDefinition, importSchema } from './modules';

const FOR_NAMED_FILES: ConfigDefinition = { sources: [], dialects: OPT_IN_DIALECTS };

/** Named files take the place of a definition's sources. */
export async function definitionOf(inputs: readonly Input[], flags: LoadFlags): Promise<ConfigDefinition> {
  if (inputs.length > 0) return withInputs(await definitionBeside(flags), inputs);
  const own = await importDefinition(flags.config ?? findDefinition('a file or --config'));
  return withFlags({ ...own, dialect: flags.dialect ?? own.dialect }, flags);
}

/** What holds for named files. They never make the command look for a definition: only `--config` gives them one. */
export async function definitionBeside(flags: LoadFlags): Promise<ConfigDefinition> {
  return withFlags(flags.config === undefined ? FOR_NAMED_FILES : await importDefinition(flags.config), flags);
}

/** The definition of a call that is about a schema alone. With only `--schema`, it has no sources. */
export async function definitionWithSchema(flags: LoadFlags): Promise<ConfigDefinition & { readonly schema: Schema }> {
  const config = flags.config ?? (flags.schema ? undefined : findDefinition('--schema or --config'));
  const { schema, ...rest } = await definitionBeside({ ...flags, config });
  if (!schema) throw new UsageError('the definition has no schema: give it one, or pass --schema');
  return { ...rest, schema };
}

export function withInputs(definition: ConfigDefinition, inputs: readonly Input[]): ConfigDefinition {
  return { ...definition, sources: inputs.map((input) => ({ ...input, path: resolve(input.path) })) };
}

/** The library throws a `TypeError` at a wrong option or schema. If the user wrote those, that is no bug of ours. */
export async function blamingModules<Result>(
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
  // The service's own listener would write to its log, or among our results.
  const onWarning = typeof own.onWarning === 'string' ? own.onWarning : warner();
  return { ...own, ...loadOptions(flags, own), schema, onWarning };
}
