import { rootCertificates } from 'node:tls';
import { inspect } from 'node:util';
import { loadConfig, openConfig } from 'polyconf';
import { vault } from 'polyconf/vault';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import { folderWith } from '#test/folder';
import { failureOf, hasPrograms, outputOf, SECRET, serving, startVault } from '../support/providers';
import { until, watching } from '../support/watching';

const schema = z.object({ db: z.object({ port: z.int(), password: z.string() }) });
const FIELDS = { db_port: '5432', 'db.password': SECRET };
const VALUE = { db: { port: 5432, password: SECRET } };

describe.skipIf(!hasPrograms('the Vault tests', 'vault'))('a real Vault', () => {
  let server: Awaited<ReturnType<typeof startVault>>;
  let env: Record<string, string>;
  beforeAll(async () => {
    server = await startVault();
    env = { VAULT_ADDR: server.address, VAULT_TOKEN: 'root' };
    await server.put('shop', FIELDS);
    const policy = 'path "secret/data/shop*" { capabilities = ["read"] }';
    await server.api('PUT', 'sys/policies/acl/shop', { policy });
  });
  afterAll(() => server?.stop());

  it('gives typed, hidden values that have an origin', async () => {
    const config = await openConfig(vault({ path: 'shop' }), { schema, env });
    expect(config.value).toEqual(VALUE);
    expect(config.redacted()).toEqual({ db: { port: '[hidden]', password: '[hidden]' } });
    expect(config.origin('db.port')).toEqual({ kind: 'provider', name: 'vault:secret/shop' });
  });

  it('takes options before variables, and encodes the path', async () => {
    await server.put(`team/${encodeURIComponent('a b?c#d%e')}`, { n: 1, nested: { on: true } });
    const provider = vault({ path: '/team/a b?c#d%e/', address: `${server.address}/`, token: 'root' });
    const unused = { VAULT_ADDR: 'unused', VAULT_TOKEN: 'unused' };
    expect(await loadConfig(provider, { env: unused })).toEqual({ n: 1, nested: { on: true } });
  });

  it('treats a missing or deleted secret as nothing stored, but not a wrong mount', async () => {
    await server.put('deleted', { n: 1 });
    await server.api('DELETE', 'secret/data/deleted');
    for (const path of ['missing', 'deleted']) {
      expect(await failureOf(vault({ path }), { env })).toContain('nothing is stored');
      expect(await loadConfig(vault({ path, optional: true }), { env })).toEqual({});
    }
    expect(await failureOf(vault({ path: 'shop', mount: 'wrong', optional: true }), { env })).toContain('mount');
  });

  it('rejects version 1 of the engine', async () => {
    await server.api('POST', 'sys/mounts/old', { type: 'kv' });
    await server.api('POST', 'old/shop', FIELDS);
    expect(await failureOf(vault({ path: 'shop', mount: 'old', optional: true }), { env })).toMatch(/version 2/);
  });

  it('explains a token that is denied', async () => {
    expect(await failureOf(vault({ path: 'shop', token: SECRET }), { env })).toMatch(/denied[\s\S]*VAULT_TOKEN/);
  });

  it('logs in with AppRole, and again when its token has expired', async () => {
    await server.api('POST', 'sys/auth/approle', { type: 'approle' });
    await server.api('POST', 'auth/approle/role/shop', { token_policies: 'shop', token_ttl: 2, token_max_ttl: 2 });
    const roleId = (await server.api('GET', 'auth/approle/role/shop/role-id')).data.role_id;
    const secretId = (await server.api('POST', 'auth/approle/role/shop/secret-id')).data.secret_id;
    const tokens = async () => (await server.api('GET', 'auth/token/accessors?list=true')).data.keys.length;
    const before = await tokens();
    await server.put('shop-role', { n: 1 });
    const { watcher } = await watching(vault({ path: 'shop-role', auth: { roleId, secretId } }), { env });
    await until(async () => expect(await tokens()).toBe(before));
    await server.put('shop-role', { n: 2 });
    await watcher.reload();
    expect(watcher.current).toEqual({ n: 2 });

    const wrong = vault({ path: 'shop', auth: { roleId, secretId: SECRET } });
    expect(await failureOf(wrong, { env })).toMatch(/approle login failed[\s\S]*secretId/);
  });

  it("logs in with a Kubernetes service account's token", async () => {
    const user = { username: 'system:serviceaccount:prod:shop', uid: 'u1' };
    const kubernetes = await serving((_, response) => {
      response.setHeader('content-type', 'application/json');
      response.end(JSON.stringify({ status: { authenticated: true, user } }));
    });
    await server.api('POST', 'sys/auth/kubernetes', { type: 'kubernetes' });
    await server.api('POST', 'auth/kubernetes/config', {
      kubernetes_host: kubernetes.address,
      kubernetes_ca_cert: rootCertificates[0],
      disable_local_ca_jwt: true,
    });
    await server.api('POST', 'auth/kubernetes/role/shop', {
      bound_service_account_names: 'shop',
      bound_service_account_namespaces: 'prod',
      token_policies: 'shop',
    });
    const claims = {
      'kubernetes.io': { namespace: 'prod', serviceaccount: { name: 'shop', uid: 'u1' } },
      iat: 1,
      exp: 2 ** 32,
    };
    const jwt = [{ alg: 'RS256' }, claims, 'signature'].map((part) =>
      Buffer.from(JSON.stringify(part)).toString('base64url'),
    );
    const options = { cwd: folderWith({ jwt: `${jwt.join('.')}\n` })(), schema, env };
    const as = (role: string, jwtFile: string) => vault({ path: 'shop', auth: { role, jwtFile } });
    expect(await loadConfig(as('shop', 'jwt'), options)).toEqual(VALUE);
    expect(await failureOf(as('other', 'jwt'), options)).toContain('kubernetes login failed');
    expect(await failureOf(as('shop', 'absent'), options)).toContain('auth.jwtFile');
  });

  it('keeps its value while Vault is sealed or down, and catches up after a restart', async () => {
    let own = await startVault();
    onTestFinished(() => own.stop());
    await own.put('shop', { n: 1 });
    const provider = vault({ path: 'shop', address: own.address, token: 'root', refresh: 100 });
    const { watcher, onError, becomes } = await watching(provider, { env: {} });
    const reports = (text: string) => until(() => expect(onError.mock.lastCall?.[0].message).toContain(text));
    await own.api('PUT', 'sys/seal');
    await reports('sealed');
    await own.stop();
    await reports('that the server is running');
    expect(watcher.current).toEqual({ n: 1 });
    own = await startVault(own.port);
    await own.put('shop', { n: 2 });
    await becomes({ n: 2 });
  }, 120_000);

  it('lets the process exit after close', async () => {
    const code = `
      import { watchConfig } from 'polyconf';
      import { vault } from 'polyconf/vault';
      const watcher = await watchConfig(vault({ path: 'shop', refresh: '1h' }));
      await watcher.close();
      console.log(watcher.current.db_port);`;
    expect(await outputOf(code, env)).toBe('5432\n');
  });
});

it('has no default address', async () => {
  expect(await failureOf(vault({ path: 'shop', token: SECRET }))).toMatch(/address option.*VAULT_ADDR/);
});

it('keeps its token out of the provider object', () => {
  expect(inspect(vault({ path: 'shop', token: SECRET }), { depth: null })).not.toContain(SECRET);
});

it.each([`<html>${SECRET}`, `{"data": "${SECRET}"}`, 'null'])('explains the reply %s', async (body) => {
  const { address } = await serving((_, response) => response.end(body));
  expect(await failureOf(vault({ path: 'shop', address, token: SECRET }))).toContain('check the address');
});

it('sends the namespace, and follows no redirect to another origin', async () => {
  const seen: unknown[] = [];
  const other = await serving((_, response) => response.end(`${seen.push('other')}`));
  const { address } = await serving(({ headers }, response) => {
    seen.push(headers['x-vault-namespace']);
    response.writeHead(307, { location: other.address }).end();
  });
  const env = { VAULT_NAMESPACE: 'team' };
  expect(await failureOf(vault({ path: 'shop', address, token: SECRET }), { env })).toContain('redirects');
  expect(await failureOf(vault({ path: '../../sys/health', address }))).toContain('..');
  expect(seen).toEqual(['team']);
});
