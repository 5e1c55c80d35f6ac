import { definitionOf } from '../definition';
import type { LoadFlags } from '../flags';
import { isConfigFile, toInput } from '../inputs';
import { checkedPath } from '../key-path';
import { load } from '../load';
import { Status, UsageError } from '../status';
import { note, writeData } from '../terminal';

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
