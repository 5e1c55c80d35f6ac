// A library is built twice. Bundlers and browsers get static ES modules. Node gets CommonJS, which alone can load a part
// on demand within a synchronous call, and which serves `import` and `require` as one copy.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SOURCES } from '../workspace.mjs';
import { bundle, isPackageName } from './bundle.mjs';
import { deferToRequire, exportAllOf, partName, relativeImport } from './defer.mjs';
import { PARTS, plainExports, requireOnFirstUse } from './parts.mjs';

/** A new process spends longer on finding a file than on reading it, so these entries share one file, the main part. */
const READING_ENTRIES = ['index', 'internal/dialect', 'internal/loader'];
const MAIN = '\0main';
const MAIN_FILE = 'node/main.cjs';
/** Several parts need each of these, which would make it a file of its own. */
const SMALL_AND_SHARED = /polyconf.src.(?:\w+.)?(?:path|hollows|skipped)\.ts$/;

/** All that reads a dialect is one file, though its writer shares some of it. */
export const DIALECT_FILES = { name: (id) => (id.endsWith('grammar.ts') ? partName(id) : null) };

/** `carries` says which of our own packages go into the build for Node, and `external` what stays out of both. */
export async function buildLibrary({ input, dir, external = isPackageName, carries = () => false }) {
  const [{ output }] = await Promise.all([
    bundle({ input, dir, format: 'esm', external }),
    bundleForNode({ input, dir, external: (name) => external(name) && !carries(name) }),
  ]);
  for (const { name, exports, isEntry } of output) {
    if (isEntry && READING_ENTRIES.includes(name)) writeEntry(dir, `${name}.cjs`, exports);
  }
}

function bundleForNode({ input, dir, external }) {
  const isReading = ([name]) => READING_ENTRIES.includes(name);
  const entries = Object.entries(input);
  const main = entries.filter(isReading).map(([, file]) => file);
  const mainPart = {
    name: 'main-part',
    resolveId: (id) => (id === MAIN ? id : null),
    load: (id) => (id === MAIN ? exportAllOf(main) : null),
  };
  return bundle({
    input: { 'node/main': MAIN, ...Object.fromEntries(entries.filter((entry) => !isReading(entry))) },
    dir,
    format: 'cjs',
    external,
    plugins: [mainPart, ownCharacters, deferToRequire, requireOnFirstUse, plainExports],
    preserveEntrySignatures: 'allow-extension',
    output: {
      chunkFileNames: 'node/[name].cjs',
      paths: toMainOfCore,
      codeSplitting: {
        groups: [
          ...PARTS,
          { name: 'main', test: (id) => id === MAIN || SMALL_AND_SHARED.test(id), priority: 1 },
          DIALECT_FILES,
        ],
      },
    },
  });
}

/** Spares a service the look-up of each thin entry. */
export function toMainOfCore(name) {
  const entry = /^@polyconf\/core(?:\/(.+))?$/.exec(name);
  return entry && READING_ENTRIES.includes(entry[1] ?? 'index') ? '@polyconf/core/internal/main' : name;
}

/** Each dialect gets its own copy of `#char`, so that none leads to another's file. */
export const ownCharacters = {
  name: 'own-characters',
  resolveId: (id, importer) => (id === '#char' ? `${SOURCES.get(id)}?${partName(importer).split('-')[0]}` : null),
  load(id) {
    const [file, owner] = id.split('?');
    return owner && { code: readFileSync(file, 'utf8'), moduleType: 'ts' };
  },
};

/** Node scans all of a file that is imported for the names of its exports, so the main part hides behind a short one. */
function writeEntry(dir, file, exports) {
  const lines = [
    "'use strict';",
    `const part = require('${relativeImport(file, MAIN_FILE)}');`,
    ...exports.map((name) => `exports.${name} = part.${name};`),
  ];
  mkdirSync(dirname(join(dir, file)), { recursive: true });
  writeFileSync(join(dir, file), `${lines.join('\n')}\n`);
}
