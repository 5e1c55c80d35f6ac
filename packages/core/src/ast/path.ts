import type { KeyPath } from './ast';

/**
 * A path in a config: `'db.port'`, `'hosts.0'`, `'hosts[0]'`, `'hosts["a.example"]'`, or an array of keys and indexes.
 */
export type ConfigPath = string | KeyPath;

/** Returns the child of `parent` at one key or index, in any kind of tree. */
export type Descend<Parent> = (parent: Parent, segment: string | number) => Parent | undefined;

/** `bare` marks the segments without brackets. Several of those in a row may name one key that contains dots. */
interface ParsedPath {
  readonly segments: KeyPath;
  readonly bare: readonly boolean[];
}

/** The keys that exist in the tree, and how many of the written segments they used up. */
interface PartialMatch {
  readonly found: KeyPath;
  readonly used: number;
}

const SEGMENT = /(?:^|(?<!^)\.)([^.[]+)|\[(0|[1-9]\d*)\]|\.?\[("(?:\\.|[^"\\])*")\]/gy;

/** Whether a path has the form that messages print, with no empty segment and no stray bracket. */
export function isWellFormedPath(path: string): boolean {
  return parseWellFormed(path) !== undefined;
}

/**
 * Splits a path into the keys and indexes that it means in `root`. Pass `childOf` as `descend` for a value tree, and
 * `propertyOf` for a plain value.
 *
 * `a.b` means the key `b` inside `a` if that exists, and otherwise the single key `"a.b"`. If the whole path does not
 * exist, the split with the longest existing prefix wins. That prefix must end at a node that `canHaveChildren`.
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

/** Splits at every dot. A segment may be empty, and brackets are part of the key unless they hold an index. */
function splitAtDots(path: string): ParsedPath {
  const segments = path.split('.').flatMap((part) => {
    const [, key, indexes = ''] = /^([^[]+)((?:\[(?:0|[1-9]\d*)\])+)$/.exec(part) ?? [];
    return key === undefined ? [part] : [key, ...indexes.slice(1, -1).split('][').map(Number)];
  });
  return { segments, bare: segments.map((segment) => typeof segment === 'string') };
}
