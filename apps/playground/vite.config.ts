import { defineConfig, type Plugin } from 'vite';

/** Browsers do not load modules from a file: URL, and the built page should open without a server. */
const classicScript: Plugin = {
  name: 'classic-script',
  apply: 'build',
  transformIndexHtml: {
    order: 'post',
    handler: (html: string): string => html.replace('type="module"', 'defer').replaceAll(' crossorigin', ''),
  },
};

export default defineConfig({
  base: './',
  plugins: [classicScript],
  build: {
    chunkSizeWarningLimit: 1200,
    cssCodeSplit: false,
    license: { fileName: 'THIRD-PARTY.md' },
    modulePreload: false,
    rolldownOptions: { output: { format: 'iife' } },
  },
});
