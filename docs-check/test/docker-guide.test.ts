// Reads the variables and mounts of each recipe from the guide, and stages them in a folder.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { parse } from '@polyconf/yaml';
import { expect, it } from 'vitest';
import { codeBlocksOf } from '../support/pages';
import { Project } from '../support/project';

const BLOCKS = codeBlocksOf('docs/guides/docker-and-kubernetes.md');
const manifest = (name: string) => parse(BLOCKS.find(({ file }) => file === name).text);

const MAIN = `
import { loadConfig } from 'polyconf';
import definition from './polyconf.config.js';
console.log(JSON.stringify(await loadConfig(definition, { onWarning: 'error' })));`;

/** The project's folder stands for the root of the machine. */
function machine(isLaptop = false) {
  const shipped = BLOCKS.filter(({ file }) => isLaptop || file !== '.env.local');
  const project = new Project().withFiles(
    shipped.map((block) => ({ ...block, text: block.text.replaceAll("'/", "'./") })),
  );
  project.write('main.ts', MAIN);
  return { project, path: project.path, load: (env: object) => JSON.parse(project.shell('tsx main.ts', env).output) };
}

it('checks without variables or secrets', () => {
  machine().project.follow(BLOCKS.filter(({ language, file }) => language === 'sh' && !file));
});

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
