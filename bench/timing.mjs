import { execFileSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { Bench } from 'tinybench';

const ROUNDS = Number(process.env.POLYCONF_BENCH_ROUNDS ?? 15);

export function median(numbers) {
  return numbers.toSorted((left, right) => left - right)[numbers.length >> 1];
}

/**
 * Times tasks in milliseconds a call. They take turns in short rounds, so that a slow spell of the machine falls on all
 * alike, and in a new order each round, so that none always clears up after the same other. A round gives its mean,
 * which counts garbage collection, and a task gets the median of its rounds.
 */
export function race(tasks) {
  const names = Object.keys(tasks);
  const rounds = Array.from({ length: ROUNDS + 1 }, () => {
    const bench = new Bench({ time: 40, iterations: 3, warmup: false, throws: true });
    for (const name of shuffled(names)) bench.add(name, tasks[name], { async: false });
    return Object.fromEntries(bench.runSync().map(({ name, result }) => [name, result.latency.mean]));
  });
  const warm = rounds.slice(1);
  return Object.fromEntries(names.map((name) => [name, median(warm.map((round) => round[name]))]));
}

function shuffled(items) {
  const left = [...items];
  return items.map(() => left.splice(randomInt(left.length), 1)[0]);
}

/** A text as a file gives it: in one piece, where one that was built by joining may still be many. */
export function asRead(text) {
  return Buffer.from(text).toString();
}

/** Runs Node where it can import the contenders. It gets no variable but these, since some slow its start. */
export function runNode(args, env = {}) {
  return execFileSync(process.execPath, args, { cwd: import.meta.dirname, env, encoding: 'utf8' });
}
