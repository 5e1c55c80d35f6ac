import { expect, it } from 'vitest';
import { definition, project, service, success, text } from '../support/command';

const SCHEMA = "sources: 'a.ura', schema: z.object({ port: z.int().default(1) })";
const SLIP = text(
  'warning: a.ura:1:1: the schema has no key prot, so it has no effect',
  ...['  1 | prot: 80', '    | ^^^^', 'hint: did you mean "port"?'],
);

const withFile = (content: string, more = '') =>
  service({ 'polyconf.config.ts': definition(SCHEMA + more), 'a.ura': content });

it.each([
  'print a.json',
  'check a.json',
  'get a.json dir',
  'explain a.json',
  'diff a.json a.json',
  'convert a.json - --to toml',
  'fmt a.json',
  'set a.json b 1',
])('"%s" warns once on standard error, and succeeds', async (call) => {
  const { status, stdout, stderr } = await project({ 'a.json': String.raw`{"dir": "C:\new\table"}` }).run(call);
  expect(status).toBe(0);
  expect(stderr.match(/^warning: a\.json:1:/gm)).toHaveLength(1);
  expect(stdout).not.toContain('warning');
});

it('does not warn of the value that set replaces', async () => {
  expect(await project({ 'a.yaml': 'mode: 0644\n' }).run('set a.yaml mode 0o644')).toEqual(success());
});

it('fails on a warning only under --deny-warnings, as a process', () => {
  const { spawn } = withFile('prot: 80');
  expect(spawn('check')).toEqual({ ...success('1 file checked: no problems'), stderr: `${SLIP}\n` });
  expect(spawn('check --deny-warnings')).toEqual({
    status: 1,
    stdout: '',
    stderr: `${SLIP}\n1 file checked: 1 warning\n`,
  });
}, 30_000);

it('tells of every dropped key in check, and only of typos elsewhere', async () => {
  const { run } = withFile('prot: 80\ncolour: "red"');
  expect((await run('check')).stderr).toContain('no key colour');
  expect(await run('get port')).toEqual({ ...success('1'), stderr: SLIP });
});

it('gives warnings in JSON and as annotations', async () => {
  const { run } = withFile('prot: 80');
  const warning = {
    file: 'a.ura',
    line: 1,
    column: 1,
    code: 'unknown-key',
    path: ['prot'],
    hint: 'did you mean "port"?',
  };
  const { stdout, stderr } = await run('check --format json');
  expect([JSON.parse(stdout), stderr]).toMatchObject([{ ok: true, issues: [], warnings: [warning] }, '']);
  expect(JSON.parse((await run('check --format json --deny-warnings')).stdout).ok).toBe(false);
  expect(await run('check --format github -q')).toEqual(
    success(
      '::warning file=a.ura,line=1,col=1,title=polyconf unknown-key::the schema has no key prot, so it has no effect%0Ahint: did you mean "port"?',
    ),
  );
});

it('keeps the warnings of a load that fails', async () => {
  const { status, stderr } = await withFile('prot: 80\nport: "x"').run('check');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^warning: a\.ura:1:1.*\na\.ura:2:7.*1 problem\n$/s);
});

it("fails where the definition's onWarning would fail the service, and only there", async () => {
  const slip = withFile('prot: 80', ", onWarning: 'error'");
  expect((await slip.run('print')).status).toBe(1);
  expect(await slip.run('check')).toMatchObject({ status: 1, stderr: expect.not.stringContaining('warning:') });
  const stranger = withFile('colour: "red"', ", onWarning: 'error'");
  expect(await stranger.run('check')).toMatchObject({ status: 0, stderr: expect.stringContaining('no key colour') });
});

it("does not call the service's own listener", async () => {
  const { run } = withFile('prot: 80', ', onWarning: () => process.stdout.write("logged")');
  expect(await run('get port')).toEqual({ ...success('1'), stderr: SLIP });
});

it('words a hint for the command', async () => {
  const { run } = project({ 'a.ura': 'key: "k"' });
  const { stderr } = await run('print a.ura --env-prefix APP', { env: { APP_KEY_FILE: 'key.txt' } });
  expect(stderr).toContain('set fileVariables in the definition');
});

it("warns of a folder's files that the definition has no dialect for, as its load does", async () => {
  const { run } = project({
    'polyconf.config.mjs': "export default { sources: 'conf.d' };",
    'strict.mjs': "export default { sources: 'conf.d', onWarning: 'error' };",
    'conf.d/a.json': '{}',
    'conf.d/b.yaml': 'a: [',
    'conf.d/notes.md': '',
    'other/a.json': '{}',
    'other/tox.ini': '',
  });
  const bare = await run('check --deny-warnings');
  expect(bare).toMatchObject({ status: 1, stderr: expect.stringContaining('b.yaml is skipped') });
  expect(await run('check conf.d --config polyconf.config.mjs --deny-warnings')).toEqual(bare);
  expect((await run('check conf.d --config polyconf.config.mjs')).status).toBe(0);
  expect(await run('check conf.d --config strict.mjs')).toEqual(await run('check --config strict.mjs'));
  expect((await run('check conf.d --config polyconf.config.mjs -d yaml')).stderr).toMatch(/^conf\.d.b\.yaml:1:/);
  expect(await run('check other --deny-warnings -q')).toEqual(success());
});
