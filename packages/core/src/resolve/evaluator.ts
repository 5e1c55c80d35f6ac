/** Computes one result. It yields each key that it depends on, and is resumed with the result for that key. */
export type Evaluation<Key, Result> = Generator<Key, Result, Result>;

/**
 * Computes and caches results that depend on each other. It does not recurse, so a long chain cannot overflow the
 * stack.
 */
export class Evaluator<Key, Result> {
  readonly results = new Map<Key, Result>();
  private readonly evaluate: (key: Key) => Evaluation<Key, Result>;
  private readonly onCycle: (key: Key) => Result;

  /** `onCycle` is called with a key that is needed while it is still being evaluated. */
  constructor(evaluate: (key: Key) => Evaluation<Key, Result>, onCycle: (key: Key) => Result) {
    this.evaluate = evaluate;
    this.onCycle = onCycle;
  }

  get(wanted: Key): Result {
    const { results } = this;
    let result = results.get(wanted);
    if (result !== undefined) return result;
    const stack = [{ key: wanted, evaluation: this.evaluate(wanted) }];
    let started: Set<Key> | undefined;
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const step = top.evaluation.next(result as Result);
      if (step.done) {
        result = step.value;
        results.set(top.key, result);
        stack.pop();
        continue;
      }
      const key = step.value;
      started ??= new Set([wanted]);
      result = results.get(key) ?? (started.has(key) ? this.onCycle(key) : undefined);
      if (result !== undefined) continue;
      started.add(key);
      stack.push({ key, evaluation: this.evaluate(key) });
    }
    return result as Result;
  }
}
