// Quick and seeded by default. `pnpm fuzz` runs the same properties for longer, from a new seed.
import assert from 'node:assert';
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { ConfigError, editConfig, formatConfig, loadConfigSync, parseConfig } from 'polyconf';
import { renameKey } from 'polyconf/internal';
import { describe } from 'vitest';
import { commentsIn, NINE, named } from '#test/conversion';
import { REWRITABLE } from '#test/documents';
import { anyEdit, expectedAfter, hasCommentInVariable, hasReferences, renaming, reshaping } from '#test/edits';
import { folderWith } from '#test/folder';
import { anyBytes, mutatedFixture, noise } from '#test/mutations';
import { properties } from '#test/properties';
import { simpleKey, trickyText } from '#test/round-trip';

const env = { A: '1', a: 'x' };
const scalar = fc.oneof(fc.integer(), trickyText);

/** What a call comes to. Nothing but a `ConfigError` may be thrown. */
function outcomeOf(call) {
  try {
    return { value: call() };
  } catch (error) {
    if (error instanceof ConfigError) return { error };
    throw error;
  }
}

describe.each(NINE)('%s', (name) => {
  const dialect = named(name);
  const isFormatted = REWRITABLE.includes(name);
  const holds = properties(isFormatted ? 6 : 5, 1000);
  const anyValid = mutatedFixture(name, 'valid');
  const commentsOf = (text) => commentsIn(text, name).sort();
  const read = (text, strict = false) => outcomeOf(() => parseConfig(text, { dialect, env, strict }));

  holds('any text gives a value, or an error that lies inside it', () =>
    fc.property(fc.oneof(noise, { weight: 4, arbitrary: mutatedFixture(name) }), (text) => {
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
    const path = folderWith()(`main${dialect.extensions[0]}`);
    return fc.property(anyBytes(name), (bytes) => {
      writeFileSync(path, bytes);
      const { error } = outcomeOf(() => loadConfigSync(path, { dialect, env, imports: false }));
      if (error) assert(error.file === path && error.offset <= bytes.length && error.line >= 1, error.message);
    });
  });

  if (isFormatted) {
    holds('formatting keeps the value and the comments, and is idempotent', () =>
      fc.property(anyValid, (text) => {
        const comments = outcomeOf(() => commentsOf(text)).value;
        if (!comments) return;
        const formatted = formatConfig(text, { dialect });
        assert.deepStrictEqual(read(formatted).value, read(text).value);
        assert.deepStrictEqual(commentsOf(formatted), comments);
        assert.strictEqual(formatConfig(formatted, { dialect }), formatted);
        if (read(text, true).value) assert.ifError(read(formatted, true).error);
      }),
    );
  }

  holds('an edit changes the value asked for and no other, or is refused', () =>
    fc.property(anyValid, anyEdit(scalar), (text, pick) => {
      const before = read(text).value;
      if (!before) return;
      const { path, value } = pick(before);
      const edited = outcomeOf(() => editConfig(text, path, value, { dialect })).value;
      if (edited === undefined) return;
      const after = read(edited);
      assert.ifError(after.error);
      if (!hasReferences(text, dialect)) assert.deepStrictEqual(after.value, expectedAfter(before, path, value));
      if (['yaml', 'toml'].includes(name) && read(text, true).value) assert.ifError(read(edited, true).error);
    }),
  );

  holds('an edit that gives a container more members or another order keeps every comment', () =>
    fc.property(anyValid, reshaping(scalar, ['add', 'reverse']), (text, pick) => {
      const before = read(text).value;
      if (!before || hasReferences(text, dialect) || hasCommentInVariable(text, dialect)) return;
      const { path, value } = pick(before);
      const edited = outcomeOf(() => editConfig(text, path, value, { dialect })).value;
      if (edited !== undefined) assert.deepStrictEqual(commentsOf(edited), commentsOf(text));
    }),
  );

  holds('an edit that renames a key keeps every value and comment, or is refused', () =>
    fc.property(anyValid, fc.nat(), fc.oneof(simpleKey, trickyText), (text, choice, key) => {
      const { path, expected } = renaming(read(text).value, choice, key) ?? {};
      const edited = path && outcomeOf(() => renameKey({ text }, path, key, { dialect })).value;
      if (edited === undefined) return;
      const after = read(edited);
      assert.ifError(after.error);
      assert.deepStrictEqual(commentsOf(edited), commentsOf(text));
      if (!hasReferences(text, dialect)) assert.deepStrictEqual(after.value, expected);
    }),
  );
});
