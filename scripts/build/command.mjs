import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle.mjs';
import { deferToRequire } from './defer.mjs';
import { ownCharacters, toMainOfCore } from './library.mjs';
import { plainExports, requireOnFirstUse } from './parts.mjs';

/** A command is CommonJS, which starts sooner than a module does, and can load each subcommand on demand. */
export async function buildCommand({ input, dir, external, groups = [] }) {
  await bundle({
    input: { index: input },
    dir,
    format: 'cjs',
    external,
    plugins: [ownCharacters, deferToRequire, requireOnFirstUse, plainExports],
    preserveEntrySignatures: 'allow-extension',
    output: {
      entryFileNames: '[name].js',
      chunkFileNames: '[name].js',
      paths: toMainOfCore,
      codeSplitting: { groups },
    },
  });
  writeFileSync(join(dir, 'package.json'), '{ "type": "commonjs" }\n');
}
