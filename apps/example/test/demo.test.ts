import { spawnSync } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { lines } from '#test/errors';
import { folderWith } from '#test/folder';

const APP = join(import.meta.dirname, '..');

/** Runs a copy of the built example, so that a developer's own local.ura plays no part. */
function demo({ files = {}, args = [], env = {} } = {}) {
  const path = folderWith({ 'package.json': '{ "type": "module" }', ...files });
  for (const name of ['dist', 'app.ura', 'database.ura']) cpSync(join(APP, name), path(name), { recursive: true });
  symlinkSync(join(APP, 'node_modules'), path('node_modules'), 'junction');
  return spawnSync(process.execPath, ['dist/main.js', ...args], { cwd: path(), env, encoding: 'utf8' });
}

it('prints its own config, with the import, variables and defaults', () => {
  const { stdout, status } = demo();
  expect(status).toBe(0);
  expect(stdout).toContain("url: 'postgres://db.example.com/shop'");
  expect(stdout).toContain('shop would listen on 127.0.0.1:8080');
});

it('lets local.ura override app.ura, and the environment both', () => {
  const files = { 'local.ura': 'server:\n    host: "0.0.0.0"\n    port: 3000' };
  expect(demo({ files, env: { SHOP_SERVER__PORT: '9000' } }).stdout).toContain('listen on 0.0.0.0:9000');
});

it('loads a file from the working directory', () => {
  expect(demo({ files: { 'my.ura': 'a: [1]' }, args: ['my.ura'] })).toMatchObject({
    stdout: '{ a: [ 1 ] }\n',
    status: 0,
  });
});

it('prints a fault without a stack trace', () => {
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
