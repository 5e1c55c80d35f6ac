import { expect, test } from 'vitest';
import { folderWith } from '#test/folder';
import { licenceNotices } from '../src/licence-notices';

function noticesWith(files: Record<string, string>) {
  const path = folderWith({
    'node_modules/one/package.json': '{ "name": "one", "version": "1.0.0" }',
    'node_modules/one/License.md': 'Terms of one',
    'node_modules/@scope/two/package.json': '{ "name": "@scope/two", "version": "2.0.0" }',
    ...files,
  });
  const inputs = ['src/own.ts', 'node_modules/one/a.js', 'node_modules/one/b.js', 'node_modules/@scope/two/lib/c.js'];
  return licenceNotices(
    inputs.map((input) => path(input).replaceAll('\\', '/')),
    path('supplied'),
  );
}

test('each bundled package has one notice, either its own or a supplied one', () => {
  expect(noticesWith({ 'supplied/@scope+two.txt': 'Terms of two' })).toBe(
    '@scope/two 2.0.0\n\nTerms of two\n\none 1.0.0\n\nTerms of one',
  );
});

test('a bundled package without a notice is an error', () => {
  expect(() => noticesWith({})).toThrow('@scope/two is bundled but has no licence file');
});
