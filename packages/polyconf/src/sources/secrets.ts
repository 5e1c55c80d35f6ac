import { ConfigError, type KeyPath, type Task } from '@polyconf/core';
import {
  formatPath,
  isContainerVariant,
  isOpaque,
  limitProblem,
  ReadFailure,
  summarizeSchema,
  toPath,
} from '@polyconf/core/internal';
import { assignText } from '../env/assign';
import { findKeyMatch, isKnown, type KeyMatch, matchesByLetters } from '../env/key-match';
import { inApplyOrder, withUnderscore } from '../env/names';
import { readSecret } from '../env/secret-file';
import { Suggester } from '../env/unused';
import type { Layers } from '../merge/layers';
import { PathCursor } from '../merge/path-cursor';
import type { SecretsSource } from '../options';
import { cannotRead, listFolder, probe } from '../probe';

/** Clusters mount their own credentials under these names in `/run/secrets`. */
const CLUSTER_FOLDERS = ['kubernetes.io', 'eks.amazonaws.com', 'azure'];

/** Gives a value for each file of a folder whose name fits a key. */
export function* addSecrets(layers: Layers, { secrets, optional }: SecretsSource): Task<void> {
  if (secrets === '' && optional) return;
  if (secrets === '') throw new ConfigError({ code: 'file-not-found', reason: 'the path of a source is empty' });
  const { load } = layers;
  const folder = load.absolute(toPath(secrets));
  load.hooks.onPathAccess?.(folder);
  const found = yield* probe(folder);
  if (found === 'folder') return yield* new SecretsFolder(layers).add(folder, [], []);
  if (found === 'file') throw cannotRead(load, folder, new ReadFailure('io', 'it is a file, not a folder of secrets'));
  if (!optional || !found.isAbsent) throw cannotRead(load, folder, found);
}

class SecretsFolder {
  private readonly layers: Layers;
  private readonly suggester = new Suggester();
  /** The file that has set each path. */
  private readonly claims = new Map<string, string>();

  constructor(layers: Layers) {
    this.layers = layers;
  }

  /** `path` is the key that the folder stands for, and `above` holds the real paths of the folders that it is in. */
  *add(folder: string, path: KeyPath, above: readonly string[]): Task<void> {
    const { load, schemaNode, limits } = this.layers;
    const realPath = yield* load.host.realPath(folder);
    if (above.includes(realPath)) return;
    const names = (yield* listFolder(load, folder)).filter((name) => !name.startsWith('.'));
    for (const name of inApplyOrder(names, stepsOf, schemaNode ? summarizeSchema(schemaNode).tags : [])) {
      const file = load.host.resolve(folder, name);
      const target = this.targetOf(
        path.reduce((holder, step) => holder.below(step), PathCursor.root(this.layers)),
        name,
        file,
      );
      if (!target) continue;
      const { cursor } = target;
      if (cursor.path.length > limits.maxDepth + 1)
        throw new ConfigError({ ...limitProblem('maxDepth', limits), file });
      const holdsKeys = isOpaque(cursor.schemaNode) || cursor.schemaNode.variants.some(isContainerVariant);
      if (!holdsKeys || (yield* probe(file)) !== 'folder') yield* this.set(target, name, file);
      else {
        load.hooks.onPathAccess?.(file);
        yield* this.add(file, cursor.path, [...above, realPath]);
      }
    }
  }

  private targetOf(from: PathCursor, name: string, file: string): KeyMatch | undefined {
    const { load } = this.layers;
    const steps = stepsOf(name);
    const target = steps.includes('') ? undefined : findKeyMatch(from, steps);
    if (target && isKnown(target)) return target;
    const spelt = matchesByLetters(from, name);
    if (spelt.length === 1) return spelt[0];
    if (CLUSTER_FOLDERS.includes(name)) return undefined;

    const shown = load.host.displayName(file);
    if (target?.error) {
      load.problems.push({
        ...target.error,
        reason: `${shown} ${target.error.reason}`,
        file,
        path: target.cursor.path,
      });
      return undefined;
    }
    const reached = spelt.length === 0 && target?.isReached ? target : undefined;
    const hint = this.adviceOn(from, name, spelt, target);
    if (hint) {
      const reason = `${shown} ${reached ? `makes the new key ${formatPath(reached.cursor.path)}` : 'sets nothing'}`;
      load.warnings.push({ code: 'unused-variable', reason, hint, file });
    }
    return reached;
  }

  private adviceOn(
    from: PathCursor,
    name: string,
    spelt: readonly KeyMatch[],
    target: KeyMatch | undefined,
  ): string | undefined {
    const { schemaNode } = this.layers;
    const spell = (path: KeyPath): string => path.slice(from.path.length).join('.');
    if (spelt.length > 1)
      return `it fits more than one key: name it ${spelt.map(({ cursor }) => spell(cursor.path)).join(' or ')}`;
    const named =
      (schemaNode && summarizeSchema(schemaNode).variables.get(name.toUpperCase())?.[0]) ?? this.pathWithin(from, name);
    if (named && !from.parent) return `a file is named for its key: did you mean ${spell(named)}?`;
    return target && this.suggester.advise(from, name, target, spell)?.hint;
  }

  /** The key that a name would spell without a variable's prefix, or the ending that Compose's secrets have on the host. */
  private pathWithin(from: PathCursor, name: string): KeyPath | undefined {
    const prefix = withUnderscore(this.layers.options.envPrefix ?? '').toLowerCase();
    const bare = name.slice(name.toLowerCase().startsWith(prefix) ? prefix.length : 0).replace(/\.txt$/i, '');
    return bare === name ? undefined : matchesByLetters(from, bare)[0]?.cursor.path;
  }

  private *set({ cursor, hasOldName }: KeyMatch, name: string, file: string): Task<void> {
    const { load } = this.layers;
    const { path } = cursor;
    const shown = load.host.displayName(file);
    const rival = this.claims.get(JSON.stringify(path));
    if (rival) {
      const reason = `${rival} and ${shown} both set ${formatPath(path)}`;
      load.problems.push({ code: 'ambiguous-config', reason, hint: 'remove one of them', file, path });
      return;
    }
    this.claims.set(JSON.stringify(path), shown);
    if (hasOldName) {
      const reason = `${shown} has an old name of ${formatPath(path)}`;
      load.warnings.push({ code: 'deprecated', reason, hint: `rename it to ${path.join('.')}`, file, path });
    }
    assignText(cursor, yield* readSecret(this.layers, name, { kind: 'secret', file }));
  }
}

function stepsOf(name: string): string[] {
  return name.split(/__|\./);
}
