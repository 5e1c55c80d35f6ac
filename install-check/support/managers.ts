import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ZOD } from './checkout';
import { describeCommand } from './command-suite';
import { example } from './manual';
import { run, USER_ENV } from './process';
import { testProgram } from './program-suite';
import { type Project, scratchFolder } from './project';
import { node, type Runtime, runtime } from './runtimes';
import { toolPath } from './tools';

interface Manager {
  /** How its line in the manual starts. */
  readonly add: string;
  readonly program?: string;
  /** It leaves no node_modules, and must start each program itself. */
  readonly isPlugAndPlay?: boolean;
}

export const NPM: Manager = { add: 'npm install' };
export const PNPM: Manager = { add: 'pnpm add', program: toolPath('pnpm/bin/pnpm.cjs') };
export const YARN_1: Manager = { add: 'yarn add', program: toolPath('yarn/bin/yarn.js') };
export const YARN_4: Manager = { ...YARN_1, program: toolPath('@yarnpkg/cli-dist/bin/yarn.js'), isPlugAndPlay: true };

const QUIET = { YARN_ENABLE_TELEMETRY: '0', npm_config_audit: 'false', npm_config_prefer_offline: 'true' };

/** Follows the manual's example that has `line`, with `folder` in place of `placeholder`, and no other manager's line. */
export async function installByManual(
  project: Project,
  { add, program }: Manager,
  line: string,
  [placeholder, folder]: [string, string],
): Promise<void> {
  const script = example(line)
    .split('\n')
    .filter((each) => each.startsWith(add) || !each.endsWith(' zod'))
    .map((each) => each.replaceAll(placeholder, folder).replace(/zod$/, ZOD));
  const bin = scratchFolder();
  if (program) symlinkSync(program, join(bin, add.split(' ')[0]));
  const env = { ...QUIET, PATH: bin + delimiter + USER_ENV.PATH };
  await run({ cwd: project.folder, env }, 'sh', '-ec', script.join('\n'));
}

export function testInstalled(project: Project, { program, isPlugAndPlay }: Manager): void {
  const through = (name: string) => runtime(program, [name], QUIET) as Runtime;
  testProgram(project, isPlugAndPlay ? through('node') : node);
  describeCommand(project, isPlugAndPlay ? through('polyconf') : runtime(project.path('node_modules/.bin/polyconf')));
}
