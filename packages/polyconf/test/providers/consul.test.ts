import { loadConfig, openConfig } from 'polyconf';
import { consul } from 'polyconf/consul';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { failureOf, hasPrograms, outputOf, SECRET, serving, startConsul } from '../support/providers';
import { watching } from '../support/watching';

const schema = z.object({ n: z.int() });

describe.skipIf(!hasPrograms('the Consul tests', 'consul'))('a real Consul', () => {
  let server: Awaited<ReturnType<typeof startConsul>>;
  let env: Record<string, string>;
  beforeAll(async () => {
    const config = 'acl { enabled = true, default_policy = "deny", tokens { master = "root", agent = "root" } }';
    server = await startConsul({ config, token: 'root' });
    env = { CONSUL_HTTP_ADDR: `127.0.0.1:${server.port}`, CONSUL_HTTP_TOKEN: 'root' };
  });
  afterAll(() => server?.stop());

  it.each(['shop/', 'shop', '/shop/'])('reads the prefix %s as typed keys that are not secret', async (prefix) => {
    const entries = {
      'shop/db/': '',
      'shop/db/port': '5432',
      'shop/name': 'café',
      'shop/note': '',
      'shopping/name': 'x',
    };
    for (const [key, value] of Object.entries(entries)) await server.put(key, value);
    const schema = z.object({ db: z.object({ port: z.int() }), name: z.string(), note: z.string() });
    const config = await openConfig(consul({ prefix }), { schema, env, onWarning: 'error' });
    expect(config.redacted()).toEqual({ db: { port: 5432 }, name: 'café', note: '' });
    expect(config.origin('name')).toEqual({ kind: 'provider', name: 'consul:shop/' });
  });

  it('reads one key as a document, and encodes its name', async () => {
    const key = 'docs/a b?c#d%.ura';
    await server.put(`docs/${encodeURIComponent('a b?c#d%.ura')}`, 'a: 1\nn: 2');
    await server.put('docs/plain', 'n = 3');
    const config = await openConfig(consul({ key }), { env });
    expect(config.origin('n')).toEqual({ kind: 'provider', name: `consul:${key}`, line: 2, column: 4 });
    expect(await loadConfig(consul({ key: 'docs/plain', dialect: 'toml' }), { env })).toEqual({ n: 3 });
    expect(await failureOf(consul({ key: 'docs/plain' }), { env })).toContain('dialect');
  });

  it('treats an empty prefix as nothing stored', async () => {
    expect(await failureOf(consul({ prefix: 'empty/' }), { env })).toContain('nothing is stored');
    expect(await loadConfig(consul({ prefix: 'empty/', optional: true }), { env })).toEqual({});
  });

  it('explains a token that is denied', async () => {
    expect(await failureOf(consul({ prefix: 'shop/', token: SECRET }), { env })).toMatch(
      /denied[\s\S]*CONSUL_HTTP_TOKEN/,
    );
  });

  it('explains a prefix that the token may not list', async () => {
    await server.put('private/n', '1');
    const { SecretID: token } = JSON.parse(await server.api('PUT', 'acl/token', '{}'));
    expect(await failureOf(consul({ prefix: 'private/', token }), { env })).toMatch(/denied|permissions/);
  });

  it('pushes each change with blocking queries, and skips an invalid one', async () => {
    const source = consul({ prefix: 'live/', optional: true });
    const { watcher, becomes, fails } = await watching([{ values: { n: 0 } }, source], { schema, env });
    await server.put('live/n', '1');
    await becomes({ n: 1 });
    const requests = vi.spyOn(globalThis, 'fetch');
    onTestFinished(() => requests.mockRestore());
    await server.put('live/n', 'many');
    await fails('schema');
    expect(watcher.current).toEqual({ n: 1 });
    await server.api('DELETE', 'kv/live/n');
    await becomes({ n: 0 });
    expect(requests.mock.calls.length).toBeLessThan(10);
  });

  it('keeps its value through an outage, and catches up after a restart that lowers the index', async () => {
    let own = await startConsul();
    onTestFinished(() => own.stop());
    for (let n = 1; n <= 50; n++) await own.put('shop/n', `${n}`);
    const { watcher, becomes, fails } = await watching(consul({ prefix: 'shop/', address: own.address }), {
      schema,
      env: {},
    });
    await own.stop();
    await fails('provider');
    expect(watcher.current).toEqual({ n: 50 });
    own = await startConsul({ ports: own.ports });
    for (const n of [51, 52]) {
      await own.put('shop/n', `${n}`);
      await becomes({ n });
    }
  }, 120_000);

  it.each(['watcher.close()', 'controller.abort()'])('lets the process exit after %s', async (stop) => {
    await server.put('exit/n', '1');
    const code = `
      import { watchConfig } from 'polyconf';
      import { consul } from 'polyconf/consul';
      const controller = new AbortController();
      const watcher = await watchConfig(consul({ prefix: 'exit/' }), { signal: controller.signal });
      setTimeout(() => (${stop}, console.log(watcher.current.n)), 500);`;
    expect(await outputOf(code, env)).toBe('1\n');
  });
});

it('has no default address', async () => {
  expect(await failureOf(consul({ prefix: 'shop/', token: SECRET }))).toMatch(/address option.*CONSUL_HTTP_ADDR/);
});

it.each([{}, { prefix: 'a', key: 'b' }])('needs either a prefix or a key, not %j', (options) => {
  expect(() => consul(options as never)).toThrow(TypeError);
});

it.each([200, 404])('does not take a %i from another kind of server for an empty store', async (status) => {
  const { address } = await serving((_, response) => response.writeHead(status).end(SECRET));
  expect(await failureOf(consul({ prefix: 'shop/', address, optional: true }))).toContain('not from Consul');
});
