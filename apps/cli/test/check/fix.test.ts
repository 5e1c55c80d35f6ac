import { symlinkSync } from 'node:fs';
import { expect, it } from 'vitest';
import { definition, project, service, success, text, utf16 } from '../support/command';

const DB = "z.object({ size: z.int().meta({ renamedFrom: ['pool', 'max'] }), port: z.int().default(1) })";
const SHAPE = `z.object({
  db: ${DB}.optional().meta({ renamedFrom: 'database' }),
  replicas: z.array(${DB}).optional(),
  other: z.any().optional(),
})`;
const SCHEMA = { 's.ts': `import { z } from 'zod';\nexport default ${SHAPE};` };

const renamed = (content: string) => content.replaceAll('pool', 'size').replaceAll('database', 'db');

it('renames in each layer and import that holds an old name, as a process', () => {
  const files = {
    'app.ura': 'import "parts/db.inc"\n',
    'parts/db.inc': '# The main one.\r\ndatabase:\r\n    pool:   3 # few\r\n',
    'app.eu.yaml': 'db: { "pool": 0x10 }  # many\n',
  };
  const { spawn, read, list } = service({
    ...files,
    'polyconf.config.ts': `import { dialect } from 'polyconf/yaml';
      ${definition(`schema: ${SHAPE}, sources: 'app.ura', profile: 'eu', dialects: [dialect]`)}`,
  });
  const { stderr, ...rest } = spawn('check --fix --deny-warnings');
  expect(rest).toEqual({ status: 0, stdout: text('3 files checked: no problems') });
  expect(stderr).toContain('note: app.eu.yaml:1: renamed pool to size\n');
  for (const [name, content] of Object.entries(files)) expect(read(name)).toBe(renamed(content));
  expect(list('parts')).toEqual(['db.inc']);
}, 30_000);

it.each([
  ['a.json', '{"replicas": [{"pool": 1}, {"size": 2}, {"pool": 3}]}'],
  ['a.toml', 'database.pool = 1\ndatabase.port = 2\n\n[[replicas]]\npool = 1\n'],
  ['a.yaml', 'db: &db\n  pool: 1\nreplicas: [*db, { <<: *db, port: 2 }]\n'],
  ['a.bml', 'database {\n  pool = 1\n}\nother = m!database.pool\n'],
  ['a.vibe', 'database {\n  pool 1\n}\n'],
  ['a.yumly', '(database) {\n  pool ;int = 1\n}\n'],
])('renames in %s', async (name, content) => {
  const { run, read } = service({ ...SCHEMA, [name]: content });
  expect((await run(`check ${name} -s s.ts --fix --deny-warnings`)).stderr).not.toContain('warning');
  expect(read(name)).toBe(renamed(content));
});

it('keeps the encoding of a file, and has nothing to do the second time', async () => {
  const { run, bytes } = service({ ...SCHEMA, 'a.ura': utf16('db:\n    pool: 1') });
  await run('check a.ura -s s.ts --fix');
  expect(bytes('a.ura')).toEqual(utf16('db:\n    size: 1'));
  expect(await run('check a.ura -s s.ts --fix -q')).toEqual(success());
});

it.skipIf(process.platform === 'win32')('renames in a file that is read under two names', async () => {
  const { run, read, path } = service({ ...SCHEMA, 'a.ura': 'db:\n    pool: 1' });
  symlinkSync(path('a.ura'), path('b.ura'));
  expect((await run('check a.ura b.ura --merge -s s.ts --fix')).status).toBe(0);
  expect(read('a.ura')).toBe('db:\n    size: 1');
});

it('renames though the config has other problems, and still reports those', async () => {
  const { run, read } = service({ ...SCHEMA, 'a.ura': 'db:\n    pool: 1\n    port: "x"' });
  expect(await run('check a.ura -s s.ts --fix')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('db.port'),
  });
  expect(read('a.ura')).toContain('size: 1');
});

it.each([
  ['a slip', 'db:\n  size: 1\n  prot: 2\n', 'did you mean "port"?'],
  ['an old name beside the new one', 'db:\n  size: 1\n  pool: 2\n', 'defined twice'],
  ['two old names of one key', 'db:\n  max: 1\n  pool: 2\n', 'defined twice'],
  ['a key that another place shares', 'db: &db\n  pool: 1\nother: *db\n', 'rename pool by hand'],
])('does not touch %s', async (_, content, message) => {
  const { run, read } = service({ ...SCHEMA, 'a.yaml': content });
  expect((await run('check a.yaml -s s.ts --fix')).stderr).toContain(message);
  expect(read('a.yaml')).toBe(content);
});

it('lists the variables and secret files that a person must rename', async () => {
  const { run, read, list } = service({
    'polyconf.config.ts': definition(
      `schema: ${SHAPE}, sources: { secrets: 'secrets' }, envPrefix: 'APP', dotenv: true`,
    ),
    'secrets/db.pool': '1',
    '.env': 'APP_DB__MAX=2\n',
  });
  const { status, stderr } = await run('check --fix', { env: { APP_DB__POOL: '2' } });
  expect(status).toBe(0);
  expect(stderr).toMatch(/db\.pool has an old name.*\nhint: rename it to db\.size\n/);
  expect(stderr).toMatch(/APP_DB__POOL has an old name.*\nhint: rename it to APP_DB__SIZE\n/);
  expect(stderr).toContain('APP_DB__MAX has an old name');
  expect([read('.env'), list('secrets')]).toEqual(['APP_DB__MAX=2\n', ['db.pool']]);
});

it('fails on a file that it cannot write, and goes on to the next', async () => {
  const legacy = Buffer.from('# é\ndb:\n    pool: 1', 'latin1');
  const { run, read, bytes } = service({ ...SCHEMA, 'a.ura': legacy, 'b.ura': '\uFEFFdb:\n    pool: 1' });
  const outcome = await run('check a.ura b.ura -s s.ts --fix --encoding windows-1252');
  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining('cannot write a.ura') });
  expect([bytes('a.ura'), read('b.ura')]).toEqual([legacy, '\uFEFFdb:\n    size: 1']);
});

it.each(['check a.ura --fix', 'check - -d gura --fix'])('"%s" is wrong usage', async (call) => {
  expect((await project({ 'a.ura': '' }).run(call)).status).toBe(2);
});
