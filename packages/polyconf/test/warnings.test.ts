// Settings that load, and yet have no effect.
import { findConfig, loadConfigSync, openConfigSync, parseConfig, type Warning } from 'polyconf';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { errorOf, lines } from '#test/errors';
import { folderWith } from '#test/folder';
import { load, open, said, ZODS } from '#test/loading';

afterEach(() => vi.restoreAllMocks());

describe.each(ZODS)('with %s', (_, z) => {
  const db = z.object({ host: z.string(), port: z.number(), poolSize: z.number(), password: z.string() }).partial();
  const schema = z.object({
    port: z.number().default(8080),
    tls: z.object({ enabled: z.boolean().default(false) }).optional(),
    db: db.optional(),
    workers: z.array(z.object({ name: z.string().optional() })).optional(),
  });
  const hints = (text: string, env = {}) =>
    open(schema, text, env).warnings.map(({ code, hint }) => `${code}: ${hint}`);

  it.each([
    ['prot: 80', '"port"'],
    ['Port: 80', '"port"'],
    ['tls:\n    enabeld: true', '"enabled"'],
    ['db:\n    pool_size: 1', '"poolSize"'],
    ['host: "a"', 'db.host'],
    ['db_host: "a"', 'db.host'],
    ['{"db.host": "a"}', 'db.host'],
    ['tls:\n    port: 1', 'port'],
    ['workers: [nmae: "a"]', '"name"'],
  ])('warns of the key in %j', (text, meant) => {
    expect(hints(text)).toEqual([`unknown-key: did you mean ${meant}?`]);
  });

  it('warns of a file that is wrapped in one section', () => {
    const wrapped = 'shop:\n    port: 1\n    workers: []';
    expect(hints(wrapped)).toEqual(['unknown-key: write the keys inside it at the top level']);
    expect(hints(`${wrapped}\nmailer:\n    port: 2`)).toEqual([]);
  });

  it('passes over the keys of a shared file that resemble none of its own', () => {
    expect(hints('mailer:\n    host: "a"\n    port: 1\nname: "x"\ndb2:\n    host: "b"')).toEqual([]);
  });

  it.each([
    ['APP_DB_HOST', 'APP_DB__HOST'],
    ['APP_DB__HOTS', 'APP_DB__HOST'],
    ['APP_DB_HOTS', 'APP_DB__HOST'],
    ['APP_DB____HOST', 'APP_DB__HOST'],
    ['APP_PROT', 'APP_PORT'],
    ['APP_TSL__ENABLED', 'APP_TLS__ENABLED'],
    ['APP_DB__POOL__SIZE', 'APP_DB__POOL_SIZE'],
  ])('takes %s for a slip for %s', (name, meant) => {
    expect(hints('', { [name]: '1' })).toEqual([`unused-variable: did you mean ${meant}?`]);
  });

  it.each([
    ['APP_DB__NOPE', 'db has no such key'],
    ['APP_DB__PASSWORD_FILE', 'to read the value from the file that it names, turn the fileVariables option on'],
    ['app_port', 'the prefix is APP_, in that letter case'],
  ])('says why %s sets nothing', (name, hint) => {
    expect(hints('', { [name]: '1' })).toEqual([`unused-variable: ${hint}`]);
  });

  it.each(['APP', 'APP_DB'])('passes over what Kubernetes injects for the Service %s', (service) => {
    const address = 'tcp://10.0.0.1:80';
    const links = { SERVICE_HOST: '10.0.0.1', SERVICE_PORT: '80', SERVICE_PORT_HTTP: '80', PORT: address };
    const ports = { PORT_80_TCP: address, PORT_80_TCP_ADDR: '10.0.0.1', PORT_80_TCP_PORT: '80' };
    const all = Object.entries({ ...links, ...ports }).map(([name, text]) => [`${service}_${name}`, text]);
    expect(load(schema, '', Object.fromEntries(all))).toStrictEqual({ port: 8080 });
    for (const [name, text] of all.filter(([name]) => name !== 'APP_PORT'))
      expect(hints('', { [name]: text })).toEqual([]);
  });

  it('passes over a variable that a document reads, and one that resembles nothing', () => {
    expect(hints('db:\n    host: $APP_DB_HOST', { APP_DB_HOST: 'a', APP_VERSION: '1', APP_ENV: 'x' })).toEqual([]);
  });
});

it('warns of a new key that is a slip for a loaded one, without a schema', () => {
  const config = open(undefined, 'db:\n    host: "a"', { APP_DB_HOST: 'b', APP_OTHER: 'c' });
  expect(config.value).toEqual({ db: { host: 'a' }, db_host: 'b', other: 'c' });
  expect(said(config)).toEqual([
    'unused-variable: the environment variable APP_DB_HOST makes the new key db_host | did you mean APP_DB__HOST?',
  ]);
});

it('warns of the loser among two variables for one key', () => {
  expect(said(open(undefined, 'max_size: 1', { APP_MAX_SIZE: '2', APP_MAXSIZE: '3' }))).toEqual([
    'unused-variable: the environment variable APP_MAXSIZE sets nothing | APP_MAX_SIZE sets max_size too, and wins: unset one of them',
  ]);
});

it('hides the value beside a slip for a secret key', () => {
  const [warning] = open(z.object({ password: z.string().optional() }), 'pasword: "hunter2hunter2"').warnings;
  expect(warning?.message).toContain('pasword: [hidden]');
});

describe('files that are passed over', () => {
  it('names those of a folder that no dialect reads', () => {
    const at = folderWith({
      'd/1.ura': 'a: 1',
      'd/2.yaml': 'a: 2',
      'd/3.gura': '',
      'd/README.md': '',
      'd/1.ura.bak': '',
    });
    const { warnings } = openConfigSync(at('d'), { onWarning: 'ignore' });
    expect(warnings.map(({ code, file }) => [code, file])).toEqual([
      ['skipped-file', at('d/2.yaml')],
      ['skipped-file', at('d/3.gura')],
    ]);
    expect(warnings[0]?.hint).toContain('yaml');
  });

  it('names a nearer one that findConfig cannot read', () => {
    const at = folderWith({ 'app.ura': '', 'a/app.yaml': '', 'a/app.ts': '', 'a/other.yaml': '' });
    const warnings: Warning[] = [];
    expect(findConfig('app', { cwd: at('a'), onWarning: (each) => warnings.push(each) })).toBe(at('app.ura'));
    expect(warnings.map(({ code, file }) => [code, file])).toEqual([['skipped-file', at('a/app.yaml')]]);
    expect(errorOf(() => findConfig('app', { cwd: at('a'), onWarning: 'error' })).code).toBe('warning');
  });

  it('refuses a folder that is named like a config file and holds none', () => {
    const at = folderWith({ 'app.json/.keep': '', 'conf.d/.keep': '', 'all.json/a.json': '{"a":1}' });
    expect(errorOf(() => loadConfigSync(at('app.json')))).toMatchObject({ code: 'io', file: at('app.json') });
    const optional = openConfigSync({ path: at('app.json'), optional: true }, { onWarning: 'ignore' });
    expect(optional.warnings.map(({ code }) => code)).toEqual(['skipped-file']);
    expect(loadConfigSync([at('conf.d'), at('all.json')], { onWarning: 'error' })).toEqual({ a: 1 });
  });
});

describe('where warnings go', () => {
  const schema = z.object({ port: z.number().default(1), host: z.string().default('a') });

  it('gives each its place and a frame', () => {
    const at = folderWith({ 'app.ura': 'prot: 80' });
    expect(openConfigSync(at('app.ura'), { schema, onWarning: 'ignore' }).warnings).toEqual([
      {
        code: 'unknown-key',
        reason: 'the schema has no key prot, so it has no effect',
        hint: 'did you mean "port"?',
        path: ['prot'],
        file: at('app.ura'),
        line: 1,
        column: 1,
        message: lines(
          `${at('app.ura')}:1:1: the schema has no key prot, so it has no effect`,
          '  1 | prot: 80',
          '    | ^^^^',
          'hint: did you mean "port"?',
        ),
      },
    ]);
  });

  it("fails with all of them under 'error'", () => {
    const { code, issues } = errorOf(() => load(schema, 'prot: 80', { APP_HOTS: 'b' }));
    expect([code, issues.length]).toEqual(['warning', 2]);
  });

  it('tells the process once for files, and nobody for text', () => {
    const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
    const at = folderWith({ 'app.ura': 'prot: 80' });
    parseConfig('prot: 80', { dialect: 'gura', schema });
    expect(emit).not.toHaveBeenCalled();
    for (const _ of [1, 2]) loadConfigSync(at('app.ura'), { schema });
    expect(emit).toHaveBeenCalledOnce();
  });
});

describe('likeness', () => {
  const text = z.string().optional();
  const db = z.object({ password: text, url: text.meta({ env: 'DATABASE_URL' }) }).optional();
  const schema = z.object({ port: text, mode: text, path: text, hosts: z.array(z.string()).optional(), db });
  const hintsOf = (files: Record<string, string>, env = {}) => {
    const sources = { secrets: 'secrets', optional: true };
    const options = {
      schema,
      cwd: folderWith(files)(),
      env,
      envPrefix: 'APP',
      dotenv: true,
      onWarning: 'ignore',
    } as const;
    return openConfigSync(sources, options).warnings.map(({ hint }) => hint);
  };

  it('takes no common word for a slip for another', () => {
    expect(said(open(schema, '{"sort":1,"model":1,"patch":1}', { APP_NODE: 'a', APP_CODE: 'b' }))).toEqual([]);
  });

  it('takes nothing that a platform says of the service for a slip', () => {
    const own = z.object({ id: text, min: text, log: text, db: z.object({ version: text }).optional() });
    expect(said(open(own, '{"main":1,"logo":1}', { APP_UID: '1654', APP_VERSION: '2', APP_LOGO: 'a' }))).toEqual([]);
  });

  it('sees what a name in the style of another loader is meant for', () => {
    expect(hintsOf({}, { APP_HOSTS_0: 'a' })).toEqual(['did you mean APP_HOSTS__0?']);
    expect(hintsOf({}, { APP_DB_PASSWORD_FILE: 'a' })).toEqual(['did you mean APP_DB__PASSWORD_FILE?']);
    for (const name of ['db_password.txt', 'APP_DB__PASSWORD'])
      expect(hintsOf({ [`secrets/${name}`]: 'a' })).toEqual(['a file is named for its key: did you mean db.password?']);
  });

  it('sees a slip in .env for a variable that the schema names, unless that is set', () => {
    expect(hintsOf({ '.env': 'DATABSE_URL=a\nOTHER=b' })).toEqual(['did you mean DATABASE_URL?']);
    expect(hintsOf({ '.env': 'DATABASE_URI=a' }, { DATABASE_URL: 'b' })).toEqual([]);
  });
});
