import type { Value } from 'polyconf';
import { childOf, createConfig, readVariable, resolvePath } from 'polyconf/internal';
import { type LoadFlags, loadOptions } from '../flags';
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
  const input = toInput(file, flags.dialect);
  const loaded = await load([input], flags);
  const config = createConfig(loaded, flags);
  const path = resolvePath<Value>(written, loaded.root, childOf);
  const node =
    config.node(path) ?? readVariable(loaded.root.source, path, { ...loadOptions(flags), dialect: input.dialect });
  if (!node) {
    // The getter words the error for a path that leads nowhere.
    writeData(`${flags.default ?? config.get(path)}\n`);
    return Status.Success;
  }
  const text = node.kind === 'string' && !flags.json ? node.value : jsonTextWithNotes(node, path);
  // What stands in for bytes or NaN is a string, and as bare as any other.
  const isStandIn = node.kind !== 'string' && text.startsWith('"');
  writeData(`${isStandIn && !flags.json ? text.slice(1, -1) : text}\n`);
  return Status.Success;
}
