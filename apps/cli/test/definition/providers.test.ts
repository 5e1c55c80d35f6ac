import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { service } from '../support/command';

/** A project whose provider leaves the file `called` behind. */
const shop = (result: string) =>
  service({
    'app.ura': 'name: "shop"\n',
    'polyconf.config.ts': `
      import { writeFileSync } from 'node:fs';
      import { z } from 'zod';
      const store = { name: 'store', async load({ cwd }) { writeFileSync(cwd + '/called', ''); ${result} } };
      export default { schema: z.object({ name: z.string(), port: z.int(), dsn: z.string() }), sources: ['app.ura', store] };`,
  });

const KEYS = "return { keys: { port: '80', dsn: 'Zq8xKv31mW' } };";

it.each(['check --no-env', 'schema', 'template --to toml'])('%s never calls a provider', async (call) => {
  const { run, path } = shop(KEYS);
  expect(await run(call)).toMatchObject({ status: 0 });
  expect(existsSync(path('called'))).toBe(false);
});

it('check --no-env lists the keys that a provider might supply', async () => {
  expect((await shop(KEYS).run('check --no-env')).stderr).toContain('port, dsn');
});

it.each(['check', 'explain', 'explain --format json', 'set app.ura name mall --config polyconf.config.ts'])(
  '%s calls it, and hides its values',
  async (call) => {
    const { run, path } = shop(KEYS);
    const { status, stdout, stderr } = await run(call);
    expect(status).toBe(0);
    expect(existsSync(path('called'))).toBe(true);
    expect(stdout + stderr).not.toContain('Zq8xKv31mW');
  },
);

it.each([
  [KEYS, /dsn.*\[hidden].* store\n/],
  ["return { text: 'port: 80\\ndsn: \"x\"', dialect: 'gura' };", /dsn.*\[hidden].* store:2:6\n/],
])('explain names the provider (%#)', async (result, row) => {
  expect((await shop(result).run('explain')).stdout).toMatch(row);
});

it("reports a provider's failure as a problem of the config", async () => {
  const { status, stdout, stderr } = await shop("throw new Error('down');").run('check');
  expect(status).toBe(1);
  expect(stdout + stderr).toContain('cannot load store: down');
});
