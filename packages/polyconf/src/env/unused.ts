// Tells a name that was meant for a key from one that only shares the prefix, or the folder.
import type { KeyPath } from '@polyconf/core';
import {
  accepts,
  closestName,
  type Description,
  describeAt,
  formatPath,
  knownKeys,
  meantName,
} from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import type { Place } from '../merge/path-cursor';
import type { Setting } from './assign';
import { FILE_SUFFIX } from './environment';
import { type Target, targetsSpelt } from './targets';

/** Writes the name that would set a path. */
export type Speller = (path: KeyPath) => string | undefined;

export interface Advice {
  readonly hint: string | undefined;
  /** The name spells a path letter for letter. */
  readonly isSure?: boolean;
}

/** Weighing each of a great many names against each key would take far longer than the load. */
const MOST_WEIGHED = 200;
const MOST_PATHS = 1000;
/** What images and platforms say of the service itself, as in `APP_VERSION`. */
const OF_THE_SERVICE = /^(?:ENV|GID|HOME|NAME|PID|UID|VERSION)$/;

export class Suggester {
  private weighed = 0;
  private nested: readonly KeyPath[] | undefined;
  private nestedNames: readonly string[] = [];

  /** What to say of a name that matched no key, if it looks meant for one. */
  advise(root: Place, name: string, { stranger, isReached }: Target, spell: Speller): Advice | undefined {
    if (!stranger) return undefined;
    const { holder, step } = stranger;
    // The keys of a record are data, and may well resemble each other.
    const keysAreData = isReached && !holder.isFree && knownKeys(holder.description).length === 0;
    if (
      keysAreData ||
      (OF_THE_SERVICE.test(name) && root.description.shapes.length > 0) ||
      ++this.weighed > MOST_WEIGHED
    )
      return undefined;
    const suggest = (path: KeyPath): Advice => ({ hint: `did you mean ${spell(path) ?? formatPath(path)}?` });

    const [spelt] = targetsSpelt(root, name);
    if (spelt) return { ...suggest(spelt.place.path), isSure: true };
    const item = itemSpelt(root, name);
    if (item) return suggest(item);
    const [filled] = name.endsWith(FILE_SUFFIX) ? targetsSpelt(root, name.slice(0, -FILE_SUFFIX.length)) : [];
    const pointer = filled && filled.place.path.length > 1 && spell(filled.place.path);
    if (pointer) return { hint: `did you mean ${pointer}${FILE_SUFFIX}?` };
    const keys = isReached && !holder.isFree ? knownKeys(holder.description) : holder.keys();
    const rest = (name.split(step)[1] ?? '').split(/__|[./]/).filter(Boolean);
    const slip = meantName(step, keys);
    if (slip !== undefined) return suggest([...holder.path, slip, ...rest]);
    if (isReached) return undefined;
    const meant = this.nestedPathFor(name, root.description);
    if (meant) return suggest(meant);

    if (root.description.shapes.length === 0) {
      return { hint: 'the schema does not tell its keys, so only a key that a source has can be set' };
    }
    if (!holder.parent || holder.description.shapes.length === 0) return undefined;
    const closest = closestName(step, keys);
    return closest
      ? suggest([...holder.path, closest, ...rest])
      : { hint: `${formatPath(holder.path)} has no such key` };
  }

  /** The path that a name is a slip for, with its keys run together. */
  private nestedPathFor(name: string, root: Description): KeyPath | undefined {
    if (!this.nested) {
      this.nested = nestedPaths(root);
      this.nestedNames = this.nested.map((path) => path.join(' '));
    }
    const meant = meantName(name, this.nestedNames);
    return meant === undefined ? undefined : this.nested[this.nestedNames.indexOf(meant)];
  }
}

/** The item of a list that a name such as `HOSTS_0` is meant for. */
function itemSpelt(root: Place, name: string): KeyPath | undefined {
  const [, list = '', index, rest = ''] = /^(.+?)(?<!_)_(\d+)(?:_+(.+))?$/.exec(name) ?? [];
  const place = targetsSpelt(root, list)[0]?.place;
  if (!place || !(place.occupant?.kind === 'array' || accepts(place.description, 'array'))) return undefined;
  return [...place.path, Number(index), ...rest.split('__').filter(Boolean)];
}

function nestedPaths(root: Description): KeyPath[] {
  const queue = [{ description: root, path: [] as string[] }];
  for (const { description, path } of queue) {
    for (const key of queue.length < MOST_PATHS && path.length < 4 ? knownKeys(description) : []) {
      queue.push({ description: describeAt(description, key), path: [...path, key] });
    }
  }
  return queue.map(({ path }) => path).filter(({ length }) => length > 1);
}

/** `made` is the path of the new key, where the variable has made one. */
export function warnOfVariable({ load }: Layers, { name, written }: Setting, hint?: string, made?: KeyPath): void {
  const outcome = made ? `makes the new key ${formatPath(made)}` : 'sets nothing';
  const reason = `the environment variable ${name} ${outcome}`;
  load.concerns.push({ code: 'unused-variable', reason, hint, at: written, path: made ?? [] });
}

export function warnOfFileVariable({ load }: Layers, { name, written }: Setting, path: KeyPath): void {
  const reason = `the environment variable ${name} does not set ${formatPath(path)}`;
  const hint = 'to read the value from the file that it names, turn the fileVariables option on';
  load.concerns.push({ code: 'unused-variable', reason, hint, at: written, path });
}
