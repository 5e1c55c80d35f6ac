import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { definition, service, success } from '../support/command';

const FILES = {
  'polyconf.config.ts': definition(`
    sources: 'app.ura',
    envPrefix: 'APP',
    schema: z.strictObject({
      host: z.string().meta({ renamedFrom: 'server' }),
      wait: z.int().default(5).meta({ unit: 's' }),
    })`),
  'app.ura': 'server: "h"\nwait: "1m"\n',
  'layer.json': '{ "$schema": "app.schema.json", "wait": 1 }',
};

it('prints a JSON Schema that loads a file as the definition does', async () => {
  const { spawn, run, path } = service(FILES);
  writeFileSync(path('app.schema.json'), spawn('schema').stdout);
  const printed = await run('print app.ura --schema app.schema.json');
  expect(printed).toEqual(await run('print'));
  expect(JSON.parse(printed.stdout)).toEqual({ host: 'h', wait: 60 });
  expect((await run('check layer.json --schema app.schema.json')).stderr).toContain('host: required, but missing');

  writeFileSync(path('app.schema.json'), (await run('schema --partial')).stdout);
  expect(await run('check layer.json --schema app.schema.json -q')).toEqual(success());
});

it('prints a template that is tidy', async () => {
  const { spawn, run } = service(FILES);
  const printed = spawn('template --to gura');
  expect(printed).toEqual(
    success(
      '# (string; required; variable APP_HOST)',
      'host: ""',
      '',
      '# (integer in seconds, or text such as 1m30s; default 5; variable APP_WAIT)',
      '# wait: 5',
    ),
  );
  expect(await run('fmt - --check -d gura', { input: printed.stdout })).toMatchObject({ status: 0 });
});

it('writes comments in .jsonc, and says that .json has none', async () => {
  const { run } = service(FILES);
  expect(await run('template --to jsonc')).toMatchObject({
    stdout: expect.stringContaining('// "wait": 5,'),
    stderr: '',
  });
  expect(await run('template --to json')).toMatchObject({
    stdout: '{\n  "host": ""\n}\n',
    stderr: expect.stringContaining('json has no comments'),
  });
});

it('takes the prefix from a flag beside --schema', async () => {
  const { run } = service({ 's.json': '{ "properties": { "a": { "type": "integer" } }, "required": ["a"] }' });
  expect(await run('template --to env -s s.json --env-prefix X')).toEqual(success('# (integer; required)', 'X_A='));
});

it.each([
  ['template --to ini', FILES, 'there is no template for "ini"'],
  ['template', FILES, "required option '-t, --to <format>' not specified"],
  ['schema', {}, 'there is no polyconf.config.ts here'],
  ['schema', { 'polyconf.config.ts': definition('sources: []') }, 'the definition has no schema'],
  [
    'template --to env -s s.mjs',
    { 's.mjs': "export default { '~standard': { vendor: 'own', validate: (value) => ({ value }) } };" },
    'cannot use the schema: it does not tell its keys',
  ],
])('calls %s wrong where it has nothing to go by', async (call, files, reason) => {
  expect(await service(files).run(call)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
});

it('lists the variables and flags that keywords give, but no flag for a secret', async () => {
  const { run } = service({
    'polyconf.config.mjs': definition(`sources: [], argv: true,
      keywords: { port: { env: ['PORT', 'HTTP_PORT'], flag: ['port', 'p'] }, dsn: { secret: true } },
      schema: z.object({ port: z.int(), poolSize: z.int(), dsn: z.string() })`),
  });
  expect((await run('template --to yaml')).stdout.match(/^#.*/gm)).toEqual([
    '# (integer; required; variable PORT or HTTP_PORT; flag --port or -p)',
    '# (integer; required; flag --pool-size)',
    '# (string; required; secret)',
  ]);
  expect((await run('template --to markdown')).stdout).toContain('| `PORT`, `HTTP_PORT` | `--port`, `-p` |');
  expect(JSON.parse((await run('schema')).stdout).properties.port).toMatchObject({
    env: ['PORT', 'HTTP_PORT'],
    flag: ['port', 'p'],
  });
});
