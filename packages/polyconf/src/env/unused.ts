// Tells a name that was meant for a key from one that only shares the prefix, or the folder.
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
import { type KeyMatch, targetsMatching } from './targets';

/** Writes the name that would set a path. */
export type NameFormatter = (path: KeyPath) => string | undefined;

export interface Advice {
  readonly hint: string | undefined;
  /** The name spells a path letter for letter. */
  readonly isSure?: boolean;
}

/** Weighing each of a great many names against each key would take far longer than the load. */
const MAX_WEIGHED = 200;
const MAX_PATHS = 1000;
/** What images and platforms say of the service itself, as in `APP_VERSION`. */
const OF_THE_SERVICE = /^(?:ENV|GID|HOME|NAME|PID|UID|VERSION)$/;

export class Suggester {
  private weighed = 0;
  private nested: readonly KeyPath[] | undefined;
  private nestedNames: readonly string[] = [];

  /** What to say of a name that matched no key, if it looks meant for one. */
  advise(root: PathCursor, name: string, { stranger, isReached }: KeyMatch, spell: NameFormatter): Advice | undefined {
    if (!stranger) return undefined;
    const { holder, step } = stranger;
    // The keys of a record are data, and may well resemble each other.
    const keysAreData = isReached && !holder.isFree && knownKeys(holder.description).length === 0;
    if (
      keysAreData ||
      (OF_THE_SERVICE.test(name) && root.description.variants.length > 0) ||
      ++this.weighed > MAX_WEIGHED
    )
      return undefined;
    const suggest = (path: KeyPath): Advice => ({ hint: `did you mean ${spell(path) ?? formatPath(path)}?` });

    const [spelt] = targetsMatching(root, name);
    if (spelt) return { ...suggest(spelt.place.path), isSure: true };
    const item = itemSpelt(root, name);
    if (item) return suggest(item);
    const [filled] = name.endsWith(FILE_SUFFIX) ? targetsMatching(root, name.slice(0, -FILE_SUFFIX.length)) : [];
    const pointer = filled && filled.place.path.length > 1 && spell(filled.place.path);
    if (pointer) return { hint: `did you mean ${pointer}${FILE_SUFFIX}?` };
    const keys = isReached && !holder.isFree ? knownKeys(holder.description) : holder.keys();
    const rest = (name.split(step)[1] ?? '').split(/__|[./]/).filter(Boolean);
    const slip = likelyTypoOf(step, keys);
    if (slip !== undefined) return suggest([...holder.path, slip, ...rest]);
    if (isReached) return undefined;
    const meant = this.nestedPathFor(name, root.description);
    if (meant) return suggest(meant);

    if (root.description.variants.length === 0) {
      return { hint: 'the schema does not tell its keys, so only a key that a source has can be set' };
    }
    if (!holder.parent || holder.description.variants.length === 0) return undefined;
    const closest = closestName(step, keys);
    return closest
      ? suggest([...holder.path, closest, ...rest])
      : { hint: `${formatPath(holder.path)} has no such key` };
  }

  /** The path that a name is a slip for, with its keys run together. */
  private nestedPathFor(name: string, root: SchemaNode): KeyPath | undefined {
    if (!this.nested) {
      this.nested = nestedPaths(root);
      this.nestedNames = this.nested.map((path) => path.join(' '));
    }
    const meant = likelyTypoOf(name, this.nestedNames);
    return meant === undefined ? undefined : this.nested[this.nestedNames.indexOf(meant)];
  }
}

/** The item of a list that a name such as `HOSTS_0` is meant for. */
function itemSpelt(root: PathCursor, name: string): KeyPath | undefined {
  const [, list = '', index, rest = ''] = /^(.+?)(?<!_)_(\d+)(?:_+(.+))?$/.exec(name) ?? [];
  const place = targetsMatching(root, list)[0]?.place;
  if (!place || !(place.current?.kind === 'array' || accepts(place.description, 'array'))) return undefined;
  return [...place.path, Number(index), ...rest.split('__').filter(Boolean)];
}

function nestedPaths(root: SchemaNode): KeyPath[] {
  const queue = [{ description: root, path: [] as string[] }];
  for (const { description, path } of queue) {
    for (const key of queue.length < MAX_PATHS && path.length < 4 ? knownKeys(description) : []) {
      queue.push({ description: schemaAt(description, key), path: [...path, key] });
    }
  }
  return queue.map(({ path }) => path).filter(({ length }) => length > 1);
}

/** `made` is the path of the new key, where the variable has made one. */
export function warnOfVariable({ load }: Layers, { name, written }: TextOverride, hint?: string, made?: KeyPath): void {
  const outcome = made ? `makes the new key ${formatPath(made)}` : 'sets nothing';
  const reason = `the environment variable ${name} ${outcome}`;
  load.warnings.push({ code: 'unused-variable', reason, hint, at: written, path: made ?? [] });
}

export function warnOfFileVariable({ load }: Layers, { name, written }: TextOverride, path: KeyPath): void {
  const reason = `the environment variable ${name} does not set ${formatPath(path)}`;
  const hint = 'to read the value from the file that it names, turn the fileVariables option on';
  load.warnings.push({ code: 'unused-variable', reason, hint, at: written, path });
}
