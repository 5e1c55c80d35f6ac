import { Bench } from 'tinybench';

const ROUNDS = Number(process.env.POLYCONF_BENCH_ROUNDS ?? 9);

export function median(numbers) {
  return numbers.toSorted((left, right) => left - right)[numbers.length >> 1];
}

/**
 * Times tasks in milliseconds a call. They take turns in short rounds, so that a slow spell of the machine falls on all
 * alike. A round gives its mean, which counts garbage collection, and a task gets the median of its rounds.
 */
export function race(tasks) {
  const rounds = Array.from({ length: ROUNDS + 1 }, () => {
    const bench = new Bench({ time: 60, iterations: 5, warmup: false, throws: true });
    for (const [name, task] of Object.entries(tasks)) bench.add(name, task, { async: false });
    return bench.runSync().map(({ result }) => result.latency.mean);
  });
  const warm = rounds.slice(1);
  return Object.fromEntries(Object.keys(tasks).map((name, index) => [name, median(warm.map((round) => round[index]))]));
}

/** A text as a file gives it: in one piece, where one that was built by joining may still be many. */
export function asRead(text) {
  return Buffer.from(text).toString();
}
