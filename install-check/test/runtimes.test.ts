import { describe, expect, it } from 'vitest';
import { COMMAND, describeCommand } from '../support/command-suite';
import { testProgram } from '../support/program-suite';
import { Project } from '../support/project';
import { bun, deno, node, runtime } from '../support/runtimes';

const RUNTIMES = {
  [`Node ${process.versions.node}`]: node,
  'Node 22': runtime(process.env.NODE_22_BIN),
  'Node 24': runtime(process.env.NODE_24_BIN),
  Bun: bun,
  Deno: deno('--allow-all'),
};

for (const [name, each] of Object.entries(RUNTIMES)) {
  describe.runIf(each)(name, () => {
    const project = new Project().withPackages();
    testProgram(project, each);
    describeCommand(project, (start, ...args) => each(start, COMMAND, ...args));
  });
}

describe('under the permissions of Deno', () => {
  const project = new Project().withPackages();
  project.write('variable.ura', 'port: $ONE\n');

  async function outcomeOf(call: string, ...permissions: string[]) {
    project.write(
      'limited.mjs',
      `import { ConfigError, loadConfig } from 'polyconf';
      import { dialect as yaml } from 'polyconf/yaml';
      const describe = (error) => ({ isConfigError: error instanceof ConfigError, reason: error.reason, cause: error.cause?.name });
      console.log(JSON.stringify(await ${call}.catch(describe)));`,
    );
    const { stdout, stderr } = await deno(...permissions)({ cwd: project.folder, env: { ONE: '1' } }, 'limited.mjs');
    expect(stderr).toBe('');
    return JSON.parse(stdout);
  }

  const refusal = (reason: RegExp) => ({
    isConfigError: true,
    reason: expect.stringMatching(reason),
    cause: 'NotCapable',
  });

  it('needs only to read, for YAML too', async () => {
    const call = "loadConfig(['app.ura', 'config/host.yaml'], { dialects: [yaml] })";
    expect(await outcomeOf(call, '--allow-read=.')).toMatchObject({ port: 8080, db: { host: 'db.internal' } });
  });

  it('reads the one variable that is allowed', async () => {
    expect(await outcomeOf("loadConfig('variable.ura')", '--allow-read=.', '--allow-env=ONE')).toEqual({ port: '1' });
  });

  it.each([
    [
      "loadConfig('app.ura', { envPrefix: 'APP' })",
      ['--allow-read=.', '--allow-env=ONE'],
      /^cannot list the environment/,
    ],
    ["loadConfig('variable.ura')", ['--allow-read=.'], /^cannot read the variable "ONE"/],
    ["loadConfig('app.ura')", ['--allow-read=config'], /^cannot read .*app\.ura: the system reports NotCapable/],
  ])('names the denial of %s with %j', async (call, permissions, reason) => {
    expect(await outcomeOf(call, ...permissions)).toEqual(refusal(reason));
  });
});
