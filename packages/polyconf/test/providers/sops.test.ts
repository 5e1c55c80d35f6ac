import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { loadConfig, openConfig, stringifyConfig } from 'polyconf';
import { BUILT_IN_DIALECTS, OPT_IN_DIALECTS } from 'polyconf/internal';
import { sops } from 'polyconf/sops';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { folderWith } from '#test/folder';
import { createAgeKey, failureOf, hasPrograms, outputOf, SECRET } from '../support/providers';
import { until, watching } from '../support/watching';

/** A folder with an age key. It is also the home folder, so that sops finds none of the developer's keys. */
function project() {
  const at = folderWith();
  const recipient = createAgeKey(at('key.txt'));
  const env = { HOME: at(), XDG_CONFIG_HOME: at(), SOPS_AGE_KEY_FILE: at('key.txt') };
  const encrypt = (name: string, text: string): void => {
    const args = ['--encrypt', '--age', recipient, '--filename-override', at(name), at('plain')];
    writeFileSync(at('plain'), text);
    writeFileSync(at('plain'), execFileSync('sops', args, { cwd: at(), env: { PATH: process.env.PATH, ...env } }));
    renameSync(at('plain'), at(name));
  };
  return { at, encrypt, options: { cwd: at(), env } };
}

describe.skipIf(!hasPrograms('the SOPS tests', 'sops', 'age-keygen'))('the real sops', () => {
  it.each([...BUILT_IN_DIALECTS, ...OPT_IN_DIALECTS])('decrypts $name, and writes no file', async (dialect) => {
    const { at, encrypt, options } = project();
    const [name, value] = [`secrets${dialect.extensions[0]}`, { db: { word: SECRET, port: 5432 } }];
    encrypt(name, stringifyConfig(value, { dialect }));
    expect(readFileSync(at(name), 'utf8')).not.toContain(SECRET);
    const config = await openConfig(sops(name), options);
    expect(config.value).toEqual(value);
    expect(config.redacted()).toEqual({ db: { word: '[hidden]', port: '[hidden]' } });
    expect(config.origin('db.port')).toMatchObject({
      kind: 'provider',
      name: `sops:${name}`,
      line: expect.any(Number),
    });
    expect(readdirSync(at()).sort()).toEqual(['key.txt', name]);
  });

  it('matches the names of a .env file to keys', async () => {
    const { encrypt, options } = project();
    encrypt('prod.env', `# A comment\nDB_PORT=5432\nexport API_KEY="${SECRET}"\n`);
    const schema = z.object({ db: z.object({ port: z.int() }), key: z.string().meta({ env: 'API_KEY' }) });
    expect(await loadConfig(sops('prod.env'), { ...options, schema })).toEqual({ db: { port: 5432 }, key: SECRET });
  });

  it.each(['--version', '-d', 'a b; $(c)'])('takes %s for a file name', async (name) => {
    const { encrypt, options } = project();
    encrypt(name, 'n: 1');
    expect(await loadConfig(sops(name, { dialect: 'gura' }), options)).toEqual({ n: 1 });
  });

  it('explains a missing key, a changed file and a file that is not encrypted', async () => {
    const { at, encrypt, options } = project();
    encrypt('a.yaml', `a: ${SECRET}\nb: 2\n`);
    const env = { ...options.env, SOPS_AGE_KEY_FILE: at('absent') };
    expect(await failureOf(sops('a.yaml'), { ...options, env })).toContain('SOPS_AGE_KEY_FILE');
    writeFileSync(at('a.yaml'), readFileSync(at('a.yaml'), 'utf8').replace(/^b: .*\n/m, ''));
    expect(await failureOf(sops('a.yaml'), options)).toContain('changed after it was encrypted');
    writeFileSync(at('plain.ura'), `a: "${SECRET}"`);
    expect(await failureOf(sops('plain.ura'), options)).toContain('check that the file is encrypted');
  });

  it('follows the file, and keeps its value through an invalid one', async () => {
    const { at, encrypt, options } = project();
    const { watcher, becomes, fails } = await watching(sops('a.ura', { optional: true }), options);
    encrypt('a.ura', 'n: 1');
    await becomes({ n: 1 });
    writeFileSync(at('a.ura'), 'broken');
    await fails('provider');
    expect(watcher.current).toEqual({ n: 1 });
    encrypt('a.ura', 'n: 2');
    await becomes({ n: 2 });
  });

  it('lets the process exit after close', async () => {
    const { at, encrypt, options } = project();
    encrypt('a.ura', 'n: 1');
    const code = `
      import { watchConfig } from 'polyconf';
      import { sops } from 'polyconf/sops';
      const watcher = await watchConfig(sops(process.env.FILE));
      await watcher.close();
      console.log(watcher.current.n);`;
    expect(await outputOf(code, { ...options.env, FILE: at('a.ura') })).toBe('1\n');
  });
});

it('explains a missing file and a missing program', async () => {
  const at = folderWith({ 'a.ura': '' });
  expect(await failureOf(sops(at('absent.ura')))).toContain('no such file');
  expect(await failureOf(sops(at('a.ura'), { command: at('absent') }))).toContain('install SOPS');
});

it.skipIf(process.platform === 'win32')('ends the program when the load is aborted', async () => {
  const at = folderWith({ 'a.ura': '', pid: '', slow: '#!/bin/sh\necho $$ > "$PID_FILE"\nexec sleep 600\n' });
  chmodSync(at('slow'), 0o755);
  const controller = new AbortController();
  const provider = sops(at('a.ura'), { command: at('slow'), timeout: '1m' });
  const load = loadConfig(provider, { env: { PID_FILE: at('pid') }, signal: controller.signal });
  await until(() => expect(readFileSync(at('pid'), 'utf8')).toMatch(/\d\n/));
  controller.abort('stop');
  await expect(load).rejects.toBe('stop');
  await until(() => expect(() => process.kill(Number(readFileSync(at('pid'), 'utf8')), 0)).toThrow('ESRCH'));
});
