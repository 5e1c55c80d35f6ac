import type { LoadFlags } from '../arguments/flags';
import { definitionWithSchema, withUsageErrors } from '../definition/definition';
import { type JsonSchemaOptions, writeJsonSchema } from '../generate/schema/file-schema';
import { Status } from '../output/status';
import { printableJson, writeData } from '../output/terminal';

export async function schema(flags: LoadFlags & JsonSchemaOptions): Promise<Status> {
  const definition = await definitionWithSchema(flags);
  const text = await withUsageErrors(definition, () => writeJsonSchema(definition.schema, flags));
  writeData(printableJson(text));
  return Status.Success;
}
