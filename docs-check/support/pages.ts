import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, workspacePackages } from '../../scripts/workspace.mjs';

/** A fenced code block. "```gura app.ura" has the language `gura` and the file `app.ura`. */
export interface CodeBlock {
  page: string;
  language: string;
  file: string;
  text: string;
}

export const exists = (path: string): boolean => existsSync(join(ROOT, path));
export const read = (page: string): string => readFileSync(join(ROOT, page), 'utf8');

export function pagesIn(folder: string): string[] {
  const names = readdirSync(join(ROOT, folder)).filter((name) => name.endsWith('.md'));
  return names.map((name) => `${folder}/${name}`);
}

export const READMES = ['README.md', ...workspacePackages().map(({ folder }) => `${folder}/README.md`)].filter(exists);

export const PAGES = [
  ...READMES,
  ...['docs', 'docs/guides', 'docs/reference', 'docs/languages'].flatMap(pagesIn),
  'CONTRIBUTING.md',
  'fixtures/README.md',
];

export function codeBlocksOf(page: string): CodeBlock[] {
  const blocks = read(page).matchAll(/^```(\w*) ?(.*)\n([\s\S]*?)^```$/gm);
  return Array.from(blocks, ([, language, file, text]) => ({ page, language, file, text }));
}
