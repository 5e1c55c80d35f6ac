// Lists the files of a folder source.
import type { Task } from '@polyconf/core';
import { ReadFailure } from '@polyconf/core/internal';
import { type DialectOptions, isLayerFile } from '../dialects';
import type { Layers } from '../merge/layers';
import { cannotRead, listFolder } from './access';
import { withProfilesInOrder } from './profiles';
import { isConfigExtension, skippedFile } from './skipped';

const MOUNT_HINT = 'Docker makes such a folder when the file that it is to mount does not exist';

/** The files of a folder that are its layers, in order. */
export function* configFilesIn(
  layers: Layers,
  folder: string,
  choice: DialectOptions,
  optional?: boolean,
): Task<string[]> {
  const { load } = layers;
  const files: string[] = [];
  for (const name of yield* listFolder(load, folder)) {
    if (name.startsWith('.') || !looksLikeConfig(name, choice)) continue;
    const file = load.host.resolve(folder, name);
    if ((yield* load.host.kindOf(file)) === 'folder') continue;
    if (isLayerFile(name, choice)) files.push(file);
    else load.warnings.push(skippedFile(file, load.host.displayName(file)));
  }
  if (files.length > 0 || !looksLikeConfig(folder, choice)) return withProfilesInOrder(layers, files);

  const cause = 'it is a folder without config files, not a file';
  if (!optional) throw cannotRead(load, folder, new ReadFailure('io', cause), MOUNT_HINT);
  const reason = `${load.host.displayName(folder)} is skipped: ${cause}`;
  load.warnings.push({ code: 'skipped-file', reason, hint: MOUNT_HINT, file: folder });
  return files;
}

function looksLikeConfig(name: string, choice: DialectOptions): boolean {
  return isLayerFile(name, choice) || isConfigExtension(name.slice(name.lastIndexOf('.')), choice);
}
