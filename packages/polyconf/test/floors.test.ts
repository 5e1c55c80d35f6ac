// Holds the source to the floors that docs/architecture.md shows.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { ROOT, workspacePackages } from '../../../scripts/workspace.mjs';

/** From the bottom up. A folder may import from its own floor and from those below. */
const FOLDER_FLOORS = {
  'packages/core': [
    ['text'],
    ['tree', 'errors', 'options'],
    ['scan', 'write'],
    ['resolve'],
    ['read'],
    ['schema'],
    ['rewrite', 'convert'],
    ['internal'],
  ],
  'packages/polyconf': [['merge'], ['variables'], ['sources'], ['config'], ['text', 'watch'], ['tool']],
  'packages/language-service': [['json-schema', 'mending'], ['analysis'], ['completion'], ['answers', 'authoring']],
};

/** A package may import only from the floors below its own, so no dialect imports another. */
function floorOfPackage(folder) {
  if (folder.startsWith('apps/')) return 4;
  return { 'packages/core': 0, 'packages/polyconf': 2, 'packages/language-service': 3 }[folder] ?? 1;
}

const PACKAGES = workspacePackages();

/** `packages/core/src/scan/lines.ts` is in the package `packages/core`, and there in the room `scan`. */
const packageOf = (file) => file.split('/').slice(0, 2).join('/');
const roomOf = (file) => file.split('/').slice(0, 4).join('/');

function targetOf(file, name) {
  if (name.startsWith('.')) {
    const base = posix.join(posix.dirname(file), name);
    return [`${base}.ts`, `${base}/index.ts`].find((each) => existsSync(join(ROOT, each)));
  }
  const owner = PACKAGES.find(({ manifest }) => name === manifest.name || name.startsWith(`${manifest.name}/`));
  return owner && `${owner.folder}/src/index.ts`;
}

function importsOf(from) {
  const found = [];
  const visit = (node) => {
    const isCall = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    const name = (isCall ? node.arguments[0] : node.moduleSpecifier)?.text;
    const to = name && targetOf(from, name);
    if (to) found.push({ from, to, isTypeOnly: (node.importClause ?? node).isTypeOnly });
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(from, readFileSync(join(ROOT, from), 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

const FILES = PACKAGES.flatMap(({ folder }) =>
  readdirSync(join(ROOT, folder, 'src'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${folder}/src/${name.replaceAll('\\', '/')}`),
);
const IMPORTS = FILES.flatMap(importsOf);
const AT_RUN_TIME = IMPORTS.filter(({ isTypeOnly }) => !isTypeOnly);

const describeAll = (imports) => imports.map(({ from, to }) => `${from} → ${to}`);

function circlesIn(imports) {
  const circles = [];
  const finished = new Set();
  const visit = (path) => {
    const here = path.at(-1);
    if (path.indexOf(here) < path.length - 1) return circles.push(path.slice(path.indexOf(here)).join(' → '));
    if (finished.has(here)) return;
    const next = new Set(imports.filter(({ from, to }) => from === here && to !== here).map(({ to }) => to));
    for (const to of next) visit([...path, to]);
    finished.add(here);
  };
  for (const { from } of imports) visit([from]);
  return circles;
}

it('sees the imports, and would see a circle', () => {
  expect(describeAll(AT_RUN_TIME)).toContain('packages/gura/src/dialect.ts → packages/gura/src/grammar.ts');
  expect(circlesIn(['ab', 'bc', 'cb'].map(([from, to]) => ({ from, to })))).toEqual(['b → c → b']);
});

it('has no circle of files at run time', () => {
  expect(circlesIn(AT_RUN_TIME)).toEqual([]);
});

it('has no circle of folders at run time', () => {
  expect(circlesIn(AT_RUN_TIME.map(({ from, to }) => ({ from: roomOf(from), to: roomOf(to) })))).toEqual([]);
});

it('imports only packages that stand lower, even for types', () => {
  const between = IMPORTS.filter(({ from, to }) => packageOf(from) !== packageOf(to));
  const upward = between.filter(({ from, to }) => floorOfPackage(packageOf(to)) >= floorOfPackage(packageOf(from)));
  expect(describeAll(upward)).toEqual([]);
});

describe.each(Object.entries(FOLDER_FLOORS))('%s', (folder, floors) => {
  const floorOf = (file) => floors.findIndex((names) => names.some((name) => roomOf(file) === `${folder}/src/${name}`));

  it('has a floor for each folder', () => {
    const inFolders = FILES.filter((file) => packageOf(file) === folder && roomOf(file) !== file);
    expect(inFolders.filter((file) => floorOf(file) < 0)).toEqual([]);
  });

  it('has no import that points upward at run time', () => {
    const upward = AT_RUN_TIME.filter(({ from, to }) => floorOf(from) >= 0 && floorOf(to) > floorOf(from));
    expect(describeAll(upward)).toEqual([]);
  });
});
