import { inspect } from 'node:util';
import { ConfigError } from '@polyconf/core';
import { SourceText } from '@polyconf/core/internal';
import { expect, it, vi } from 'vitest';
import { lines } from '#test/errors';

const source = new SourceText('a: 1\nb: 2\nunrelated: 3', { file: '/etc/app.ura', name: 'app.ura' });
const at = (start, within = source) => ({ source: within, start, end: start + 1 });

it('has a field for each part of its message', () => {
  const error = new ConfigError({ code: 'syntax', specCode: 'ParseError', reason: 'wrong', hint: 'fix it', at: at(8) });
  const place = { file: '/etc/app.ura', line: 2, column: 4 };
  expect(error).toBeInstanceOf(Error);
  expect(error.message).toBe(lines('app.ura:2:4: wrong', '  2 | b: 2', '    |    ^', 'hint: fix it'));
  expect({ ...error }).toEqual({
    ...place,
    name: 'ConfigError',
    code: 'syntax',
    specCode: 'ParseError',
    reason: 'wrong',
    hint: 'fix it',
    offset: 8,
    issues: [{ ...place, code: 'syntax', reason: 'wrong', path: [] }],
  });
});

it('has a file but no line when the error is in no text', () => {
  const error = new ConfigError({ code: 'io', reason: 'cannot read it', file: '/etc/app.ura' });
  expect(error).toMatchObject({ message: 'cannot read it', file: '/etc/app.ura', line: undefined, offset: undefined });
});

it('counts a BOM in the offset but not in the column', () => {
  const error = new ConfigError({ code: 'syntax', reason: 'wrong', at: at(2, new SourceText('\ufeffab')) });
  expect(error).toMatchObject({ offset: 2, column: 2 });
});

it('puts issues in source order, with an imported file where its import stands', () => {
  const imported = new SourceText('x'.repeat(50), { importedAt: at(3) });
  const problems = [at(8), at(40, imported), at(0)].map((span) => ({
    code: 'schema',
    reason: `${span.start}`,
    at: span,
  }));
  const error = new ConfigError(problems);
  expect(error.issues.map(({ reason }) => reason)).toEqual(['0', '40', '8']);
  expect(error).toMatchObject({ reason: '0', line: 1, column: 1, offset: 0 });
});

it('prints twenty issues and keeps all', () => {
  const error = new ConfigError(Array.from({ length: 23 }, () => ({ code: 'schema', reason: 'wrong' })));
  expect(error.message).toBe(`${'wrong\n\n'.repeat(20)}… and 3 more`);
  expect(error.issues).toHaveLength(23);
});

it('writes the key path before the cause of a schema issue', () => {
  const error = new ConfigError({ code: 'schema', reason: 'wrong', path: ['servers', 0, 'a.b', 'max-age'] });
  expect(error.message).toBe('servers[0]["a.b"].max-age: wrong');
});

it('keeps the reason and the hint on one line each', () => {
  const error = new ConfigError({ code: 'syntax', reason: 'a\nb', hint: 'c\x1bd' });
  expect(error).toMatchObject({ reason: 'a␊b', hint: 'c␛d' });
});

it('gives a logger no source text beyond the frame', () => {
  const error = new ConfigError({ code: 'syntax', reason: 'wrong', at: at(0) });
  expect(inspect(error, { showHidden: true, depth: null }) + JSON.stringify(error)).not.toContain('unrelated');
});

it('is an instance of the class of another copy of core', async () => {
  vi.resetModules();
  const { ConfigError: Other } = await import('@polyconf/core');
  expect(Other).not.toBe(ConfigError);
  expect(new Other({ code: 'io', reason: 'x' }) instanceof ConfigError).toBe(true);
  expect(new ConfigError({ code: 'io', reason: 'x' }) instanceof Other).toBe(true);
});

it('takes no look-alike for an instance, and no instance for one of a subclass', () => {
  class Special extends ConfigError {}
  const alike = Object.assign(new Error('x'), { name: 'ConfigError', code: 'io' });
  expect([alike, null, 'ConfigError'].some((value) => value instanceof ConfigError)).toBe(false);
  expect(new ConfigError({ code: 'io', reason: 'x' }) instanceof Special).toBe(false);
  expect(new Special({ code: 'io', reason: 'x' }) instanceof ConfigError).toBe(true);
});
