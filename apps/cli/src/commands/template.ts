import type { Dialect } from 'polyconf';
import { asTarget, DIALECT_NAMES, dialectNamed } from '../arguments/dialects';
import type { LoadFlags } from '../arguments/flags';
import { definitionWithSchema, withUsageErrors } from '../definition/definition';
import { type Form, writeTemplate } from '../generate/template/template';
import { Status, UsageError } from '../output/status';
import { note, writeData } from '../output/terminal';

interface TemplateFlags extends LoadFlags {
  readonly to: string;
}

export async function template(flags: TemplateFlags): Promise<Status> {
  const definition = await definitionWithSchema(flags);
  const form = toForm(flags.to, definition.dialects);
  const { text, notes } = await withUsageErrors(definition, () => writeTemplate(definition, form));
  writeData(text);
  for (const sentence of notes) note(sentence);
  return Status.Success;
}

function toForm(name: string, own: readonly Dialect[] | undefined): Form {
  if (/^\.?env$/i.test(name)) return 'env';
  if (/^(?:markdown|\.?md)$/i.test(name)) return 'markdown';
  const dialect = dialectNamed(name, own);
  if (dialect) return asTarget(dialect, name);
  throw new UsageError(`there is no template for "${name}"`, `choose env, markdown or one of ${DIALECT_NAMES}`);
}
