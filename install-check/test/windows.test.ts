import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { COMMAND, describeCommand } from '../support/command-suite';
import { attempt, run } from '../support/process';
import { testProgram } from '../support/program-suite';
import { Project, scratchFolder } from '../support/project';
import { type Runtime, runtime } from '../support/runtimes';

const { NODE_WINDOWS_BIN = '' } = process.env;

describe.runIf(NODE_WINDOWS_BIN)("Windows' Node, under Wine", () => {
  // The overrides keep Wine from fetching its .NET and its browser.
  const env = { WINEPREFIX: scratchFolder(), WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' };
  const windows = runtime('wine', [NODE_WINDOWS_BIN], env) as Runtime;
  const project = new Project().withPackages();
  const start = { cwd: project.folder, env };

  beforeAll(async () => {
    await run(start, 'wineserver', '--persistent');
    await run(start, 'wine', 'wineboot', '--init');
    await run(start, 'wine', 'winecfg', '-v', 'win10');
  });

  afterAll(() => attempt(start, 'wineserver', '--kill'));

  testProgram(project, windows);
  describeCommand(project, (place, ...args) => windows(place, COMMAND, ...args));

  it('takes the prefix of a variable in any letter case', async () => {
    const call = [COMMAND, 'get', 'app.ura', 'port', '--env-prefix', 'APP'];
    expect(await windows({ ...start, env: { app_port: '443' } }, ...call)).toMatchObject({ stdout: '443\n' });
  });

  it('expands wildcards, which its shells do not', async () => {
    const { stdout } = await windows(start, COMMAND, 'check', 'config\\*.URA', '--format', 'json');
    expect(JSON.parse(stdout)).toMatchObject({ ok: true, files: ['config\\base.ura', 'config\\wrong.ura'] });
  });

  it('waits to replace a file that another program has open', async () => {
    project.write('busy.ura', 'port: 80\n');
    expect(await windows(start, 'keep-open.mjs', COMMAND, 'busy.ura', 'briefly')).toMatchObject({ status: 0 });
    expect(project.read('busy.ura')).toBe('port: 443\n');
  });

  it('gives up on a file that stays open, and leaves it whole', async () => {
    project.write('held.ura', 'port: 80\n');
    expect(await windows(start, 'keep-open.mjs', COMMAND, 'held.ura')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('another program may have it open'),
    });
    expect(project.read('held.ura')).toBe('port: 80\n');
    expect(readdirSync(project.folder).filter((name) => name.includes('held'))).toEqual(['held.ura']);
  });
});
