// A fence that names a file (```gura app.ura) is saved, and a `ts` fence is run against the built packages:
// it must print the `text` fence that follows it. A `console` fence is replayed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseDocumentWith } from '@polyconf/core';
import { dialect as toml } from '@polyconf/toml';
import { dialect as yaml } from '@polyconf/yaml';
import { BUILT_IN_DIALECTS } from 'polyconf/internal';
import { expect, it } from 'vitest';
import { fencesOf, projectFor, ROOT, read, toJavaScript } from './support/manual';

const DIALECTS = new Map([...BUILT_IN_DIALECTS, yaml, toml].map((dialect) => [dialect.name, dialect]));
const below = (folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
const exists = (path) => existsSync(join(ROOT, path));

const READMES = ['.', ...below('packages'), ...below('apps')].map((folder) => join(folder, 'README.md')).filter(exists);
const DOCS = [
  ...['docs', 'docs/guides', 'docs/reference', 'docs/languages'].flatMap(below),
  'CONTRIBUTING.md',
  'fixtures/README.md',
];
const PAGES = [...READMES, ...DOCS.filter((path) => path.endsWith('.md'))];
const RUN_PAGES = [
  ...READMES,
  ...['loading', 'variables', 'schemas', 'coercion', 'editing', 'providers', 'watching'].map(
    (name) => `docs/reference/${name}.md`,
  ),
];

function outputOf(args, cwd) {
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', env: { NO_COLOR: '1' } });
  return stdout + stderr;
}

const examples = (language) =>
  RUN_PAGES.map(fencesOf).flatMap((fences) =>
    fences.flatMap((fence, index) =>
      fence.language === language && !fence.file ? [{ ...fence, fences, next: fences[index + 1] }] : [],
    ),
  );

it.each(examples('ts'))('runs the code in $page', ({ text, fences, next }) => {
  const path = projectFor(fences);
  writeFileSync(path('example.mjs'), toJavaScript(text));
  expect(outputOf(['example.mjs'], path()).trimEnd()).toBe(next?.language === 'text' ? next.text.trimEnd() : '');
});

it.each(examples('console'))('replays the commands in $page', ({ text, fences }) => {
  const path = projectFor(fences);
  const replayed = Array.from(text.matchAll(/^\$ (?:npx )?polyconf (.*)\n/gm), ([line, args]) => {
    return line + outputOf([join(ROOT, 'apps/cli/dist/index.js'), ...args.split(' ')], path());
  });
  expect(replayed.join('')).toBe(text);
});

it.each(PAGES.flatMap(fencesOf).filter(({ language }) => DIALECTS.has(language)))(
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
