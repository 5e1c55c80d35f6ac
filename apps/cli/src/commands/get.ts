import type { LoadFlags } from '../arguments/flags';
import { checkedPath } from '../arguments/key-path';
import { definitionOf } from '../definition/definition';
import { isConfigFile, toInput } from '../files/inputs';
import { load } from '../inspect/load';
import { Status, UsageError } from '../output/status';
import { note, writeData } from '../output/terminal';

interface GetFlags extends LoadFlags {
  readonly default?: string;
  readonly json?: boolean;
}

/** The operands are a file and a path, or a path alone. */
export async function get(first: string, second: string | undefined, flags: GetFlags): Promise<Status> {
  if (second === undefined && flags.config === undefined && isConfigFile(first)) {
    throw new UsageError("missing required argument 'path'", 'see polyconf get --help');
  }
  const path = checkedPath(second ?? first);
  const config = await load(await definitionOf(second === undefined ? [] : [toInput(first, flags.dialect)], flags));
  const { text, notes } = config.get(path, !flags.json, flags.default);
  for (const sentence of notes) note(sentence);
  writeData(`${text}\n`);
  return Status.Success;
}
