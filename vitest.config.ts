import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests read the source, so they need no build unless they start a process.
    alias: [
      { find: '#char', replacement: `${packages}/core/src/text/char.ts` },
      { find: /^@polyconf\/core\/(internal\/\w+)$/, replacement: `${packages}/core/src/$1.ts` },
      { find: /^polyconf\/internal$/, replacement: `${packages}/polyconf/src/internal.ts` },
      { find: /^polyconf$/, replacement: `${packages}/polyconf/src/index.ts` },
      { find: /^@polyconf\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^#test\/(.+)$/, replacement: `${packages}/core/test/support/$1.ts` },
    ],
  },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
