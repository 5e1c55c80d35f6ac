import { resolve } from 'node:path';
import { type ConfigDefinition, ConfigError } from 'polyconf';
import { type Host, hostWithStream, type Inspection, inspect } from 'polyconf/internal';
import { blamingModules } from './definition';
import type { LoadFlags } from './flags';
import { STDIN } from './inputs';
import { statsOfStream, systemReason } from './system';
import { count, note } from './terminal';

/** Loads a config in order to show it. */
export function load(definition: ConfigDefinition): Promise<Inspection> {
  return blamingModules(definition, inspect(definition, { host: host() }));
}

/** Like `load`, but `--no-env` passes over what only variables or secrets could supply. */
export async function loadLeniently(definition: ConfigDefinition, flags: LoadFlags): Promise<Inspection> {
  if (flags.env !== false) return load(definition);
  let keys = 0;
  const onPassOver = (path?: unknown): void => {
    if (path) keys++;
  };
  const inspection = await blamingModules(definition, inspect(definition, { host: host(), onPassOver }));
  if (keys > 0) note(`${count(keys, 'required key')} not looked up, and not shown`);
  return inspection;
}

/** Gives a host on which standard input is a file. It can be read only once, so a call keeps to one such host. */
export function host(): Host {
  return hostWithStream(resolve(STDIN), standardInput);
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
