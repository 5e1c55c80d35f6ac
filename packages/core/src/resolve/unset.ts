import type { Source, Span } from '../ast/source';
import type { Value } from '../ast/value';
import { isUnset, walkValues } from '../ast/walk';
import type { Problem } from '../errors/problem';

/** The variables that a load has missed. Each has left a placeholder, which a later layer may yet replace. */
export class UnsetVariables {
  /** Each fault, and whether it has only made a value of some layer. */
  private readonly faults = new Map<Problem, boolean>();
  /** By source and offset: the faults behind the text there, at first hand or through references. */
  private readonly causes = new Map<Source, Map<number, Set<Problem>>>();

  get count(): number {
    return this.faults.size;
  }

  add(problem: Problem, at: Span): void {
    this.faults.set(problem, false);
    this.mark(at, [problem]);
  }

  /** Notes a reference. A container needs no note, since its members keep their own places. */
  follow(at: Span, target: Span): void {
    if (this.faults.size > 0 && !('entries' in target || 'items' in target)) this.mark(at, this.behind(target));
  }

  /** The faults that the text of a span depends on. */
  behind({ source, start, end }: Span): Problem[] {
    const causes = this.causes.get(source);
    const found: Problem[] = [];
    for (let offset = start; causes && offset < end; offset++) {
      for (const problem of causes.get(offset) ?? []) found.push(problem);
    }
    return found;
  }

  /** The faults after the first `count`. */
  since(count: number): Problem[] {
    return [...this.faults.keys()].slice(count);
  }

  noteLayer(root: Value): void {
    for (const problem of this.within(root)) this.faults.set(problem, true);
  }

  /** The faults that count: all but those whose values the final tree no longer has. */
  remaining(root: Value): Problem[] {
    const kept = this.within(root);
    return [...this.faults].filter(([problem, isValue]) => !isValue || kept.has(problem)).map(([problem]) => problem);
  }

  private within(root: Value): Set<Problem> {
    const found = new Set<Problem>();
    if (this.faults.size === 0) return found;
    walkValues(root, (node) => {
      if (!isUnset(node)) return;
      const causes = this.behind(node);
      // An outside dialect may have moved a placeholder without a word. In doubt, every fault counts.
      for (const problem of causes.length > 0 || found.size === this.faults.size ? causes : this.faults.keys())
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
