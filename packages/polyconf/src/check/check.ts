// Loads a definition and returns its error and warnings instead of throwing. The CLI and the language service use it.
import { ConfigError, type KeyPath, type Task, type Value, type Warning } from '@polyconf/core';
import { type Decoded, formatPath, type Host, type LoadHooks, nodeHost } from '@polyconf/core/internal';
import type { ConfigDefinition } from '../definition';
import { loadDefinition } from './run';

export interface CheckOptions {
  readonly host?: Host;
  /** Reads no variables and no secrets, and skips the keys that only they could supply. */
  readonly withoutEnv?: boolean;
}

export interface CheckResult {
  readonly error?: ConfigError;
  /** They name every key that the schema drops, not only the likely typos. */
  readonly warnings: readonly Warning[];
  /** The tree that the schema saw, if the load succeeded. */
  readonly root?: Value;
  /** The files that were read, up to any failure. */
  readonly texts: ReadonlyMap<string, string>;
  /** How many uses of variables in documents `withoutEnv` skipped. */
  readonly unsetVariables: number;
  /** The paths of the required keys that `withoutEnv` skipped. */
  readonly skippedKeys: readonly string[];
}

/**
 * Loads a definition without throwing. The result has its error, if any, and a warning for every key that the schema
 * drops.
 */
export async function checkConfig(definition: ConfigDefinition, options: CheckOptions = {}): Promise<CheckResult> {
  const warnings: Warning[] = [];
  const listening = { ...definition, onWarning: (warning: Warning) => warnings.push(warning) };
  const result = await tryLoad(listening, options, { reportsEveryKey: true });
  if (definition.onWarning !== 'error' || warnings.length === 0) return { ...result, warnings };
  // With `onWarning: 'error'`, the service fails on its warnings. A check reports more warnings than the service gets,
  // so load again as the service does, to see whether it would fail.
  const strict = await tryLoad(definition, options, {});
  return { ...strict, warnings: warnings.filter(({ message }) => !strict.error?.message.includes(message)) };
}

async function tryLoad(
  definition: ConfigDefinition,
  { host = nodeHost, withoutEnv }: CheckOptions,
  hooks: LoadHooks,
): Promise<Omit<CheckResult, 'warnings'>> {
  const found = { texts: new Map<string, string>(), unsetVariables: 0, skippedKeys: [] as string[] };
  function* readText(...request: Parameters<Host['readText']>): Task<Decoded> {
    const decoded = yield* host.readText(...request);
    found.texts.set(request[0], decoded.text);
    return decoded;
  }
  const countSkipped = (path?: KeyPath): void => {
    if (path) found.skippedKeys.push(formatPath(path));
    else found.unsetVariables++;
  };
  try {
    const options = { host: { ...host, readText }, onSkip: withoutEnv ? countSkipped : undefined };
    const { root } = await loadDefinition(definition, options, hooks);
    return { ...found, root };
  } catch (error) {
    if (error instanceof ConfigError) return { ...found, error };
    throw error;
  }
}
