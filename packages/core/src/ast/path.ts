import type { KeyPath } from './ast';

/** A place in a config: `'db.port'`, `'hosts.0'`, `'hosts[0]'`, `'hosts["a.example"]'`, or the steps themselves. */
export type ConfigPath = string | KeyPath;

/** Takes one step down in some kind of tree. */
export type Descend<Parent> = (parent: Parent, segment: string | number) => Parent | undefined;

/** A path's steps. Those that are `bare`, in no brackets, may together name one key that holds dots. */
interface ParsedPath {
  readonly segments: KeyPath;
  readonly bare: readonly boolean[];
}

/** The steps that were found, and how many of the written ones they stand for. */
interface PartialMatch {
  readonly found: KeyPath;
  readonly used: number;
}

const SEGMENT = /(?:^|(?<!^)\.)([^.[]+)|\[(0|[1-9]\d*)\]|\.?\[("(?:\\.|[^"\\])*")\]/gy;

/** Whether a path is written as messages write one, with no empty step and no stray bracket. */
export function isWellFormedPath(path: string): boolean {
  return parseWellFormed(path) !== undefined;
}

/**
 * The steps that a path means in `root`: a value tree with `childOf`, or a plain value with `propertyOf`. The nested
 * path wins, then keys that hold dots. A path that leads nowhere is read so as to get furthest, and a key with dots
 * counts for that only if it `canHold` the rest.
 */
export function resolvePath<Parent>(
  path: ConfigPath,
  root: Parent,
  descend: Descend<Parent>,
  canHaveChildren: (parent: Parent) => boolean = () => true,
): KeyPath {
  if (typeof path !== 'string') return path;
  const wellFormed = parseWellFormed(path);
  const parsed = wellFormed ?? splitAtDots(path);
  const { found, used } = follow(parsed, root, descend, canHaveChildren);
  if (used < parsed.segments.length && wellFormed && path.includes('[')) {
    const literal = splitAtDots(path);
    const other = follow(literal, root, descend, canHaveChildren);
    if (other.used === literal.segments.length) return other.found;
  }
  return [...found, ...parsed.segments.slice(used)];
}

function follow<Parent>(
  { segments, bare }: ParsedPath,
  root: Parent,
  descend: Descend<Parent>,
  canHaveChildren: (parent: Parent) => boolean,
): PartialMatch {
  let best: PartialMatch = { found: [], used: 0 };
  const visit = (parent: Parent, found: KeyPath, used: number): void => {
    if (used > best.used && (used === segments.length || canHaveChildren(parent))) best = { found, used };
    for (let next = used, key = segments[used]; key !== undefined && best.used < segments.length; ) {
      const child = descend(parent, key);
      next++;
      if (child !== undefined) visit(child, [...found, key], next);
      key = bare[used] && bare[next] ? `${key}.${segments[next]}` : undefined;
    }
  };
  visit(root, [], 0);
  return best;
}

function parseWellFormed(path: string): ParsedPath | undefined {
  const matches = [...path.matchAll(SEGMENT)];
  if (matches.reduce((length, [raw]) => length + raw.length, 0) < path.length) return undefined;
  try {
    const segments = matches.map(([, key, index, quoted]) => key ?? (JSON.parse(index ?? quoted ?? '') as KeyPath[0]));
    return { segments, bare: matches.map(([, key]) => key !== undefined) };
  } catch {
    return undefined;
  }
}

/** Splits at every dot. A step may be empty, and brackets that are no index after a key are part of the key. */
function splitAtDots(path: string): ParsedPath {
  const segments = path.split('.').flatMap((part) => {
    const [, key, indexes = ''] = /^([^[]+)((?:\[(?:0|[1-9]\d*)\])+)$/.exec(part) ?? [];
    return key === undefined ? [part] : [key, ...indexes.slice(1, -1).split('][').map(Number)];
  });
  return { segments, bare: segments.map((segment) => typeof segment === 'string') };
}
