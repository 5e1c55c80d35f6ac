import assert from 'node:assert';
import fc from 'fast-check';
import { ConfigError, editConfig, parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { named } from '#test/conversion';
import { anyEdit, expectedAfter, valueAt } from '#test/edits';
import { errorOf, lines } from '#test/errors';

const ANCHORED = 'a: &a\n  k: 1\n  m: {o: 2}\n';

// biome-ignore format: the text, the path, the value, and the text after
const EDITS = {
  yaml: [
    ['a:   1   # c\nb:    2\n', 'a', 3, 'a:   3   # c\nb:    2\n'],
    ["a: 'x'\nb: \"x\"\n", 'b', 'y z', "a: 'x'\nb: \"y z\"\n"],
    ['a: x\n', 'a', 'no', 'a: "no"\n'],
    ['a: x\n', 'a', '22:22', 'a: "22:22"\n'],
    ['a: x\n', 'a', '2001-01-01', 'a: "2001-01-01"\n'],
    ['a: 1\n', 'on', 1e21, 'a: 1\n"on": 1.0e+21\n'],
    ['a: x\n', 'a', ['1.5Gi', '--port=80', './run', '-e1'], 'a:\n  - 1.5Gi\n  - --port=80\n  - ./run\n  - "-e1"\n'],
    ['a: [x]\n', 'a.1', '$x{}', 'a: [x, "$x{}"]\n'],
    ['a: # c\nb: 2\n', 'a.k', 1, 'a: # c\n  k: 1\nb: 2\n'],
    ['a:\n    l:\n    - 1\n', 'b', { m: [1] }, 'a:\n    l:\n    - 1\nb:\n    m:\n    - 1\n'],
    ['a: {}\n', 'a.k', 1, 'a:\n  k: 1\n'],
    ['a: { k: 1 }\n', 'a.m', [2], 'a: { k: 1, m: [2] }\n'],
    ['a: | # c\n  one\nb: 2\n', 'a', 'x\ny\n', 'a: | # c\n  x\n  y\nb: 2\n'],
    ['a: 1\n    # deep\n', 'a', 'x\ny', 'a: "x\\ny"\n    # deep\n'],
    ['a: !!str 1\n', 'a', 2, 'a: 2\n'],
    ['a:\n- k: 1\n  m: 2\n', 'a.0.k', undefined, 'a:\n- m: 2\n'],
    ['a: # c\n  - 1\n', 'a.0', undefined, 'a: [] # c\n'],
    ['---\r\na: 1\r\n...\r\n', 'b.c', 2, '---\r\na: 1\r\nb:\r\n  c: 2\r\n...\r\n'],
    ['a:\n  - x # 1\n  # 2\n  - z\n', 'a', ['z', 'w', 'x'], 'a:\n  # 2\n  - z\n  - w\n  - x # 1\n'],
    ['a:\n- n: x # 1\n  v: 1\n- n: z # 2\n  v: 2\n', 'a', [{ n: 'z', v: 3 }], 'a:\n- n: z # 2\n  v: 3\n'],
    ['a: &a 1\nb: *a\n', 'a', 2, 'a: &a 2\nb: *a\n'],
    ['a: &a 1\nb: *a\n', 'b', 2, 'a: &a 1\nb: 2\n'],
    ['a: &a [yes, 0644, !!str 1]\nb: *a\n', 'b.3', 2, 'a: &a [yes, 0644, !!str 1]\nb:\n  - yes\n  - 0644\n  - "1"\n  - 2\n'],
    ['a: &a [1]\nb: *a\n', 'b.1', 2, 'a: &a [1]\nb:\n  - 1\n  - 2\n'],
    [`${ANCHORED}b: *a\n`, 'b.k', 1, `${ANCHORED}b: *a\n`],
    [`${ANCHORED}b: *a\n`, 'b.k', 3, `${ANCHORED}b:\n  k: 3\n  m:\n    o: 2\n`],
    [`${ANCHORED}b:\n  <<: *a\n`, 'b.m.p', 3, `${ANCHORED}b:\n  <<: *a\n  m:\n    o: 2\n    p: 3\n`],
    [`${ANCHORED}b: *a\nc: {<<: *a}\n`, 'b.k', 3, `${ANCHORED}b:\n  <<: *a\n  k: 3\nc: {<<: *a}\n`],
    [`${ANCHORED}b: *a # c\n`, 'b.m', undefined, `${ANCHORED}b: # c\n  k: 1\n`],
    [`${ANCHORED}b:\n  <<: *a\n`, 'b.m.o', undefined, `${ANCHORED}b:\n  <<: *a\n  m: {}\n`],
    ['a: &a [1, 2]\nb: *a\n', 'b.0', undefined, 'a: &a [1, 2]\nb:\n  - 2\n'],
    ['a: &a {l: [1, 2]}\nb: {<<: *a}\n', 'b.l.0', undefined, 'a: &a {l: [1, 2]}\nb: {<<: *a, l: [2]}\n'],
    ['a:\n  - { k: 1 }\n', 'a.1', { k: 2 }, 'a:\n  - { k: 1 }\n  - { k: 2 }\n'],
  ],
  toml: [
    ['a = 1\n\n# c\n[t.s]\nk = 1\n\n[u]\n', 't.s', undefined, 'a = 1\n\n# c\n[t]\n\n[u]\n'],
    ['[[t.s]]\nk = 1\n\n[[t.s]]\nk = 2', 't.s', undefined, '[t]'],
    ["a   = 'x'  # c\n", 'a', 'z', "a   = 'z'  # c\n"],
    ['# c\n[t]\nk = 1\n', 'a', 1, 'a = 1\n\n# c\n[t]\nk = 1\n'],
    ['#:schema s.json\n[t]\n', 'a', 1, '#:schema s.json\na = 1\n\n[t]\n'],
    ['[t]\n  k = 1\n\n[u]\n', 't.m', 2, '[t]\n  k = 1\n  m = 2\n\n[u]\n'],
    ['[t]\nk = 1\n\n[u]\n', 't.s.m', 2, '[t]\nk = 1\n\n[t.s]\nm = 2\n\n[u]\n'],
    ['[t]\nk = { a = 1 }\n', 't.m', { a: 2 }, '[t]\nk = { a = 1 }\nm = { a = 2 }\n'],
    ['t.k = 1\nz = 2\n', 't.m', 3, 't.k = 1\nt.m = 3\nz = 2\n'],
    ['t.k = 1\n', 't.k', undefined, 't = {}\n'],
    ['t = { k = 1 }\n', 't.m.o', 2, 't = { k = 1, m = { o = 2 } }\n'],
    ['[[t]]\nk = 1\n\n[[t]]\nk = 2\n\n[u]\n', 't.0', undefined, '[[t]]\nk = 2\n\n[u]\n'],
    ['[t]\nk = 1\n\n[u]\n\n[t.s]\n', 't', undefined, '[u]\n'],
    ['[t] # c\nk = 1 # one\nm = 2\n', 't', { k: 1, o: 3 }, '[t] # c\nk = 1 # one\no = 3\n'],
    ['a = [\n  1, # one\n  2,\n]\n', 'a', [0, 1], 'a = [\n  0,\n  1, # one\n]\n'],
    ['a = 2001-01-01\n', 'a', '2002-02-02', 'a = 2002-02-02\n'],
    ['a = 2001-01-01\n', 'a', '2002-02-31', 'a = "2002-02-31"\n'],
    ['a = """\r\nx\r\n"""\r\n', 'a', 'y\nz\n', 'a = """\r\ny\r\nz\r\n"""\r\n'],
    ['a = """\nx"""\n', 'a', 'y\n\\', 'a = "y\\n\\\\"\n'],
  ],
};

describe.each(Object.entries(EDITS))('%s', (name, rows) => {
  it.each(rows)('edits %j at %j', (before, path, value, after) => {
    expect(editConfig(before, path, value, { dialect: named(name) })).toBe(after);
  });
});

it.each([
  ['toml', '[[t]]\nk = 1 # c\n', 't.1', 2, 'unrepresentable', 'would drop their comments'],
  ['yaml', `${ANCHORED}b: {<<: *a}\n`, 'b.k', undefined, 'type-mismatch', 'it comes from an anchor'],
  ['yaml', 'z: &a 0\na: &a 1\nb: *a\n', 'a', undefined, 'undefined-reference', 'it holds the anchor'],
  ['yaml', 'a: [&a 1]\nb: *a\n', 'a', 2, 'undefined-reference', 'it holds the anchor'],
  ['toml', 'a = 1\n', 'a', null, 'unrepresentable', 'TOML has no null'],
  ['toml', 'a = { k = [ # c\n1] }\n', 'a.k', 1, 'unrepresentable', 'without disturbing'],
])('rejects an edit of %s %j at %j', (name, text, path, value, code, reason) => {
  const error = errorOf(() => editConfig(text, path, value, { dialect: named(name) }));
  expect(error).toMatchObject({ code, reason: expect.stringContaining(reason) });
});

it('changes neither an anchor nor its other users by an edit through an alias or a merge key', () => {
  const options = { dialect: named('yaml') };
  const anchors = lines('anchors:', '  - &a {k: 1, m: {o: [2, 3]}}', '  - &b', '    <<: *a', '    p: &c [{q: 4}]', '');
  const users = ['*a', '*b', '*c', '[*a, *c]', '{<<: *b, k: 5}', '\n    <<: [*a, *b]', '\n  - *c\n  - <<: *a'];
  const texts = fc
    .array(fc.constantFrom(...users), { minLength: 2, maxLength: 3 })
    .map((chosen) => `${anchors}users:\n${chosen.map((user, index) => `  u${index}: ${user}\n`).join('')}`);
  const property = fc.property(texts, anyEdit(fc.integer()), (text, pick) => {
    const before = parseConfig(text, options);
    const { path: steps, value } = pick(before.users);
    const path = ['users', ...steps];
    let edited: string;
    try {
      edited = editConfig(text, path, value, options);
    } catch (error) {
      if (error instanceof ConfigError && value === undefined) return;
      throw error;
    }
    const after = parseConfig(edited, options);
    // Removing a key that overrides one of a merge uncovers that one.
    const uncovered = value === undefined && typeof path.at(-1) === 'string' ? valueAt(after, path) : value;
    assert(edited.startsWith(anchors));
    assert.deepStrictEqual(after, expectedAfter(before, path, uncovered));
  });
  fc.assert(property, { seed: 20_240_229, numRuns: 500 });
});
