// Runs each recipe of docs/guides/docker-and-kubernetes.md: its variables and mounts are read from the page, and staged in a folder.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { parse } from '@polyconf/yaml';
import { expect, it } from 'vitest';
import { fencesOf, projectFor, toJavaScript } from './support/manual';

const FENCES = fencesOf('docs/guides/docker-and-kubernetes.md');
const manifest = (name: string) => parse(FENCES.find(({ file }) => file === name).text);

const MAIN = `
import { loadConfig } from 'polyconf';
import definition from './polyconf.config.js';
console.log(JSON.stringify(await loadConfig(definition, { onWarning: 'error' })));`;

/** The project's folder stands for the root of the machine. */
function machine(isLaptop = false) {
  const shipped = FENCES.filter(({ file }) => isLaptop || file !== '.env.local');
  const path = projectFor(shipped.map((fence) => ({ ...fence, text: fence.text.replaceAll("'/", "'./") })));
  writeFileSync(path('polyconf.config.js'), toJavaScript(readFileSync(path('polyconf.config.ts'), 'utf8')));
  const load = (env: object) => {
    const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', MAIN], {
      cwd: path(),
      env,
      encoding: 'utf8',
    });
    expect(stderr).toBe('');
    return JSON.parse(stdout);
  };
  return { path, load };
}

it('loads on a laptop', () => {
  expect(machine(true).load({})).toEqual({ port: 3000, db: { host: 'localhost', password: 'dev' } });
});

it('loads under Compose', () => {
  const { environment, secrets } = manifest('compose.yaml').services.shop;
  const { path, load } = machine();
  mkdirSync(path('run/secrets'), { recursive: true });
  for (const name of secrets) writeFileSync(path(`run/secrets/${name}`), 'from-compose\n');
  expect(load(environment)).toEqual({ port: 8080, db: { host: 'db', password: 'from-compose' } });
});

it('loads in a pod', () => {
  const { containers, volumes } = manifest('pod.yaml').spec;
  const data = { 'cluster.ura': 'db:\n    host: "db.shop.svc"', password: 'from-kubernetes' };
  const { path, load } = machine();
  for (const { name, mountPath } of containers[0].volumeMounts) {
    const { configMap, secret } = volumes.find((volume) => volume.name === name);
    mkdirSync(path(`${mountPath}/..1`), { recursive: true });
    symlinkSync('..1', path(`${mountPath}/..data`));
    for (const item of (configMap ?? secret).items) {
      writeFileSync(path(`${mountPath}/..1/${item.path}`), data[item.key]);
      symlinkSync(`..data/${item.path}`, path(`${mountPath}/${item.path}`));
    }
  }
  const env = Object.fromEntries(containers[0].env.map(({ name, value }) => [name, value]));
  expect(load(env)).toEqual({ port: 80, db: { host: 'db.shop.svc', password: 'from-kubernetes' } });
});
