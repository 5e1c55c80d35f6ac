import { writeJsonSchema } from '@polyconf/language-service';
import { blamingModules, definitionWithSchema } from '../definition';
import type { LoadFlags } from '../flags';
import { Status } from '../status';
import { printableJson, writeData } from '../terminal';

interface SchemaFlags extends LoadFlags {
  readonly partial?: boolean;
}

export async function schema(flags: SchemaFlags): Promise<Status> {
  const definition = await definitionWithSchema(flags);
  const text = await blamingModules(definition, writeJsonSchema(definition.schema, flags.partial));
  writeData(printableJson(text));
  return Status.Success;
}
