import { expect, it } from 'vitest';
import { Project } from '../support/project';

it('reports errors, hides secrets and reloads after a deploy has removed node_modules', async () => {
  const project = new Project().withPackages();
  expect(await project.node('redeploy.mjs')).toEqual({
    redacted: { port: 80, dsn: '[hidden]' },
    syntax: 'syntax',
    schema: 'schema',
    reloaded: { port: 81, dsn: 'hunter2' },
    fetched: ['syntax', 'provider', { port: 82 }],
  });
});
