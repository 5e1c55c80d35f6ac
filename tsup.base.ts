import { readFileSync } from 'node:fs';
import type { Options } from 'tsup';

/** What every library ships: ES modules for bundlers and browsers, CommonJS for Node, and types for both. */
export function library(entry: Record<string, string> = { index: 'src/index.ts' }): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    dts: true,
    // turbo builds the JavaScript and the types as two tasks, and neither may delete the other's files.
    clean: ['!**/*.d.{ts,cts}'],
    // The entries of a package share one copy of its classes and caches.
    splitting: true,
    // Rollup then writes the CommonJS. tsup's other converter replaces `?.` and `??` with slow helper calls.
    treeshake: true,
    removeNodeProtocol: false,
  };
}

/** A dialect has a second entry for editing, which alone needs `@polyconf/edit`. */
export function dialect(): Options {
  return library({ index: 'src/index.ts', edit: 'src/edit/index.ts' });
}

/**
 * Bundles the browser build of `yaml`, with its licence. Its Node build requires `process`, which fails in an ES module
 * bundle, and reads variables that Deno may deny.
 */
export function withYaml(options: Options): Options {
  const licence = readFileSync('node_modules/yaml/LICENSE', 'utf8');
  return {
    ...options,
    platform: 'neutral',
    footer: { js: `/*! This package includes the yaml package.\n\n${licence}*/` },
  };
}

/** Builds the facade's `lazy.node.ts`. Only esbuild's own CommonJS output keeps a literal `require` as it is. */
export function lazyForNode(entry: string): Options {
  return { entry: { 'lazy.node': entry }, format: 'cjs', target: 'es2022', removeNodeProtocol: false };
}

/** A program that only Node runs. */
export function app(options: Options): Options {
  return { target: 'node20', clean: true, removeNodeProtocol: false, ...options };
}
