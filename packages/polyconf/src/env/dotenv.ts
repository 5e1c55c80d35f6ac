// Finds and reads the `.env` files of a load.
import type { Span, Task } from '@polyconf/core';
import { resolveSettings, toPath, type WarningInput } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import { profilesOf } from '../options';
import type { TextOverride } from './assign';
import { type DotenvEntry, parseDotenv } from './dotenv-syntax';
import { isLiteral, likelyMistakeIn } from './dotenv-warnings';

/** One definition of a variable in a `.env` file. */
export interface DotenvVariable extends TextOverride {
  readonly written: Span;
  /** Its position among the definitions of all the files. */
  readonly index: number;
  /** The position of its file among the `.env` files. */
  readonly tier: number;
  /** Whether its quotes keep it from being expanded. */
  readonly isLiteral: boolean;
  /** A warning to emit if the value is used. */
  readonly warning?: WarningInput;
}

const MAX_SKIPPED_LINES = 20;

/** Reads the files of the `dotenv` option, and returns their definitions in order. */
export function* readDotenv(layers: Layers): Task<DotenvVariable[]> {
  const { load, options } = layers;
  const definitions: { entry: DotenvEntry; written: Span; file: string }[] = [];
  const files = yield* dotenvFiles(layers);
  for (const file of files) {
    const source = yield* load.read(undefined, resolveSettings(options), file, { confidential: true });
    const { entries, skipped } = parseDotenv(source.text);
    for (const start of skipped.slice(0, MAX_SKIPPED_LINES)) {
      const reason = 'this line sets no variable';
      const hint = 'write NAME=value, with quotes around a value of several lines';
      load.warnings.push({ code: 'suspicious', reason, hint, at: { source, start, end: start }, path: [] });
    }
    for (const entry of entries) {
      definitions.push({ entry, written: { source, start: entry.start, end: entry.start }, file });
    }
  }
  const names = new Set(definitions.map(({ entry }) => entry.name));
  const isSet = (name: string): boolean => names.has(name) || Object.hasOwn(load.env || {}, name);
  return definitions.map(({ entry, written, file }, index) => {
    const mistake = likelyMistakeIn(entry, { expands: !!options.expandDotenv, isSet });
    return {
      name: entry.name,
      text: entry.text,
      written,
      supplier: { kind: 'dotenv', file, line: written.source.position(entry.start).line },
      index,
      tier: files.lastIndexOf(file),
      isLiteral: isLiteral(entry),
      warning: mistake && { ...mistake, code: 'suspicious', at: written, path: [] },
    };
  });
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
