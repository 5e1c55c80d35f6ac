import { toTarget } from '../arguments/dialects';
import type { LoadFlags } from '../arguments/flags';
import { definitionOf } from '../definition/definition';
import { toInputs } from '../files/inputs';
import { load } from '../inspect/load';
import { Status } from '../output/status';
import { note, writeData } from '../output/terminal';

interface PrintFlags extends LoadFlags {
  readonly to?: string;
}

export async function print(files: string[], flags: PrintFlags): Promise<Status> {
  const definition = await definitionOf(toInputs(files, flags.dialect), flags);
  const { to = 'json' } = flags;
  const dialect = /^\.?env$/i.test(to) ? undefined : toTarget(to, definition.dialects).dialect;
  const config = await load(definition);
  const { text, notes } = dialect ? config.print(dialect) : config.printEnv();
  for (const sentence of notes) note(sentence);
  writeData(text);
  return Status.Success;
}
