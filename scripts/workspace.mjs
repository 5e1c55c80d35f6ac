import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** The packages and apps, each with its folder below `root`. */
export function workspacePackages(root = ROOT) {
  return ['packages', 'apps']
    .flatMap((parent) => readdirSync(join(root, parent)).map((name) => `${parent}/${name}`))
    .filter((folder) => existsSync(join(root, folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(join(root, folder)) }));
}

/** The packages meant for a registry. */
export function publishedPackages(root = ROOT) {
  return workspacePackages(root).filter(({ manifest }) => !manifest.private);
}

export function tarballName({ name, version }) {
  return `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
}

/** The source of each entry of a library, by its name in `dist`. The export `./a/*` stands for each file in `src/a`. */
export function entriesOf({ folder, manifest }) {
  const source = join(ROOT, folder, 'src');
  const names = Object.entries(manifest.exports ?? {})
    .filter(([, target]) => target.module)
    .map(([path]) => path.slice(2) || 'index')
    .flatMap((name) =>
      name.endsWith('/*')
        ? readdirSync(join(source, name.slice(0, -2))).map((file) => name.replace('*', file.replace(/\.ts$/, '')))
        : name,
    );
  return Object.fromEntries(names.map((name) => [name, join(source, `${name}.ts`)]));
}

/** The source file behind each name by which our packages import each other. */
export const SOURCES = new Map([
  ['#char', join(ROOT, 'packages/core/src/text/char.ts')],
  ...workspacePackages().flatMap((each) =>
    Object.entries(entriesOf(each)).map(([name, file]) => [
      name === 'index' ? each.manifest.name : `${each.manifest.name}/${name}`,
      file,
    ]),
  ),
]);
