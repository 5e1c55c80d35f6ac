import { isAbsolute } from 'node:path';
import { build } from 'rolldown';
import { ROOT, SOURCES } from '../workspace.mjs';
import { deferNothing } from './defer.mjs';
import { carryYaml } from './yaml.mjs';

export const isPackageName = (name) => !/^[.#\0]/.test(name) && !isAbsolute(name);
export const isOutsideLibrary = (name) => isPackageName(name) && !SOURCES.has(name);

/** Bundles `input` into the folder `dir`. Our own packages are read from their source, so builds need no order. */
export function bundle({ input, dir, format, external = isPackageName, plugins = [deferNothing], output, ...options }) {
  const extension = format === 'cjs' ? 'cjs' : 'js';
  return build({
    input,
    cwd: ROOT,
    platform: 'node',
    external: (name) => name !== 'yaml' && external(name),
    plugins: [...plugins, carryYaml, { name: 'sources', resolveId: (name) => SOURCES.get(name) }],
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
