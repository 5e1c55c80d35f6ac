import { beforeAll, expect, it } from 'vitest';
import { Project } from '../support/project';
import { node } from '../support/runtimes';
import { compile } from '../support/types';

const PROGRAMS = [
  '0ec0c7d/library',
  '0ec0c7d/plug-in',
  '0ec0c7d/command',
  '3be96d9/library',
  '3be96d9/command',
  'files',
];

const project = new Project('released').withPackages();
let errors: string[];

beforeAll(async () => {
  const files = PROGRAMS.map((name) => `${name}.mts`);
  errors = await compile(project, files, { module: 'nodenext' });
});

it('still compiles what was written against the releases, except a switch over every kind of origin', () => {
  expect(errors).toEqual([expect.stringMatching(/^0ec0c7d.library\.mts: error TS2366: Function lacks ending return/)]);
});

it.each(PROGRAMS)('still passes %s.mts', async (name) => {
  const { status, stdout, stderr } = await node({ cwd: project.folder }, '--test-reporter=tap', `${name}.mjs`);
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/^# pass [1-9]/m);
});
