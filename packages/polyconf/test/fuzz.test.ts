// Quick and seeded by default. `pnpm fuzz` runs the same properties for longer, from a new seed.
import assert from 'node:assert';
import { writeFileSync } from 'node:fs';
import { parseDocumentWith } from '@polyconf/core';
import fc from 'fast-check';
import { ConfigError, editConfig, formatConfig, loadConfigSync, parseConfig } from 'polyconf';
import { BUILT_IN_DIALECTS } from 'polyconf/internal';
import { describe, it } from 'vitest';
import { anyEdit, expectedAfter, hasReferences } from '#test/edits';
import { folderWith } from '#test/folder';
import { anyBytes, mutatedFixture, noise } from '#test/mutations';
import { trickyText } from '#test/round-trip';

const PROPERTIES = 4;
const milliseconds = (Number(process.env.POLYCONF_FUZZ_SECONDS ?? 0) * 1000) / PROPERTIES;
const env = { A: '1', a: 'x' };

function holds(name, makeProperty) {
  it(name, { timeout: milliseconds + 120_000 }, ({ task }) => {
    const runs = milliseconds
      ? { numRuns: 1e9, interruptAfterTimeLimit: milliseconds }
      : { seed: 20_240_229, numRuns: 1000 };
    const details = fc.check(makeProperty(), { ...runs, includeErrorInReport: true });
    const report = fc.defaultReportMessage(details);
    // A long run should not keep a find to itself until it ends.
    if (milliseconds) console.log(`${task.suite.name}: ${name}: ${report ?? `${details.numRuns} runs`}`);
    if (details.failed) throw new Error(report);
  });
}

/** What a call comes to. Nothing but a `ConfigError` may be thrown. */
function outcomeOf(call) {
  try {
    return { value: call() };
  } catch (error) {
    if (error instanceof ConfigError) return { error };
    throw error;
  }
}

describe.each(BUILT_IN_DIALECTS.map(({ name }) => name))('%s', (dialect) => {
  const { grammar, extensions } = BUILT_IN_DIALECTS.find(({ name }) => name === dialect);
  const read = (text, strict = false) => outcomeOf(() => parseConfig(text, { dialect, env, strict }));

  holds('any text gives a value, or an error that lies inside it', () =>
    fc.property(fc.oneof(noise, { weight: 4, arbitrary: mutatedFixture(dialect) }), (text) => {
      const [lenient, strict] = [read(text), read(text, true)];
      for (const error of [lenient.error, strict.error].filter(Boolean)) {
        const before = text
          .slice(0, error.offset)
          .replace(/^\ufeff/, '')
          .split('\n');
        assert(error.offset >= 0 && error.offset <= text.length);
        assert.deepStrictEqual([error.line, error.column], [before.length, before.at(-1).length + 1]);
      }
      if (strict.value) assert.deepStrictEqual(lenient, strict);
    }),
  );

  holds('any bytes give a value, or an error that lies inside them', () => {
    const path = folderWith()(`main${extensions[0]}`);
    return fc.property(anyBytes(dialect), (bytes) => {
      writeFileSync(path, bytes);
      const { error } = outcomeOf(() => loadConfigSync(path, { env, imports: false }));
      if (error) assert(error.file === path && error.offset <= bytes.length && error.line >= 1, error.message);
    });
  });

  holds('formatting keeps the value and the comments, and is idempotent', () =>
    fc.property(mutatedFixture(dialect, 'valid'), (text) => {
      const commentsOf = (each) =>
        parseDocumentWith(grammar, each)
          .comments.map((comment) => comment.text)
          .sort();
      const comments = outcomeOf(() => commentsOf(text)).value;
      if (!comments) return;
      const formatted = formatConfig(text, { dialect });
      assert.deepStrictEqual(read(formatted).value, read(text).value);
      assert.deepStrictEqual(commentsOf(formatted), comments);
      assert.strictEqual(formatConfig(formatted, { dialect }), formatted);
      if (read(text, true).value) assert.ifError(read(formatted, true).error);
    }),
  );

  holds('an edit changes the value asked for and no other, or is refused', () =>
    fc.property(mutatedFixture(dialect, 'valid'), anyEdit(fc.oneof(fc.integer(), trickyText)), (text, pick) => {
      const before = read(text).value;
      if (!before) return;
      const { path, value } = pick(before);
      const edited = outcomeOf(() => editConfig(text, path, value, { dialect })).value;
      if (edited === undefined) return;
      const after = read(edited);
      assert.ifError(after.error);
      if (!hasReferences(text, dialect)) assert.deepStrictEqual(after.value, expectedAfter(before, path, value));
    }),
  );
});
