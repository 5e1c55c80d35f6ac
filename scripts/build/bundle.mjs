import { isAbsolute } from 'node:path';
import { build } from 'rolldown';
import { ROOT, SOURCES } from '../workspace.mjs';
import { CARRIED, carryLibraries } from './carry.mjs';
import { deferNothing } from './defer.mjs';

export const isPackageName = (name) => !/^[.#\0]/.test(name) && !isAbsolute(name);
export const isOutsideLibrary = (name) => isPackageName(name) && !SOURCES.has(name);

const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One character beyond ASCII makes Node decode a file the slow way, and keep it at two bytes a character. */
const asciiOnly = {
  name: 'ascii-only',
  // After `renderChunk` the bundler prints the code again, and undoes escapes.
  generateBundle(_, files) {
    for (const file of Object.values(files)) file.code &&= file.code.replace(/[^\0-\x7f]/g, escaped);
  },
};

/** Bundles `input` into the folder `dir`. Our own packages are read from their source, so builds need no order. */
export function bundle({ input, dir, format, external = isPackageName, plugins = [deferNothing], output, ...options }) {
  const extension = format === 'cjs' ? 'cjs' : 'js';
  return build({
    input,
    cwd: ROOT,
    platform: 'node',
    external: (name) => !CARRIED.includes(name) && external(name),
    plugins: [...plugins, carryLibraries, asciiOnly, { name: 'sources', resolveId: (name) => SOURCES.get(name) }],
    preserveEntrySignatures: 'strict',
    checks: { pluginTimings: false },
    onLog(level, log, report) {
      report(level === 'warn' ? 'error' : level, log);
    },
    ...options,
    output: {
      dir,
      format,
      strict: true,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `parts/[name].${extension}`,
      comments: { jsdoc: false },
      externalLiveBindings: false,
      ...output,
    },
  });
}
