import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { lines } from '#test/errors';
import { folderWith } from '#test/folder';
import { hasPrograms, startVault } from '../../../scripts/stores.mjs';

const APP = join(import.meta.dirname, '..');
const SHIPPED = ['dist', 'app.ura', 'app.production.ura', 'database.ura', '.env', 'secrets'];

/** A copy of the built example, so that a developer's own local files play no part. */
function copyWith(files = {}) {
  const path = folderWith({ 'package.json': '{ "type": "module" }', ...files });
  for (const name of SHIPPED) cpSync(join(APP, name), path(name), { recursive: true });
  symlinkSync(join(APP, 'node_modules'), path('node_modules'), 'junction');
  return path;
}

function demo({ files = {}, args = [], env = {} } = {}) {
  return spawnSync(process.execPath, ['dist/main.js', ...args], { cwd: copyWith(files)(), env, encoding: 'utf8' });
}

it('prints its own config, with the import, variables and defaults', () => {
  const { stdout, status } = demo();
  expect(status).toBe(0);
  expect(stdout).toContain("url: 'postgres://db.example.com/shop'");
  expect(stdout).toContain("admin_password: '[hidden]'");
  expect(stdout).toContain('shop would listen on 127.0.0.1:8080');
});

it('lets app.local.ura override app.ura, and the environment both', () => {
  const files = { 'app.local.ura': 'server:\n    host: "0.0.0.0"\n    port: 3000' };
  expect(demo({ files, env: { SHOP_SERVER__PORT: '9000' } }).stdout).toContain('listen on 0.0.0.0:9000');
});

it('loads a file from the working directory', () => {
  expect(demo({ files: { 'my.ura': 'a: [1]' }, args: ['my.ura'] })).toMatchObject({
    stdout: '{ a: [ 1 ] }\n',
    status: 0,
  });
});

it('prints an error without a stack trace', () => {
  expect(demo({ files: { 'my.ura': 'a: yes' }, args: ['my.ura'] })).toMatchObject({
    stdout: '',
    stderr: lines(
      'my.ura:1:4: expected a value',
      '  1 | a: yes',
      '    |    ^^^',
      'hint: for a boolean, write true',
      '',
    ),
    status: 1,
  });
});

const until = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000 });

async function serving(env: Record<string, string>) {
  const path = copyWith();
  const service = spawn(process.execPath, [path('dist/main.js'), '--serve'], { env: { PORT: '0', ...env } });
  onTestFinished(() => void service.kill('SIGKILL'));
  let log = '';
  for (const stream of [service.stdout, service.stderr]) stream.on('data', (chunk) => (log += chunk));
  await until(() => expect(log).toMatch(/listens on .*\n/));
  const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(log);
  const admin = async (password: string) => {
    const headers = { authorization: `Bearer ${password}`, connection: 'close' };
    return (await fetch(`${origin}/admin`, { headers })).json();
  };
  return { path, service, origin, admin, log: () => log };
}

it('serves by its profile, .env file and secret, follows their changes, and stops when told to', async () => {
  const { path, service, origin, admin, log } = await serving({ NODE_ENV: 'production' });
  expect((await fetch(`${origin}/products`)).headers.get('cache-control')).toBe('max-age=300');
  expect(await admin('only-an-example')).toEqual({ log_level: 'warn', pool_size: 50, tls: false });

  writeFileSync(path('secrets/admin_password'), 'a-new-password\n');
  writeFileSync(path('.env.local'), 'SHOP_DATABASE__POOL_SIZE=7\n');
  await until(async () => expect(await admin('a-new-password')).toMatchObject({ pool_size: 7 }));
  expect(await admin('only-an-example')).toEqual({ error: 'wrong password' });

  writeFileSync(path('app.production.ura'), 'log_level: "loud"\n');
  await until(() => expect(log()).toContain('app.production.ura:1:12: log_level'));
  expect(await admin('a-new-password')).toMatchObject({ log_level: 'warn' });

  service.kill('SIGTERM');
  expect(await once(service, 'exit')).toEqual([0, null]);
  expect(log()).not.toContain('a-new-password');
});

it('shows a password rotating, and an invalid one being rejected', () => {
  const { stdout, stderr, status } = demo({ args: ['--rotate'] });
  expect(stdout.match(/(accepts|rejects) .*/g)).toEqual([
    'accepts first-password',
    'rejects first-password',
    'accepts second-password',
    'accepts second-password',
    'rejects short',
  ]);
  expect(stderr).toMatch(/keeping the last good config:\n.*admin_password.*demo-store/);
  expect(status).toBe(0);
});

it.skipIf(!hasPrograms("the example's Vault test", 'vault'))('follows a password that rotates in Vault', async () => {
  const vault = await startVault();
  onTestFinished(vault.stop);
  await vault.put('shop', { admin_password: 'first-password' });
  const { admin, log } = await serving({ VAULT_ADDR: vault.address, VAULT_TOKEN: 'root', VAULT_SECRET_PATH: 'shop' });
  expect(await admin('first-password')).toHaveProperty('pool_size');
  await vault.put('shop', { admin_password: 'second-password' });
  await until(() => expect(log()).toContain('the admin password has rotated'));
  expect(await admin('second-password')).toHaveProperty('pool_size');
  expect(await admin('first-password')).toEqual({ error: 'wrong password' });
});
