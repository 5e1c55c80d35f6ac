import type { Task } from '@polyconf/core';
import { type LoadContext, ReadFailure } from '@polyconf/core/internal';
import { type DialectOptions, isLayerFile } from '../dialects';
import { cannotRead, listFolder, probe } from '../probe';
import { isForeignEnding, skippedFile } from './skipped';

const MOUNT_HINT = 'Docker makes such a folder when the file that it is to mount does not exist';

/** The files of a folder that are its layers, in order. */
export function* configFilesIn(
  load: LoadContext,
  folder: string,
  choice: DialectOptions,
  optional?: boolean,
): Task<string[]> {
  const files: string[] = [];
  for (const name of yield* listFolder(load, folder)) {
    if (name.startsWith('.') || !looksLikeConfig(name, choice)) continue;
    const file = load.host.resolve(folder, name);
    if ((yield* probe(file)) === 'folder') continue;
    if (isLayerFile(name, choice)) files.push(file);
    else load.warnings.push(skippedFile(file, load.host.displayName(file)));
  }
  if (files.length > 0 || !looksLikeConfig(folder, choice)) return files;

  const fault = 'it is a folder without config files, not a file';
  if (!optional) throw cannotRead(load, folder, new ReadFailure('io', fault), MOUNT_HINT);
  const reason = `${load.host.displayName(folder)} is passed over: ${fault}`;
  load.warnings.push({ code: 'skipped-file', reason, hint: MOUNT_HINT, file: folder });
  return files;
}

function looksLikeConfig(name: string, choice: DialectOptions): boolean {
  return isLayerFile(name, choice) || isForeignEnding(name.slice(name.lastIndexOf('.')), choice);
}
