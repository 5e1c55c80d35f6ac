// A union reports the issues of all its branches. This picks the branch that the value was most likely meant for.
import type { KeyPath } from '../../ast/ast';
import type { Value } from '../../ast/value';
import { childOf } from '../../ast/walk';
import { objectsOf } from '../coerce/branches';
import { knownKeys, type SchemaNode, type SchemaVariant } from '../introspect/schema-node';
import type { SchemaIssue } from '../standard';

/** A validator's issue with its path from the root. */
export interface LocatedIssue {
  readonly issue: SchemaIssue;
  readonly path: KeyPath;
  /** What each branch of a union expected, if none of them takes this type of value. */
  readonly alternatives?: readonly SchemaIssue[];
  /** The issue is about something that the schema made from the value at `path`, and not about the value itself. */
  readonly isAboutOutput?: boolean;
}

/** The value at a path, and the schema for it. */
interface ValueWithSchema {
  readonly node: Value;
  readonly schemaNode: SchemaNode;
}

type Branch = readonly LocatedIssue[];

/** Gives each issue its path, and replaces a union's issue with those of the branch that came closest. */
export function locateIssues(
  issues: readonly SchemaIssue[],
  valueAt: (path: KeyPath) => ValueWithSchema,
): LocatedIssue[] {
  // The branches of a recursive union share the issues of their children. Visiting those once for each branch would
  // take exponential time.
  const resolved = new Map<unknown, { path: KeyPath; branch: Branch }>();

  function locateAll(list: readonly SchemaIssue[], base: KeyPath): LocatedIssue[] {
    const located: LocatedIssue[] = [];
    for (const issue of list) {
      const path = [...base, ...pathOf(issue)];
      const errors = issue.unionErrors ?? (issue.code === 'invalid_union' ? issue.errors : undefined);
      // If the schema's author wrote a message for the union, that is reported instead of a branch.
      if (!errors?.length || issue.message !== 'Invalid input') {
        located.push({ issue, path });
        continue;
      }
      const known = resolved.get(errors);
      const branch = known && isSamePath(known.path, path) ? known.branch : resolveUnion(issue, path);
      resolved.set(errors, { path, branch });
      for (const each of branch) located.push(each);
    }
    return located;
  }

  function resolveUnion(issue: SchemaIssue, path: KeyPath): Branch {
    // A branch's paths start at the root in zod 3, and at the union in zod 4.
    const branches =
      issue.unionErrors?.map((branch) => locateAll(branch.issues, [])) ??
      (issue.errors ?? []).map((branch) => locateAll(branch, path));
    const ofRightType = branches.filter(
      (branch) => !branch.some((each) => each.path.length === path.length && isMismatch(each)),
    );
    if (ofRightType.length === 0) return [{ issue, path, alternatives: expectedBy(branches.flat()) }];
    return closestBranch(ofRightType, path.length, valueAt(path));
  }

  return locateAll(issues, []);
}

function pathOf({ path = [] }: SchemaIssue): KeyPath {
  return path.map((segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}

function isSamePath(left: KeyPath, right: KeyPath): boolean {
  return left.length === right.length && left.every((segment, index) => segment === right[index]);
}

/** Prefers the branch with the right tag, then the one that knows most of the keys, then the one with fewest issues. */
function closestBranch(branches: readonly Branch[], depth: number, { node, schemaNode }: ValueWithSchema): Branch {
  const objects = objectsOf(schemaNode);
  const isWrongTag = (located: LocatedIssue): boolean => {
    if (located.path.length !== depth + 1 || !isWrongLiteral(located)) return false;
    // A key that only one branch has is not a tag.
    return objects.filter(({ fields }) => fields?.has(`${located.path[depth]}`)).length > 1;
  };
  const ranked = branches
    .map((branch) => ({ branch, tags: branch.filter(isWrongTag), known: countKnownKeys(branch, depth, node, objects) }))
    .sort((a, b) => a.tags.length - b.tags.length || b.known - a.known || a.branch.length - b.branch.length);
  const { branch, tags } = ranked[0] as (typeof ranked)[number];

  for (const tag of tags) {
    const tagIssues = ranked.map((each) => each.tags.find(({ path }) => path[depth] === tag.path[depth]));
    // If no branch accepts the tag, the other keys cannot be checked, so only the tag is reported.
    if (tagIssues.every((each) => each !== undefined)) return [{ ...tag, alternatives: expectedBy(tagIssues) }];
  }
  return branch;
}

/**
 * Counts the keys of a value that a branch knows. zod does not say which object schema a branch's issues come from, so
 * it is recognised by the keys that they name.
 */
function countKnownKeys(branch: Branch, depth: number, node: Value, objects: readonly SchemaVariant[]): number {
  const named = branch.flatMap(({ path }) => path.slice(depth, depth + 1));
  const rejected = branch.flatMap(({ issue, path }) => (path.length === depth && issue.keys) || []);
  const counts = objects.map((variant) => {
    const keys = knownKeys({ variants: [variant] });
    const isSource = named.every((key) => keys.includes(`${key}`)) && !rejected.some((key) => keys.includes(key));
    return isSource ? keys.filter((key) => childOf(node, key)).length : 0;
  });
  return Math.max(0, ...counts);
}

function expectedBy(branch: Branch): SchemaIssue[] {
  return branch.flatMap((each) => each.alternatives ?? each.issue);
}

function isWrongLiteral({ issue }: LocatedIssue): boolean {
  return /^invalid_(?:value|literal|enum_value)$/.test(issue.code ?? '');
}

/** Whether an issue says that a value has the wrong type, as opposed to failing a check. */
export function isMismatch(located: LocatedIssue): boolean {
  const { code, kind } = located.issue;
  return code === 'invalid_type' || kind === 'schema' || isWrongLiteral(located) || located.alternatives !== undefined;
}
