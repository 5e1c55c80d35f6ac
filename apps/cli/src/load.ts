import { resolve } from 'node:path';
import { type ConfigDefinition, ConfigError } from 'polyconf';
import { type Inspection, Tool } from 'polyconf/internal';
import { blamingModules } from './definition';
import type { LoadFlags } from './flags';
import { STDIN } from './inputs';
import { statsOfStream, systemReason } from './system';
import { count, note } from './terminal';

/** Loads a config in order to show it. */
export function load(definition: ConfigDefinition): Promise<Inspection> {
  return blamingModules(definition, newTool().inspect(definition));
}

/** Like `load`, but `--no-env` passes over what only variables or secrets could supply. */
export async function loadLeniently<Configs extends ConfigDefinition[]>(
  flags: LoadFlags,
  ...definitions: Configs
): Promise<{ [Index in keyof Configs]: Inspection }> {
  const keys = new Set<string>();
  const onSkip = flags.env === false ? (path?: unknown) => path && keys.add(JSON.stringify(path)) : undefined;
  const inspections: Inspection[] = [];
  for (const each of definitions) inspections.push(await blamingModules(each, newTool().inspect(each, onSkip)));
  if (keys.size > 0) note(`${count(keys.size, 'required key')} not looked up, and not shown`);
  return inspections as { [Index in keyof Configs]: Inspection };
}

/** Gives a tool to which standard input is a file. It can be read only once, so all work on it keeps to one tool. */
export function newTool(): Tool {
  return new Tool(resolve(STDIN), standardInput);
}

async function* standardInput(): AsyncIterable<Uint8Array> {
  const refuse = (cause: string): ConfigError =>
    new ConfigError({ code: 'io', reason: `cannot read ${STDIN}: ${cause}`, file: resolve(STDIN) });
  // Node would give a folder as an empty stream, and that is a valid config.
  if (statsOfStream(0)?.isDirectory()) throw refuse('it is a folder, not a file');
  try {
    yield* process.stdin;
  } catch (error) {
    throw refuse(systemReason(error));
  }
}
