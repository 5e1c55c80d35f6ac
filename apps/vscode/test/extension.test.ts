import { spawn } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringifyConfig } from 'polyconf';
import { BUILT_IN_DIALECTS } from 'polyconf/internal';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../package.json';
import { LANGUAGES } from '../src/languages';

const root = join(import.meta.dirname, '..');
const read = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

test.each(LANGUAGES)('$id has its built files, and every extension but .conf and .vb', ({ id, comments }) => {
  const language = manifest.contributes.languages.find((each) => each.id === id);
  const grammar = manifest.contributes.grammars.find((each) => each.language === id);
  const { extensions, importExtensions = [] } = BUILT_IN_DIALECTS.find(({ name }) => name === id);
  expect(language.extensions).toEqual(
    [...extensions, ...importExtensions].filter((each) => each !== '.conf' && each !== '.vb'),
  );
  expect(read(language.configuration).comments).toEqual(comments);
  expect(read(grammar.path).scopeName).toBe(grammar.scopeName);
});

test.each(LANGUAGES)('a new $id file is indented as it would be formatted', ({ id }) => {
  const { 'editor.tabSize': size, 'editor.insertSpaces': spaces } =
    manifest.contributes.configurationDefaults[`[${id}]`];
  const [indent] = /^ +/m.exec(stringifyConfig({ a: { b: 1 } }, { dialect: id }));
  expect([size, spaces]).toEqual([indent.length, true]);
});

test.each(['@cfworker/json-schema', 'picomatch', 'vscode-languageclient', 'yaml'])('the notices include %s', (name) => {
  expect(readFileSync(join(root, 'dist/THIRD-PARTY.txt'), 'utf8')).toMatch(new RegExp(`^${name} \\d`, 'm'));
});

test('the bundled server answers initialize with no other file present', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'polyconf-vscode-'));
  copyFileSync(join(root, 'dist/server.cjs'), join(cwd, 'server.cjs'));
  const server = spawn(process.execPath, ['server.cjs', '--stdio'], { cwd, env: {} });
  const closed = new Promise((resolve) => server.on('close', resolve));
  onTestFinished(async () => {
    server.kill();
    await closed;
    rmSync(cwd, { recursive: true });
  });
  const params = { processId: null, rootUri: null, capabilities: {} };
  const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params });
  server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
  let output = '';
  for await (const chunk of server.stdout) {
    output += chunk;
    if (output.endsWith('}')) break;
  }
  expect(JSON.parse(output.slice(output.indexOf('{'))).result.capabilities.hoverProvider).toBe(true);
});
