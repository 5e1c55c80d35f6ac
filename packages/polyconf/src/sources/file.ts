import { ConfigError, type Task } from '@polyconf/core';
import { ReadFailure, toPath } from '@polyconf/core/internal';
import { type DialectOptions, dialectOfFile, isLayerFile } from '../dialects';
import type { Layers } from '../merge/layers';
import type { PathSource } from '../options';
import { cannotRead, probe } from '../probe';
import { nextDocument } from './document';
import { configFilesIn } from './folder';
import { profileFilesOf } from './profiles';

/** Gives a file and those of its profiles, or the files of a folder. */
export function* addPath(layers: Layers, { path, optional, dialect = layers.options.dialect }: PathSource): Task<void> {
  // An empty path, as from a variable that is set to nothing, would mean every file in the working directory.
  if (path === '' && optional) return;
  if (path === '') throw new ConfigError({ code: 'file-not-found', reason: 'the path of a source is empty' });
  const { load, options } = layers;
  const location = load.absolute(toPath(path));
  const choice = { dialect, dialects: options.dialects };
  load.hooks.onPathAccess?.(location);
  const found = yield* probe(location);
  if (found === 'folder') {
    for (const file of yield* configFilesIn(load, location, choice, optional)) yield* addFile(layers, file, choice);
    return;
  }
  if (!(found instanceof ReadFailure && found.isAbsent && optional)) {
    // With a dialect, reading fails the same way, under the name that its specification has for that.
    const isUnnamed = dialect === undefined && !isLayerFile(location, choice);
    if (found instanceof ReadFailure && isUnnamed) throw cannotRead(load, location, found);
    yield* addFile(layers, location, choice);
  }
  if (!options.profile) return;
  for (const each of yield* profileFilesOf(layers, location, choice)) yield* addFile(layers, each.file, each.choice);
}

function* addFile(layers: Layers, file: string, choice: DialectOptions): Task<void> {
  const { grammar } = dialectOfFile(file, choice);
  layers.add(yield* layers.load.file(grammar, file, nextDocument(layers, grammar, file, choice)));
}
