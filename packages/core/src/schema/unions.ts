import type { KeyPath } from '../tree/ast';
import type { SchemaIssue } from './standard';

/** An issue with its whole path. `alternatives` are what the other branches of a union wanted at the same place. */
export interface PlacedIssue {
  readonly issue: SchemaIssue;
  readonly path: KeyPath;
  readonly alternatives?: readonly SchemaIssue[];
}

/** Gives each issue its path, and replaces a union's issue with those of the branch that came closest. */
export function placeIssues(issues: readonly SchemaIssue[], base: KeyPath = []): PlacedIssue[] {
  return issues.flatMap((issue): PlacedIssue[] => {
    const steps = (issue.path ?? []).map((step) => (typeof step === 'object' ? step.key : step));
    const path = [...base, ...steps.map((step) => (typeof step === 'number' ? step : String(step)))];
    const branches =
      issue.unionErrors?.map((branch) => placeIssues(branch.issues)) ??
      (issue.code === 'invalid_union' ? issue.errors?.map((branch) => placeIssues(branch, path)) : undefined);
    // A message that the schema's author wrote for the union says it best.
    if (!branches?.length || issue.message !== 'Invalid input') return [{ issue, path }];

    const fitting = branches.filter(
      (branch) => !branch.some((each) => each.path.length === path.length && isMismatch(each)),
    );
    if (fitting.length === 0) {
      return [{ issue, path, alternatives: branches.flat().flatMap((each) => each.alternatives ?? each.issue) }];
    }
    const distance = (branch: PlacedIssue[]): number =>
      branch.reduce((sum, each) => sum + (each.path.length === path.length + 1 && isWrongTag(each) ? 100 : 1), 0);
    return fitting.reduce((closest, branch) => (distance(branch) < distance(closest) ? branch : closest));
  });
}

function isWrongTag({ issue }: PlacedIssue): boolean {
  return /^invalid_(?:value|literal|enum_value)$/.test(issue.code ?? '');
}

function isMismatch(placed: PlacedIssue): boolean {
  return placed.issue.code === 'invalid_type' || isWrongTag(placed) || placed.alternatives !== undefined;
}
