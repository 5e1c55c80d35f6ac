import { lazyForNode, library } from '../../tsup.base';

const ENTRIES = ['index', 'internal', 'lazy', 'toml', 'yaml'];
const PROVIDERS = ['consul', 'http', 'sops', 'vault'];

export default [
  {
    ...library(
      Object.fromEntries([
        ...ENTRIES.map((name) => [name, `src/${name}.ts`]),
        ...PROVIDERS.map((name) => [name, `src/providers/${name}.ts`]),
      ]),
    ),
    external: ['#lazy'],
    // The two builds run side by side.
    clean: ['!**/*.d.{ts,cts}', '!lazy.node.cjs'],
  },
  lazyForNode('src/lazy.node.ts'),
];
