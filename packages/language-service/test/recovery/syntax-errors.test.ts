import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify as stringifyToml, dialect as toml } from '@polyconf/toml';
import fc from 'fast-check';
import { type ConfigError, type Dialect, loadConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { FIXTURES } from '../../../core/test/support/fixtures';
import { mutatedFixture } from '../../../core/test/support/mutations';
import {
  Analysis,
  attempt,
  diagnosticsOf,
  dialectFor,
  outlineOf,
  syntaxTreeOf,
  tokensOf,
  withEverySyntaxError,
} from '../../src';

const SIX = ['barkml', 'yumly', 'gura', 'cleo', 'scf', 'vibe'];

const dialectOf = (name: string) => (name === 'toml' ? toml : (dialectFor(name) as Dialect));
const firstError = (dialect: string, text: string) => attempt(() => parseConfig(text, { dialect })) as ConfigError;
const allErrors = (dialect: string, text: string) => withEverySyntaxError(firstError(dialect, text));
const reportedLines = (dialect: string, text: string) => allErrors(dialect, text).issues.map(({ line }) => line);

function service(name: string) {
  const read = (extension?: string) => readFileSync(join(FIXTURES, 'service', `app${extension}`), 'utf8');
  if (SIX.includes(name)) return read(dialectOf(name).extensions[0]);
  const value = parseConfig(read('.ura'), { dialect: 'gura' });
  return name === 'toml' ? stringifyToml(value) : JSON.stringify(value, undefined, 2);
}

describe.each([
  ['barkml', ['"orders"', '"orders'], ['port: u16 = 8443', 'port 8443 ='], ['[429, 503]', '[429, 503']],
  ['yumly', ['version =', 'version:'], ['(tls) {', '(tls {'], ['5432, pool_size = 5', '5432 pool_size = 5']],
  ['gura', ['debug: false', 'debug: no'], ['    tls:', '   tls:'], ['[429, 503]', '[429, 503']],
  ['cleo', ['"2.4.1"', '2.4.1'], ['    tls', '     tls'], ['* 429', '* 429,']],
  ['scf', ['debug   false', 'debug = false'], ['tls {', 'tls ['], ['{ 429 503 }', '{ 429, 503 }']],
  ['vibe', ['name orders', 'name: orders'], ['port 8443', 'port'], ['[429 503]', '[429 503']],
  ['json', ['"orders",', '"orders"'], ['"tls": {', '"tls" {'], ['0.05', '.05']],
  ['toml', ['"orders"', '"orders'], ['[database.replica]', '[database.replica'], ['[429, 503]', '[429, 503']],
] as const)('%s', (name, ...mistakes) => {
  const withMistakes = (some: readonly (readonly [string, string])[]) =>
    some.reduce((text, [from, to]) => text.replace(from, to), service(name));

  it.each(mistakes)('reports %s written as %s once, as a load does', (from, to) => {
    const text = withMistakes([[from, to]]);
    expect(allErrors(name, text).message).toBe(firstError(name, text).message);
  });

  it('reports three mistakes, each as if it stood alone, where a load stops at one', () => {
    const text = withMistakes(mistakes);
    const alone = mistakes.map((mistake) => firstError(name, withMistakes([mistake])).message);
    expect(allErrors(name, text).message).toBe(alone.join('\n\n'));
    expect(firstError(name, text).issues).toHaveLength(1);
    expect(diagnosticsOf(new Analysis(text, dialectOf(name)))).toHaveLength(3);
  });

  it('finds the same in a text with a BOM and CRLF', () => {
    const text = withMistakes(mistakes);
    expect(reportedLines(name, `\uFEFF${text.replaceAll('\n', '\r\n')}`)).toEqual(reportedLines(name, text));
  });

  it('gives the AST of the rest, in the offsets of the text', () => {
    const text = withMistakes(mistakes);
    const { document } = new Analysis(text, dialectOf(name));
    const keys = document && tokensOf(syntaxTreeOf(document)).filter(({ colour }) => colour === 'key');
    const written = keys?.map(({ start, end }) => text.slice(start, end).replaceAll('"', ''));
    expect(written).toEqual(expect.arrayContaining(['region', 'cert', 'delays', 'service', 'notice']));
    expect(JSON.stringify(document?.root)).not.toContain('placeholderKey');
  });

  it('keeps the error of the load among the reports of any text, with no two on a line', () => {
    const property = fc.property(mutatedFixture(name), (text) => {
      const { exact } = new Analysis(text, dialectOf(name));
      if (!(exact instanceof Error)) return;
      const { issues } = withEverySyntaxError(exact);
      expect(issues).toContainEqual(expect.objectContaining({ line: exact.line, column: exact.column }));
      expect(new Set(issues.map(({ line }) => line)).size).toBe(issues.length);
    });
    fc.assert(property, { numRuns: 60 });
  });
});

it.each([
  ['on lines that follow each other', 'gura', 'a: yes\nb = 1\nc: "x\n', [1, 2, 3]],
  ['that are keys written twice', 'json', '{\n"a": 1,\n"a": {\n"b": 1,\n"b": 2\n}\n}', [3, 5]],
  ['inside a block whose head is wrong', 'gura', 'a\n    b: @\n    c: 1\nd: @\n', [1, 2, 4]],
  ['below a header that lacks its brackets', 'toml', '[[a]]\nb = 1\n[[a\nb = 2\nc = @\n', [3, 5]],
  ['after a block that is never closed', 'barkml', 'a {\n  b = 1\n\nc {\n  d = @\n}\n', [3, 5]],
  ['after a string that runs on', 'barkml', 'a = "x\nb = 1\nc = "y"\nd = @\n', [1, 4]],
  ['that are text without quotes', 'barkml', 'a = localhost\nb = example\nc = other\n', [1, 2, 3]],
  ['of which only some stop the parser', 'barkml', 'a = localhost\nb = 1.\nc = example\n', [1, 2, 3]],
  ['from a reference to a broken line', 'barkml', 'a = b\nb = 1.\nc = example\n', [2, 3]],
])('tells apart mistakes %s', (_, dialect, text, lines) => {
  expect(reportedLines(dialect, text)).toEqual(lines);
});

it.each([
  ['a text indented by twos', 'gura', 'a:\n  b:\n    c: 1\n  d: 2\ne:\n  f: 3\n'],
  ['a text indented by tabs', 'cleo', 'a\n\tb\n\t\tc 1\n\td 2\n'],
  ['a merge conflict', 'gura', '<<<<<<< ours\na: 1\n=======\na: 2\n>>>>>>> theirs\n'],
  ['a Markdown fence with its prose', 'scf', 'Here it is:\n```scf\na 1\n```\nGood luck!\n'],
  ["another language's comment", 'gura', '/* one\n   two\n   three */\na: 1\n'],
  ['a long string without its end', 'gura', 'a: """\none\ntwo\nthree\n'],
  ['a long comment without its start', 'scf', 'one, two\nthree, four\n]]\na 1\n'],
  ['an object without its first brace', 'json', '  "a": 1,\n  "b": 2\n}\n'],
  ['lines that end in CR', 'gura', 'a: 1\rb: 2\rc: 3\r'],
])('counts %s as one mistake', (_, dialect, text) => {
  expect(reportedLines(dialect, text)).toHaveLength(1);
});

it('does not change an error that no parser threw', () => {
  const error = firstError('cleo', 'a /b');
  expect(withEverySyntaxError(error)).toBe(error);
});

it('does not report a lone name if an earlier layer may have its key', () => {
  const layers = ['host = 1', 'a = host\nb = 1.\n'].map((text) => ({ text, dialect: 'barkml' }));
  expect(withEverySyntaxError(attempt(() => loadConfigSync(layers)) as ConfigError).issues).toHaveLength(1);
});

it('stops after a hundred mistakes', () => {
  const text = Array.from({ length: 500 }, (_, index) => `a${index}: @`).join('\n');
  expect(reportedLines('gura', text)).toEqual(Array.from({ length: 100 }, (_, index) => index + 1));
});

describe('secrets', () => {
  it.each([
    ['gura', 'a: @\npassword: hunter2\n'],
    ['gura', 'a: @\ncredentials:\n    user: hunter2\n'],
    ['gura', 'credentials\n    user: hunter2\n    other: hunter2 x\n'],
    ['gura', 'private_key: """\nhunter2:\n\n\nhunter2 hunter2\n'],
    ['vibe', 'token "abc\n\n\nhunter2\n\n\nhunter2"\n'],
    ['barkml', 'a = @\nsecrets\n  user = hunter2 @\n}\n'],
    ['barkml', 'a = @\npassword = hunter2\n'],
    ['barkml', 'a = x\nsecrets {\n  user = hunter2\n}\n'],
    ['cleo', 'a @\nsecrets\n    b 1\n    c 1\n,   d "hunter2"\n'],
    ['scf', 'a @\nb 1\ntoken}"hunter2"\n'],
    ['json', '{\n"a" 1,\n"url": "postgres://me:hunter2@db" 1\n}'],
  ])('stay out of every report on %s %j', (dialect, text) => {
    const error = allErrors(dialect, text);
    expect(error.issues.length).toBeGreaterThan(1);
    expect(error.message + JSON.stringify(error)).not.toContain('hunter2');
  });

  it('stay out when only the schema marks their key as secret', () => {
    const schema = z.object({ dsn: z.object({ user: z.string() }).meta({ secret: true }) });
    const text = 'a: @\nb: 1\ndsn\n    user: hunter2\n';
    const error = withEverySyntaxError(attempt(() => parseConfig(text, { dialect: 'gura', schema })) as ConfigError);
    expect(error.issues.map(({ line }) => line)).toEqual([1, 3, 4]);
    expect(error.message).not.toContain('hunter2');
  });

  it('do not change the wording of other errors', () => {
    const { issues } = allErrors('json', '{\n"token": 1 2,\n"a": 1,\n"b": [1 2]\n}');
    expect(issues.map(({ reason }) => reason)).toEqual(['expected "," or "}"', 'expected "," or "]"']);
  });

  it.each(SIX)('do not remove any frame in %s if no mistake is near one', (name) => {
    const text = service(name)
      .replace('pool_size', 'token')
      .replace('debug', '= debug')
      .replace('sample_rate', '= sample_rate');
    expect(allErrors(name, text).message.match(/^ +\d+ \| /gm)).toHaveLength(2);
  });
});

it.each([
  ['gura', 'connections: &shared\n    size: 4\n'],
  ['gura', 'connections = ?\n    size: 4\n'],
  ['cleo', 'connections = ?\n    size 4\n'],
  ['yumly', '(connections ? ? {\n    size = 4\n}\n'],
  ['barkml', 'connections ? ? {\n  size = 4\n}\n'],
])('%s: the keys below a broken line stay under its whole key in %j', (dialect, text) => {
  const outline = outlineOf(new Analysis(text, dialectOf(dialect)));
  expect(outline).toMatchObject([{ title: 'connections', children: [{ title: 'size' }] }]);
});

it('reads the start of a text that has too many mistakes to repair', () => {
  const text = `port: 1\n${Array.from({ length: 150 }, (_, index) => `k${index}: ?\n`).join('')}`;
  expect(outlineOf(new Analysis(text, dialectOf('gura')))).toMatchObject([{ title: 'port' }]);
});
