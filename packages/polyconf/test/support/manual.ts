import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { folderWith } from '#test/folder';

export const ROOT = join(import.meta.dirname, '../../../..');

export const read = (page) => readFileSync(join(ROOT, page), 'utf8');

export function fencesOf(page) {
  const fences = read(page).matchAll(/^```(\w*) ?(.*)\n([\s\S]*?)^```$/gm);
  return Array.from(fences, ([, language, file, text]) => ({ page, language, file, text }));
}

export function toJavaScript(text) {
  return ts.transpileModule(text, { compilerOptions: { module: 'preserve', target: 'esnext' } }).outputText;
}

/** A project with the built packages, and a file for each fence that names one. */
export function projectFor(fences) {
  const files = fences.filter(({ file }) => file).map(({ file, text }) => [file, text]);
  const path = folderWith({ 'package.json': '{ "type": "module" }', ...Object.fromEntries(files) });
  mkdirSync(path('node_modules'));
  symlinkSync(join(ROOT, 'packages'), path('node_modules/@polyconf'));
  symlinkSync(join(ROOT, 'packages/polyconf'), path('node_modules/polyconf'));
  symlinkSync(join(ROOT, 'node_modules/zod'), path('node_modules/zod'));
  return path;
}
