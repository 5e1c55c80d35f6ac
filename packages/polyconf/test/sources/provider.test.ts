import { getEventListeners } from 'node:events';
import { inspect } from 'node:util';
import {
  type LoadOptions,
  loadConfig,
  loadConfigSync,
  openConfig,
  openConfigSync,
  type Provider,
  type ProviderContext,
  type ProviderResult,
} from 'polyconf';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { lines, rejectionOf } from '#test/errors';
import { folderWith } from '#test/folder';

const SECRET = 'Zq8xKv31mW';

const schema = z.object({
  db: z.object({
    host: z.string().default('localhost'),
    port: z.int().default(1),
    password: z.string().optional(),
    maxIdle: z.int().optional().meta({ env: 'PG_IDLE' }),
  }),
});

const giving = (result: unknown, more: Partial<Provider> = {}): Provider => ({
  name: 'store',
  load: async () => result as ProviderResult,
  ...more,
});

const throwing = (error: unknown, name = 'store'): Provider => ({ name, load: () => Promise.reject(error) });

const printed = (value: unknown) => `${inspect(value, { depth: null })}${JSON.stringify(value)}`;

describe('a result', () => {
  it.each([
    { values: { db: { port: '5432' } } },
    { values: { db: { port: 5432, host: undefined } } },
    ...['db.port', 'db__port', 'db/port', 'db_port', 'DB_PORT'].map((name) => ({ keys: { [name]: '5432' } })),
    { keys: { 'db.port': 5432 } },
    { keys: { db: { port: '5432' } } },
    { keys: { db: '{"port": 5432}' } },
    { text: 'db:\n    port: 5432', dialect: 'gura' },
    { text: 'db: { port: 5432 }', dialect: 'yaml' },
    { text: 'db.port = 5432', fileName: 'a.toml' },
    { text: '{"db": {"port": 5432}}', contentType: 'application/json; charset=utf-8' },
  ])('%j sets a typed value that has an origin', async (result) => {
    const config = await openConfig(giving(result), { schema, onWarning: 'error' });
    expect(config.value).toEqual({ db: { host: 'localhost', port: 5432 } });
    expect(config.origin('db.port')).toMatchObject({ kind: 'provider', name: 'store' });
  });

  it('has a line and a column only if it is text', async () => {
    const text = giving({ text: 'a: 1\nb: 2', dialect: 'gura' }, { name: 'text' });
    const config = await openConfig([text, giving({ values: { a: 3 } })]);
    expect(config.origin('a')).toStrictEqual({ kind: 'provider', name: 'store' });
    expect(config.origin('b')).toStrictEqual({ kind: 'provider', name: 'text', line: 2, column: 4 });
  });

  it('merges at its place among the sources, below variables', async () => {
    const sources = [
      { values: { a: 1, b: 1, c: 1, d: 1 } },
      giving({ keys: { b: '2', c: '2', d: '2' } }),
      { values: { c: 3 } },
    ];
    expect(await loadConfig(sources, { envPrefix: 'APP', env: { APP_D: '4' } })).toEqual({ a: 1, b: 2, c: 3, d: 4 });
  });

  it("matches a key's env name, skips a foreign name, and warns of a typo", async () => {
    const provider = giving({ keys: { PG_IDLE: '3', unrelated: SECRET, 'db.pasword': SECRET } });
    const config = await openConfig(provider, { schema, onWarning: 'ignore' });
    expect(config.value).toEqual({ db: { host: 'localhost', port: 1, maxIdle: 3 } });
    expect(config.warnings).toMatchObject([{ hint: expect.stringContaining('db.password') }]);
    expect(printed(config.warnings)).not.toContain(SECRET);
  });

  it('keeps every key without a schema, and never sets a prototype', async () => {
    const keys = JSON.parse('{"db/host": "h", "__proto__": "x", "constructor.prototype.polluted": "1"}');
    expect(await loadConfig(giving({ keys }), { onWarning: 'ignore' })).toMatchObject({ db: { host: 'h' } });
    expect({}).not.toHaveProperty('polluted');
  });

  it('may be undefined only if the provider is optional', async () => {
    expect(await loadConfig([{ values: { a: 1 } }, giving(undefined, { optional: true })])).toEqual({ a: 1 });
    expect((await rejectionOf(loadConfig(giving(undefined)))).reason).toBe(
      'cannot load store: nothing is stored there',
    );
    expect((await rejectionOf(loadConfig({ ...throwing(new Error('down')), optional: true }))).code).toBe('provider');
  });

  it.each([null, SECRET, { password: SECRET }, { values: [SECRET] }, { keys: {}, values: {} }, { text: 1 }])(
    '%j is rejected',
    async (result) => {
      const error = await rejectionOf(loadConfig(giving(result)));
      expect(error).toMatchObject({ code: 'provider', reason: 'cannot load store: it returned an invalid result' });
      expect(printed(error)).not.toContain(SECRET);
    },
  );
});

describe('fetched text', () => {
  const options = (): LoadOptions => ({
    cwd: folderWith({ 'local.ura': 'a: 1' })(),
    env: { TOKEN: SECRET },
    imports: true,
    interpolate: true,
  });

  it.each([
    ['gura', 'import "local.ura"', 'import-denied'],
    ['gura', 'a: $TOKEN', 'undefined-variable'],
    ['json', '{"a": "${TOKEN}"}', 'undefined-variable'],
  ])('cannot read files or variables, whatever the options: %s %s', async (dialect, text, code) => {
    const error = await rejectionOf(loadConfig(giving({ text, dialect }), options()));
    expect(error).toMatchObject({ code, message: expect.stringMatching(/^store:1:\d+: .*cannot read/) });
  });

  it.each([
    ['gura', `a: "pa$${SECRET}"`],
    ['gura', `a: ${SECRET}`],
    ['gura', `a: 1\n${SECRET}`],
    ['json', `{"a": ${SECRET}}`],
    ['yaml', `a: *${SECRET}`],
    ['yaml', `a: !${SECRET} [`],
    ['toml', `a = ${SECRET}`],
  ])('is located but not quoted in an error: %s %j', async (dialect, text) => {
    const error = await rejectionOf(loadConfig(giving({ text, dialect })));
    expect(error.message).toMatch(/^store:\d:\d+: /);
    expect(printed(error)).not.toContain(SECRET);
  });
});

describe('secrecy', () => {
  const RESULTS = [
    (values) => ({ values }),
    (keys) => ({ keys }),
    (values) => ({ text: JSON.stringify(values), dialect: 'json' }),
  ];

  it.each(RESULTS)('hides values unless the provider or the key says otherwise (%#)', async (resultOf) => {
    const result = resultOf({ plain: 'a', count: 2, hidden: 'b', shown: 'c' });
    const schema = z.object({
      plain: z.string(),
      count: z.int(),
      hidden: z.string().meta({ secret: true }),
      shown: z.string().meta({ secret: false }),
    });
    const redacted = async (secret?: boolean) => (await openConfig(giving(result, { secret }), { schema })).redacted();
    expect(await redacted()).toEqual({ plain: '[hidden]', count: '[hidden]', hidden: '[hidden]', shown: 'c' });
    expect(await redacted(false)).toEqual({ plain: 'a', count: 2, hidden: '[hidden]', shown: 'c' });
  });

  it.each(RESULTS)('shows the items of a list that is marked as not secret (%#)', async (resultOf) => {
    const schema = z.object({ hosts: z.array(z.string()).meta({ secret: false }), words: z.array(z.string()) });
    const config = await openConfig(giving(resultOf({ hosts: ['a'], words: ['b'] })), { schema });
    expect(config.redacted()).toEqual({ hosts: ['a'], words: ['[hidden]'] });
  });

  it.each(RESULTS)('names the provider but not the value when the schema rejects it (%#)', async (resultOf) => {
    const schema = z.object({ a: z.int(), b: z.string().refine(() => false, { error: ({ input }) => `no ${input}` }) });
    const error = await rejectionOf(loadConfig(giving(resultOf({ a: SECRET, b: SECRET })), { schema }));
    expect(error.message).toContain('store');
    expect(printed(error)).not.toContain(SECRET);
  });

  it.each([
    new Error(`GET https://me:${SECRET}@store.test/a?sig=${SECRET} failed`),
    new Error(`rejected Bearer ${SECRET}`),
    new Error(`bad response\n${SECRET}`),
    new SyntaxError(`Unexpected token ${SECRET}`),
    Object.assign(new Error('denied', { cause: SECRET }), { request: { token: SECRET } }),
  ])("keeps a library's secrets out of the error (%#)", async (thrown) => {
    expect(printed(await rejectionOf(loadConfig(throwing(thrown))))).not.toContain(SECRET);
  });
});

describe('fetching', () => {
  it('passes the variables with those of .env files, and the folder', async () => {
    const cwd = folderWith({ '.env': 'A=file\nB=file' })();
    const load = vi.fn((_: ProviderContext) => ({ values: {} }));
    await loadConfig({ name: 'store', load }, { cwd, dotenv: true, env: { B: 'real' } });
    expect(load.mock.calls).toMatchObject([[{ cwd, env: { A: 'file', B: 'real' } }]]);
  });

  it('accepts a class instance, whatever its other fields are called', async () => {
    class Store {
      name = 'store';
      path = ['team', 'shop'];
      secrets = { a: 1 };
      load() {
        return { values: this.secrets };
      }
    }
    expect(await loadConfig(new Store())).toEqual({ a: 1 });
  });

  it('starts every provider before any has answered', async () => {
    let release = (): void => undefined;
    const first = {
      name: 'first',
      load: () => new Promise<ProviderResult>((done) => (release = () => done({ values: { a: 1 } }))),
    };
    const load = () => {
      release();
      return { values: { a: 2 } };
    };
    expect(await loadConfig([first, { name: 'second', load }])).toEqual({ a: 2 });
  });

  it('reports every failure in one error', async () => {
    const withHint = Object.assign(new Error('denied'), { hint: 'log in' });
    const error = await rejectionOf(loadConfig([throwing(withHint, 'a'), giving({ keys: {} }), throwing('down', 'b')]));
    expect(error.issues.map(({ code }) => code)).toEqual(['provider', 'provider']);
    expect(error.message).toBe(lines('cannot load a: denied', 'hint: log in', '', 'cannot load b: down'));
  });

  it.each([20, '20ms'])('fails after a timeout of %j, even if the provider ignores its signal', async (timeout) => {
    const load = vi.fn((_: ProviderContext) => new Promise<never>(() => undefined));
    const error = await rejectionOf(loadConfig({ name: 'store', timeout, load }));
    expect(error.reason).toBe('cannot load store: it timed out after 20 ms');
    expect(load.mock.lastCall?.[0].signal.aborted).toBe(true);
  });

  it.each([{ timeout: 'soon' }, { timeout: 0 }, { refresh: -1 }, { name: '' }])('rejects %j', async (settings) => {
    await expect(loadConfig(giving({ keys: {} }, settings))).rejects.toThrow(TypeError);
  });

  it.each([
    [loadConfigSync, 'loadConfig'],
    [openConfigSync, 'openConfig'],
  ])('is impossible in a sync loader (%#)', (loader, name) => {
    const load = vi.fn();
    expect(() => loader({ name: 'store', load })).toThrow(TypeError);
    expect(() => loader({ name: 'store', load })).toThrow(name);
    expect(load).not.toHaveBeenCalled();
  });
});

describe.each([loadConfig, openConfig])('the signal of loader %#', (loader) => {
  it('rejects with its reason, and aborts the provider', async () => {
    const [controller, reason] = [new AbortController(), new Error('stop')];
    const load = vi.fn((_: ProviderContext) => new Promise<never>(() => controller.abort(reason)));
    await expect(loader({ name: 'store', load }, { signal: controller.signal })).rejects.toBe(reason);
    await vi.waitFor(() => expect(load.mock.lastCall?.[0].signal.aborted).toBe(true));
  });

  it('prevents the load if it has aborted', async () => {
    const load = vi.fn();
    await expect(loader({ name: 'store', load }, { signal: AbortSignal.abort('no') })).rejects.toBe('no');
    expect(load).not.toHaveBeenCalled();
  });

  it('keeps no listener afterwards', async () => {
    const { signal } = new AbortController();
    await loader(giving({ keys: {} }), { signal });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

it('hides a value that a missing space makes part of a key, whatever its name', async () => {
  const store: Provider = { name: 'store', load: () => ({ text: 'db: {host:hunter2}', dialect: 'yaml' }) };
  const options = { schema: z.object({ db: z.object({}) }), unknownKeys: 'all', onWarning: 'ignore' } as const;
  const { warnings } = await openConfig(store, options);
  expect(warnings.map(({ code }) => code)).toContain('unknown-key');
  expect(JSON.stringify([warnings, await openConfig(store, { onWarning: 'ignore' })])).not.toContain('hunter2');
});
