import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { PUBLISHED, ROOT } from '../support/checkout';
import { Project, tarball } from '../support/project';

const DIALECTS = PUBLISHED.filter(({ folder }) =>
  /^packages\/(?!core$|edit$|polyconf$|language-service$)/.test(folder),
);
const VALUE = { server: { host: 'localhost', port: 8080 } };

describe.each(DIALECTS.map(({ manifest }) => manifest.name))('%s', (name) => {
  const project = new Project();

  beforeAll(() => project.install(tarball('@polyconf/core'), tarball(name)));

  it('works with only core beside it', async () => {
    expect(project.installed()).toEqual(['@polyconf/core', name].sort());
    expect(await project.node('dialect.mjs', name)).toEqual({ imported: VALUE, required: VALUE });
  });

  it('bundles for a browser, and runs without Node', async () => {
    const stdin = { contents: `export * from '${name}';`, resolveDir: project.folder };
    // For this platform, esbuild fails on an import of a Node module.
    const bundle = await build({ stdin, bundle: true, platform: 'browser', globalName: 'dialect', write: false });
    expect(bundle.warnings).toEqual([]);
    const roundTrip = `JSON.stringify(dialect.parse(dialect.stringify(${JSON.stringify(VALUE)})))`;
    const printed = runInNewContext(`${bundle.outputFiles[0]?.text};${roundTrip}`, { TextDecoder, TextEncoder, URL });
    expect(JSON.parse(printed)).toEqual(VALUE);
  });

  it('validates a file once zod is added', async () => {
    // A link spares each of these projects the unpacking of zod.
    symlinkSync(join(ROOT, 'node_modules/zod'), project.path('node_modules/zod'));
    expect(await project.node('dialect-schema.mjs', name)).toEqual({
      config: { server: { port: 8080, tls: true } },
      isConfigError: true,
      code: 'schema',
      textAtFault: expect.stringMatching(/^["']?eighty/),
    });
  });
});
