// The sources that are a path: a file with its profile files, or a folder.
import { ConfigError, type Task } from '@polyconf/core';
import { ReadFailure, readFileLayer, toPath } from '@polyconf/core/internal';
import { type DialectOptions, dialectOfFile, isLayerFile } from '../dialects';
import type { Layers } from '../merge/layers';
import type { PathSource } from '../options';
import { cannotRead } from './access';
import { nextLayer } from './document';
import { configFilesIn } from './folder';
import { profileFilesOf } from './profiles';

/** Adds the files of a folder, or one file followed by its profile files. */
export function* addPath(layers: Layers, source: PathSource): Task<void> {
  const { load, options } = layers;
  const { optional, dialect = options.dialect } = source;
  const location = locateSource(layers, source.path, optional);
  if (location === undefined) return;
  const choice = { dialect, dialects: options.dialects };
  const found = yield* load.host.kindOf(location);
  if (found === 'folder') {
    for (const file of yield* configFilesIn(layers, location, choice, optional)) yield* addFile(layers, file, choice);
    return;
  }
  if (!(found instanceof ReadFailure && found.isAbsent && optional)) {
    // If the dialect is known, reading reports the failure, with the name that its specification has for it.
    const hasDialect = dialect !== undefined || isLayerFile(location, choice);
    if (found instanceof ReadFailure && !hasDialect) throw cannotRead(load, location, found);
    yield* addFile(layers, location, choice);
  }
  if (!options.profile) return;
  for (const each of yield* profileFilesOf(layers, location, choice)) yield* addFile(layers, each.file, each.choice);
}

/**
 * The absolute path of a source, or nothing for an optional source whose path is unset. A path is often taken from a
 * variable, and an empty one would mean every file in the working directory.
 */
export function locateSource({ load }: Layers, path: string | URL | undefined, optional?: boolean): string | undefined {
  if (!path) {
    if (optional) return undefined;
    throw new ConfigError({ code: 'file-not-found', reason: 'the path of a source is empty' });
  }
  const location = load.absolute(toPath(path));
  load.hooks.onPathAccess?.(location);
  return location;
}

function* addFile(layers: Layers, file: string, choice: DialectOptions): Task<void> {
  const { grammar } = dialectOfFile(file, choice);
  layers.add(yield* readFileLayer(layers.load, grammar, file, nextLayer(layers, grammar, file, choice)));
}
