import { definitionOf } from '../definition';
import { DIALECT_NAMES, dialectNamed } from '../dialects';
import type { LoadFlags } from '../flags';
import { toInputs } from '../inputs';
import { load } from '../load';
import { Status, UsageError } from '../status';
import { note, writeData } from '../terminal';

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
