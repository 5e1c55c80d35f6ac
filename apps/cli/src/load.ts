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
export async function loadLeniently(definition: ConfigDefinition, flags: LoadFlags): Promise<Inspection> {
  if (flags.env !== false) return load(definition);
  let keys = 0;
  const onPassOver = (path?: unknown): void => {
    if (path) keys++;
  };
  const inspection = await blamingModules(definition, newTool().inspect(definition, onPassOver));
  if (keys > 0) note(`${count(keys, 'required key')} not looked up, and not shown`);
  return inspection;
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
