import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/*.browser.ts'], testTimeout: 180_000, expect: { poll: { timeout: 60_000 } } },
});
