import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from '../../scripts/build/bundle.mjs';

const here = (path) => join(import.meta.dirname, path);

/** A .vsix has no node_modules, and the editor supplies `vscode` itself. */
function bundleWhole(name, file, dir) {
  const external = (module) => module === 'vscode' || isBuiltin(module);
  return bundle({ input: { [name]: here(file) }, dir, format: 'cjs', external, output: { codeSplitting: false } });
}

async function writeLanguages(dir) {
  await bundleWhole('source', 'src/languages/index.ts', dir);
  const source = join(dir, 'source.cjs');
  const { configurationOf, grammarOf, LANGUAGES } = (await import(pathToFileURL(source))).default;
  rmSync(source);
  for (const language of LANGUAGES) {
    writeFileSync(join(dir, `${language.id}.tmLanguage.json`), grammarOf(language));
    writeFileSync(join(dir, `${language.id}.configuration.json`), configurationOf(language));
  }
}

/** The licences of the bundled libraries require their notices to travel with them. */
function writeLicenses(dir, inputs) {
  const folders = new Set(
    inputs.flatMap((path) => path.replaceAll('\\', '/').match(/^.*\.pnpm\/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []),
  );
  const notices = [...folders].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `${basename(folder)}\n\n${readFileSync(join(folder, name), 'utf8')}`),
  );
  writeFileSync(join(dir, 'THIRD-PARTY.txt'), notices.join('\n\n'));
  copyFileSync(here('../../LICENSE'), join(dir, 'LICENSE.txt'));
}

export default async function build(dir) {
  const bundles = await Promise.all([
    bundleWhole('extension', 'src/extension.ts', dir),
    bundleWhole('server', '../language-server/src/index.ts', dir),
  ]);
  const inputs = bundles.flatMap(({ output }) => output[0].moduleIds);
  writeLicenses(dir, inputs);
  await writeLanguages(join(dir, 'languages'));
}
