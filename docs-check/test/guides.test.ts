import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { ROOT } from '../../scripts/workspace.mjs';
import { codeBlocksOf, pagesIn } from '../support/pages';
import { Project } from '../support/project';

// The other guides need servers or another library's results, and have test files of their own.
const SELF_CONTAINED = ['getting-started', 'fastify', 'nestjs', 'monorepo', 'front-end'];

it.skipIf(process.platform === 'win32').each(SELF_CONTAINED)('follows the guide %s', (name) => {
  const blocks = codeBlocksOf(`docs/guides/${name}.md`);
  expect(blocks).not.toHaveLength(0);
  new Project().follow(blocks);
});

it("type-checks the guides' files", () => {
  const project = new Project();
  const files = new Set<string>();
  for (const { page, language, file, text } of pagesIn('docs/guides').flatMap(codeBlocksOf)) {
    if (language !== 'ts' || !file) continue;
    project.write(join(page, file), text);
    files.add(project.path(join(page, file)));
  }
  // The workspace's own tsconfig finds polyconf's source, so no declarations need to be built.
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const typeRoots = [join(ROOT, 'node_modules/@types')];
  const lib = [...(options.lib ?? []), 'lib.dom.d.ts'];
  const program = ts.createProgram([...files], { ...options, lib, typeRoots, experimentalDecorators: true });
  const errors = [...files].flatMap((file) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(file))
      .map(({ messageText }) => `${file}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`),
  );
  expect(errors).toEqual([]);
});
