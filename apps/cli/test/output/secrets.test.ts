import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { brokenTexts, leakIn, SECRET_DIALECTS } from '#test/secret-mistakes';
import { project } from '../support/command';

const EXTENSIONS = { barkml: 'bml', gura: 'ura' };
const dsn = { type: 'string', secret: true };
const SCHEMA = JSON.stringify({ properties: { dsn, store: { properties: { host: {}, dsn, port: {} } } } });

test.each(SECRET_DIALECTS)(
  'a marked secret and one syntax mistake leak nothing into the output in %s',
  async (dialect) => {
    const file = `app.${EXTENSIONS[dialect] ?? dialect}`;
    const { path, run } = project({ 'schema.json': SCHEMA });
    const commands = [`check ${file}`, `check ${file} --format json`, `explain ${file}`, `set ${file} store.port 6`];
    const property = fc.asyncProperty(
      brokenTexts(dialect),
      fc.constantFrom(...commands),
      async ({ text, secret }, command) => {
        writeFileSync(path(file), text);
        const { status, stdout, stderr } = await run(`${command} --schema schema.json`);
        expect(status, stderr).toBe(1);
        expect(stdout + stderr).toContain(file);
        expect(leakIn(stdout + stderr, secret), stdout + stderr).toBeUndefined();
      },
    );
    await fc.assert(property, { seed: 20_240_229, numRuns: 40, includeErrorInReport: true });
  },
);

test('a failing set hides a value that a secret refers to', async () => {
  const { run } = project({ 'app.bml': 'v = "hunter2"\npassword = m!v\n' });
  const { status, stderr } = await run('set app.bml v.k 1');
  expect(status).toBe(1);
  expect(stderr).toContain('v = [hidden]');
});
