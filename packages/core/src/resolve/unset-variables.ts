import type { Source, Span } from '../ast/source';
import type { Value } from '../ast/value';
import { isUnset, walkValues } from '../ast/walk';
import type { Problem } from '../errors/problem';

/** The variables that a load has missed. Each has left a placeholder, which a later layer may yet replace. */
export class UnsetVariables {
  /** Each fault, and whether it has only made a value of some layer. */
  private readonly problems = new Map<Problem, boolean>();
  /** By source and offset: the faults behind the text there, at first hand or through references. */
  private readonly causes = new Map<Source, Map<number, Set<Problem>>>();

  get count(): number {
    return this.problems.size;
  }

  add(problem: Problem, at: Span): void {
    this.problems.set(problem, false);
    this.mark(at, [problem]);
  }

  /** Notes a reference. A container needs no note, since its members keep their own places. */
  addReference(at: Span, target: Span): void {
    if (this.problems.size > 0 && !('entries' in target || 'items' in target)) this.mark(at, this.problemsIn(target));
  }

  /** The faults that the text of a span depends on. */
  problemsIn({ source, start, end }: Span): Problem[] {
    const causes = this.causes.get(source);
    const found: Problem[] = [];
    for (let offset = start; causes && offset < end; offset++) {
      for (const problem of causes.get(offset) ?? []) found.push(problem);
    }
    return found;
  }

  /** The faults after the first `count`. */
  since(count: number): Problem[] {
    return [...this.problems.keys()].slice(count);
  }

  noteLayer(root: Value): void {
    for (const problem of this.problemsInTree(root)) this.problems.set(problem, true);
  }

  /** The faults that count: all but those whose values the final tree no longer has. */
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
      // An outside dialect may have moved a placeholder without a word. In doubt, every fault counts.
      for (const problem of causes.length > 0 || found.size === this.problems.size ? causes : this.problems.keys())
        found.add(problem);
    });
    return found;
  }

  private mark({ source, start }: Span, problems: readonly Problem[]): void {
    if (problems.length === 0) return;
    const causes = this.causes.get(source) ?? new Map<number, Set<Problem>>();
    this.causes.set(source, causes.set(start, new Set([...(causes.get(start) ?? []), ...problems])));
  }
}
