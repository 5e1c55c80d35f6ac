import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import {
  type ConfigError,
  formatConfig,
  type Limits,
  loadConfig,
  loadConfigSync,
  parseConfig,
  stringifyConfig,
} from 'polyconf';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { errorOf, rejectionOf } from '#test/errors';
import { folderWith } from '#test/folder';
import { DOTENV, IMPORTERS, lay, ROUTES, SAMPLES, VALUE } from '#test/samples';

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('');

function expectLimit(error: ConfigError, name: keyof Limits): void {
  expect(error).toMatchObject({ code: 'limit', hint: expect.stringContaining(`raise limits.${name}`) });
}

describe.each(ROUTES)('the size of a file in $title', (route) => {
  it('may reach maxBytes, but not pass it', () => {
    const { entry } = lay(route, route.text + '\n'.repeat(200));
    const maxBytes = Buffer.byteLength(route.text) + 200;
    expect(loadConfigSync(entry, { env: {}, limits: { maxBytes } })).toEqual(VALUE);
    expectLimit(
      errorOf(() => loadConfigSync(entry, { limits: { maxBytes: maxBytes - 1 } })),
      'maxBytes',
    );
  });

  it('is checked before the file is read', () => {
    const { file, entry } = lay(route, '');
    fs.truncateSync(file, 32 * 1024 * 1024 + 1);
    const read = vi.spyOn(fs, 'readSync');
    onTestFinished(() => read.mockRestore());
    expectLimit(
      errorOf(() => loadConfigSync(entry)),
      'maxBytes',
    );
    expect(read).toHaveBeenCalledTimes(route.main ? 1 : 0);
  });

  it.skipIf(process.platform === 'win32')('is counted while a pipe is read', async () => {
    const { file, entry } = lay(route, '');
    fs.rmSync(file);
    execFileSync('mkfifo', [file]);
    const pipe = async (content: string) => {
      // A reader that has seen enough breaks the pipe.
      const writing = fs.promises.writeFile(file, content).catch(() => undefined);
      return await loadConfig(entry, { env: {}, limits: { maxBytes: 200_000 } }).finally(() => writing);
    };
    expect(await pipe(route.text + '\n'.repeat(150_000))).toEqual(VALUE);
    expectLimit(await rejectionOf(pipe('\n'.repeat(1_000_000))), 'maxBytes');
  });
});

it.each(SAMPLES)('counts text in $dialect in UTF-8 bytes', ({ dialect, text }) => {
  const maxBytes = Buffer.byteLength(text);
  expect(parseConfig(text, { dialect, limits: { maxBytes } })).toEqual(VALUE);
  expectLimit(
    errorOf(() => parseConfig(text, { dialect, limits: { maxBytes: maxBytes - 1 } })),
    'maxBytes',
  );
});

const around = (open: string, core: string, close: string, depth: number) =>
  open.repeat(depth) + core + close.repeat(depth);
const stairs = (depth: number, step: string) =>
  times(depth, (level) => `${'    '.repeat(level)}${step}\n`) + '    '.repeat(depth);

/** Each gives a text with so many containers below the root, and a 1 in the innermost. */
const NESTINGS: [string, string, (depth: number) => string][] = [
  ['barkml', 'blocks', (depth) => around('a {', 'a = 1', '}', depth)],
  ['barkml', 'labels', (depth) => `a ${'"a" '.repeat(depth - 1)}{ a = 1 }`],
  ['barkml', 'tables', (depth) => `a = ${around('{a = ', '1', '}', depth)}`],
  ['barkml', 'arrays', (depth) => `a = ${around('[', '1', ']', depth)}`],
  ['barkml', 'hints', (depth) => `a: ${around('array[', 'int', ']', depth)} = ${around('[', '1', ']', depth)}`],
  ['barkml', 'a macro', (depth) => `b = 1\na = ${around('[', 'm!b', ']', depth)}\nc = m!a\nd = m'{a}'`],
  ['barkml', 'a macro in blocks', (depth) => `b = 1\n${around('a {', 'a = m!b', '}', depth)}\nc = m!a`],
  ['yumly', 'blocks', (depth) => around('(a) {', 'a = $["ONE"; int]', '}', depth)],
  ['yumly', 'arrays', (depth) => `a = ${around('[', '$["ONE"; int]', ']', depth)}`],
  ['gura', 'objects', (depth) => `$b: 1\n${stairs(depth, 'a:')}a: $b`],
  ['gura', 'arrays', (depth) => `$b: 1\na: ${around('[', '$b', ']', depth)}`],
  ['cleo', 'blocks', (depth) => `b 1\n${stairs(depth, 'a')}a /b\nc /a`],
  ['cleo', 'lists', (depth) => `a${stairs(depth, '*').slice(1)}* 1`],
  ['scf', 'maps', (depth) => around('a {', 'a 1', '}', depth)],
  ['scf', 'arrays', (depth) => `a ${around('{', '1', '}', depth)}`],
  ['vibe', 'objects', (depth) => around('a {\n', 'a 0\na 1\n', '}\n', depth)],
  ['json', 'objects', (depth) => around('{"a":', '1', '}', depth + 1)],
  ['json', 'arrays', (depth) => `{"a":${around('[', '1', ']', depth)}}`],
];

function innermost(value: unknown): { depth: number; leaf: unknown } {
  let [depth, leaf] = [-1, value];
  for (; typeof leaf === 'object'; depth++) leaf = Array.isArray(leaf) ? leaf[0] : (leaf as { a: unknown }).a;
  return { depth, leaf };
}

describe.each(NESTINGS)('nesting in %s, by %s,', (dialect, _, nest) => {
  const env = { ONE: '1' };
  const deepest = { dialect, env, limits: { maxDepth: 1000 } };
  const whole = { depth: 1000, leaf: 1 };

  it('may reach maxDepth, but not pass it', () => {
    expect(innermost(parseConfig(nest(256), { dialect, env }))).toEqual({ depth: 256, leaf: 1 });
    expectLimit(
      errorOf(() => parseConfig(nest(257), { dialect, env })),
      'maxDepth',
    );
    expectLimit(
      errorOf(() => parseConfig(nest(/gura|cleo/.test(dialect) ? 2000 : 100_000), deepest)),
      'maxDepth',
    );
  });

  it('is resolved, merged and checked at 1,000 levels', () => {
    const file = folderWith({ deep: nest(1000) })('deep');
    expect(innermost(loadConfigSync([file, file], { ...deepest, schema: z.object({ a: z.any() }) }))).toEqual(whole);
  });

  it('has an issue located at 1,000 levels', () => {
    const step = Array.isArray(parseConfig(nest(2), deepest).a) ? 0 : 'a';
    const path = ['a', ...Array(1000).fill(step)];
    const schema = z.any().superRefine((_value, context) => context.addIssue({ code: 'custom', message: 'no', path }));
    expect(errorOf(() => parseConfig(nest(1000), { ...deepest, schema })).issues).toMatchObject([
      { reason: expect.stringMatching(/^no/), path },
    ]);
  });

  it('is written and formatted at 1,000 levels', () => {
    const value = parseConfig(nest(1000), deepest);
    expect(innermost(parseConfig(stringifyConfig(value, deepest), deepest))).toEqual(whole);
    expect(innermost(parseConfig(formatConfig(nest(1000), deepest), deepest))).toEqual(whole);
    expectLimit(
      errorOf(() => stringifyConfig(value, { dialect })),
      'maxDepth',
    );
  });
});

describe('depth', () => {
  it.each([
    ['barkml', `a = ${around('[', '1', ']', 256)}\nb = [m!a]`],
    ['cleo', `${stairs(256, 'a')}a 1\nb\n    * /a`],
  ])('counts what a reference brings in %s', (dialect, text) => {
    expectLimit(
      errorOf(() => parseConfig(text, { dialect })),
      'maxDepth',
    );
  });

  it('is counted in values from code and in overrides', () => {
    const values = JSON.parse(around('{"a":', '1', '}', 100_000));
    expectLimit(
      errorOf(() => loadConfigSync({ values })),
      'maxDepth',
    );
    for (const env of [{ APP_A: around('[', '', ']', 300) }, { [`APP_${'B__'.repeat(300)}B`]: '1' }]) {
      expectLimit(
        errorOf(() => loadConfigSync({ values: { a: [] } }, { envPrefix: 'APP', env })),
        'maxDepth',
      );
    }
  });

  it('may be 1,000 under a recursive schema that converts a variable', async () => {
    const schema: z.ZodType = z.object({ a: z.lazy(() => z.union([z.number(), schema])) });
    const file = folderWith({ 'a.yumly': around('(a) {', 'a = $["ONE"]', '}', 1000) })('a.yumly');
    const options = { schema, env: { ONE: '1' }, limits: { maxDepth: 1000 } };
    expect(innermost(await loadConfig(file, options))).toEqual({ depth: 1000, leaf: 1 });
    const error = errorOf(() => loadConfigSync(file, { ...options, env: { ONE: 'x' } }));
    expect(error.issues).toMatchObject([{ code: 'schema', path: Array(1001).fill('a') }]);
  });

  it('cannot be raised past 1,000', () => {
    const error = errorOf(() => parseConfig('', { dialect: 'json', limits: { maxDepth: 1001 } }));
    expect(error).toMatchObject({ code: 'limit', reason: 'limits.maxDepth must be a number from 0 to 1000' });
  });
});

describe('expansion', () => {
  const dotenv = (text: string) => loadConfigSync(lay(DOTENV, `${DOTENV.text}${text}`).entry, { env: {} });

  it.each([
    ['barkml', `a0 = 1\n${times(60, (n) => `a${n + 1} = [m!a${n}, m!a${n}]\n`)}`],
    ['barkml', `${times(60, (n) => `a${n} = [m!a${n + 1}, m!a${n + 1}]\n`)}a60 = []`],
    ['barkml', `a0 = "x"\n${times(60, (n) => `a${n + 1} = m'{a${n}}{a${n}}'\n`)}`],
    ['gura', `$a0: "x"\n${times(60, (n) => `$a${n + 1}: "$a${n}$a${n}"\n`)}`],
    ['cleo', `a0 1\n${times(60, (n) => `a${n + 1}\n    * /a${n}\n    * /a${n}\n`)}`],
  ])('rejects sixty doublings in %s (%#)', (dialect, text) => {
    expectLimit(
      errorOf(() => parseConfig(text, { dialect })),
      'maxExpansion',
    );
  });

  it('rejects sixty doublings in a .env file', () => {
    expectLimit(
      errorOf(() => dotenv(`A0=x\n${times(60, (n) => `A${n + 1}=$A${n}$A${n}\n`)}NAME=$A60`)),
      'maxExpansion',
    );
  });

  it.each([
    ['gura', `a: [${'$BIG,'.repeat(3)}]`],
    ['yumly', `a = [${'$["BIG"],'.repeat(3)}]`],
    ['cleo', `a\n${'    * $BIG\n'.repeat(3)}`],
  ])('charges each use of a variable in %s', (dialect, text) => {
    const options = { dialect, env: { BIG: 'x'.repeat(700_000) } };
    expectLimit(
      errorOf(() => parseConfig(text, options)),
      'maxExpansion',
    );
    expect(parseConfig(text, { ...options, limits: { maxExpansion: 3_000_000 } }).a).toHaveLength(3);
  });

  it('charges for the digits of a big integer', () => {
    const text = `$n: ${'9'.repeat(1000)}\na: "${'$n'.repeat(3000)}"`;
    expectLimit(
      errorOf(() => parseConfig(text, { dialect: 'gura' })),
      'maxExpansion',
    );
  });

  it('charges for the wrong turns of BarkML paths, in which a dot may be part of a key', () => {
    const maze = (steps: number): string =>
      steps < 2 ? '{}' : `{ a = ${maze(steps - 1)}, "a.a" = ${maze(steps - 2)} }`;
    const path = `${'a.'.repeat(20)}z`;
    const text = `a = ${maze(20)}\n"${path}" = 1\nb = [${`m!${path} `.repeat(1000)}]`;
    expectLimit(
      errorOf(() => parseConfig(text, { dialect: 'barkml' })),
      'maxExpansion',
    );
  });

  it.each([
    ['barkml', `${times(20_000, (n) => `a${n} = m!a${n + 1}\n`)}a20000 = "x"\nlast = m!a0`],
    ['barkml', `${times(20_000, (n) => `a${n} = m'{a${n + 1}}'\n`)}a20000 = "x"\nlast = m!a0`],
    ['gura', `$a0: "x"\n${times(20_000, (n) => `$a${n + 1}: $a${n}\n`)}last: $a20000`],
    ['cleo', `a0 "x"\n${times(20_000, (n) => `a${n + 1} /a${n}\n`)}last /a20000`],
  ])('resolves a chain of 20,000 references in %s (%#)', (dialect, text) => {
    expect(parseConfig(text, { dialect }).last).toBe('x');
  });

  it('resolves a chain of 20,000 variables in a .env file, and rejects a cycle as long', () => {
    const chain = `NAME=$A0\n${times(20_000, (n) => `A${n}=$A${n + 1}\n`)}`;
    expect(dotenv(`${chain}A20000=x`).name).toBe('x');
    expect(errorOf(() => dotenv(`${chain}A20000=$A0`)).code).toBe('reference-cycle');
  });
});

it.each(IMPORTERS)(
  'follows a chain of imports in $dialect up to maxFiles',
  async ({ dialect, extension, statement }) => {
    const files = Array.from({ length: 3000 }, (_, n) => [`${n}.${extension}`, statement(`${n + 1}.${extension}`)]);
    const at = folderWith({ ...Object.fromEntries(files), [`3000.${extension}`]: stringifyConfig(VALUE, { dialect }) });
    expect(loadConfigSync(at(`2001.${extension}`))).toEqual(VALUE);
    expectLimit(
      errorOf(() => loadConfigSync(at(`2000.${extension}`))),
      'maxFiles',
    );
    expect(await loadConfig(at(`0.${extension}`), { limits: { maxFiles: 3001 } })).toEqual(VALUE);
  },
);

describe.each(SAMPLES)('a huge input in $dialect', ({ dialect, text }) => {
  it.each([
    ['an integer', '7'.repeat(1_000_000)],
    ['a float', `1.${'7'.repeat(1_000_000)}`],
  ])('is rejected if it is %s of a million digits', (_, digits) => {
    const error = errorOf(() => parseConfig(text.replace('5432', digits), { dialect }));
    expect(error).toMatchObject({ code: 'number-range', line: 5 });
    expect(error.message.length).toBeLessThan(500);
  });

  it('is read if it is a line of 10 MB, whose frame is cropped', () => {
    const name = 'x'.repeat(10_000_000);
    expect(parseConfig(text.replace(VALUE.name, name), { dialect }).name === name).toBe(true);
    const error = errorOf(() => parseConfig(text.replace(`${VALUE.name}"`, `${name}" }}`), { dialect }));
    expect(error).toMatchObject({ code: 'syntax', line: 2, message: expect.stringContaining('2 | …xxx') });
    expect(error.message.length).toBeLessThan(500);
  });

  it('has its first twenty schema errors in the message, and all in issues', () => {
    const written = stringifyConfig({ a: Array(5000).fill(true) }, { dialect });
    const error = errorOf(() => parseConfig(written, { dialect, schema: z.object({ a: z.array(z.number()) }) }));
    expect(error.issues.map(({ path }) => path[1])).toEqual([...Array(5000).keys()]);
    expect(error.message.match(/expected a number/g)).toHaveLength(20);
    expect(error.message).toMatch(/… and 4980 more$/);
  });
});

it('rejects a Yumly variable that is an integer of a million digits', () => {
  const env = { N: '7'.repeat(1_000_000) };
  expect(errorOf(() => parseConfig('a = $["N"; int]', { dialect: 'yumly', env })).code).toBe('number-range');
});
