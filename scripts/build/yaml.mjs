// What `yaml` gives Node is CommonJS that requires `process`. That fails in an ES module bundle, and reads variables that
// Deno may deny. Its ES modules do neither, but its `exports` keep them from Node, so our builds carry them.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const FILE_OF_YAML = /^(.*[\\/]yaml)[\\/]browser[\\/]/;

export const carryYaml = {
  name: 'carry-yaml',
  resolveId(name, importer) {
    if (name !== 'yaml') return null;
    const folder = dirname(createRequire(importer).resolve('yaml/package.json'));
    return { id: join(folder, 'browser/index.js'), moduleSideEffects: false };
  },
  /** Its licence requires the notice to travel with the code. */
  footer({ moduleIds }) {
    const folder = moduleIds.map((id) => FILE_OF_YAML.exec(id)?.[1]).find(Boolean);
    return folder ? `/*! Includes the yaml package.\n\n${readFileSync(join(folder, 'LICENSE'), 'utf8')}*/` : '';
  },
};
