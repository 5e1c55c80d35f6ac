import assert from 'node:assert';
import fc from 'fast-check';
import { ConfigError, formatConfig, parseConfig } from 'polyconf';
import { describe } from 'vitest';
import { CONVERSIONS, commentsIn, convert, NINE, named } from '#test/conversion';
import { validCases } from '#test/documents';
import { properties } from '#test/properties';
import { trickyText } from '#test/round-trip';

// All nine formats share the time.
const holds = properties(2 * NINE.length, 200);

const read = (text, dialect, options = {}) =>
  parseConfig(text, { dialect: named(dialect), onWarning: 'ignore', ...options });
/** Each comment of a test has a number, as in `~7~`. */
const numbersIn = (text, dialect) => commentsIn(text, dialect).join().match(/~\d+~/g) ?? [];
const anyDialect = fc.noBias(fc.constantFrom(...NINE, 'barkml-0.10'));

/** A comment that the BarkML crate would reject is moved above the nearest statement. */
const movesComments = (dialect) => dialect.startsWith('barkml');

function assertTidy(text, dialect) {
  if (dialect !== 'yaml') assert.strictEqual(formatConfig(text, { dialect }), text);
}

const remark = fc.oneof(trickyText, fc.constantFrom('barkml: 0.10', '[[', ']]', '<;', ';> a = 1', 'a <', '\\'));
const maybe = (arbitrary) => fc.oneof({ weight: 2, arbitrary: fc.constant([]) }, fc.array(arbitrary, { maxLength: 2 }));
const scalar = fc.constantFrom(
  '1',
  '-2.50',
  '1e3',
  'true',
  '"x"',
  '"# y"',
  '"two\\nlines"',
  '"a long text, of thirty or more"',
);

/** A value with the comments around it. `empty` is an object without keys. */
const { member } = fc.letrec((tie) => ({
  member: fc.record({
    isApart: fc.boolean(),
    above: maybe(remark),
    beside: maybe(remark),
    below: maybe(remark),
    body: fc.oneof(
      { maxDepth: 3 },
      { weight: 3, arbitrary: fc.record({ scalar }) },
      fc.record({ entries: fc.array(tie('member'), { maxLength: 3 }) }),
      fc.record({ items: fc.array(tie('member'), { minLength: 1, maxLength: 3 }) }),
    ),
  }),
}));

/** Numbers the keys and the comments of a model. */
function numbered({ isApart, above, beside, below, body }, next, isRoot = false) {
  const tag = (remarks) => remarks.map((text) => ({ number: `~${next()}~`, text }));
  const head = { isApart, key: `k${next()}x`, above: tag(above), beside: tag(beside), scalar: body.scalar };
  const members = (body.entries ?? body.items ?? []).map((each) => numbered(each, next));
  const last = body.scalar ? [] : tag(below);
  // What ends a container hangs from its last member. Only the root's is the end of the file.
  const under = members.length > 0 && !isRoot ? last.splice(0) : [];
  members.at(-1)?.under.push(...under);
  return { ...head, isArray: !!body.items, members, below: last, under: [] };
}

function toJsonc({ isApart, key, above, beside, scalar, isArray, members, below, under }, hasKey, comma) {
  const block = ({ number, text }) => `/* ${number} ${text.replaceAll('*/', '* /')} */`;
  const line = (each) => (/[\r\n]/.test(each.text) ? block(each) : `// ${each.number} ${each.text}`);
  const lines = (remarks) => remarks.map((each) => `${line(each)}\n`).join('');
  const head = `${isApart ? '\n' : ''}${lines(above)}${hasKey ? `"${key}": ` : ''}`;
  const aside = `${beside.map(block).join(' ')}\n`;
  if (scalar) return `${head}${scalar}${comma} ${aside}${lines(under)}`;
  const inner = members.map((each, index) => toJsonc(each, !isArray, index < members.length - 1 ? ',' : ''));
  return `${head}${isArray ? '[' : '{'} ${aside}${inner.join('')}${lines(below)}${isArray ? ']' : '}'}${comma}\n${lines(under)}`;
}

const takesHeader = (each) =>
  !each.scalar && (!each.isArray || each.members.every((item) => !item.scalar && !item.isArray));

/** TOML has a table's pairs before its tables, each with its comments. */
function inTomlOrder(model) {
  if (!takesHeader(model)) return model;
  const members = model.members.map(inTomlOrder);
  return { ...model, members: model.isArray ? members : members.toSorted((a, b) => takesHeader(a) - takesHeader(b)) };
}

function numbersOf({ above, beside, members, below, under }) {
  const numbers = (remarks) => remarks.map(({ number }) => number);
  return [...numbers(above), ...numbers(beside), ...members.flatMap(numbersOf), ...numbers(below), ...numbers(under)];
}

/** A comment above or beside a key stands between the key before and the key's own line's end. */
function assertAttached(model, text, wasToml, isItem = false) {
  // An inline table has room for no comment, so those inside it went above it.
  if (wasToml && !takesHeader(model)) return;
  for (const each of model.isArray ? [] : model.members) {
    const { key, above, beside, scalar } = each;
    // The first `[[header]]` is both the key and an item, so its comments may go on with either.
    if (wasToml && each.isArray && takesHeader(each)) continue;
    // Where an item starts with its first key, as in YAML, a comment above both goes above the item's header.
    if (wasToml && isItem && each === model.members[0]) continue;
    const keyAt = text.indexOf(key);
    for (const { number } of [...above, ...(scalar?.includes('\\n') ? [] : beside)]) {
      const lineStart = text.lastIndexOf('\n', text.indexOf(number)) + 1;
      const nextLineWithKey = /^.*k\d+x.*$/m.exec(text.slice(lineStart).replace(/[\u2028\u2029]/g, ' '))[0];
      assert(keyAt >= 0 && nextLineWithKey.includes(key), `${number} has left ${key} in\n${text}`);
    }
  }
  for (const each of model.members) assertAttached(each, text, wasToml, model.isArray);
}

const MARKERS = {
  barkml: [' # @\n', ' /* @ */ ', '/* @\n x */'],
  yumly: [' ;> @ <; ', ';> @ <;\n', ';> @\n x <;'],
  scf: [' -- @\n', ' --[[ @ ]] ', '--[[ @\n x ]]'],
  json: [' // @\n', ' /* @ */ ', '/* @\n x */'],
};

/** A fixture, with comments and blank lines put in wherever they leave it valid. */
function commentedFixture(dialect) {
  const inputs = [
    ...validCases(dialect).filter(({ files, env, input }) => !files && !env && input.length < 2000),
    ...CONVERSIONS.filter(({ from }) => from === dialect),
  ].map(({ input }) => [input].flat().join('\n'));
  const marker = fc.constantFrom(...(MARKERS[dialect] ?? [' # @\n']));
  const shape = fc.constantFrom('anywhere', 'beside', 'above', 'indented', 'apart');
  const addition = fc.tuple(fc.noBias(fc.nat(99_999)), marker, shape);
  const fixture = fc.noBias(fc.constantFrom(...inputs.filter((text) => loads(text, dialect))));
  return fc
    .tuple(fixture, fc.array(addition, { minLength: 1, maxLength: 8, size: 'max' }))
    .map(([original, additions]) =>
      additions.reduce((text, [place, markers, how], index) => {
        const comment = markers.replace('@', `~${index}~`);
        const offset = place % (text.length + 1);
        const at = how === 'anywhere' ? offset : `${text}\n`.indexOf('\n', offset);
        const lead = { beside: ' ', above: '\n', indented: '\n    ', apart: '\n\n' }[how];
        const changed = text.slice(0, at) + (lead ? lead + comment.trim() : comment) + text.slice(at);
        return loads(changed, dialect) ? changed : text;
      }, original),
    );
}

function loads(text, dialect) {
  try {
    return !!read(text, dialect);
  } catch (error) {
    if (error instanceof ConfigError) return false;
    throw error;
  }
}

describe.each(NINE)('conversion from %s', (from) => {
  const root = fc.tuple(member, fc.array(member, { minLength: 1, maxLength: 4 }));

  holds('converts with the same value, and each comment in order at its key', () =>
    fc.property(root, anyDialect, ([own, entries], to) => {
      let counter = 0;
      let model = numbered({ ...own, body: { entries } }, () => counter++, true);
      let [text, dialect] = [toJsonc(model, false, ''), 'json'];
      const value = read(text, dialect);
      for (const next of [from, to]) {
        const converted = convert(text, dialect, next);
        if (converted.errors.length > 0) return;
        [text, dialect, model] = [converted.text, next, next === 'toml' ? inTomlOrder(model) : model];
        const strict = dialect !== 'json' && dialect !== 'yumly';
        assert.deepStrictEqual(read(Buffer.from(text).toString(), dialect, { strict, onWarning: 'error' }), value);
        assert.deepStrictEqual(converted.notes, []);
        assertTidy(text, dialect);
        if (movesComments(from) || movesComments(dialect)) {
          assert.deepStrictEqual(numbersIn(text, dialect).toSorted(), numbersOf(model).toSorted());
        } else {
          assert.deepStrictEqual(numbersIn(text, dialect), numbersOf(model));
          assertAttached(model, text, from === 'toml' || dialect === 'toml');
        }
      }
    }),
  );

  holds('converts any text with the same value, and keeps its comments wherever they stand', () =>
    fc.property(commentedFixture(from), anyDialect, (input, to) => {
      const { text, errors, notes } = convert(input, from, to, { resolveEnv: true });
      for (const { issues } of errors) assert(issues.every(({ path }) => path.length > 0));
      if (errors.length > 0) return;
      assert.deepStrictEqual(read(text, to), read(input, from));
      assertTidy(text, to);
      const [before, after] = [numbersIn(input, from), numbersIn(text, to)];
      const isDropping = notes.some((note) => /^dropped \d+ comment/.test(note));
      // Only VIBE has statements that count for nothing: those whose key is written again.
      if (from === 'vibe' && isDropping) return;
      assert(!isDropping, notes.join());
      // These gather a key's members from several places, and TOML moves tables down.
      const keepsOrder = to !== 'toml' && !movesComments(to) && !['toml', 'barkml', 'vibe'].includes(from);
      assert.deepStrictEqual(keepsOrder ? after : after.toSorted(), keepsOrder ? before : before.toSorted());
    }),
  );
});
