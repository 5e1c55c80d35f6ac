import { dirname, join } from 'node:path';
import { parseDocumentWith } from '@polyconf/core';
import { BUILT_IN_DIALECTS, OPT_IN_DIALECTS } from 'polyconf/internal';
import { expect, it } from 'vitest';
import { SUBCOMMANDS } from '../../apps/cli/src/subcommands';
import { codeBlocksOf, exists, PAGES, read } from '../support/pages';
import { Project } from '../support/project';

const DIALECTS = new Map([...BUILT_IN_DIALECTS, ...OPT_IN_DIALECTS].map((dialect) => [dialect.name, dialect]));

/** Outside the guides, an example that shows its output stands alone. It starts from the files above it on its page. */
const EXAMPLES = PAGES.filter((page) => !page.startsWith('docs/guides/'))
  .map(codeBlocksOf)
  .flatMap((blocks) =>
    blocks.flatMap((block, index) => {
      const { page, language, file, text } = block;
      const next = blocks[index + 1];
      const printsText =
        language === 'ts' && !file && text.includes('import ') && next?.language === 'text' && !next.file;
      const example = { page, title: text.split('\n')[0], above: blocks.slice(0, index) };
      if (language === 'console') return [{ ...example, blocks: [block] }];
      return printsText ? [{ ...example, blocks: [block, next] }] : [];
    }),
  );

it.skipIf(process.platform === 'win32').each(EXAMPLES)('shows real output in $page: $title', ({ above, blocks }) => {
  new Project().withFiles(above).follow(blocks);
});

it.each(SUBCOMMANDS)('has an example of polyconf $name', ({ name }) => {
  const transcripts = codeBlocksOf('docs/reference/cli.md').filter(({ language }) => language === 'console');
  expect(transcripts.map(({ text }) => text).join('')).toMatch(new RegExp(`polyconf ${name}\\b`));
});

it.each(PAGES.flatMap(codeBlocksOf).filter(({ language }) => DIALECTS.has(language)))(
  'parses the $language in $page',
  ({ language, text }) => {
    expect(parseDocumentWith(DIALECTS.get(language).grammar, text).root.entries).not.toHaveLength(0);
  },
);

it.each(PAGES)('has no dead link in %s', (page) => {
  const prose = read(page).replace(/^```[\s\S]*?^```$|`[^`\n]*`/gm, '');
  const isDead = (target) => {
    const [file, anchor] = target.split('#');
    const path = file ? join(dirname(page), file) : page;
    if (!exists(path) || !anchor) return !exists(path);
    const headings = Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, title]) => title.toLowerCase());
    return !headings.some((title) => title.replace(/[^\w -]/g, '').replaceAll(' ', '-') === anchor);
  };
  expect(Array.from(prose.matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, target]) => target).filter(isDead)).toEqual([]);
});
