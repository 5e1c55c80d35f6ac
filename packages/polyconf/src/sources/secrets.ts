// The `{ secrets }` source: a folder with a file for each value, as Docker and Kubernetes mount them.
import { ConfigError, type KeyPath, type Task } from '@polyconf/core';
import { isContainerVariant, isOpaque, limitProblem, ReadFailure } from '@polyconf/core/internal';
import { assignText } from '../env/assign';
import { readSecret } from '../env/secret-file';
import type { Layers } from '../merge/layers';
import { PathCursor } from '../merge/path-cursor';
import type { SecretsSource } from '../options';
import { cannotRead, listFolder } from './access';
import { locateSource } from './file';
import { FlatNameMatcher } from './key-match';

/** Clusters mount their own credentials under these names in `/run/secrets`. */
const CLUSTER_FOLDERS = ['kubernetes.io', 'eks.amazonaws.com', 'azure'];

export function* addSecrets(layers: Layers, { secrets, optional }: SecretsSource): Task<void> {
  const { load } = layers;
  const folder = locateSource(layers, secrets, optional);
  if (folder === undefined) return;
  const found = yield* load.host.kindOf(folder);
  if (found === 'folder') return yield* addFolder(layers, new FlatNameMatcher(layers), folder, [], []);
  if (found === 'file') throw cannotRead(load, folder, new ReadFailure('io', 'it is a file, not a folder of secrets'));
  if (!optional || !found.isAbsent) throw cannotRead(load, folder, found);
}

/** `path` is the key that the folder stands for. `ancestors` holds real paths, so that a loop of links ends. */
function* addFolder(
  layers: Layers,
  matcher: FlatNameMatcher,
  folder: string,
  path: KeyPath,
  ancestors: readonly string[],
): Task<void> {
  const { load, limits } = layers;
  const realPath = yield* load.host.realPath(folder);
  if (ancestors.includes(realPath)) return;
  const names = (yield* listFolder(load, folder)).filter((name) => !name.startsWith('.'));
  for (const name of matcher.sort(names)) {
    const file = load.host.resolve(folder, name);
    const flatName = { name, file, label: load.host.displayName(file), isForeign: CLUSTER_FOLDERS.includes(name) };
    for (const match of matcher.match(cursorAt(layers, path), flatName)) {
      // An earlier match may have created a parent of this key.
      const cursor = cursorAt(layers, match.cursor.path);
      if (cursor.path.length > limits.maxDepth + 1)
        throw new ConfigError({ ...limitProblem('maxDepth', limits), file });
      const holdsKeys = isOpaque(cursor.schemaNode) || cursor.schemaNode.variants.some(isContainerVariant);
      if (holdsKeys && (yield* load.host.kindOf(file)) === 'folder') {
        load.hooks.onPathAccess?.(file);
        yield* addFolder(layers, matcher, file, cursor.path, [...ancestors, realPath]);
      } else if (matcher.claim(match, flatName)) {
        assignText(cursor, yield* readSecret(layers, name, { kind: 'secret', file }));
      }
    }
  }
}

function cursorAt(layers: Layers, path: KeyPath): PathCursor {
  return path.reduce((parent, key) => parent.below(key), PathCursor.root(layers));
}
