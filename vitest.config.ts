import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defaultExclude, defineConfig } from 'vitest/config';
import { ROOT, workspacePackages } from './scripts/workspace.mjs';

const tests = [...workspacePackages().map(({ folder }) => folder), 'docs-check'].flatMap((folder) =>
  testsIn(`${folder}/test`),
);
const mocking = tests.filter((file) =>
  /\bvi\.(mock|doMock|resetModules)\(/.test(readFileSync(join(ROOT, file), 'utf8')),
);

function testsIn(folder: string): string[] {
  const files = existsSync(join(ROOT, folder)) ? readdirSync(join(ROOT, folder), { recursive: true }) : [];
  return files.map((file) => `${folder}/${file}`.replaceAll('\\', '/')).filter((file) => file.endsWith('.test.ts'));
}

export default defineConfig({
  resolve: {
    // Tests read the source, so they need no build unless they start a process.
    alias: [
      { find: '#char', replacement: join(ROOT, 'packages/core/src/text/char.ts') },
      { find: '#lazy', replacement: join(ROOT, 'packages/polyconf/src/lazy.ts') },
      { find: /^polyconf\/(consul|http|sops|vault)$/, replacement: join(ROOT, 'packages/polyconf/src/providers/$1') },
      { find: /^polyconf(\/.+)?$/, replacement: join(ROOT, 'packages/polyconf/src$1') },
      { find: /^@polyconf\/([^/]+)(\/.+)?$/, replacement: join(ROOT, 'packages/$1/src$2') },
      { find: /^#test\/(.+)$/, replacement: join(ROOT, 'packages/core/test/support/$1.ts') },
    ],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: '100%',
    unstubEnvs: true,
    unstubGlobals: true,
    // Many tests load a typo on purpose. Those about warnings listen for them.
    execArgv: ['--disable-warning=ConfigWarning'],
    // Loading the source anew for each file would take longer than most files' tests. Only a mocked module needs it.
    projects: [
      {
        extends: true,
        test: { name: 'shared', isolate: false, include: tests, exclude: [...defaultExclude, ...mocking] },
      },
      { extends: true, test: { name: 'isolated', include: mocking } },
    ],
  },
});
