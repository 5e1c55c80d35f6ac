import { pathToFileURL } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { PUBLISHED, ZOD } from '../support/checkout';
import { describeCommand } from '../support/command-suite';
import { diagnose } from '../support/language-server';
import { describeLibrary } from '../support/library-suite';
import { Project, tarball } from '../support/project';

const names = PUBLISHED.map(({ manifest }) => manifest.name);
const project = new Project();

beforeAll(() => project.install(...names.map(tarball), ZOD));

describeLibrary(project);
describeCommand(project);

it('the language server locates a fault in an open file', async () => {
  const command = project.path('node_modules/.bin/polyconf-language-server');
  const diagnostics = await diagnose(command, pathToFileURL(project.path('app.ura')).href, 'port: 1\nport: 2\n');
  expect(diagnostics).toMatchObject([{ range: { start: { line: 1, character: 0 } } }]);
});
