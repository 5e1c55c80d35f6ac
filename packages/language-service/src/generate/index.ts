// What is written for a service's author: a definition from files, and a JSON Schema or a template from a schema.
// Each call loads its own code, so an editor's session carries none of it.
import type { ConfigDefinition, Schema } from 'polyconf';
import type { Generated } from './generated';
import type { Files } from './init/definition';
import { definitionFor } from './init/definition';
import { fileSchemaOf } from './schema/file-schema';
import type { Form } from './template/template';
import { templateOf } from './template/template';

export type { Form, Generated };

/** The text of a `polyconf.config.ts` for files that exist. */
export function writeDefinition(files: Files): Promise<Generated> {
  return definitionFor(files);
}

/** The JSON Schema of what may be written in a config file, or with `isPartial` in one of its layers. */
export async function writeJsonSchema(schema: Schema, isPartial = false): Promise<string> {
  return fileSchemaOf(schema, isPartial);
}

/** Each key of a definition's schema with its description, type, default and variable. */
export async function writeTemplate(
  definition: ConfigDefinition & { readonly schema: Schema },
  form: Form,
): Promise<Generated> {
  return templateOf(definition, form);
}
