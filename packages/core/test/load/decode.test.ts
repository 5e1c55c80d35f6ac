import fs from 'node:fs';
import { loadConfig, loadConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { errorOf, rejectionOf } from '#test/errors';
import { folderWith } from '#test/folder';
import { DOTENV, IMPORTERS, lay, ROUTES, type Route, SAMPLES, utf16be, utf16le, VALUE } from '#test/samples';

/** The error for a route's file, which must be the one that it blames. */
function failure(route: Route, content: string | Uint8Array, encoding?: string) {
  const { file, entry } = lay(route, content);
  const error = errorOf(() => loadConfigSync(entry, { env: {}, encoding }));
  expect(error.file).toBe(file);
  return error;
}

const hinting = (pattern: RegExp) => ({ hint: expect.stringMatching(pattern) });

function insertLine(text: string, line: number, inserted: string): string {
  return text
    .split('\n')
    .toSpliced(line - 1, 0, inserted)
    .join('\n');
}

describe.each(ROUTES)('a file in $title', (route) => {
  const { text } = route;
  const load = (content: Uint8Array, encoding?: string) =>
    loadConfigSync(lay(route, content).entry, { env: {}, encoding });
  const ascii = text.replace(VALUE.name, 'NAME').replace(/[^\0-\x7f]/g, '');
  const legacy = Buffer.from(ascii.replace('"NAME"', '"Zo\xeb \x80"'), 'latin1');

  it('is rejected at its first byte that is not UTF-8', () => {
    const column = ascii.split('\n')[1].indexOf('"NAME"') + 4;
    expect(failure(route, legacy)).toMatchObject({ code: 'encoding', line: 2, column, ...hinting(/encoding option/) });
  });

  it('is read in the code page that the encoding option names', () => {
    expect(load(legacy, 'windows-1252')).toEqual({ ...VALUE, name: 'Zoë €' });
    expect(load(legacy, 'windows-1251')).toEqual({ ...VALUE, name: 'Zoл Ђ' });
  });

  it('is read as its BOM says, whatever the encoding option', () => {
    expect(load(Buffer.from(`\uFEFF${text}`), 'windows-1252')).toEqual(VALUE);
  });

  it.each([
    ['utf-16le', utf16le],
    ['utf-16be', utf16be],
  ])('is rejected as %s without a BOM', (label, encode) => {
    const expected = { code: 'encoding', reason: 'the file looks like UTF-16 without a BOM', line: 1, column: 1 };
    expect(failure(route, encode(text))).toMatchObject({ ...expected, ...hinting(new RegExp(label)) });
    if (!route.main) expect(load(encode(text), label)).toEqual(VALUE);
  });

  it.each([
    ['UTF-8 cut inside a character', Buffer.from(text.slice(0, text.indexOf('🙂') + 2)).subarray(0, -1), undefined],
    ['UTF-16 with half a surrogate pair', utf16le(`\uFEFF${text.replace('🙂', '\ud83d')}`), undefined],
    ['UTF-16 cut inside a unit', utf16be(`\uFEFF${text.slice(0, text.indexOf('🙂'))}`).subarray(0, -1), undefined],
    ['broken Shift JIS', Buffer.from(ascii.replace('"NAME"', '"\x81 "'), 'latin1'), 'shift_jis'],
  ])('gets no U+FFFD for %s', (_, bytes, encoding) => {
    expect(failure(route, bytes, encoding)).toMatchObject({ code: 'encoding', line: 2 });
  });

  it('keeps a U+FFFD that was written', () => {
    expect(load(Buffer.from(text.replace(VALUE.name, '\uFFFD'))).name).toBe('\uFFFD');
  });

  it.each(['', '\n'])('is read rightly or rejected by name with CR-only line ends, and %j last', (last) => {
    const content = text.replaceAll('\n', '\r') + last;
    if (/barkml|json/.test(route.title)) expect(load(Buffer.from(content))).toEqual(VALUE);
    else expect(failure(route, content)).toMatchObject(hinting(/carriage return/));
  });

  // In a .env file, a value that starts with a curly quote is simply unquoted.
  it.each(route === DOTENV ? [] : [`“${VALUE.name}”`, `‘${VALUE.name}’`])('names the curly quotes of %s', (curly) => {
    expect(failure(route, text.replace(`"${VALUE.name}"`, curly))).toMatchObject({
      line: 2,
      ...hinting(/curly quote/),
    });
  });

  it('names a curly quote that was meant to close a string', () => {
    const cut = text.replace('🙂"', '🙂”').replace(/"a"|"b"/g, '1');
    expect(failure(route, cut)).toMatchObject({ line: 2, ...hinting(/curly quote/) });
  });

  it.each([
    ['a no-break space', '\u00a0', /no-break space/],
    ['a zero-width space', '\u200b', /zero-width/],
    ['a BOM from a joined file', '\uFEFF', /zero-width/],
    ['a NUL byte', '\0', /NUL byte/],
    ['a colour code', '\x1b[0m', /colour code/],
  ])('names %s', (_, character, pattern) => {
    expect(failure(route, text.replace('🙂"', `🙂"${character}`))).toMatchObject({ line: 2, ...hinting(pattern) });
    expect(failure(route, text.replace(/^(?=.*5432)/m, character))).toMatchObject(hinting(pattern));
  });

  it.each([2, 3, 5, 6, 7])('names a merge conflict that starts on line %i', (line) => {
    const conflict = insertLine(text, line, '<<<<<<< HEAD\n=======\n>>>>>>> main');
    expect(failure(route, conflict)).toMatchObject({ code: 'syntax', ...hinting(/merge conflict/) });
  });

  it('says that it ends inside a string', () => {
    const error = failure(route, text.slice(0, text.indexOf('日')));
    expect(error).toMatchObject({ code: 'syntax', line: 2, ...hinting(/ends inside this string/) });
  });

  if (/cleo|env/.test(route.title)) return;
  it.each(/scf|vibe/.test(route.title) ? [' 5432'] : [])('says that it ends inside a brace after a key', (value) => {
    expect(failure(route, text.slice(0, text.indexOf(value)))).toMatchObject(hinting(/ends inside a "\{"/));
  });

  it('says that it ends inside a bracket', () => {
    const error = failure(route, text.slice(0, text.indexOf('"b"')));
    expect(error).toMatchObject({ code: 'syntax', line: 6, ...hinting(/ends inside this (?:array|"[[{]")/) });
  });
});

describe.each(SAMPLES)('indentation in $dialect', ({ dialect, text }) => {
  it('may be tabs, or else the error names them', () => {
    const parse = () => parseConfig(text.replaceAll('    ', '\t'), { dialect });
    if (dialect !== 'gura' && dialect !== 'cleo') expect(parse()).toEqual(VALUE);
    else
      expect(errorOf(parse)).toMatchObject({ code: 'indentation', line: 5, message: expect.stringContaining('tab') });
  });

  it('is rejected by name if it is no-break spaces', () => {
    const error = errorOf(() => parseConfig(text.replaceAll('    ', '\u00a0'.repeat(4)), { dialect }));
    expect(error).toMatchObject(hinting(/no-break space/));
  });
});

/** Permissions do not bind root, as whom tests may run, so the system's answer is staged. */
function deny(path: string): void {
  const { openSync } = fs;
  const spy = vi.spyOn(fs, 'openSync').mockImplementation((opened, ...rest) => {
    if (opened === path) throw Object.assign(new Error('denied'), { code: 'EACCES' });
    return openSync(opened, ...rest);
  });
  onTestFinished(() => spy.mockRestore());
}

const UNREADABLE: [string, string, (path: string) => unknown][] = [
  ['there is no such file', 'file-not-found', () => undefined],
  ['it is a symbolic link to a file that does not exist', 'file-not-found', (path) => fs.symlinkSync('gone', path)],
  ['its symbolic links form a loop', 'io', (path) => fs.symlinkSync(path, path)],
  ['permission is denied', 'io', (path) => [fs.writeFileSync(path, ''), deny(path)]],
];

describe.each(SAMPLES)('a .$extension file that cannot be read', ({ extension }) => {
  it.each(UNREADABLE)('is named, and the error says that %s', (cause, code, prepare) => {
    const file = folderWith()(`app.${extension}`);
    prepare(file);
    expect(errorOf(() => loadConfigSync(file))).toMatchObject({ code, file, reason: `cannot read ${file}: ${cause}` });
  });
});

describe.each([
  ...IMPORTERS.map((importer) => ({ ...importer, target: `part.${importer.extension}` })),
  { ...IMPORTERS[1], target: 'part.env' },
])('an import of $target that cannot be read', ({ extension, statement, target }) => {
  const FOLDER: (typeof UNREADABLE)[number] = ['it is a folder, not a file', 'io', (path) => fs.mkdirSync(path)];

  it.each([...UNREADABLE, FOLDER])('blames the importer, and says that %s', async (cause, code, prepare) => {
    const [main, importer] = [`main.${extension}`, `middle.${extension}`];
    const at = folderWith({ [main]: statement(importer), [importer]: `\n${statement(target)}` });
    prepare(at(target));
    const tried = code === 'file-not-found' ? ` (tried ${at(target)})` : '';
    const expected = { code, file: at(importer), line: 2, reason: `cannot import "${target}": ${cause}${tried}` };
    expect(errorOf(() => loadConfigSync(at(main)))).toMatchObject(expected);
    if (!cause.startsWith('permission')) expect(await rejectionOf(loadConfig(at(main)))).toMatchObject(expected);
  });
});
