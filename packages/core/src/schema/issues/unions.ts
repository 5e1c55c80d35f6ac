import type { KeyPath } from '../../ast/ast';
import type { Value } from '../../ast/value';
import { childOf } from '../../ast/walk';
import { objectsOf } from '../coerce/branches';
import { knownKeys, type SchemaNode, type SchemaVariant } from '../introspect/schema-node';
import type { SchemaIssue } from '../standard';

/** An issue with its whole path. `alternatives` are what the other branches of a union wanted at the same place. */
export interface LocatedIssue {
  readonly issue: SchemaIssue;
  readonly path: KeyPath;
  readonly alternatives?: readonly SchemaIssue[];
  /** It is about something that the schema made of the value at `path`. */
  readonly isVague?: boolean;
}

/** What was written at a place, and what the schema accepts there. */
interface Site {
  readonly node: Value;
  readonly description: SchemaNode;
}

type Branch = readonly LocatedIssue[];

/** Gives each issue its path, and replaces a union's issue with those of the branch that came closest. */
export function locateIssues(
  issues: readonly SchemaIssue[],
  siteAt: (path: KeyPath) => Site,
  base: KeyPath = [],
): LocatedIssue[] {
  return issues.flatMap((issue): Branch => {
    const steps = (issue.path ?? []).map((step) => (typeof step === 'object' ? step.key : step));
    const path = [...base, ...steps.map((step) => (typeof step === 'number' ? step : String(step)))];
    const branches =
      issue.unionErrors?.map((branch) => locateIssues(branch.issues, siteAt)) ??
      (issue.code === 'invalid_union' ? issue.errors?.map((branch) => locateIssues(branch, siteAt, path)) : undefined);
    // A message that the schema's author wrote for the union says it best.
    if (!branches?.length || issue.message !== 'Invalid input') return [{ issue, path }];

    const fitting = branches.filter(
      (branch) => !branch.some((each) => each.path.length === path.length && isMismatch(each)),
    );
    if (fitting.length === 0) return [{ issue, path, alternatives: wantedBy(branches.flat()) }];
    return closestBranch(fitting, path.length, siteAt(path));
  });
}

/** The branch with the right tag, then the one that knows most of the written keys, then the one with fewest issues. */
function closestBranch(branches: readonly Branch[], depth: number, { node, description }: Site): Branch {
  const objects = objectsOf(description);
  const isWrongTag = (placed: LocatedIssue): boolean => {
    if (placed.path.length !== depth + 1 || !isWrongLiteral(placed)) return false;
    // A key that only one branch has tells no branches apart.
    return objects.filter(({ fields }) => fields?.has(`${placed.path[depth]}`)).length > 1;
  };
  const ranked = branches
    .map((branch) => ({ branch, tags: branch.filter(isWrongTag), known: keysKnown(branch, depth, node, objects) }))
    .sort((a, b) => a.tags.length - b.tags.length || b.known - a.known || a.branch.length - b.branch.length);
  const { branch, tags } = ranked[0] as (typeof ranked)[number];

  for (const tag of tags) {
    const rivals = ranked.map((each) => each.tags.find(({ path }) => path[depth] === tag.path[depth]));
    // With a tag that no branch takes, there is no telling what the other keys should be.
    if (rivals.every((rival) => rival !== undefined)) return [{ ...tag, alternatives: wantedBy(rivals) }];
  }
  return branch;
}

/** zod does not say which object a branch's issues come from, so this goes by the keys that they name. */
function keysKnown(branch: Branch, depth: number, node: Value, objects: readonly SchemaVariant[]): number {
  const named = branch.flatMap(({ path }) => path.slice(depth, depth + 1));
  const refused = branch.flatMap(({ issue, path }) => (path.length === depth && issue.keys) || []);
  const counts = objects.map((variant) => {
    const keys = knownKeys({ variants: [variant] });
    const isSource = named.every((key) => keys.includes(`${key}`)) && !refused.some((key) => keys.includes(key));
    return isSource ? keys.filter((key) => childOf(node, key)).length : 0;
  });
  return Math.max(0, ...counts);
}

function wantedBy(placed: Branch): SchemaIssue[] {
  return placed.flatMap((each) => each.alternatives ?? each.issue);
}

function isWrongLiteral({ issue }: LocatedIssue): boolean {
  return /^invalid_(?:value|literal|enum_value)$/.test(issue.code ?? '');
}

/** Whether an issue is about a value of the wrong type altogether. */
export function isMismatch(placed: LocatedIssue): boolean {
  const { code, kind } = placed.issue;
  return code === 'invalid_type' || kind === 'schema' || isWrongLiteral(placed) || placed.alternatives !== undefined;
}
