import { parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { errorOf } from '#test/errors';

const errorIn = (dialect: string, text: string) => errorOf(() => parseConfig(text, { dialect }));

/** In each text, `^` marks the line that has the mistake. */
// biome-ignore format: one case a line
const MISTAKES: Record<string, [string, string, RegExp][]> = {
  'a missing = or :': [
    ['barkml', 'db {\n  port 8080^\n  pool = 5\n}', /expected "="/],
    ['barkml', 'port^\n\n# the pool\npool = 5', /expected "="/],
    ['yumly', '(db) {\n  port^\n\n  pool = 5\n}', /expected "="/],
    ['gura', 'db:\n    port 8080^\n    pool: 5', /expected a colon/],
    ['json', '{\n  "port"^\n\n  "pool": 5\n}', /expected a colon/],
    ['yaml', 'db:\n  pool: 5\n  port 8080^\n  user: x', /colon/],
    ['yaml', 'db:\n  port 8080^\n  pool: 5', /colon/],
    ['yaml', 'all:\n  - name x^\n    port: 5', /colon/],
    ['toml', 'port^\n\npool = 5', /expected "="/],
  ],
  'a missing value': [
    ['barkml', 'name =^\n\nport = 80', /expected a value/],
    ['barkml', 'db {\n  name =^\n}', /expected a value/],
    ['yumly', 'name =^\n;> the port <;\nport = 80', /expected a value/],
    ['gura', 'name:^\n\nport: 80', /"name" has no value/],
    ['scf', 'name^\nport 80\ndebug true', /"name" has no value/],
    ['scf', 'db {\n  name^\n}', /"name" has no value/],
    ['vibe', 'name^\nport 80', /"name" has no value/],
    ['json', '{\n  "name":^\n  "port": 80\n}', /expected a value/],
    ['json', '{\n  "name":^\n}', /expected a value/],
    ['toml', 'name =^\nport = 80', /expected a value/],
  ],
  'a missing comma': [
    ['json', '{\n  "a": 1^\n\n  "b": 2\n}', /add a comma at the end of line 2/],
    ['json', '{"a": [\n  1^\n  2\n]}', /add a comma at the end of line 2/],
    ['gura', 'a: [\n    1^\n    # two\n    2\n]', /add a comma at the end of line 2/],
    ['yumly', 'a = [\n  1,\n  2 3^\n]', /","|comma/],
    ['yaml', 'a: [\n  "x"^\n  "y"\n]', /comma/],
    ['toml', 'a = [\n  1^\n  2\n]', /add a comma/],
  ],
  'a missing closing bracket': [
    ['barkml', 'a {\n  b {\n    c = 1^\n  d = 2\n}', /on line 2 is never closed/],
    ['yumly', 'a = [1, 2^\nb = 3', /never closed/],
    ['gura', 'a: [\n    1,\n    2^\nb: 3', /on line 1 is never closed/],
    ['scf', 'db {\n  port 80^\nname "x"', /on line 1 is never closed/],
    ['vibe', 'db {\n  hosts [a b^\n}', /never closed/],
    ['json', '{\n  "a": [\n    1^\n  "b": 2\n}', /on line 2 is never closed/],
    ['yaml', 'a: [1, 2^\nb: 3', /never closed/],
    ['toml', 'a = [\n  1,\n  2^\nb = 3', /on line 1 is never closed/],
  ],
  'a missing opening bracket': [
    ['json', '{\n  "db":^\n    "port": 80\n  }\n}', /"\{"/],
    ['json', '{\n  "ports":^\n    80,\n    443\n  ]\n}', /need a key and a "\["/],
    ['json', '{\n  "db": [^\n    "port": 80\n  }\n}', /never closed/],
    ['vibe', 'a 1\ndb x^\n  port 80\n}', /the "\}" on line 4 closes nothing/],
  ],
  'a line that is not indented far enough': [
    ['yaml', 'server:\nhost: localhost^\n  port: 8080', /far enough/],
    ['yaml', 'server:\n  a: 1\nb: 2^\n  c: 3\n  d: 4', /far enough/],
  ],
  'a line that is indented too far': [
    ['yaml', 'server:\n  host: localhost\n   port: 8080^', /indented too far/],
    ['yaml', 'server:\n    host: localhost^\n  port: 8080', /indented too far/],
    ['yaml', 'server:\n  a: 1\nb: 2\n  c: 3^', /indented too far/],
    ['gura', 'server:\n    host: "h"\n        port: 8080^', /indented/],
    ['cleo', 'server\n    host "h"\n        port 8080^', /cannot have children/],
    ['cleo', 'server\n        host "h"^\n    port 8080', /indented too far/],
  ],
};

describe.each(Object.entries(MISTAKES))('%s is reported on its line', (_, rows) => {
  it.for(rows)('%s %j', ([dialect, marked, message]) => {
    const line = marked.slice(0, marked.indexOf('^')).split('\n').length;
    const text = marked.replace('^', '');
    for (const variant of [text, `\uFEFF${text.replaceAll('\n', '\r\n')}\r\n`]) {
      const error = errorIn(dialect, variant);
      expect([error.line, `${error.reason}; ${error.hint}`]).toEqual([line, expect.stringMatching(message)]);
    }
  });
});

describe.each([
  ['barkml', 'debug = WORD'],
  ['yumly', 'debug = WORD'],
  ['gura', 'debug: WORD'],
  ['cleo', 'debug WORD'],
  ['scf', 'debug WORD'],
  ['json', '{"debug": WORD}'],
  ['toml', 'debug = WORD'],
])('%s', (dialect, text) => {
  const hintFor = (word: string) => errorIn(dialect, text.replace('WORD', word)).hint;

  it('suggests the boolean for a typo or for the wrong case', () => {
    expect(hintFor('ture')).toBe('for a boolean, write true');
    expect(hintFor('flase')).toBe('for a boolean, write false');
    // BarkML accepts True.
    if (dialect !== 'barkml') expect(hintFor('True')).toBe('for a boolean, write true');
  });

  it('suggests quotes for another word', () => expect(hintFor('verbose')).toContain('quotes'));
});

it.each([
  ['json', '{\n  "secrets": {\n    "a": "hunter2"\n  "b": 2\n}'],
  ['json', '{\n  "password": "hunter2"\n  "b": 2\n}'],
  ['barkml', 'password "hunter2"\nport = 1'],
  ['vibe', 'a {\n  secrets {\n    b hunter2\n  c 1\n}'],
  ['yaml', 'a:\n  b: 1\n   password: hunter2'],
])('%s: an error that moves to another line shows no secret in %j', (dialect, text) => {
  const error = errorIn(dialect, text);
  expect(error.message + JSON.stringify(error)).not.toContain('hunter2');
});

it.each([
  ['gura', 'a: [1,\nb: 2\nc: 3\n', 'add the closing ]: the lines below are read as a part of this array'],
  ['vibe', 'a [1\nb 2\n', 'add the closing "]": the lines below are read as a part of this "["'],
])('does not suggest that a %s file was cut short if keys follow the open bracket', (dialect, text, hint) => {
  expect(errorIn(dialect, text)).toMatchObject({ line: 1, hint });
});

it('names a stray character that is elsewhere on the line', () => {
  expect(errorIn('gura', 'a: nope # x\u00a0y').hint).toContain('; there is a no-break space on this line: replace it');
});
