import type { LoadFlags } from '../arguments/flags';
import { blamingModules, definitionWithSchema } from '../definition/definition';
import { writeJsonSchema } from '../generate/schema/file-schema';
import { Status } from '../output/status';
import { printableJson, writeData } from '../output/terminal';

interface SchemaFlags extends LoadFlags {
  readonly partial?: boolean;
}

export async function schema(flags: SchemaFlags): Promise<Status> {
  const definition = await definitionWithSchema(flags);
  const text = await blamingModules(definition, () => writeJsonSchema(definition.schema, flags.partial));
  writeData(printableJson(text));
  return Status.Success;
}
