import { fileURLToPath } from 'node:url';
import type { Options } from 'tsup';

/** What every library package ships: ESM, CommonJS and types. */
export function library(entry: string[] = ['src/index.ts']): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    dts: true,
    clean: true,
    // Two entries of one package must share their classes, in CommonJS too.
    splitting: entry.length > 1,
    // Rollup then makes the CommonJS chunks. The default converter breaks `yield` beside `??`.
    treeshake: entry.length > 1,
    target: 'es2022',
    tsconfig: fileURLToPath(new URL('tsconfig.base.json', import.meta.url)),
  };
}
