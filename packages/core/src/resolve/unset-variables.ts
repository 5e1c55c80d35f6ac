import type { Source, Span } from '../ast/span';
import type { Value } from '../ast/value';
import { isUnset, walkValues } from '../ast/walk';
import type { Problem } from '../errors/problem';

/**
 * Tracks the unset variables of a load. Each one leaves an empty placeholder in the value tree. If a later layer
 * replaces that placeholder, the variable is not needed and is no error.
 */
export class UnsetVariables {
  /** Maps each problem to whether it became a value of a layer. Only then can a later layer override it. */
  private readonly problems = new Map<Problem, boolean>();
  /** For each source and offset, the problems that the text there depends on, directly or through references. */
  private readonly causes = new Map<Source, Map<number, Set<Problem>>>();

  get count(): number {
    return this.problems.size;
  }

  add(problem: Problem, at: Span): void {
    this.problems.set(problem, false);
    this.addCauses(at, [problem]);
  }

  /**
   * Makes a reference inherit the problems of its target. The children of a copied container keep their own spans, so a
   * container needs no record.
   */
  addReference(at: Span, target: Span): void {
    if (this.problems.size > 0 && !('entries' in target || 'items' in target))
      this.addCauses(at, this.problemsIn(target));
  }

  /** Returns the problems that the text of a span depends on. */
  problemsIn({ source, start, end }: Span): Problem[] {
    const causes = this.causes.get(source);
    const found: Problem[] = [];
    for (let offset = start; causes && offset < end; offset++) {
      for (const problem of causes.get(offset) ?? []) found.push(problem);
    }
    return found;
  }

  /** Returns the problems that were added after the first `count`. */
  since(count: number): Problem[] {
    return [...this.problems.keys()].slice(count);
  }

  /** Records which problems became values of a resolved layer. */
  noteLayer(root: Value): void {
    for (const problem of this.problemsInTree(root)) this.problems.set(problem, true);
  }

  /** Returns the problems to report: all except those whose placeholders are gone from the merged tree. */
  remaining(root: Value): Problem[] {
    const kept = this.problemsInTree(root);
    return [...this.problems].filter(([problem, isValue]) => !isValue || kept.has(problem)).map(([problem]) => problem);
  }

  private problemsInTree(root: Value): Set<Problem> {
    const found = new Set<Problem>();
    if (this.problems.size === 0) return found;
    walkValues(root, (node) => {
      if (!isUnset(node)) return;
      const causes = this.problemsIn(node);
      // A custom dialect may have moved a placeholder without calling `ResolveContext.link`. Its cause is then unknown,
      // so every problem counts.
      for (const problem of causes.length > 0 || found.size === this.problems.size ? causes : this.problems.keys())
        found.add(problem);
    });
    return found;
  }

  private addCauses({ source, start }: Span, problems: readonly Problem[]): void {
    if (problems.length === 0) return;
    const causes = this.causes.get(source) ?? new Map<number, Set<Problem>>();
    this.causes.set(source, causes.set(start, new Set([...(causes.get(start) ?? []), ...problems])));
  }
}
