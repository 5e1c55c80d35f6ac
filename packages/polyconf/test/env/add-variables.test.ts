import { type LoadOptions, openConfigSync } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf } from '#test/errors';
import { folderWith } from '#test/folder';
import { load, open, said } from '#test/loading';

describe('the real environment beats .env', () => {
  const db = z.object({ url: z.string().meta({ env: ['DATABASE_URL', 'DB_URL'] }), pool: z.number() }).partial();
  const schema = z.object({ db, hosts: z.array(z.string()).meta({ env: 'HOSTS' }) }).partial();
  const opened = (text: string, env: LoadOptions['env']) => {
    const cwd = folderWith({ '.env': text, secret: 'file\n' })();
    return openConfigSync([], {
      schema,
      cwd,
      env,
      dotenv: true,
      envPrefix: 'APP',
      fileVariables: true,
      onWarning: 'error',
    });
  };

  it.each([
    ['APP_DB__URL=dev', { DATABASE_URL: 'prod' }, { db: { url: 'prod' } }],
    ['DATABASE_URL=dev', { DB_URL: 'prod' }, { db: { url: 'prod' } }],
    ['APP_DB__Url=dev', { APP_DB__URL: 'prod' }, { db: { url: 'prod' } }],
    ['APP_DB={"url":"dev","pool":1}', { DB_URL: 'prod' }, { db: { url: 'prod', pool: 1 } }],
    ['APP_DB__URL=dev\nAPP_DB__POOL=1', { APP_DB: '{"url":"prod"}' }, { db: { url: 'prod', pool: 1 } }],
    ['APP_HOSTS__0=dev', { APP_HOSTS: 'a,b' }, { hosts: ['a', 'b'] }],
    ['APP_HOSTS__1=dev', { APP_HOSTS: 'a,b' }, { hosts: ['a', 'b'] }],
    ['APP_HOSTS__5=dev', { HOSTS: '["a"]' }, { hosts: ['a'] }],
    ['APP_HOSTS__1=dev', { APP_HOSTS__0: 'a', APP_HOSTS__2: 'c' }, { hosts: ['a', 'dev', 'c'] }],
    ['APP_HOSTS=dev,b', { APP_HOSTS__0: 'a' }, { hosts: ['a', 'b'] }],
    ['DATABASE_URL=dev', { DATABASE_URL_FILE: 'secret' }, { db: { url: 'file' } }],
    ['APP_DB__URL=dev', { APP_DB__URL_FILE: 'secret' }, { db: { url: 'file' } }],
    ['DATABASE_URL_FILE=absent', { DATABASE_URL: 'prod' }, { db: { url: 'prod' } }],
    ['APP_DB__URL_FILE=absent', { APP_DB__URL: 'prod' }, { db: { url: 'prod' } }],
    ['APP_DB__URL_FILE=secret', { DB_URL: 'prod' }, { db: { url: 'prod' } }],
  ])('with %j and %j', (text, env, expected) => {
    expect(opened(text, env).value).toEqual(expected);
  });

  it.each([
    ['APP_DB__URL=shared', 'DATABASE_URL=own', { db: { url: 'own' } }],
    ['DATABASE_URL=shared', 'DB_URL=own', { db: { url: 'own' } }],
    ['DATABASE_URL_FILE=absent', 'DATABASE_URL=own', { db: { url: 'own' } }],
    ['APP_DB__URL=shared', 'APP_DB__URL_FILE=secret', { db: { url: 'file' } }],
    ['APP_HOSTS__0=shared', 'APP_HOSTS=a,b', { hosts: ['a', 'b'] }],
    ['APP_HOSTS__3=shared', 'APP_HOSTS=a,b', { hosts: ['a', 'b'] }],
    ['APP_HOSTS__1=shared', 'APP_HOSTS__0=a', { hosts: ['a', 'shared'] }],
  ])('and so does a later file: %j, then %j', (shared, own, expected) => {
    const cwd = folderWith({ '.env': shared, '.env.local': own, secret: 'file\n' })();
    const options = { schema, cwd, env: {}, dotenv: true, envPrefix: 'APP', fileVariables: true };
    expect(openConfigSync([], { ...options, onWarning: 'error' }).value).toEqual(expected);
  });

  it('explains the .env value as overridden', () => {
    const [entry] = opened('APP_DB__POOL=1', { APP_DB: '{"pool":2}' }).explain({ path: 'db.pool' });
    expect(entry).toMatchObject({ value: 2, overrode: [{ origin: { env: 'APP_DB__POOL', line: 1 } }] });
  });

  it('still rejects a gap that nothing fills', () => {
    expect(errorOf(() => opened('APP_HOSTS__1=a', {}))).toMatchObject({ code: 'missing-key', line: 1 });
  });

  it.each(['DATABASE_URL', 'APP_DB__URL'])('reads the file when %s is empty', (name) => {
    expect(opened('', { [name]: '', [`${name}_FILE`]: 'secret' }).value).toEqual({ db: { url: 'file' } });
    expect(errorOf(() => opened('', { [name]: 'a', [`${name}_FILE`]: 'secret' })).code).toBe('ambiguous-config');
  });
});

describe('the env keyword', () => {
  const schema = z.object({ a: z.number().meta({ env: ['Z', 'N'] }), b: z.string().meta({ env: ['N', 'Z'] }) });

  it('takes the first name that is set, and lets keys share a variable', () => {
    expect(load(schema, '', { N: '1' })).toEqual({ a: 1, b: '1' });
    expect(load(schema, '', { N: '1', Z: '2' })).toEqual({ a: 2, b: '1' });
    expect(load(schema, '', { N: '1', Z: '' }, { ignoreEmptyEnv: true })).toEqual({ a: 1, b: '1' });
  });

  it('names each variable in the hint for a missing key', () => {
    expect(errorOf(() => load(schema, '')).hint).toBe('set Z or N, or write it in a file');
  });
});

describe('a named variable inside a section', () => {
  const section = z.object({ tls: z.object({ url: z.string().meta({ env: 'URL' }) }) });
  const warning = 'suspicious: the environment variable URL turns cache on, which an earlier layer turned off';

  it.each([
    [z.union([z.literal(false), section]), 'cache: false'],
    [section.nullable(), 'cache: null'],
    [section.optional(), ['{"cache": {"tls": {"url": "a"}}}', 'cache: null']],
  ])('warns that it turned the section on', (cache, texts) => {
    const config = open(z.object({ cache }), texts, { URL: 'u' });
    expect(config.value).toEqual({ cache: { tls: { url: 'u' } } });
    expect(said(config)).toEqual([`${warning} | unset URL to keep it off`]);
  });

  it.each([
    [section.nullable().default(null), '', { URL: 'u' }],
    [section, 'cache: null', { URL: 'u' }],
    [section.nullable(), 'cache: null', { APP_CACHE__TLS__URL: 'u' }],
  ])('is quiet if no layer turned it off, or the variable names the section', (cache, text, env) => {
    expect(load(z.object({ cache }), text, env)).toEqual({ cache: { tls: { url: 'u' } } });
  });
});
