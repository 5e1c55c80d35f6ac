import { expect, it } from 'vitest';
import { example } from '../support/manual';
import { PROGRAM_ENV } from '../support/program-suite';
import { Project } from '../support/project';
import { node } from '../support/runtimes';
import { requireTool, toolPath } from '../support/tools';

const project = new Project().withPackages();
project.write('manual.test.cjs', example('expect('));

it.each([
  ['node', 'node'],
  ['jsdom', requireTool.resolve('jest-environment-jsdom')],
])("runs the program and the manual's test in Jest's %s environment", async (_, environment) => {
  const flags = [`--env=${environment}`, '--cacheDirectory=.cache', '--no-watchman', '--runInBand', '--json'];
  const start = { cwd: project.folder, env: PROGRAM_ENV };
  const { stdout, stderr } = await node(start, toolPath('jest/bin/jest.js'), ...flags, 'test.cjs');
  expect(JSON.parse(stdout), stderr).toMatchObject({ success: true, numPassedTests: 2 });
});
