import { expect, it } from 'vitest';
import { definition, service, success } from '../support/command';

const DEFINITION = `import ini from 'ini';
import JSON5 from 'json5';
import { defineDialect } from 'polyconf';
${definition(`
  sources: ['app.json5', 'local.ini'],
  cwd: new URL('.', import.meta.url),
  schema: z.object({ name: z.string(), db: z.object({ port: z.int() }) }),
  dialects: [
    defineDialect({ name: 'json5', extensions: ['.json5'], parse: JSON5.parse, stringify: JSON5.stringify }),
    defineDialect({ name: 'ini', extensions: ['.ini'], parse: ini.parse, untyped: true }),
    defineDialect({ name: 'conf', extensions: ['.conf'], parse: ini.parse, stringify: ini.stringify, untyped: true }),
  ]`)}`;
const FILES = {
  'polyconf.config.mjs': DEFINITION,
  'app.json5': "{ name: 'shop', db: { port: 1 } }",
  'local.ini': '[db]\nport = 5432\n',
  'other.yaml': 'a: 1 # one\n',
  'bad.json5': '{\n  password: hunter2 }',
};
const CONFIG = '--config polyconf.config.mjs';

// Each runs as a process, where the definition and the CLI share one copy of polyconf, as they do once installed.
it.each([
  ['get db.port', success('5432')],
  ['check -q', success()],
  ['explain --key db.port', success('db.port = 5432  local.ini', '  overrode 1    app.json5')],
  ['print --to json5', success("{name:'shop',db:{port:5432}}")],
  [`convert local.ini - --to gura ${CONFIG}`, success('db:', '    port: "5432"')],
  [`convert other.yaml - --to json5 ${CONFIG}`, { status: 0, stdout: '{a:1}\n' }],
  [`convert other.yaml out.ini ${CONFIG}`, { status: 1, stderr: expect.stringContaining('ini can be read, but not') }],
  [`convert app.json5 - --to conf ${CONFIG}`, { status: 0, stdout: 'name=shop\n\n[db]\nport=1\n' }],
  ['convert local.ini out.ura', { status: 1, stderr: expect.stringContaining('pass a --config') }],
  [`check bad.json5 ${CONFIG}`, { status: 1, stderr: expect.stringMatching(/^bad\.json5:2:13: (?!.*hunter2)/s) }],
  [`set app.json5 name x ${CONFIG}`, { status: 1, stderr: expect.stringContaining('json5') }],
  ['template --to json5', { status: 0, stdout: "{name:'',db:{port:0}}\n" }],
])("%s uses the definition's dialects", (command, outcome) => {
  expect(service(FILES).spawn(command)).toMatchObject(outcome);
});

it("checks a folder's YAML files if the definition names one, as the service reads them", async () => {
  const { run } = service({
    'polyconf.config.mjs': definition(`sources: ['app.yaml', 'conf.d']`),
    'app.yaml': 'a: 1',
    'conf.d/b.yaml': 'a: [',
  });
  for (const command of ['check', `check conf.d ${CONFIG}`, `print conf.d ${CONFIG}`]) {
    expect(await run(command)).toMatchObject({ status: 1, stderr: expect.stringMatching(/^conf\.d.b\.yaml:1:/) });
  }
});
