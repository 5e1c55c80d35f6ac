import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { DIALECTS, mapValues } from './contenders.mjs';
import { printTable } from './report.mjs';

function gzippedSize(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  // An empty tsconfig keeps the repository's own from leading the imports to the source.
  const options = {
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    tsconfigRaw: {},
  };
  return (gzipSync(buildSync(options).outputFiles[0].contents, { level: 9 }).length / 1000).toFixed(1);
}

export function bundle() {
  const exported = { '`parse`': '{ parse }', '`stringify`': '{ stringify }', all: '*' };
  const columns = mapValues(exported, (names) =>
    mapValues(DIALECTS, (_, name) => gzippedSize(`export ${names} from '@polyconf/${name}';`)),
  );
  printTable('KB in a browser, by esbuild, minified and gzipped', columns);
}
