// The outside libraries that go into our builds, and why.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const CARRIED = ['commander', 'yaml'];
const CARRIED_FOLDER = new RegExp(String.raw`^.*node_modules[\\/](${CARRIED.join('|')})(?=[\\/])`);

/**
 * What `yaml` gives Node is CommonJS that requires `process`. That fails in an ES module bundle, and reads variables that
 * Deno may deny. Its ES modules do neither, but its `exports` keep them from Node.
 */
const yaml = {
  name: 'carry-yaml',
  resolveId(name, importer) {
    if (name !== 'yaml') return null;
    const folder = dirname(createRequire(importer).resolve('yaml/package.json'));
    return { id: join(folder, 'browser/index.js'), moduleSideEffects: false };
  },
};

/**
 * Finding commander's seven files takes a fifth of the command's time. As ES modules they need no wrappers, and the help
 * can be a file of its own. It starts no process for us, and to require `node:process` would open all three streams.
 */
const commander = {
  name: 'carry-commander',
  load: {
    filter: { id: /commander[\\/]esm\.mjs$/ },
    handler: () => ['command', 'error', 'option'].map((name) => `export * from './lib/${name}.js';`).join('\n'),
  },
  transform: {
    filter: { id: /commander[\\/]lib[\\/]/ },
    handler: (code) =>
      code
        .replace(/^const (?:childProcess|process) = require.+/gm, '')
        .replaceAll('childProcess.', "process.getBuiltinModule('node:child_process').")
        .replace(/^const (\w+) = require\(('.+')\)(?:\.\1)?;/gm, 'const $1 = process.getBuiltinModule($2);')
        .replace(/^const (\{.+\}) = require\(('.+')\);/gm, 'import $1 from $2;')
        .replace(/^exports\.(\w+) = \1;/gm, 'export { $1 };'),
  },
};

/** Their licences require the notice to travel with the code. */
const notices = {
  name: 'notices',
  footer({ moduleIds }) {
    const folders = new Map(moduleIds.map((id) => CARRIED_FOLDER.exec(id)).filter(Boolean));
    const notice = ([folder, name]) =>
      `/*! Includes the ${name} package.\n\n${readFileSync(join(folder, 'LICENSE'), 'utf8')}*/`;
    return Array.from(folders, notice).join('\n');
  },
};

export const carryLibraries = [yaml, commander, notices];
