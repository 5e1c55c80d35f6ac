import { expect, it } from 'vitest';
import REPORT from '../consumer/report.json';
import type { Project } from './project';
import { node, type Runtime } from './runtimes';

export const PROGRAM_ENV = { APP_DB__PORT: '6432' };

/** Runs `consumer/program.mjs` through an entry, or a bundle of one. */
export async function expectReport(cwd: string, entry: string, runtime: Runtime = node): Promise<void> {
  const { stdout, ...rest } = await runtime({ cwd, env: PROGRAM_ENV }, entry);
  expect(rest).toEqual({ status: 0, stderr: '' });
  expect(JSON.parse(stdout)).toEqual(REPORT);
}

export function testProgram(project: Project, runtime?: Runtime): void {
  it.each(['main.mjs', 'main.cjs'])('runs the program through %s', (entry) =>
    expectReport(project.folder, entry, runtime),
  );
}
