import { parse } from 'dotenv';
import fc from 'fast-check';
import { loadConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf, lines, rejectionOf } from '#test/errors';
import { folderWith } from '#test/folder';
import { OPENERS } from '#test/loading';
import { parseDotenv } from '../../src/env/dotenv-syntax';

const read = (text: string) => Object.fromEntries(parseDotenv(text).entries.map(({ name, text }) => [name, text]));

describe('the syntax', () => {
  it('has exports, comments, three quotes and values of several lines, and expands nothing', () => {
    const text = lines(
      '# note',
      'export A = a b # note',
      "B='x\\n#'",
      'C="x\\ny"',
      'D=`"\'',
      '`',
      'E=$A',
      'F=',
      'G: g',
    );
    expect(read(text)).toEqual({ A: 'a b', B: 'x\\n#', C: 'x\ny', D: '"\'\n', E: '$A', F: '', G: 'g' });
    expect(read(text)).toEqual(parse(text));
  });

  it('reads any text as the dotenv package does', () => {
    const pieces = [
      'A=',
      'B = ',
      'C: ',
      'export ',
      'a.b-c',
      '=',
      ':',
      '"',
      "'",
      '`',
      '\\',
      '\\n',
      '\\r',
      '#',
      ' #',
      '${A}',
    ];
    const unit = fc.constantFrom(...pieces, 'x', 'é', ' ', '\t', '\u00a0', '\n', '\n', '\nD=', '\r\n', '\r');
    const property = fc.property(fc.string({ unit, maxLength: 30, size: 'max' }), (text) => {
      expect(read(text)).toEqual(parse(text));
    });
    fc.assert(property, { seed: 14, numRuns: 20_000 });
  });
});

describe.each(OPENERS)('the option, %s', (_, open) => {
  const opened = (files: Record<string, string | Uint8Array>, options: object = {}) => {
    const at = folderWith({ 'app.ura': '', ...files });
    const all = { cwd: at(), dotenv: true, envPrefix: 'APP', env: {}, onWarning: 'ignore', ...options } as const;
    return { at, loading: open('app.ura', all) };
  };

  it('reads the usual files in order, and lets the real environment win', async () => {
    const names = ['.env', '.env.local', '.env.prod', '.env.prod.local'];
    const keys = ['A', 'B', 'C', 'D', 'E'];
    const files = names.map((name, index) => [
      name,
      keys
        .slice(index)
        .map((key) => `APP_${key}=${name}`)
        .join('\n'),
    ]);
    const { loading } = opened(Object.fromEntries(files), { profile: 'prod', env: { APP_E: 'real' } });
    expect(Object.values((await loading).value)).toEqual([...names, 'real']);
  });

  it('serves documents too, gives the line as the origin, and leaves process.env alone', async () => {
    const files = { 'app.ura': 'a: $POLYCONF_TEST_A', '.env': '\nPOLYCONF_TEST_A=1\nAPP_B=2' };
    const { at, loading } = opened(files, { env: undefined });
    const config = await loading;
    expect(config.origin('a')).toEqual({ kind: 'env', name: 'POLYCONF_TEST_A', file: at('.env'), line: 2 });
    expect(config.origin('b')).toEqual({ kind: 'env', name: 'APP_B', file: at('.env'), line: 3 });
    expect(config.files).toContain(at('.env'));
    expect(process.env.POLYCONF_TEST_A).toBeUndefined();
  });

  it('needs the files that are named, and none under env: false', async () => {
    const files = { a: 'APP_X=a', b: 'APP_X=b', '.env/pyvenv.cfg': '' };
    expect((await opened(files, { dotenv: ['a', 'b'] }).loading).value).toEqual({ x: 'b' });
    expect((await opened(files).loading).value).toEqual({});
    expect((await opened(files, { dotenv: 'gone', env: false }).loading).value).toEqual({});
    expect((await rejectionOf(opened(files, { dotenv: 'gone' }).loading)).code).toBe('file-not-found');
  });

  it('points at the line of a wrong value, and quotes nothing', async () => {
    const { at, loading } = opened({ '.env': '\nAPP_PORT=hunter2' }, { schema: z.object({ port: z.number() }) });
    const { message } = await rejectionOf(loading);
    expect(message).toBe(`${at('.env')}:2:10: port: expected a number (from the environment variable APP_PORT)`);
  });

  it('warns of skipped lines, and of used values that are cut or would be expanded', async () => {
    const text = lines(
      'hunter2',
      'APP_A=hunter2#x',
      'APP_B=${hunter2}',
      'C=hunter2#x',
      'APP_D="a#b" # c',
      'APP_E=a # c',
    );
    const { warnings } = await opened({ '.env': text }).loading;
    expect(warnings.map(({ code, line, reason }) => `${code} ${line}: ${reason}`)).toEqual([
      'suspicious 1: this line sets no variable',
      'suspicious 2: the value of APP_A ends at a "#"',
      'suspicious 3: the value of APP_B names a variable, which is not expanded',
    ]);
    expect(JSON.stringify(warnings)).not.toContain('hunter2');
  });

  it('is decoded and limited as any file', async () => {
    const utf16 = Buffer.from('\ufeffAPP_A=é\r\n', 'utf16le');
    expect((await opened({ '.env': utf16 }).loading).value).toEqual({ a: 'é' });
    expect((await rejectionOf(opened({ '.env': Uint8Array.of(65, 61, 0xff) }).loading)).code).toBe('encoding');
    expect((await rejectionOf(opened({ '.env': 'A=12345' }, { limits: { maxBytes: 4 } }).loading)).code).toBe('limit');
  });

  it('shows through an empty variable that is ignored', async () => {
    const [files, env] = [{ '.env': 'APP_A=a\nAPP_B=' }, { APP_A: '' }];
    expect((await opened(files, { env }).loading).value).toEqual({ a: '', b: '' });
    expect((await opened(files, { env, ignoreEmptyEnv: true }).loading).value).toEqual({ a: 'a' });
  });
});

it('serves a text that asks for it', () => {
  const at = folderWith({ '.env': 'A=1' });
  expect(parseConfig('a: $A', { dialect: 'gura', dotenv: at('.env') })).toEqual({ a: '1' });
});

it('counts an empty variable as unset in a document, on request', () => {
  const source = { text: 'a: $A', dialect: 'gura' };
  expect(errorOf(() => loadConfigSync(source, { env: { A: '' }, ignoreEmptyEnv: true })).code).toBe(
    'undefined-variable',
  );
});
