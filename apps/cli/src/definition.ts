// What a call is about: the files that it names or the service's definition, with the flags on top.
import { resolve } from 'node:path';
import type { ConfigDefinition, Schema } from 'polyconf';
import { OPT_IN_DIALECTS } from './dialects';
import { type LoadFlags, loadOptions } from './flags';
import type { Input } from './inputs';
import defer * as modules from './modules';
import { UsageError } from './status';

/** Named files take the place of a definition's sources, and only `--config` gives them one. */
export async function definitionOf(inputs: readonly Input[], flags: LoadFlags): Promise<ConfigDefinition> {
  const isDefined = flags.config !== undefined || inputs.length === 0;
  const own = isDefined ? await modules.importDefinition(flags.config) : { sources: [], dialects: OPT_IN_DIALECTS };
  const definition = await withFlags(own, flags);
  return inputs.length === 0 ? definition : withInputs(definition, inputs);
}

/** The definition of a call that is about a schema alone. With only `--schema`, it has no sources. */
export async function definitionWithSchema(flags: LoadFlags): Promise<ConfigDefinition & { readonly schema: Schema }> {
  const isDefined = flags.config !== undefined || flags.schema === undefined;
  const own = isDefined ? await modules.importDefinition(flags.config) : { sources: [], dialects: OPT_IN_DIALECTS };
  const { schema, ...rest } = await withFlags(own, flags);
  if (!schema) throw new UsageError('the definition has no schema: give it one, or pass --schema');
  return { ...rest, schema };
}

export function withInputs(definition: ConfigDefinition, inputs: readonly Input[]): ConfigDefinition {
  return { ...definition, sources: inputs.map((input) => ({ ...input, path: resolve(input.path) })) };
}

async function withFlags(own: ConfigDefinition, flags: LoadFlags): Promise<ConfigDefinition> {
  const schema = flags.schema === undefined ? own.schema : await modules.importSchema(flags.schema);
  return { ...own, ...loadOptions(flags, own), schema };
}
