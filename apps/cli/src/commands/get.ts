import type { Value } from 'polyconf';
import { childOf, createConfig, resolvePath } from 'polyconf/internal';
import type { LoadFlags } from '../flags';
import { toInput } from '../inputs';
import { jsonTextWithNotes } from '../json';
import { checkedPath } from '../key-path';
import { load } from '../load';
import { Status } from '../status';
import { writeData } from '../terminal';

interface GetFlags extends LoadFlags {
  readonly default?: string;
  readonly json?: boolean;
}

export async function get(file: string, pathText: string, flags: GetFlags): Promise<Status> {
  const written = checkedPath(pathText);
  const loaded = await load([toInput(file, flags.dialect)], flags);
  const config = createConfig(loaded, flags);
  const path = resolvePath<Value>(written, loaded.root, childOf);
  if (flags.default !== undefined && !config.has(path)) {
    writeData(`${flags.default}\n`);
    return Status.Success;
  }
  // The getter words the error for a path that leads nowhere.
  config.get(path);
  const node = config.node(path) as Value;
  const text = node.kind === 'string' && !flags.json ? node.value : jsonTextWithNotes(node, path);
  // What stands in for bytes or NaN is a string, and as bare as any other.
  const isStandIn = node.kind !== 'string' && text.startsWith('"');
  writeData(`${isStandIn && !flags.json ? text.slice(1, -1) : text}\n`);
  return Status.Success;
}
