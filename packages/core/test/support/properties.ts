import fc from 'fast-check';
import { it } from 'vitest';

/**
 * Gives a function that declares a property. It is checked `numRuns` times from a fixed seed, or, under
 * `npm run fuzz`, from a new seed for its share of the time that `count` properties have.
 */
export function properties(count: number, numRuns: number) {
  const milliseconds = (Number(process.env.POLYCONF_FUZZ_SECONDS ?? 0) * 1000) / count;
  return (name, makeProperty) =>
    it(name, { timeout: milliseconds + 120_000 }, ({ task }) => {
      const runs = milliseconds
        ? { numRuns: 1e9, interruptAfterTimeLimit: milliseconds }
        : { seed: 20_240_229, numRuns };
      const details = fc.check(makeProperty(), { ...runs, includeErrorInReport: true });
      const report = fc.defaultReportMessage(details);
      // A long run should not keep a find to itself until it ends.
      if (milliseconds) console.log(`${task.suite.name}: ${name}: ${report ?? `${details.numRuns} runs`}`);
      if (details.failed) throw new Error(report);
    });
}
