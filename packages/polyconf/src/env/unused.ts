// Warns about a variable or secret file that sets nothing, if its name looks like a mistake for a key.
import type { KeyPath } from '@polyconf/core';
import {
  accepts,
  closestName,
  formatPath,
  knownKeys,
  likelyTypoOf,
  type SchemaNode,
  schemaAt,
} from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import type { PathCursor } from '../merge/path-cursor';
import type { TextOverride } from './assign';
import { FILE_SUFFIX } from './environment';
import { type KeyMatch, matchesByLetters } from './key-match';

/** Returns the name that would set a path. */
export type NameFormatter = (path: KeyPath) => string | undefined;

export interface Advice {
  readonly hint: string | undefined;
  /** Whether the name has exactly the letters of a path, and only its separators are wrong. */
  readonly isCertain?: boolean;
}

/**
 * Limits the names that get a suggestion. Comparing thousands of names with every key would take longer than the load.
 */
const MAX_SUGGESTIONS = 200;
const MAX_PATHS = 1000;
/** Names that images and platforms use to describe the service, as in `APP_VERSION`. */
const SERVICE_METADATA = /^(?:ENV|GID|HOME|NAME|PID|UID|VERSION)$/;

export class Suggester {
  private suggestionCount = 0;
  private nested: readonly KeyPath[] | undefined;
  private nestedNames: readonly string[] = [];

  /** Returns a hint for a name that matched no key, or `undefined` if the name looks unrelated to the config. */
  advise(
    root: PathCursor,
    name: string,
    { unmatched, isReached }: KeyMatch,
    formatName: NameFormatter,
  ): Advice | undefined {
    if (!unmatched) return undefined;
    const { parent, segment } = unmatched;
    // The keys of a record are data, so two similar keys are not a typo.
    const keysAreData = isReached && !parent.isFree && knownKeys(parent.schemaNode).length === 0;
    if (
      keysAreData ||
      (SERVICE_METADATA.test(name) && root.schemaNode.variants.length > 0) ||
      ++this.suggestionCount > MAX_SUGGESTIONS
    )
      return undefined;
    const suggest = (path: KeyPath): Advice => ({ hint: `did you mean ${formatName(path) ?? formatPath(path)}?` });

    const [sameLetters] = matchesByLetters(root, name);
    if (sameLetters) return { ...suggest(sameLetters.cursor.path), isCertain: true };
    const item = arrayItemFor(root, name);
    if (item) return suggest(item);
    const [fileKey] = name.endsWith(FILE_SUFFIX) ? matchesByLetters(root, name.slice(0, -FILE_SUFFIX.length)) : [];
    const pointer = fileKey && fileKey.cursor.path.length > 1 && formatName(fileKey.cursor.path);
    if (pointer) return { hint: `did you mean ${pointer}${FILE_SUFFIX}?` };
    const keys = isReached && !parent.isFree ? knownKeys(parent.schemaNode) : parent.keys();
    const rest = (name.split(segment)[1] ?? '').split(/__|[./]/).filter(Boolean);
    const typoOf = likelyTypoOf(segment, keys);
    if (typoOf !== undefined) return suggest([...parent.path, typoOf, ...rest]);
    if (isReached) return undefined;
    const suggestion = this.nestedPathFor(name, root.schemaNode);
    if (suggestion) return suggest(suggestion);

    if (root.schemaNode.variants.length === 0) {
      return { hint: 'the schema does not tell its keys, so only a key that a source has can be set' };
    }
    if (!parent.parent || parent.schemaNode.variants.length === 0) return undefined;
    const closest = closestName(segment, keys);
    return closest
      ? suggest([...parent.path, closest, ...rest])
      : { hint: `${formatPath(parent.path)} has no such key` };
  }

  /** Finds the nested path that a name is a typo of, such as `db.host` for `DB_HSOT`. */
  private nestedPathFor(name: string, root: SchemaNode): KeyPath | undefined {
    if (!this.nested) {
      this.nested = nestedPaths(root);
      this.nestedNames = this.nested.map((path) => path.join(' '));
    }
    const suggestion = likelyTypoOf(name, this.nestedNames);
    return suggestion === undefined ? undefined : this.nested[this.nestedNames.indexOf(suggestion)];
  }
}

/** Finds the array item that a name such as `HOSTS_0` was meant to set. */
function arrayItemFor(root: PathCursor, name: string): KeyPath | undefined {
  const [, list = '', index, rest = ''] = /^(.+?)(?<!_)_(\d+)(?:_+(.+))?$/.exec(name) ?? [];
  const cursor = matchesByLetters(root, list)[0]?.cursor;
  if (!cursor || !(cursor.current?.kind === 'array' || accepts(cursor.schemaNode, 'array'))) return undefined;
  return [...cursor.path, Number(index), ...rest.split('__').filter(Boolean)];
}

function nestedPaths(root: SchemaNode): KeyPath[] {
  const queue = [{ schemaNode: root, path: [] as string[] }];
  for (const { schemaNode, path } of queue) {
    for (const key of queue.length < MAX_PATHS && path.length < 4 ? knownKeys(schemaNode) : []) {
      queue.push({ schemaNode: schemaAt(schemaNode, key), path: [...path, key] });
    }
  }
  return queue.map(({ path }) => path).filter(({ length }) => length > 1);
}

/** Warns that a variable matches no key. `createdPath` is the path of the key that it created instead, if any. */
export function warnOfVariable(
  { load }: Layers,
  { name, written }: TextOverride,
  hint?: string,
  createdPath?: KeyPath,
): void {
  const outcome = createdPath ? `makes the new key ${formatPath(createdPath)}` : 'sets nothing';
  const reason = `the environment variable ${name} ${outcome}`;
  load.warnings.push({ code: 'unused-variable', reason, hint, at: written, path: createdPath ?? [] });
}

export function warnOfFileVariable({ load }: Layers, { name, written }: TextOverride, path: KeyPath): void {
  const reason = `the environment variable ${name} does not set ${formatPath(path)}`;
  const hint = 'to read the value from the file that it names, turn the fileVariables option on';
  load.warnings.push({ code: 'unused-variable', reason, hint, at: written, path });
}
