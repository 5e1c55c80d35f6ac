import { lazyForNode, library } from '../../tsup.base';

const ENTRIES = ['index', 'internal', 'lazy', 'toml', 'yaml'];

export default [
  {
    ...library(Object.fromEntries(ENTRIES.map((name) => [name, `src/${name}.ts`]))),
    external: ['#lazy'],
    // The two builds run side by side.
    clean: ['!**/*.d.{ts,cts}', '!lazy.node.cjs'],
  },
  lazyForNode('src/lazy.node.ts'),
];
