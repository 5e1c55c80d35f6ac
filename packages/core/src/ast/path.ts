import type { KeyPath } from './ast';

/** A place in a config: `'db.port'`, `'hosts.0'`, `'hosts[0]'`, `'hosts["a.example"]'`, or the steps themselves. */
export type ConfigPath = string | KeyPath;

/** Takes one step down in some kind of tree. */
export type Descend<Holder> = (holder: Holder, step: string | number) => Holder | undefined;

/** A path's steps. Those that are `bare`, in no brackets, may together name one key that holds dots. */
interface Reading {
  readonly steps: KeyPath;
  readonly bare: readonly boolean[];
}

/** The steps that were found, and how many of the written ones they stand for. */
interface Progress {
  readonly found: KeyPath;
  readonly used: number;
}

const STEP = /(?:^|(?<!^)\.)([^.[]+)|\[(0|[1-9]\d*)\]|\.?\[("(?:\\.|[^"\\])*")\]/gy;

/** Whether a path is written as messages write one, with no empty step and no stray bracket. */
export function isWellFormedPath(path: string): boolean {
  return readWellFormed(path) !== undefined;
}

/**
 * The steps that a path means in `root`: a value tree with `childOf`, or a plain value with `propertyOf`. The nested
 * path wins, then keys that hold dots. A path that leads nowhere is read so as to get furthest, and a key with dots
 * counts for that only if it `canHold` the rest.
 */
export function resolvePath<Holder>(
  path: ConfigPath,
  root: Holder,
  descend: Descend<Holder>,
  canHold: (holder: Holder) => boolean = () => true,
): KeyPath {
  if (typeof path !== 'string') return path;
  const wellFormed = readWellFormed(path);
  const reading = wellFormed ?? readLiterally(path);
  const { found, used } = follow(reading, root, descend, canHold);
  if (used < reading.steps.length && wellFormed && path.includes('[')) {
    const literal = readLiterally(path);
    const other = follow(literal, root, descend, canHold);
    if (other.used === literal.steps.length) return other.found;
  }
  return [...found, ...reading.steps.slice(used)];
}

function follow<Holder>(
  { steps, bare }: Reading,
  root: Holder,
  descend: Descend<Holder>,
  canHold: (holder: Holder) => boolean,
): Progress {
  let best: Progress = { found: [], used: 0 };
  const visit = (holder: Holder, found: KeyPath, used: number): void => {
    if (used > best.used && (used === steps.length || canHold(holder))) best = { found, used };
    for (let next = used, key = steps[used]; key !== undefined && best.used < steps.length; ) {
      const child = descend(holder, key);
      next++;
      if (child !== undefined) visit(child, [...found, key], next);
      key = bare[used] && bare[next] ? `${key}.${steps[next]}` : undefined;
    }
  };
  visit(root, [], 0);
  return best;
}

function readWellFormed(path: string): Reading | undefined {
  const matches = [...path.matchAll(STEP)];
  if (matches.reduce((length, [written]) => length + written.length, 0) < path.length) return undefined;
  try {
    const steps = matches.map(([, key, index, quoted]) => key ?? (JSON.parse(index ?? quoted ?? '') as KeyPath[0]));
    return { steps, bare: matches.map(([, key]) => key !== undefined) };
  } catch {
    return undefined;
  }
}

/** Splits at every dot. A step may be empty, and brackets that are no index after a key are part of the key. */
function readLiterally(path: string): Reading {
  const steps = path.split('.').flatMap((part) => {
    const [, key, indexes = ''] = /^([^[]+)((?:\[(?:0|[1-9]\d*)\])+)$/.exec(part) ?? [];
    return key === undefined ? [part] : [key, ...indexes.slice(1, -1).split('][').map(Number)];
  });
  return { steps, bare: steps.map((step) => typeof step === 'string') };
}
