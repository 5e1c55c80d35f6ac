import { build, defineConfig, type Plugin } from 'vite';

/** Browsers refuse modules from a file: URL, and the built page should open without a server. */
const classicScript: Plugin = {
  name: 'classic-script',
  apply: 'build',
  transformIndexHtml: {
    order: 'post',
    handler: (html: string): string => html.replace('type="module"', 'defer').replaceAll(' crossorigin', ''),
  },
};

/** A classic script cannot be split, so each dialect that loads on demand is one of its own: see src/dialects/index.ts. */
const dialectScripts: Plugin = {
  name: 'dialect-scripts',
  apply: 'build',
  async closeBundle(): Promise<void> {
    for (const name of ['yaml', 'toml']) {
      const input = `src/dialects/${name}.ts`;
      const output = { format: 'iife', entryFileNames: `${name}.js` } as const;
      const options = { emptyOutDir: false, modulePreload: false, rolldownOptions: { input, output } };
      await build({ configFile: false, logLevel: 'warn', root: import.meta.dirname, build: options });
    }
  },
};

export default defineConfig({
  base: './',
  plugins: [classicScript, dialectScripts],
  build: {
    chunkSizeWarningLimit: 900,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { output: { format: 'iife' } },
  },
});
