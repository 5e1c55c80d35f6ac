import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { app } from '../../tsup.base';
import { configurationOf, grammarOf, LANGUAGES } from './src/languages';

function writeLanguages(): void {
  mkdirSync('dist/languages', { recursive: true });
  for (const language of LANGUAGES) {
    writeFileSync(`dist/languages/${language.id}.tmLanguage.json`, grammarOf(language));
    writeFileSync(`dist/languages/${language.id}.configuration.json`, configurationOf(language));
  }
}

/** The licences of the bundled libraries require their notices to travel with them. */
function writeLicenses(): void {
  const metafile = 'dist/metafile-cjs.json';
  const inputs = Object.keys(JSON.parse(readFileSync(metafile, 'utf8')).inputs);
  const folders = new Set(inputs.flatMap((path) => path.match(/^.*\.pnpm\/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  const notices = [...folders].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `${basename(folder)}\n\n${readFileSync(join(folder, name), 'utf8')}`),
  );
  writeFileSync('dist/THIRD-PARTY.txt', notices.join('\n\n'));
  copyFileSync('../../LICENSE', 'dist/LICENSE.txt');
  rmSync(metafile);
}

export default app({
  entry: { extension: 'src/extension.ts', server: '../language-server/dist/index.js' },
  format: 'cjs',
  // A .vsix has no node_modules, and the editor supplies `vscode` itself.
  external: ['vscode'],
  noExternal: [/^(?!vscode$)/],
  shims: true,
  metafile: true,
  async onSuccess(): Promise<void> {
    writeLanguages();
    writeLicenses();
  },
});
