import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { app } from '../../tsup.base';
import { configurationOf, grammarOf, LANGUAGES } from './src/languages';
import { licenceNotices } from './src/licence-notices';

/** `@polyconf/yaml` is built with this package inside it, so the metafile does not list it. */
const YAML_PACKAGE = '../../packages/yaml/node_modules/yaml';

function writeLanguages(): void {
  mkdirSync('dist/languages', { recursive: true });
  for (const language of LANGUAGES) {
    writeFileSync(`dist/languages/${language.id}.tmLanguage.json`, grammarOf(language));
    writeFileSync(`dist/languages/${language.id}.configuration.json`, configurationOf(language));
  }
}

function writeLicences(): void {
  const metafile = 'dist/metafile-cjs.json';
  const inputs = Object.keys(JSON.parse(readFileSync(metafile, 'utf8')).inputs);
  writeFileSync('dist/THIRD-PARTY.txt', licenceNotices([...inputs, YAML_PACKAGE], 'licences'));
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
    writeLicences();
  },
});
