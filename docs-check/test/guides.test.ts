import { expect, it } from 'vitest';
import { codeBlocksOf } from '../support/pages';
import { Project } from '../support/project';

const GUIDES = ['getting-started', 'fastify', 'nestjs', 'monorepo', 'front-end'];

it.skipIf(process.platform === 'win32').each(GUIDES)('follows the guide %s, and its code type-checks', (name) => {
  const blocks = codeBlocksOf(`docs/guides/${name}.md`);
  expect(blocks).not.toHaveLength(0);
  new Project().follow(blocks).expectTypesToHold();
});
