/** An I/O operation with a blocking and a non-blocking implementation. */
export interface Effect<Result> {
  sync(): Result;
  async(): Promise<Result>;
}

/**
 * Work that may do I/O, written once as a generator for both the sync and the async loaders. Call another task with
 * `yield*`. The yielded values are internal to core.
 */
export type Task<Result> = Generator<unknown, Result, unknown>;

export function* perform<Result>(effect: Effect<Result>): Task<Result> {
  return (yield effect) as Result;
}

/** Like `yield* task`, but the runner makes the call, so a long chain of tasks cannot overflow the stack. */
export function* detach<Result>(task: Task<Result>): Task<Result> {
  return (yield task) as Result;
}

export function runSync<Result>(task: Task<Result>): Result {
  const runner = new Runner(task);
  for (let effect = runner.advance(); effect; effect = runner.advance()) {
    try {
      runner.settle(effect.sync(), false);
    } catch (error) {
      runner.settle(error, true);
    }
  }
  return runner.outcome as Result;
}

export async function runAsync<Result>(task: Task<Result>): Promise<Result> {
  const runner = new Runner(task);
  for (let effect = runner.advance(); effect; effect = runner.advance()) {
    try {
      runner.settle(await effect.async(), false);
    } catch (error) {
      runner.settle(error, true);
    }
  }
  return runner.outcome as Result;
}

class Runner {
  outcome: unknown = undefined;
  private failed = false;
  private readonly tasks: Task<unknown>[];

  constructor(task: Task<unknown>) {
    this.tasks = [task];
  }

  settle(outcome: unknown, failed: boolean): void {
    this.outcome = outcome;
    this.failed = failed;
  }

  /** Runs until the next effect and returns it. Returns `undefined` when the task has finished. */
  advance(): Effect<unknown> | undefined {
    for (let task = this.tasks.pop(); task; task = this.tasks.pop()) {
      try {
        const { done, value } = this.failed ? task.throw(this.outcome) : task.next(this.outcome);
        this.settle(value, false);
        if (done) continue;
        this.tasks.push(task);
        const awaited = value as Effect<unknown> | Task<unknown>;
        if ('sync' in awaited) return awaited;
        this.tasks.push(awaited);
      } catch (error) {
        this.settle(error, true);
      }
    }
    if (this.failed) throw this.outcome;
    return undefined;
  }
}
