import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Firefox runs the tests that need no emulation of touch, colour schemes or the network.
    include: [process.env.FIREFOX_BIN ? 'test/{documents,editing}.browser.ts' : 'test/*.browser.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
  },
});
