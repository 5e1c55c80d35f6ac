import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { diagnose } from '../support/language-server';
import { Project } from '../support/project';
import { testTypes } from '../support/types';

const project = new Project().withPackages();

testTypes(project);

it('gives one ConfigError to ESM and CommonJS, from the facade and from a dialect', async () => {
  const script = `
    const required = ['polyconf', '@polyconf/gura', '@polyconf/yaml'].map((name) => require(name));
    import('polyconf').then((imported) => console.log(required.map((each) => each.ConfigError === imported.ConfigError)));`;
  expect(await project.node('--eval', script)).toEqual([true, true, true]);
});

it('has a language server that locates an error in an open file', async () => {
  const command = project.path('node_modules/.bin/polyconf-language-server');
  const diagnostics = await diagnose(command, pathToFileURL(project.path('app.ura')).href, 'port: 1\nport: 2\n');
  expect(diagnostics).toMatchObject([{ range: { start: { line: 1, character: 0 } } }]);
});
