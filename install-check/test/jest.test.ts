import { expect, it } from 'vitest';
import { PROGRAM_ENV } from '../support/program-suite';
import { Project } from '../support/project';
import { node } from '../support/runtimes';
import { requireTool, toolPath } from '../support/tools';

const project = new Project().withPackages();

it.each([
  ['node', 'node'],
  ['jsdom', requireTool.resolve('jest-environment-jsdom')],
])("runs the program in Jest's %s environment", async (_, environment) => {
  const flags = [`--env=${environment}`, '--cacheDirectory=.cache', '--no-watchman', '--json'];
  const start = { cwd: project.folder, env: PROGRAM_ENV };
  const { stdout, stderr } = await node(start, toolPath('jest/bin/jest.js'), ...flags, 'program.test.cjs');
  expect(JSON.parse(stdout), stderr).toMatchObject({ success: true, numPassedTests: 1 });
});
