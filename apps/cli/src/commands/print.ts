import type { Dialect } from 'polyconf';
import { type ObjectValue, writeTree } from 'polyconf/internal';
import type { LoadFlags } from '../flags';
import { toInputs } from '../inputs';
import { JSON_DIALECT, jsonTextWithNotes } from '../json';
import { load } from '../load';
import { Status } from '../status';
import { writeData } from '../terminal';

interface PrintFlags extends LoadFlags {
  readonly to?: Dialect;
}

export async function print(files: string[], flags: PrintFlags): Promise<Status> {
  const { to = JSON_DIALECT } = flags;
  const { root } = await load(toInputs(files, flags.dialect), flags);
  writeData(to === JSON_DIALECT ? `${jsonTextWithNotes(root)}\n` : writeTree(to.write, root as ObjectValue, flags));
  return Status.Success;
}
