import { describe, expect, it } from 'vitest';
import { definition, project, service, success, text } from '../support/command';

const shop = (shape: string, content: string, options = "sources: 'a.ura'") =>
  service({ 'polyconf.config.ts': definition(`schema: z.object({ ${shape} }), ${options}`), 'a.ura': content });

/** The paths of the issues, and the keys that were passed over. */
async function checked(...args: Parameters<typeof shop>) {
  const { issues, unsupplied = [] } = JSON.parse((await shop(...args).run('check --no-env --format json')).stdout);
  return { issues: issues.map(({ path }) => path.join('.')), unsupplied };
}

const DB = "db: z.object({ url: z.url().meta({ env: 'DATABASE_URL' }), host: z.string() })";

it('passes, as a process, where there are no variables, .env files or secrets, and says how many it skipped', () => {
  const { spawn } = shop(
    `${DB}, token: z.string().meta({ secret: true })`,
    'db:\n    host: $HOST',
    "sources: ['a.ura', { secrets: 'gone' }], dotenv: 'gone.env'",
  );
  expect(spawn('check').status).toBe(1);
  expect(spawn('check --no-env --deny-warnings')).toEqual({
    ...success('1 file checked: no problems (3 values not looked up)'),
    stderr: text('note: left for variables or secrets to supply: db.url, token'),
  });
}, 30_000);

it('reports a missing key that nothing could supply, beside one that a variable could', async () => {
  expect(await checked(DB, '')).toEqual({ issues: ['db.host'], unsupplied: ['db.url'] });
  expect(await checked('token: z.string().meta({ secret: true })', '')).toEqual({ issues: ['token'], unsupplied: [] });
});

it('checks a written value, though a variable could replace it', async () => {
  expect(await checked(DB, 'db:\n    url: 1\n    host: "h"')).toEqual({ issues: ['db.url'], unsupplied: [] });
});

it('leaves the keys of an object to the variable that holds all of it', async () => {
  const shape = "db: z.object({ a: z.int(), b: z.int() }).meta({ env: 'DB' })";
  expect(await checked(shape, 'db:\n    a: "x"')).toEqual({ issues: ['db.a'], unsupplied: ['db.b'] });
});

it('leaves any key to a prefix, but for one that a file misspells', async () => {
  const [shape, options] = ['name: z.string(), port: z.int()', "sources: 'a.ura', envPrefix: 'APP'"];
  expect(await checked(shape, '', options)).toEqual({ issues: [], unsupplied: ['name', 'port'] });
  expect(await checked(shape, 'prot: 80', options)).toEqual({ issues: ['port'], unsupplied: ['name'] });
});

it('leaves to a variable a key that only a refinement asks for', async () => {
  const shape = `tls: z.object({ on: z.boolean(), key: z.string().optional().meta({ env: 'KEY' }) })
    .refine(({ on, key }) => !on || key, { path: ['key'], error: 'TLS needs a key' })`;
  expect(await checked(shape, 'tls:\n    on: true')).toEqual({ issues: [], unsupplied: ['tls.key'] });
});

it('runs no transform on a variable that it did not look up, and checks the rest', async () => {
  const shape = 'url: z.string().transform((text) => new URL(text)), port: z.int()';
  expect((await checked(shape, 'url: $URL\nport: 1')).issues).toEqual([]);
  expect((await checked(shape, 'url: $URL\nport: "x"')).issues).toEqual(['port']);
  expect((await checked(shape, 'url: "x"\nport: 1')).issues).toHaveLength(1);
});

it('does without a .env file that a document includes, but not without another import', async () => {
  const { run } = project({ 'a.yumly': 'include { ".env" }\nb = $["B"]', 'b.yumly': 'include { "gone.yumly" }' });
  expect((await run('check a.yumly')).status).toBe(1);
  expect(await run('check a.yumly --no-env')).toEqual(
    success('1 file checked: no problems (1 variable not looked up)'),
  );
  expect((await run('check b.yumly --no-env')).status).toBe(1);
});

describe('a union whose tag is not set', () => {
  const STORE = `store: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('s3').meta({ env: 'KIND' }), bucket: z.string(), key: z.string().meta({ env: 'KEY' }) }),
    z.strictObject({ kind: z.literal('disk'), path: z.string(), size: z.int() }),
  ])`;

  it.each([
    ['bucket: "b"', [], ['store.kind', 'store.key']],
    ['bucket: 1', ['store.bucket'], ['store.kind', 'store.key']],
    ['path: "p"', ['store.size'], ['store.kind']],
    ['bucket: "b"\n    path: "p"\n    size: 1', [], ['store.kind']],
    ['kind: $KIND\n    path: "p"\n    size: 1', [], []],
    ['kind: $KIND\n    path: "p"\n    size: "big"', ['store.size'], []],
  ])('is checked by the branch that suits %j', async (members, issues, unsupplied) => {
    expect(await checked(STORE, `store:\n    ${members}`)).toEqual({ issues, unsupplied });
  });

  it('may be left to variables as a whole', async () => {
    expect(await checked(STORE, '')).toEqual({ issues: [], unsupplied: ['store.kind'] });
  });

  it('lacks its tag if nothing could supply that', async () => {
    const { issues } = await checked(STORE.replace(".meta({ env: 'KIND' })", ''), 'store:\n    bucket: "b"');
    expect(issues).toEqual(['store.kind']);
  });
});

it('lets explain show the rest, with its defaults', async () => {
  const { run } = shop(`${DB}, port: z.int().default(1)`, 'db:\n    host: $HOST');
  expect(await run('explain --no-env')).toEqual({
    ...success('db.host = [unset]  a.ura:2:11, from $HOST', "port = 1           the schema's default"),
    stderr: text('note: 1 required key not looked up, and not shown'),
  });
});
