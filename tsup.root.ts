// The root package, which is all that an install from git gets. It bundles the library, the CLI and every package that
// they use. Outside libraries stay outside, as the root's own dependencies.
import { readdirSync, readFileSync } from 'node:fs';
import type { Options } from 'tsup';
import { lazyForNode, library, withYaml } from './tsup.base';

const FACADE = 'packages/polyconf/src';
const PROVIDERS = ['consul', 'http', 'sops', 'vault'];

const exported = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter((path) => path !== './package.json')
  .map((path) => path.slice('./'.length) || 'index');
const publicEntries = Object.fromEntries(
  exported.map((name) => [name, `${FACADE}/${PROVIDERS.includes(name) ? 'providers/' : ''}${name}.ts`]),
);

/** Each package that `lazy.node.ts` may require is an entry: `@polyconf/gura/edit` becomes `packages/gura/edit.cjs`. */
const lazyEntries = Object.fromEntries(
  readdirSync('packages')
    .filter((name) => !['core', 'polyconf', 'language-service'].includes(name))
    .flatMap((name) => (name === 'edit' ? [name] : [name, `${name}/edit`]))
    .map((name) => [`packages/${name}`, `packages/${name.replace(/\/|$/, '/src/').replace(/edit$/, 'edit/')}index.ts`]),
);

const requireLazyEntries: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'require-lazy-entries',
  setup(build) {
    build.onResolve({ filter: /^@polyconf\// }, ({ path }) => ({
      path: `${path.replace('@polyconf', './packages')}.cjs`,
      external: true,
    }));
  },
};

const shared: Options = { ...withYaml(library()), external: ['#lazy', /^node:/], clean: false, dts: false };

export default [
  { ...shared, entry: { ...publicEntries, lazy: `${FACADE}/lazy.ts` }, format: 'esm' },
  { ...shared, entry: { ...publicEntries, ...lazyEntries, cli: 'apps/cli/src/index.ts' }, format: 'cjs' },
  { ...lazyForNode(`${FACADE}/lazy.node.ts`), esbuildPlugins: [requireLazyEntries] },
  { entry: publicEntries, format: ['esm', 'cjs'], dts: { only: true } },
] satisfies Options[];
