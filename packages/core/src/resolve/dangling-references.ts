import type { Span } from '../ast/source';
import type { ResolveContext } from '../dialect';
import { ConfigError } from '../errors/config-error';
import type { Problem } from '../errors/problem';

/** Each failure may have followed a long chain, and weighed many names for its hint. */
const MAX_FAILURES = 100;

/** Thrown inside `DanglingReferences.attempt`, for a reference that leads nowhere. */
export class DanglingReference {
  readonly problem: Problem & { readonly at: Span };

  constructor(problem: Problem & { readonly at: Span }) {
    this.problem = problem;
  }
}

/** Lets a resolver go on past a reference that leads nowhere, so that one error tells of each. */
export class DanglingReferences {
  /** By offset: all that needs a dangling reference fails with the problem of that one. */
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
      // Any other fault ends the resolving, and may only follow from those before it.
      if (thrown instanceof ConfigError) this.report();
      if (!(thrown instanceof DanglingReference)) throw thrown;
      this.problems.set(thrown.problem.at.start, thrown.problem);
      if (++this.failures === MAX_FAILURES) this.report();
      return thrown;
    }
  }

  /** Throws, if there were any. */
  report(): void {
    if (this.problems.size > 0) throw this.context.error([...this.problems.values()]);
  }
}
