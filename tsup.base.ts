import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Options } from 'tsup';

/** What every library package ships: ESM, CommonJS and types. */
export function library(): Options {
  return {
    entry: ['src/index.ts'],
    format: ['esm', 'cjs'],
    dts: true,
    clean: true,
    splitting: false,
    // Rollup then writes the CommonJS, whose exports are plain properties rather than getters.
    treeshake: true,
    target: 'es2022',
    tsconfig: fileURLToPath(new URL('tsconfig.base.json', import.meta.url)),
  };
}

/**
 * A library that also has an `internal` entry. Each entry is one file, because a new process spends more time on
 * finding files than on reading them. `index` says how the public one is built.
 */
export function libraryWithInternal(index: Options): Options[] {
  // The two builds run side by side, so neither may clean.
  rmSync('dist', { recursive: true, force: true });
  const shared = { ...library(), clean: false };
  return [
    { ...shared, entry: ['src/internal.ts'], dts: { entry: ['src/index.ts', 'src/internal.ts'] } },
    { ...shared, dts: false, ...index },
  ];
}

/** Leaves the imports that match out of the bundle, and points them at `target`. */
export function redirect(filter: RegExp, target: (extension: string) => string): Options['esbuildPlugins'] {
  return [
    {
      name: 'redirect',
      setup(build) {
        const extension = build.initialOptions.outExtension?.['.js'] ?? '.js';
        build.onResolve({ filter }, ({ kind }) =>
          kind === 'entry-point' ? null : { path: target(extension), external: true },
        );
      },
    },
  ];
}
