import type { KeyPath } from '@polyconf/core';
import type { ConfigDefinition } from 'polyconf';
import { loadDefinition } from 'polyconf/internal';
import type { LoadFlags } from '../arguments/flags';
import { withUsageErrors } from '../definition/definition';
import { hostWithStdin } from '../files/stdin';
import { count, note } from '../output/terminal';
import { Inspection } from './inspection';

/** Loads a config in order to show it. */
export function load(definition: ConfigDefinition): Promise<Inspection> {
  return inspect(definition);
}

/** Like `load`, but under `--no-env` it skips the required keys that only variables or secrets could supply. */
export async function loadLeniently<Configs extends ConfigDefinition[]>(
  flags: LoadFlags,
  ...definitions: Configs
): Promise<{ [Index in keyof Configs]: Inspection }> {
  const keys = new Set<string>();
  const onSkip = flags.env === false ? (path?: unknown) => path && keys.add(JSON.stringify(path)) : undefined;
  const inspections: Inspection[] = [];
  for (const each of definitions) inspections.push(await inspect(each, onSkip));
  if (keys.size > 0) note(`${count(keys.size, 'required key')} not looked up, and not shown`);
  return inspections as { [Index in keyof Configs]: Inspection };
}

async function inspect(definition: ConfigDefinition, onSkip?: (path?: KeyPath) => void): Promise<Inspection> {
  const host = hostWithStdin();
  return new Inspection(
    await withUsageErrors(definition, () => loadDefinition(definition, { host, onSkip })),
    definition,
    host,
  );
}
