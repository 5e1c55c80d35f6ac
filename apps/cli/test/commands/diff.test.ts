import { describe, expect, it } from 'vitest';
import { definition, project, service, success } from '../support/command';

async function differences(a: string, b: string, flags = '') {
  const { stdout } = await project({ 'a.yaml': a, 'b.yaml': b }).run(`diff a.yaml b.yaml --format json${flags}`);
  return JSON.parse(stdout);
}

it('gives both values and both places, as a process', () => {
  const { spawn } = project({ 'a.yaml': 'db:\n  port: 1\n  tls: true\n', 'b.ura': 'db:\n    port: 20' });
  const lines = [
    'db.port',
    '  - 1     a.yaml:2:9',
    '  + 20    b.ura:2:11',
    'db.tls',
    '  - true  a.yaml:3:8',
    '  + [absent]',
  ];
  expect(spawn('diff a.yaml b.ura')).toEqual(success(...lines));
  expect(spawn('diff a.yaml b.ura --exit-code')).toEqual({ ...success(...lines), status: 1 });
});

it('finds nothing where only the language, the spelling or the order of keys differs', async () => {
  const { run } = project({
    'a.yaml': 'n: 0x10\nf: 1.0\nnan: .nan\nbig: 9007199254740993\nlist: [a]\n',
    'b.ura': '$a: "a"\nlist: [$a]\nbig: 9007199254740993\nnan: nan\nf: 1\nn: 16',
  });
  expect(await run('diff a.yaml b.ura --exit-code')).toEqual(success());
  expect(JSON.parse((await run('diff a.yaml b.ura --format json')).stdout)).toEqual([]);
});

it.each([
  ['k: 1', 'k: "1"', [{ path: ['k'], a: 1, b: '1' }]],
  ['k: null', 'j: 1\nk: null', [{ path: ['j'], b: 1 }]],
  ['k: null', '{}', [{ path: ['k'], a: null }]],
  ['k: {}', 'k: []', [{ path: ['k'], a: {}, b: [] }]],
  ['k: [1, 2]', 'k: [1]', [{ path: ['k', 1], a: 2 }]],
  ['k: [{ x: 1 }]', 'k: [{ x: 2 }]', [{ path: ['k', 0, 'x'], a: 1, b: 2 }]],
  [
    '__proto__: 1',
    'constructor: 1',
    [
      { path: ['__proto__'], a: 1 },
      { path: ['constructor'], b: 1 },
    ],
  ],
])('compares %j with %j', async (a, b, expected) => {
  expect(await differences(a, b)).toEqual(expected);
});

it('tells big integers apart, and writes them exactly', async () => {
  const { run } = project({ 'a.json': '{"id": 9007199254740992}', 'b.json': '{"id": 9007199254740993}' });
  expect((await run('diff a.json b.json --format json')).stdout).toContain('"a":9007199254740992,"b":9007199254740993');
});

it('lists a secret that differs, and hides it without --reveal', async () => {
  const a = 'password: hunter1\ntoken: same\nurl: pg://u:hunter1@h';
  const b = 'password: hunter2\ntoken: same\nurl: pg://u:hunter2@h\ndb: { secret: hunter2, port: 1 }';
  expect(await differences(a, b)).toEqual([
    { path: ['password'], a: '[hidden]', b: '[hidden]' },
    { path: ['url'], a: 'pg://u:[hidden]@h', b: 'pg://u:[hidden]@h' },
    { path: ['db'], b: { secret: '[hidden]', port: 1 } },
  ]);
  expect((await differences(a, b, ' --reveal'))[0]).toEqual({ path: ['password'], a: 'hunter1', b: 'hunter2' });
});

it('goes by what was written where a transform seals it', async () => {
  const { run } = service({
    's.ts': `import { createSecretKey } from 'node:crypto';
      import { z } from 'zod';
      class Sealed { toString() { return 'sealed'; } }
      export default z.object({
        token: z.string().transform(() => new Sealed()),
        signing: z.string().meta({ secret: true }).transform((text) => createSecretKey(text, 'utf8')),
        matches: z.string().transform((text) => (other) => other === text),
        site: z.string().transform((text) => new URL(text)),
      });`,
    'a.json': '{"token": "a", "signing": "a", "matches": "a", "site": "http://h"}',
    'b.json': '{"token": "b", "signing": "b", "matches": "b", "site": "http://h/"}',
  });
  expect(await run('diff a.json a.json -s s.ts')).toEqual(success());
  expect(JSON.parse((await run('diff a.json b.json -s s.ts --format json')).stdout)).toEqual([
    { path: ['token'], a: '[hidden]', b: '[hidden]' },
    { path: ['signing'], a: '[hidden]', b: '[hidden]' },
    { path: ['matches'], a: '[function]', b: '[function]' },
  ]);
});

it("compares after a schema's defaults and units", async () => {
  const { run } = service({
    's.ts': `import { z } from 'zod';
      export default z.object({ port: z.int().default(80), wait: z.number().meta({ unit: 's' }), pin: z.int().meta({ secret: true }) });`,
    'a.ura': 'wait: "1m"\npin: 1234',
    'b.ura': 'port: 80\nwait: 60\npin: 4321',
  });
  expect(await run('diff a.ura b.ura -s s.ts')).toEqual(
    success('pin', '  - [hidden]  a.ura:2:6', '  + [hidden]  b.ura:3:6'),
  );
});

it('compares two profiles of the definition, also without their variables', async () => {
  const shape = "port: z.int().default(80), key: z.string().meta({ env: 'KEY' })";
  const { run } = service({
    'polyconf.config.ts': definition(`sources: 'app.ura', profile: 'local', schema: z.object({ ${shape} })`),
    'app.ura': '',
    'app.local.ura': 'port: 1',
    'app.staging.ura': '',
    'app.production.json': '{"port": 443}',
  });
  const { stdout } = success('port', "  - 80   the schema's default", '  + 443  app.production.json:1:10');
  expect(await run('diff --profiles staging production', { env: { KEY: 'k' } })).toEqual({
    status: 0,
    stdout,
    stderr: '',
  });
  expect(await run('diff --profiles staging production --no-env')).toEqual({
    status: 0,
    stdout,
    stderr: 'note: 1 required key not looked up, and not shown\n',
  });
  expect((await run('diff --profiles staging prodction', { env: { KEY: 'k' } })).stderr).toContain('"prodction"');
});

it('tells variables that it does not look up apart by their names', async () => {
  const { run } = project({ 'a.ura': 'x: $A\ny: $A', 'b.ura': 'x: $A\ny: $B' });
  expect(await run('diff a.ura b.ura --no-env')).toEqual(
    success('y', '  - [unset]  a.ura:2:4, from $A', '  + [unset]  b.ura:2:4, from $B'),
  );
});

it('fails where a side does not load', async () => {
  expect(await project({ 'a.ura': '' }).run('diff a.ura gone.ura')).toMatchObject({ status: 1, stdout: '' });
});

describe('under a variable that overrides both sides', () => {
  const files = {
    's.json': '{"properties": {"db": {"properties": {"port": {"type": "integer", "default": 80, "env": "PORT"}}}}}',
    'x.json': '{"db": {"port": 80}}',
    'y.json': '{"db": {"port": 443}}',
    'none.json': '{"db": {}}',
    'a.ura': 'db:\n    port: 80\nk: $A',
    'b.ura': 'db:\n    port: 80\nk: $B',
  };
  const env = { PORT: '3000', APP_DB__PORT: '3000', A: 'same', B: 'same' };

  it.each(['x.json y.json -s s.json', 'x.json y.json --env-prefix APP', 'x.json - -d json -s s.json'])(
    'a difference gets a note: %s',
    async (call) => {
      const outcome = await project(files).run(`diff ${call} --exit-code`, { env, input: files['y.json'] });
      expect(outcome).toEqual({
        ...success(),
        stderr: expect.stringMatching(/^note: .* at db\.port: see --no-env\n$/),
      });
    },
  );

  it.each([
    'x.json x.json -s s.json',
    'x.json none.json -s s.json',
    'x.json y.json -s s.json --no-env',
    'x.json y.json -s s.json --set db.port=1',
    'a.ura b.ura --env-prefix APP',
  ])('nothing else does: %s', async (call) => {
    expect(await project(files).run(`diff ${call}`, { env })).toMatchObject({ status: 0, stderr: '' });
  });
});
