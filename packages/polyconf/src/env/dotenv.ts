// Finds and reads the `.env` files of a load.
import type { Source, Task } from '@polyconf/core';
import { resolveSettings, toPath, type WarningInput } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import { profilesOf } from '../options';
import { type DotenvEntry, parseDotenv } from './dotenv-syntax';
import type { DotenvVariable } from './environment';

const MAX_SKIPPED_LINES = 20;

/** Reads the files of the `dotenv` option. If a name is set twice, the later value wins. */
export function* readDotenv(layers: Layers): Task<Map<string, DotenvVariable>> {
  const { load, options } = layers;
  const dotenvVariables = new Map<string, DotenvVariable>();
  for (const file of yield* dotenvFiles(layers)) {
    const source = yield* load.read(undefined, resolveSettings(options), file, { confidential: true });
    const { entries, skipped } = parseDotenv(source.text);
    for (const start of skipped.slice(0, MAX_SKIPPED_LINES)) {
      const [reason, hint] = [
        'this line sets no variable',
        'write NAME=value, with quotes around a value of several lines',
      ];
      load.warnings.push({ code: 'suspicious', reason, hint, at: { source, start, end: start }, path: [] });
    }
    for (const entry of entries) dotenvVariables.set(entry.name, toVariable(entry, source, file));
  }
  return dotenvVariables;
}

function* dotenvFiles({ load, options, profilesFound }: Layers): Task<string[]> {
  const { dotenv } = options;
  if (dotenv !== true) return [dotenv || []].flat().map((path) => load.absolute(toPath(path)));
  const files: string[] = [];
  for (const profile of [undefined, ...profilesOf(options)]) {
    const stem = profile === undefined ? '.env' : `.env.${profile}`;
    for (const file of [stem, `${stem}.local`].map((name) => load.absolute(name))) {
      load.hooks.onPathAccess?.(file);
      const found = yield* load.host.kindOf(file);
      // Python virtual environments are often folders named `.env`.
      if (found === 'folder' || (found !== 'file' && found.isAbsent)) continue;
      if (!files.includes(file)) files.push(file);
      if (profile !== undefined) profilesFound.add(profile);
    }
  }
  return files;
}

function toVariable({ name, text, start, isCut }: DotenvEntry, source: Source, file: string): DotenvVariable {
  const written = { source, start, end: start };
  const warning = (problem: string, hint: string): WarningInput => {
    return { code: 'suspicious', reason: `the value of ${name} ${problem}`, hint, at: written, path: [] };
  };
  const variable = {
    name,
    text,
    written,
    supplier: { kind: 'dotenv', file, line: source.position(start).line },
  } as const;
  if (isCut)
    return { ...variable, warning: warning('ends at a "#"', 'put the value in quotes, or a blank before a comment') };
  if (!/\$\{[A-Za-z_]\w*(?:\}|:?[-?+=])/.test(text)) return variable;
  return { ...variable, warning: warning('names a variable, which is not expanded', 'write the whole value out') };
}
