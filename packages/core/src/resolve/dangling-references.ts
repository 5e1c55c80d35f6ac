import type { Span } from '../ast/span';
import type { ResolveContext } from '../dialect';
import { ConfigError } from '../errors/config-error';
import type { Problem } from '../errors/problem';

/** The count is limited because each failure may follow a long chain and compare many names for its hint. */
const MAX_FAILURES = 100;

/** Throw this inside `DanglingReferences.attempt` for a reference whose target does not exist. */
export class DanglingReference {
  readonly problem: Problem & { readonly at: Span };

  constructor(problem: Problem & { readonly at: Span }) {
    this.problem = problem;
  }
}

/** Collects references whose targets do not exist, so that a resolver can continue and report them all in one error. */
export class DanglingReferences {
  /** Keyed by offset, because references that depend on a dangling one fail with the same problem. */
  private readonly problems = new Map<number, Problem>();
  private readonly context: ResolveContext;
  private failures = 0;

  constructor(context: ResolveContext) {
    this.context = context;
  }

  attempt<Result>(resolve: () => Result): Result | DanglingReference {
    try {
      return resolve();
    } catch (thrown) {
      // Any other error stops the resolver. It may be caused by a dangling reference, so those are reported instead.
      if (thrown instanceof ConfigError) this.report();
      if (!(thrown instanceof DanglingReference)) throw thrown;
      this.problems.set(thrown.problem.at.start, thrown.problem);
      if (++this.failures === MAX_FAILURES) this.report();
      return thrown;
    }
  }

  /** Throws one error with all the collected problems, if there are any. */
  report(): void {
    if (this.problems.size > 0) throw this.context.error([...this.problems.values()]);
  }
}
