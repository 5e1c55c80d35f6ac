import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { parse } from 'dotenv';
import { describe, expect, it } from 'vitest';
import { definition, service, success } from '../support/command';

const NODE = process.execPath;
const AWKWARD = `a "b" $HOME # c\nd`;
const FILES = {
  'app.json': JSON.stringify({ db: { url: AWKWARD }, hosts: ['a', 'b'] }),
  'app.production.json': '{ "port": 443 }',
  'polyconf.config.mjs': definition(`
    sources: 'app.json', envPrefix: 'APP', fileVariables: true, argv: true,
    schema: z.object({
      port: z.int().default(80), hosts: z.array(z.string()), db: z.object({ url: z.string().meta({ env: 'DATABASE_URL' }) }),
    })`),
};
const VARIABLES = { APP_PORT: '80', APP_HOSTS: '["a","b"]', DATABASE_URL: AWKWARD };
const PRINT_ENV = [NODE, '-p', 'JSON.stringify(process.env)'];

describe('print --to env', () => {
  it('writes what dotenv and polyconf both read back', async () => {
    const { stdout, status } = await service(FILES).run('print --to env');
    expect({ status, variables: parse(stdout) }).toEqual({ status: 0, variables: VARIABLES });
    const other = service({ ...FILES, 'app.json': '{}', 'out.env': stdout });
    expect(await other.run('print --dotenv out.env')).toEqual(await service(FILES).run('print'));
  });

  it('names a variable that the format cannot hold, and prints nothing', async () => {
    const { run } = service({ 'a.json': JSON.stringify({ a: 1, text: `'"\`#hunter2` }) });
    const outcome = await run('print a.json --env-prefix APP --to env');
    expect(outcome).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('APP_TEXT') });
    expect(outcome.stderr).not.toContain('hunter2');
  });

  it('says so if no value has a variable', async () => {
    expect(await service(FILES).run('print app.json --to env')).toEqual({
      ...success(),
      stderr: expect.stringContaining('set envPrefix'),
    });
  });
});

describe('run', () => {
  it('adds the config to the environment', () => {
    const { stdout } = service(FILES).spawn(['run', '--profile', 'production', '--', ...PRINT_ENV], {
      env: { A: '1' },
    });
    expect(JSON.parse(stdout)).toMatchObject({ ...VARIABLES, APP_PORT: '443', A: '1' });
  });

  it('takes files before --, and passes the arguments, input and status on without a shell', () => {
    const script =
      'console.log(process.env.X_PORT, process.argv.slice(1), fs.readFileSync(0, "utf8")); process.exit(7)';
    const call = ['run', 'app.production.json', '--env-prefix', 'X', '--', NODE, '-e', script, '--', '$A', '--help'];
    expect(service(FILES).spawn(call, { input: 'in' })).toEqual({ ...success("443 [ '$A', '--help' ] in"), status: 7 });
  });

  it('replaces a _FILE variable, so that the command can load the same definition', () => {
    const { spawn } = service({ ...FILES, url: 'from a file' });
    const variables = JSON.parse(spawn(['run', '--', ...PRINT_ENV], { env: { DATABASE_URL_FILE: 'url' } }).stdout);
    expect([variables.DATABASE_URL, variables.DATABASE_URL_FILE]).toEqual(['from a file', undefined]);
  });

  it('starts nothing if the config is wrong', () => {
    const { spawn, path } = service({ ...FILES, 'app.json': '{ "hosts": 1 }' });
    const outcome = spawn(['run', '--', NODE, '-e', 'fs.writeFileSync("started", "")']);
    expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining('app.json:1:12: hosts') });
    expect(existsSync(path('started'))).toBe(false);
  });

  it('does not show a value that no variable can hold', () => {
    const { status, stderr } = service({ 'a.json': '{ "a": "hunter2\\u0000" }' }).spawn(
      'run a.json --env-prefix X -- true',
    );
    expect(status).toBe(1);
    expect(stderr).not.toContain('hunter2');
  });

  it.skipIf(process.platform === 'win32').each([
    [['no-such-program'], 127, 'polyconf: cannot run no-such-program: there is no such command\n'],
    [['--', './app.json'], 126, 'polyconf: cannot run ./app.json: permission denied\n'],
    [['--', 'psql hunter2'], 127, expect.stringMatching(/cannot run psql …: .*\nhint: no shell is used/)],
    [['app.json', '--'], 2, expect.stringContaining('the command to run is missing')],
  ])('reports %j', (operands, status, stderr) => {
    expect(service(FILES).spawn(['run', ...operands])).toEqual({ status, stdout: '', stderr });
  });

  it.skipIf(process.platform === 'win32').each([
    ['SIGTERM', 'process.on("SIGTERM", () => setTimeout(process.exit, 50, 3));', 3],
    ['SIGINT', 'process.on("SIGINT", () => process.exit(0));', 0],
    ['SIGTERM', '', 143],
  ] as const)('forwards %s, and waits for the command', async (signal, handler, status) => {
    const script = `${handler} console.log('ready'); setInterval(() => {}, 1000)`;
    const { child, ended } = service(FILES).start(['run', '--', NODE, '-e', script]);
    await once(child.stdout, 'data');
    child.kill(signal);
    expect(await ended).toEqual({ status, stderr: '' });
  });
});
