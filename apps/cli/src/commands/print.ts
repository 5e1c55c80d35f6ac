import { DIALECT_NAMES, dialectNamed } from '../arguments/dialects';
import type { LoadFlags } from '../arguments/flags';
import { definitionOf } from '../definition/definition';
import { toInputs } from '../files/inputs';
import { load } from '../inspect/load';
import { Status, UsageError } from '../output/status';
import { note, writeData } from '../output/terminal';

interface PrintFlags extends LoadFlags {
  readonly to?: string;
}

export async function print(files: string[], flags: PrintFlags): Promise<Status> {
  const definition = await definitionOf(toInputs(files, flags.dialect), flags);
  const { to = 'json' } = flags;
  const dialect = dialectNamed(to, definition.dialects);
  if (!dialect) throw new UsageError(`there is no dialect "${to}" for --to. Choose one of ${DIALECT_NAMES}.`);
  const { text, notes } = (await load(definition)).print(dialect);
  for (const sentence of notes) note(sentence);
  writeData(text);
  return Status.Success;
}
