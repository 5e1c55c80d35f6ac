// Secrets as Docker and Kubernetes mount them: a folder of files, or a variable that names one.
import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { rejectionOf } from '#test/errors';
import { folderWith } from '#test/folder';
import { OPENERS } from '#test/loading';

const db = z.object({ password: z.string(), port: z.number(), poolSize: z.number(), caCert: z.string() }).partial();
const schema = z.object({ db, log_file: z.string(), log: z.string(), url: z.string().meta({ env: 'URL' }) }).partial();
const UNREADABLE = Uint8Array.of(0x68, 0xff);

describe.each(OPENERS)('a secrets folder, %s', (_, open) => {
  const opened = (files: Record<string, string | Uint8Array>, options: object = {}, before: object = {}) => {
    const at = folderWith(files);
    return { at, loading: open([{ values: before }, { secrets: at() }], { schema, onWarning: 'ignore', ...options }) };
  };

  it.each(['db.password', 'db__password', 'db/password', 'db_password', 'DB_PASSWORD', 'db-password'])(
    'reads %s',
    async (name) => {
      const { at, loading } = opened({ [name]: 'hunter2\n' });
      const config = await loading;
      expect([config.value, config.warnings]).toEqual([{ db: { password: 'hunter2' } }, []]);
      expect(config.origin('db.password')).toEqual({ kind: 'file', file: at(name), line: 1, column: 1 });
    },
  );

  it.each([
    ['\ufeffa\r\n', 'a'],
    [' a ', ' a '],
    ['\n', ''],
    ['a\nb\n', 'a\nb\n'],
    ['a\n\n', 'a\n\n'],
  ])('reads %j as %j', async (text, caCert) => {
    expect((await opened({ 'db.ca_cert': text }).loading).value).toEqual({ db: { caCert } });
  });

  it('converts a value, and hides it whatever its key or type', async () => {
    const config = await opened({ db_pool_size: '12\n' }).loading;
    expect([config.value, config.redacted()]).toEqual([{ db: { poolSize: 12 } }, { db: { poolSize: '[hidden]' } }]);
    const { at, loading } = opened({ 'db.port': 'hunter2' });
    expect((await rejectionOf(loading)).message).toBe(`${at('db.port')}:1:1: db.port: expected a number`);
  });

  it('reads no file that matches no key, and warns of one that nearly does', async () => {
    const files = {
      other: UNREADABLE,
      '.hidden': UNREADABLE,
      'kubernetes.io/token': '',
      'db.pasword': UNREADABLE,
    };
    const config = await opened(files).loading;
    expect([config.value, config.files]).toEqual([{}, []]);
    expect(config.warnings.map(({ code, hint }) => `${code}: ${hint}`)).toEqual([
      'unused-variable: did you mean db.password?',
    ]);
  });

  it("follows Kubernetes' links, and no link in a circle", async () => {
    const at = folderWith({ '..2026/db.password': 'a', 'x/y': 'b' });
    symlinkSync('..2026', at('..data'));
    symlinkSync('..data/db.password', at('db.password'));
    symlinkSync('..', at('x/loop'));
    expect((await open({ secrets: at() })).value).toEqual({ db: { password: 'a' }, x: { y: 'b' } });
  });

  it('goes by the loaded keys without a schema', async () => {
    const { loading } = opened({ db_port: '2', api_key: 'k' }, { schema: undefined }, { db: { port: 1 } });
    expect((await loading).value).toEqual({ db: { port: 2 }, api_key: 'k' });
  });

  it('takes its place among the sources', async () => {
    const at = folderWith({ 'db.port': '1', 'db.password': 'a' });
    const defaulted = z.object({ db: db.default({ poolSize: 5 }) });
    const sources = [{ secrets: at() }, { values: { db: { port: 2 } } }];
    expect((await open(sources[0], { schema: defaulted })).value).toEqual({
      db: { password: 'a', port: 1, poolSize: 5 },
    });
    expect((await open(sources, { schema: defaulted })).value).toEqual({ db: { password: 'a', port: 2 } });
  });

  it('rejects two files for one key, and warns of one that matches two', async () => {
    expect((await rejectionOf(opened({ 'db.port': '1', db_port: '2' }).loading)).code).toBe('ambiguous-config');
    const twins = z.object({ a: z.object({ b_c: z.string() }), a_b: z.object({ c: z.string() }) }).partial();
    const { warnings } = await opened({ a_b_c: '' }, { schema: twins }).loading;
    expect(warnings[0]?.hint).toBe('it fits more than one key: name it a.b_c or a_b.c');
  });

  it('names a file that cannot be read, and never its content', async () => {
    const { at, loading } = opened({ 'db.password': Buffer.concat([Buffer.from('hunter2'), UNREADABLE]) });
    const error = await rejectionOf(loading);
    expect(error).toMatchObject({ code: 'encoding', file: at('db.password') });
    expect(error.message).not.toContain('hunter2');
    expect((await rejectionOf(opened({ 'db.password/.keep': '' }).loading)).code).toBe('io');
  });

  it('may be missing only if it is optional', async () => {
    const at = folderWith({ file: '' });
    expect((await open({ secrets: at('gone'), optional: true })).value).toEqual({});
    expect((await rejectionOf(open({ secrets: at('gone') }))).code).toBe('file-not-found');
    expect((await rejectionOf(open({ secrets: at('file'), optional: true }))).code).toBe('io');
  });
});

describe.each(OPENERS)('fileVariables, %s', (_, open) => {
  const opened = (env: Record<string, string>, text = '') => {
    const at = folderWith({ 'app.ura': text, pw: '12\n' });
    return {
      at,
      loading: open('app.ura', { cwd: at(), schema, env, envPrefix: 'APP', fileVariables: true, onWarning: 'error' }),
    };
  };

  it.each([
    ['APP_DB__PORT_FILE', '', 'db.port', 12],
    ['URL_FILE', '', 'url', '12'],
    ['PW_FILE', 'db:\n    port: $PW', 'db.port', 12],
    ['APP_PW_FILE', 'db:\n    port: $APP_PW', 'db.port', 12],
  ])('reads the file that %s names', async (name, text, path, value) => {
    const { at, loading } = opened({ [name]: 'pw' }, text);
    const config = await loading;
    expect(config.get(path)).toBe(value);
    expect(config.origin(path)).toEqual({ kind: 'file', file: at('pw'), line: 1, column: 1 });
    expect(config.explain({ path })[0]?.value).toBe('[hidden]');
  });

  it.each([
    ['APP_DB__PORT', ''],
    ['URL', ''],
    ['PW', 'url: $PW'],
  ])('rejects both %s and its file, and a file that is missing', async (name, text) => {
    expect((await rejectionOf(opened({ [name]: '1', [`${name}_FILE`]: 'pw' }, text).loading)).code).toBe(
      'ambiguous-config',
    );
    const missing = await rejectionOf(opened({ [`${name}_FILE`]: 'gone' }, text).loading);
    expect(missing).toMatchObject({ code: 'file-not-found', reason: expect.stringContaining(`${name}_FILE`) });
  });

  it('leaves a real key its variable, and other programs theirs', async () => {
    const env = { APP_LOG_FILE: 'gone', APP_LOG: 'a', SSL_CERT_FILE: 'gone', OUT_FILE: 'gone' };
    const { value } = await opened(env, '# not $SSL_CERT\nurl: $OUT_FILE').loading;
    expect(value).toEqual({ log_file: 'gone', log: 'a', url: 'gone' });
  });
});
