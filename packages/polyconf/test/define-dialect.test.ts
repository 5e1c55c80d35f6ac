import { inspect } from 'node:util';
import ini from 'ini';
import JSON5 from 'json5';
import { defineDialect, editConfig, loadConfigSync, openConfigSync, parseConfig, stringifyConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf } from '#test/errors';
import { folderWith } from '#test/folder';

const json5 = defineDialect({ name: 'json5', extensions: ['.json5'], parse: JSON5.parse, stringify: JSON5.stringify });
const iniDialect = defineDialect({ name: 'ini', extensions: ['INI'], ...ini, untyped: true });
const dialects = [json5, iniDialect];
const schema = z.object({ db: z.object({ host: z.string(), port: z.int(), pin: z.string().optional() }) });

describe('a load', () => {
  it('merges with other layers, and names the file in origins', () => {
    const path = folderWith({ 'a.json5': "\uFEFF{ db: { host: 'h', port: 1, }, }", 'b.ura': 'db:\n    port: 2' });
    const config = openConfigSync([path('a.json5'), path('b.ura')], { dialects, schema });
    expect(config.value).toEqual({ db: { host: 'h', port: 2 } });
    expect(config.origin('db.host')).toEqual({ kind: 'file', file: path('a.json5') });
    expect(config.explain({ path: 'db.host' })[0].origin).toEqual({ file: path('a.json5') });
  });

  it('coerces untyped text by the schema, and shows it', () => {
    const path = folderWith({ 'a.ini': '[db]\nhost = h\nport = 5432\npin = 007' });
    const config = openConfigSync(path('a.ini'), { dialects, schema });
    expect(config.redacted()).toEqual({ db: { host: 'h', port: 5432, pin: '007' } });
  });

  it('does not coerce the strings of a typed format, and gives the file without a line', () => {
    const file = folderWith({ 'a.json5': "{ db: { host: 'h', port: '1' } }" })('a.json5');
    const error = errorOf(() => loadConfigSync(file, { dialects, schema }));
    expect(error).toMatchObject({ code: 'schema', file, line: undefined });
    expect(error.message).toBe(`${file}: db.port: expected a number, found a string`);
  });

  it('hides a secret, and shows the values beside it', () => {
    const file = folderWith({ 'a.ini': '[db]\nhost = h\nport = 1\npassword = hunter2' })('a.ini');
    expect(openConfigSync(file, { dialects }).redacted()).toEqual({
      db: { host: 'h', port: '1', password: '[hidden]' },
    });
    const withPassword = z.object({ db: schema.shape.db.extend({ password: z.string() }) });
    expect(openConfigSync(file, { dialects, schema: withPassword }).redacted()).toEqual({
      db: { host: 'h', port: 1, password: '[hidden]' },
    });
  });

  it.each(['password: hunter2', 'password hunter2', 'password: hunter2=='])(
    'hides the key that INI makes of %s',
    (line) => {
      const file = folderWith({ 'a.ini': `[db]\nhost = h\nport = 1\n${line}` })('a.ini');
      const { warnings } = openConfigSync(file, { dialects, schema, unknownKeys: 'all', onWarning: 'ignore' });
      const error = errorOf(() =>
        loadConfigSync(file, { dialects, schema: z.object({ db: schema.shape.db.strict() }) }),
      );
      expect(warnings).toHaveLength(1);
      expect(inspect([warnings, error, openConfigSync(file, { dialects })], { depth: null })).not.toContain('hunter2');
    },
  );

  it('shows a quoted key that starts with the name of a secret', () => {
    const file = folderWith({ 'a.json5': "{ 'password reset': true, port: 1 }" })('a.json5');
    expect(openConfigSync(file, { dialects }).redacted()).toEqual({ 'password reset': '[hidden]', port: 1 });
  });

  it('warns of a typo', () => {
    const file = folderWith({ 'a.ini': '[db]\nhost = h\nport = 1\npni = 2' })('a.ini');
    expect(errorOf(() => loadConfigSync(file, { dialects, schema, onWarning: 'error' })).hint).toContain('"pin"');
  });

  it('takes a date as text, and no result as an empty config', () => {
    const giving = (value) => defineDialect({ name: 'x', extensions: [], parse: () => value });
    expect(parseConfig('', { dialect: giving({ at: new Date(0) }) })).toEqual({ at: '1970-01-01T00:00:00.000Z' });
    expect(parseConfig('', { dialect: giving(undefined) })).toEqual({});
  });

  it('keeps __proto__ an ordinary key', () => {
    expect(Object.keys(parseConfig('{ "__proto__": { a: 1 } }', { dialect: json5 }))).toEqual(['__proto__']);
  });

  it.each([
    ['[1]', 'syntax'],
    [`{a:${'['.repeat(300)}${']'.repeat(300)}}`, 'limit'],
  ])('rejects a root that is no object, and deep nesting (%#)', (text, code) => {
    const file = folderWith({ 'a.json5': text })('a.json5');
    expect(errorOf(() => loadConfigSync(file, { dialects }))).toMatchObject({ code, file });
  });
});

describe("a parser's exception", () => {
  it('gives the line if it has one', () => {
    const file = folderWith({ 'a.json5': '{\n  dsn: hunter2,\n}' })('a.json5');
    const error = errorOf(() => loadConfigSync(file, { dialects }));
    expect(error.message).toBe(`${file}:2:8: this is not valid json5`);
  });

  it('shows nothing of its own message', () => {
    const dialect = defineDialect({ name: 'strict', extensions: [], parse: JSON.parse });
    const file = folderWith({ a: '{"dsn": hunter2}' })('a');
    const error = errorOf(() => loadConfigSync(file, { dialect }));
    expect(error).toMatchObject({ code: 'syntax', file, line: undefined });
    expect(inspect(error)).not.toContain('hunter2');
  });
});

describe('writing', () => {
  it('uses stringify', () => {
    expect(stringifyConfig({ db: { port: 1 } }, { dialect: iniDialect })).toBe('[db]\nport=1\n');
  });

  it('rejects a value that does not read back', () => {
    const error = errorOf(() => stringifyConfig({ a: [{ b: 1 }] }, { dialect: iniDialect }));
    expect(error).toMatchObject({ code: 'unrepresentable', issues: [{ path: ['a', 0] }] });
  });

  it('says so if the dialect is only read, or cannot be edited', () => {
    const dialect = defineDialect({ name: 'x', extensions: [], parse: JSON.parse });
    expect(errorOf(() => stringifyConfig({}, { dialect })).reason).toBe('x can be read, but not written');
    expect(errorOf(() => editConfig('{}', 'a', 1, { dialect: json5 })).code).toBe('unknown-dialect');
  });
});

it('lets a hand-written grammar mark text as untyped, with no writer', () => {
  const parse = (scanner) => {
    const end = scanner.text.length;
    const value = { ...scanner.scalar('string', scanner.text.slice(5), 5, end), untyped: true };
    return scanner.document(scanner.object([scanner.entry('port', 0, 4, value)], 0, end));
  };
  const options = { dialect: { name: 'x', extensions: [], grammar: { parse } }, schema: z.object({ port: z.int() }) };
  expect(parseConfig('port=80', options)).toEqual({ port: 80 });
  expect(errorOf(() => parseConfig('port=x', options))).toMatchObject({ line: 1, column: 6 });
});

it.each(['name', 'extensions', 'parse'])('says that a definition lacks its %s', (field) => {
  expect(() => defineDialect({ name: 'x', extensions: [], parse: JSON.parse, [field]: undefined })).toThrow(field);
});
