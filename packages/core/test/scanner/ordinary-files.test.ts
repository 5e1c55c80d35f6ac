import { loadConfig, loadConfigSync, openConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf } from '#test/errors';
import { DOTENV, lay, ROUTES, SAMPLES, utf16be, utf16le, VALUE } from '#test/samples';

const BOM = '\uFEFF';
const crlf = (text: string) => text.replaceAll('\n', '\r\n');

const FORMS: [string, (text: string) => string | Uint8Array][] = [
  ['nothing unusual', (text) => text],
  ['a UTF-8 BOM', (text) => BOM + text],
  ['little-endian UTF-16 and CRLF, as PowerShell writes', (text) => utf16le(BOM + crlf(text))],
  ['big-endian UTF-16', (text) => utf16be(BOM + text)],
  ['CRLF', crlf],
  ['mixed line ends', (text) => text.replace(/\n(.*\n)/g, '\r\n$1')],
  ['no last newline', (text) => text.trimEnd()],
  ['trailing blanks', (text) => text.replaceAll('\n', ' \t \n')],
  ['trailing blanks before CRLF and the end', (text) => `${crlf(text.trimEnd().replaceAll('\n', '  \n'))} \t`],
  ['blank lines that hold spaces', (text) => `${text.replace('\n\n', '\n   \n')}     \n\t\n  `],
];

describe.each(ROUTES)('a file in $title', (route) => {
  it.each(FORMS)('gives the clean value with %s', async (_, reshape) => {
    const { entry } = lay(route, reshape(route.text));
    expect(loadConfigSync(entry, { env: {} })).toEqual(VALUE);
    expect(await loadConfig(entry, { env: {} })).toEqual(VALUE);
  });

  it.each(FORMS)('reports the same error position with %s', (_, reshape) => {
    const broken = route.text.replace('5432', '"5432" ?');
    const placeIn = (content: string | Uint8Array) => {
      const { file, entry } = lay(route, content);
      const error = errorOf(() => loadConfigSync(entry, { env: {} }));
      expect(error.file).toBe(file);
      return [error.code, error.line, error.column];
    };
    expect(placeIn(reshape(broken))).toEqual(placeIn(broken));
  });

  it.each(route === DOTENV ? [] : FORMS)('gives the clean origin of a value with %s', (_, reshape) => {
    const { file, entry } = lay(route, reshape(route.text));
    const column = route.text.split('\n')[4].indexOf('5432') + 1;
    expect(openConfigSync(entry).origin('db.port')).toEqual({ kind: 'file', file, line: 5, column });
  });

  it.each([`APP.${route.extension.toUpperCase()}`, `Données 設定/мой файл.${route.extension}`])(
    'may be named %s',
    (name) => {
      expect(loadConfigSync(lay(route, route.text, name).entry, { env: {} })).toEqual(VALUE);
    },
  );

  it.each([
    ['no bytes', ''],
    ['a BOM', BOM],
    ['a UTF-16 BOM', utf16le(BOM)],
    ['blank lines', ' \r\n\t\n'],
  ])('adds nothing if it holds only %s', (_, content) => {
    const env = { NAME: VALUE.name, PORT: '5432', DEBUG: 'true' };
    expect(loadConfigSync(lay(route, content).entry, { env })).toEqual(route === DOTENV ? VALUE : {});
  });
});

describe.each(SAMPLES)('text in $dialect', ({ dialect, text }) => {
  it('may start with a BOM', () => {
    expect(parseConfig(BOM + text, { dialect })).toEqual(VALUE);
    expect(parseConfig(BOM, { dialect })).toEqual({});
  });

  it('counts a BOM in offsets, but not in lines or columns', () => {
    const schema = z.object({ name: z.number() });
    const oneLine = text.replace(/(?:#|;>|--|\/\/).*\n/, '').replace('{ ', '{');
    const [clean, marked] = [oneLine, BOM + oneLine].map((each) =>
      errorOf(() => parseConfig(each, { dialect, schema })),
    );
    expect(marked).toMatchObject({ line: 1, column: clean.column, offset: Number(clean.offset) + 1 });
    expect(marked.message).toBe(clean.message);
  });
});

it.each([
  ['barkml', 'a = "x\ny"'],
  ['yumly', 'a = """x\ny"""'],
  ['gura', 'a: """\nx\ny"""'],
  ['gura', "a: '''\nx\ny'''"],
  ['cleo', 'a\n    "x\n    "y\n'],
  ['scf', 'a "x\ny"'],
])('reads CRLF inside a string as LF in %s: %j', (dialect, text) => {
  expect(parseConfig(crlf(text), { dialect })).toEqual({ a: 'x\ny' });
});

it('reads CRLF inside a string of a .env file as LF', () => {
  const { entry } = lay(DOTENV, crlf(`${DOTENV.text}NAME="""x\ny\n"""\n`));
  expect(loadConfigSync(entry, { env: {} }).name).toBe('x\ny');
});

it('keeps the blanks that end a CLEO chunk, which are part of its text', () => {
  expect(parseConfig('a\r\n    "x  \r\n', { dialect: 'cleo' })).toEqual({ a: 'x  ' });
});
