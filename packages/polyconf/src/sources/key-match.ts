// Finds the keys that a flat name sets: the name of a secret's file, or of one of a provider's `keys`.
import type { KeyPath } from '@polyconf/core';
import { formatPath, summarizeSchema } from '@polyconf/core/internal';
import { findKeyMatch, isKnown, type KeyMatch, matchesByLetters } from '../env/key-match';
import { inApplyOrder, withUnderscore } from '../env/names';
import { Suggester } from '../env/unused';
import type { Layers } from '../merge/layers';
import type { PathCursor } from '../merge/path-cursor';

export interface FlatName {
  /** Such as `db.password`, `db__password`, `db/password`, `db_password`, or the `env` name of a key. */
  readonly name: string;
  /** What messages call it. */
  readonly label: string;
  readonly file?: string;
  /** It is not meant for the config, so no message is given if it matches no key. */
  readonly isForeign?: boolean;
}

/** Matches the names of one source. It reports names that look like typos, and two names that set one key. */
export class FlatNameMatcher {
  private readonly layers: Layers;
  private readonly suggester = new Suggester();
  /** The label of the name that has set each path. */
  private readonly claims = new Map<string, string>();

  constructor(layers: Layers) {
    this.layers = layers;
  }

  /** Sorts names into the order in which to apply them. */
  sort(names: readonly string[]): string[] {
    const { schemaNode } = this.layers;
    return inApplyOrder(names, segmentsOf, schemaNode ? summarizeSchema(schemaNode).tags : []);
  }

  /** The keys that a name sets, below `from`. There are several only if they share an `env` name. */
  match(from: PathCursor, { name, label, file, isForeign }: FlatName): KeyMatch[] {
    const { load } = this.layers;
    const segments = segmentsOf(name);
    const byPath = segments.includes('') ? undefined : findKeyMatch(from, segments);
    if (byPath && isKnown(byPath)) return [byPath];
    const byLetters = matchesByLetters(from, name);
    if (byLetters.length === 1) return byLetters;
    const byEnvName = from.parent ? [] : this.pathsOfVariable(name);
    if (byEnvName.length > 0) {
      return byEnvName.map((path) => ({
        cursor: path.reduce((parent, key) => parent.below(key), from),
        isReached: true,
      }));
    }
    if (isForeign) return [];

    if (byPath?.error) {
      const { error, cursor } = byPath;
      load.problems.push({ ...error, reason: `${label} ${error.reason}`, file, path: cursor.path });
      return [];
    }
    const newKey = byLetters.length === 0 && byPath?.isReached ? byPath : undefined;
    const hint = this.hintFor(from, { name, label, file }, byLetters, byPath);
    if (hint) {
      const reason = `${label} ${newKey ? `makes the new key ${formatPath(newKey.cursor.path)}` : 'sets nothing'}`;
      load.warnings.push({ code: 'unused-variable', reason, hint, file });
    }
    return newKey ? [newKey] : [];
  }

  /** Call this before setting a key. It returns `false`, and reports an error, if another name has set that key. */
  claim({ cursor: { path }, hasOldName }: KeyMatch, { label, file }: FlatName): boolean {
    const { load } = this.layers;
    const earlier = this.claims.get(JSON.stringify(path));
    if (earlier) {
      const reason = `${earlier} and ${label} both set ${formatPath(path)}`;
      load.problems.push({ code: 'ambiguous-config', reason, hint: 'remove one of them', file, path });
      return false;
    }
    this.claims.set(JSON.stringify(path), label);
    if (hasOldName) {
      const reason = `${label} has an old name of ${formatPath(path)}`;
      load.warnings.push({ code: 'deprecated', reason, hint: `rename it to ${path.join('.')}`, file, path });
    }
    return true;
  }

  private pathsOfVariable(name: string): readonly KeyPath[] {
    const { schemaNode } = this.layers;
    return (schemaNode && summarizeSchema(schemaNode).variables.get(name)) ?? [];
  }

  private hintFor(
    from: PathCursor,
    { name, file }: FlatName,
    byLetters: KeyMatch[],
    byPath?: KeyMatch,
  ): string | undefined {
    const nameOf = (path: KeyPath): string => path.slice(from.path.length).join('.');
    if (byLetters.length > 1) {
      return `it fits more than one key: name it ${byLetters.map(({ cursor }) => nameOf(cursor.path)).join(' or ')}`;
    }
    const suggestion = this.pathsOfVariable(name.toUpperCase())[0] ?? this.pathWithoutAffixes(from, name);
    if (suggestion && !from.parent)
      return `${file ? 'a file' : 'a value'} is named for its key: did you mean ${nameOf(suggestion)}?`;
    return byPath && this.suggester.advise(from, name, byPath, nameOf)?.hint;
  }

  /** The key that a name would match without the variables' prefix, or the `.txt` that Compose's secrets often have. */
  private pathWithoutAffixes(from: PathCursor, name: string): KeyPath | undefined {
    const prefix = withUnderscore(this.layers.options.envPrefix ?? '').toLowerCase();
    const bare = name.slice(name.toLowerCase().startsWith(prefix) ? prefix.length : 0).replace(/\.txt$/i, '');
    return bare === name ? undefined : matchesByLetters(from, bare)[0]?.cursor.path;
  }
}

function segmentsOf(name: string): string[] {
  return name.split(/__|[./]/);
}
