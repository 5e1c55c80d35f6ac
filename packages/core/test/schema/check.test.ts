import { parse, parseFile } from '@polyconf/gura';
import { loadConfig, loadConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z as zod4 } from 'zod';
import * as mini from 'zod/mini';
import { z as zod3 } from 'zod3';
import { errorOf, lines, rejectionOf } from '#test/errors';
import { folderWith } from '#test/folder';

const check = (text, schema) => parseConfig(text, { dialect: 'gura', schema });
const failure = (text, schema) => errorOf(() => check(text, schema));
const summary = ({ issues }) =>
  issues.map(({ line, column, path, reason }) => `${line}:${column} ${path.join('.')}: ${reason}`);
const fileWith = (text) => folderWith({ 'app.ura': text })('app.ura');

const byMethod = (schema, ...refinement) => schema.refine(...refinement);
const byCheck = (schema, ...refinement) => schema.check(mini.refine(...refinement));

describe.each([
  ['zod 4', zod4, byMethod],
  ['zod mini', mini, byCheck],
  ['zod 3.25', zod3, byMethod],
])('%s', (_, z, refine) => {
  it('gives the output of the schema, from every entry point', async () => {
    const schema = z.object({ port: z.number() });
    const text = 'port: 80\nstripped: 1';
    const file = fileWith(text);
    const loaded = [await loadConfig(file, { schema }), loadConfigSync(file, { schema }), check(text, schema)];
    expect([...loaded, parse(text, { schema }), parseFile(file, { schema })]).toEqual(Array(5).fill({ port: 80 }));
  });

  it('points a wrong value at the value, a missing key at its parent and an unknown key at the key', () => {
    const db = z.strictObject({ host: z.string(), port: z.number(), pool: z.optional(z.number()) });
    const error = failure('db:\n    port: "80"\n    pol: 5', z.object({ db }));
    expect(error).toMatchObject({ code: 'schema', line: 1, column: 1 });
    expect(error.message).toBe(
      lines(
        '<text>:1:1: db.host: required, but missing',
        '  1 | db:',
        '    | ^^',
        '',
        '<text>:2:11: db.port: expected a number, found a string',
        '  2 |     port: "80"',
        '    |           ^^^^',
        '',
        '<text>:3:5: db.pol: unknown key',
        '  3 |     pol: 5',
        '    |     ^^^',
        'hint: did you mean "pool"?',
      ),
    );
  });

  it('finds the typo behind a missing key, though the object allows unknown keys', () => {
    const schema = z.object({ timeout: z.number() });
    expect(failure('timeuot: 1', schema).hint).toBe('there is a key "timeuot": did you mean "timeout"?');
    expect(failure('colour: 1', schema).hint).toBeUndefined();
  });

  it('locates an issue in the imported file that is its source', async () => {
    const path = folderWith({ 'app.ura': 'import "lib/db.ura"\nname: 1', 'lib/db.ura': '\nhosts: ["a", 2]' });
    const schema = z.object({ name: z.string(), hosts: z.array(z.string()) });
    const error = await rejectionOf(loadConfig(path('app.ura'), { schema }));
    expect(error.issues).toMatchObject([
      { code: 'schema', path: ['hosts', 1], file: path('lib/db.ura'), line: 2, column: 14 },
      { code: 'schema', path: ['name'], file: path('app.ura'), line: 2, column: 7 },
    ]);
    expect(error.message).toContain('  2 | hosts: ["a", 2]');
  });

  const file = z.object({ path: z.string() });
  const server = z.object({ host: z.string(), port: z.number(), mode: z.optional(z.enum(['ro', 'rw'])) });
  const tagged = [
    z.object({ kind: z.literal('file'), path: z.string() }),
    z.object({ kind: z.literal('tcp'), host: z.string(), port: z.number() }),
  ];
  // biome-ignore format: one case a line
  it.each([
    ['the keys that it knows', [file, server], '[host: "a"\nport: true]', ['2:7 u.0.port: expected a number, found a boolean']],
    ['its keys, though it has more issues', [file, server], '[host: 1]', ['1:5 u.0.port: required, but missing', '1:11 u.0.host: expected a string, found an integer']],
    ['its keys, though an enum is wrong', [file, server], '[host: "a"\nport: 1\nmode: "x"]', ['3:7 u.0.mode: expected "ro" or "rw"']],
    ['its tag', tagged, '[kind: "tcp"\npath: "a"\nport: 1]', ['1:5 u.0.host: required, but missing']],
    ['its kind', [z.string(), z.array(z.number())], '[[1, "a"]]', ['1:9 u.0.1: expected a number, found a string']],
    ['nothing, with a tag that none has', tagged, '[kind: "udp"]', ['1:11 u.0.kind: expected "file" or "tcp"']],
    ['nothing, with a kind that none has', [z.number(), z.literal('auto')], '[true]', ['1:5 u.0: expected a number or "auto"']],
  ])('picks the closest branch of a union by %s', (_, branches, value, issues) => {
    const report = (options) => summary(failure(`u: ${value}`, z.object({ u: z.array(z.union(options)) })));
    expect(report(branches)).toEqual(issues);
    if (!issues[0].includes(' or ')) expect(report(branches.toReversed())).toEqual(issues);
  });

  it('lists the tags of a discriminated union', () => {
    expect(summary(failure('kind: "udp"', z.discriminatedUnion('kind', tagged)))).toEqual([
      '1:7 kind: expected "file" or "tcp"',
    ]);
  });

  it.each([
    ['9007199254740993', z.number(), 'a number would round this integer: the schema must take a bigint'],
    ['nan', z.number(), 'the number must be finite'],
  ])('explains why the number %s is rejected', (value, n, hint) => {
    expect(failure(`n: ${value}`, z.object({ n })).hint).toBe(hint);
  });

  it('waits for an async refinement, runs it once and keeps its message', async () => {
    const isFree = vi.fn(async (port) => port !== 80);
    const schema = z.object({ port: refine(z.number(), isFree, 'the port is taken') });
    expect(await loadConfig(fileWith('port: 81'), { schema })).toEqual({ port: 81 });
    expect(isFree).toHaveBeenCalledOnce();
    const error = await rejectionOf(loadConfig(fileWith('port: 80'), { schema }));
    expect(summary(error)).toEqual(['1:7 port: the port is taken']);
  });

  it('says that a synchronous call cannot wait', () => {
    const schema = z.object({ port: refine(z.number(), async () => true) });
    expect(errorOf(() => loadConfigSync(fileWith('port: 80'), { schema })).message).toBe(
      lines(
        'the schema has an async refinement or transform, which a synchronous call cannot wait for',
        'hint: use await loadConfig(…)',
      ),
    );
  });

  it("makes a schema error of an exception in the schema's own code", () => {
    const schema = refine(z.object({}), () => {
      throw new RangeError('mine');
    });
    expect(() => check('', schema)).toThrow(/^the schema threw RangeError: mine\nhint: .*check\.test\.ts:\d+/);
  });
});

it('words the issues of zod mini when it has no locale', () => {
  const { localeError } = mini.config();
  onTestFinished(() => void mini.config({ localeError }));
  mini.config({ localeError: undefined });
  const schema = mini.object({ a: mini.string(), b: mini.number().check(mini.maximum(5)) });
  expect(summary(failure('a: 1\nb: 6', schema))).toEqual([
    '1:4 a: expected a string, found an integer',
    '2:4 b: expected at most 5',
  ]);
});

it("points at a record's key and says what is wrong with it", () => {
  const schema = zod4.record(zod4.string().regex(/^[a-z]+$/, 'use lower case'), zod4.number());
  expect(summary(failure('a: 1\nB: 2', schema))).toEqual(['2:1 B: this key is not allowed: use lower case']);
});

it('suggests a key of a record over an enum', () => {
  const schema = zod4.partialRecord(zod4.enum(['test', 'prod']), zod4.number());
  expect(failure('prd: 1', schema).hint).toBe('did you mean "prod"?');
});

describe('another Standard Schema', () => {
  const standard = (validate) => ({ '~standard': { version: 1, vendor: 'other', validate } });

  it('gives its output, at once or later', async () => {
    const double = ({ n }) => ({ value: n * 2 });
    expect(check('n: 2', standard(double))).toBe(4);
    expect(await loadConfig(fileWith('n: 2'), { schema: standard(async (input) => double(input)) })).toBe(4);
  });

  it('has its issues located, whatever the form of their paths', () => {
    const issues = [
      { message: 'too low', path: [{ key: 'a' }, { key: 1 }] },
      { message: 'needed', path: ['b', 'c'] },
      { message: 'all wrong' },
    ];
    const schema = standard(() => ({ issues }));
    expect(summary(failure('a: [1, 2]\nb: empty', schema))).toEqual([
      '1:1 : all wrong',
      '1:8 a.1: too low',
      '2:1 b.c: needed',
    ]);
  });

  it('is rejected by a synchronous call if it is async', () => {
    const schema = standard(() => Promise.reject(new Error('late')));
    expect(failure('', schema).hint).toBe('use await loadConfig(…)');
  });
});

it('rejects a schema option that is no schema', () => {
  expect(() => check('', { port: zod4.number() })).toThrow(/takes a zod schema/);
});
