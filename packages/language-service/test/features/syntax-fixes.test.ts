import { applyTextEdits } from '@polyconf/edit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { named } from '../../../core/test/support/conversion';
import { mutatedFixture } from '../../../core/test/support/mutations';
import { Analysis, type AnalysisOptions, fixesAt, parseJsonSchema } from '../../src';

function fixesIn(dialect: string, text: string, options?: AnalysisOptions): [title: string, result: string][] {
  const fixes = fixesAt(new Analysis(text, named(dialect), options), { start: 0, end: text.length });
  return fixes.map(({ title, edits }) => [title, applyTextEdits(text, edits)]);
}

// biome-ignore format: one case a line
const FIXES: Record<string, [dialect: string, text: string, fixed: string][]> = {
  'Change to true': [
    ['barkml', 'a = ture', 'a = true'],
    ['yumly', 'a = True', 'a = true'],
    ['gura', 'a: [1, yes]', 'a: [1, true]'],
    ['cleo', 'a ture # c', 'a true # c'],
    ['scf', 'a True\nb 1', 'a true\nb 1'],
    ['json', '{"a": True}', '{"a": true}'],
    ['toml', 'a = ture', 'a = true'],
  ],
  'Change to false': [['gura', 'a: flase', 'a: false']],
  'Change to null': [['json', '{"a": None}', '{"a": null}']],
  'Add the missing zero': [
    ['json', '{"a": [1, -.5]}', '{"a": [1, -0.5]}'],
    ['toml', 'a = 2.', 'a = 2.0'],
  ],
  'Add the missing "="': [
    ['barkml', 'db {\n  port 8080\n  pool = 5\n}', 'db {\n  port = 8080\n  pool = 5\n}'],
    ['barkml', 'port: u16 8080', 'port: u16 = 8080'],
    ['yumly', 'port 8080', 'port = 8080'],
    ['yumly', 'port ;int 8080', 'port ;int = 8080'],
    ['toml', 'port 8080', 'port = 8080'],
  ],
  'Add the missing colon': [
    ['gura', 'port 8080', 'port: 8080'],
    ['json', '{"a": 1, "port" 8080}', '{"a": 1, "port": 8080}'],
    ['gura', 'db\n    port: 1', 'db:\n    port: 1'],
    ['json', '{\n  "port" 8080\n}', '{\n  "port": 8080\n}'],
    ['yaml', 'a: 1\nport 8080\nb: 2', 'a: 1\nport: 8080\nb: 2'],
    ['yaml', 'a: 1\ndb\n  port: 1', 'a: 1\ndb:\n  port: 1'],
  ],
  'Add a space after the colon': [['yaml', 'a: 1\nport:8080\nb: 2', 'a: 1\nport: 8080\nb: 2']],
  'Change ":" to "="': [
    ['barkml', 'port: 8080', 'port = 8080'],
    ['yumly', 'port: 8080', 'port = 8080'],
    ['toml', 'port: 8080', 'port = 8080'],
  ],
  'Change "=" to ":"': [
    ['gura', 'port = 8080', 'port: 8080'],
    ['json', '{\n  "port" = 8080\n}', '{\n  "port": 8080\n}'],
    ['yaml', 'a: 1\nport = 8080', 'a: 1\nport: 8080'],
  ],
  'Remove the "="': [
    ['cleo', 'port = 8080', 'port 8080'],
    ['scf', 'port = 8080', 'port 8080'],
    ['vibe', 'port = 8080', 'port 8080'],
  ],
  'Remove the colon': [['vibe', 'name: orders', 'name orders']],
  'Add the missing comma': [
    ['json', '{\n  "a": 1\n  "b": 2\n}', '{\n  "a": 1,\n  "b": 2\n}'],
    ['json', '{"a": [1 2]}', '{"a": [1, 2]}'],
    ['gura', 'a: [\n    1 # one\n    2\n]', 'a: [\n    1, # one\n    2\n]'],
    ['yumly', 'a = [1 2]', 'a = [1, 2]'],
    ['yaml', 'a: ["x" "y"]', 'a: ["x", "y"]'],
    ['toml', 'a = [\n  1\n  2\n]', 'a = [\n  1,\n  2\n]'],
  ],
  'Remove the comma': [
    ['gura', 'a: 1,\nb: 2', 'a: 1\nb: 2'],
    ['cleo', 'a\n    * 1,\n    * 2', 'a\n    * 1\n    * 2'],
    ['toml', 'a = 1,\nb = 2', 'a = 1\nb = 2'],
  ],
  'Remove the commas': [['scf', 'a { 1, 2, 3 }', 'a { 1 2 3 }']],
  'Remove the semicolon': [
    ['gura', 'a: 1;', 'a: 1'],
    ['toml', 'a = 1;', 'a = 1'],
    ['barkml', 'a = "x";', 'a = "x"'],
  ],
  'Add the closing "]"': [
    ['barkml', 'a = [1, 2\nb = 3', 'a = [1, 2]\nb = 3'],
    ['gura', 'a: [\n    1,\n    2\nb: 3', 'a: [\n    1,\n    2\n]\nb: 3'],
    ['vibe', 'db {\n  hosts [a b\n}', 'db {\n  hosts [a b]\n}'],
    ['json', '{\n  "a": [1, 2,\n  "b": 3\n}', '{\n  "a": [1, 2],\n  "b": 3\n}'],
    ['yaml', 'a: [1, 2\nb: 3', 'a: [1, 2]\nb: 3'],
    ['toml', '[db\nport = 1', '[db]\nport = 1'],
  ],
  'Add the closing "}"': [
    ['barkml', 'a {\n  b = 1\n\nc {\n  d = 2\n}', 'a {\n  b = 1\n}\n\nc {\n  d = 2\n}'],
    ['yumly', '(a) {\n  b = 1\n', '(a) {\n  b = 1\n}\n'],
    ['scf', 'a { 1 2\nb 3', 'a { 1 2 }\nb 3'],
    ['json', '{\r\n  "a": {\r\n    "b": 1\r\n  "c": 2\r\n}', '{\r\n  "a": {\r\n    "b": 1\r\n  },\r\n  "c": 2\r\n}'],
  ],
  'Add the closing quote': [
    ['gura', 'a: "x y\nb: 1', 'a: "x y"\nb: 1'],
    ['scf', 'a "x\nb "y"', 'a "x"\nb "y"'],
    ['json', '{\n  "a": "x,\n  "b": 1\n}', '{\n  "a": "x",\n  "b": 1\n}'],
    ['yaml', 'a: "x\nb: 1', 'a: "x"\nb: 1'],
  ],
  'Put the text in quotes': [
    ['barkml', 'host = localhost', 'host = "localhost"'],
    ['yumly', 'wait = 30s', 'wait = "30s"'],
    ['gura', 'motd: hello there # c', 'motd: "hello there" # c'],
    ['gura', 'url: http://a/b?c=d,e', 'url: "http://a/b?c=d,e"'],
    ['gura', 'a: ["x", y]', 'a: ["x", "y"]'],
    ['cleo', 'version 1.2.3', 'version "1.2.3"'],
    ['scf', 'host localhost', 'host "localhost"'],
    ['json', '{"a": x, "b": 1}', '{"a": "x", "b": 1}'],
    ['yaml', 'a: note: read this', 'a: "note: read this"'],
    ['yaml', 'a: @me', 'a: "@me"'],
    ['toml', 'size = 1,000', 'size = "1,000"'],
  ],
  'Put the key in quotes': [
    ['json', '{port: 1}', '{"port": 1}'],
    ['json', "{port: 'x'}", `{"port": 'x'}`],
    ['gura', 'max-age: 1', '`max-age`: 1'],
  ],
  'Remove the quotes from the key': [['gura', '"port": 1', 'port: 1']],
  'Use double quotes': [
    ['json', `{"a": 'x'}`, '{"a": "x"}'],
    ['cleo', "a 'x y'", 'a "x y"'],
    ['toml', 'a = “x”', 'a = "x"'],
  ],
  'Escape the backslashes': [['json', String.raw`{"a": "C:\Users\new"}`, String.raw`{"a": "C:\\Users\\new"}`]],
  'Start the comment with #': [
    ['gura', '// note\na: 1', '# note\na: 1'],
    ['toml', 'a = "//" // note', 'a = "//" # note'],
  ],
  'Start the comment with --': [['scf', '# note\na 1', '-- note\na 1']],
  'Start the comment with ;>': [['yumly', '# note\na = 1', ';> note <;\na = 1']],
  'Indent by 2 spaces': [
    ['yaml', 'a:\n  b: 1\n   c: 2', 'a:\n  b: 1\n  c: 2'],
    ['yaml', 'a:\n  - 1\n - 2', 'a:\n  - 1\n  - 2'],
  ],
  'Indent by 4 spaces': [
    ['gura', 'a:\n    b: 1\n     c: 2', 'a:\n    b: 1\n    c: 2'],
    ['cleo', 'a\n        b 1\n    c 2', 'a\n    b 1\n    c 2'],
  ],
  'Indent with four spaces': [
    ['gura', 'a:\n  b:\n    c: 1\n  d: 2', 'a:\n    b:\n        c: 1\n    d: 2'],
    ['cleo', 'a\n\tb\n\t\tc 1', 'a\n    b\n        c 1'],
  ],
};

describe.each(Object.entries(FIXES))('%s', (title, rows) => {
  it.for(rows)('%s %j', ([dialect, text, fixed]) => expect(fixesIn(dialect, text)).toEqual([[title, fixed]]));
});

it('fixes each of several mistakes on its own', () => {
  expect(fixesIn('gura', 'a: ture\nb = 1\nc: "x\n').map(([, result]) => result)).toEqual([
    'a: true\nb = 1\nc: "x\n',
    'a: ture\nb: 1\nc: "x\n',
    'a: ture\nb = 1\nc: "x"\n',
  ]);
});

it.each([
  ['vibe', 'debug flase', 'debug false'],
  ['vibe', 'debug True', 'debug true'],
  ['yaml', 'debug: ture', 'debug: true'],
  ['yaml', 'debug: off', 'debug: false'],
])('%s reads the word in %j as text, so the fix comes from the schema', (dialect, text, fixed) => {
  const schema = parseJsonSchema('{"properties": {"debug": {"type": "boolean"}}}');
  expect(fixesIn(dialect, text, { schema })).toEqual([[expect.stringMatching(/^Change to/), fixed]]);
});

it.each([
  ['gura', 'name:\nport: 80'],
  ['scf', 'name\nport 80'],
  ['json', '{\n  "name":\n  "port": 80\n}'],
  ['yaml', 'a:\n  - 1\n  (2'],
  ['toml', 'name =\nport = 80'],
  ['gura', '<<<<<<< ours\na: 1\n=======\na: 2\n>>>>>>> theirs\n'],
])('%s: offers nothing for %j, which only its author can fix', (dialect, text) => {
  expect(fixesIn(dialect, text)).toEqual([]);
});

it.each(['barkml', 'yumly', 'gura', 'cleo', 'scf', 'vibe', 'json', 'yaml', 'toml'])(
  '%s: every fix changes the text',
  (dialect) => {
    const property = fc.property(mutatedFixture(dialect), (text) => {
      for (const [, result] of fixesIn(dialect, text)) expect(result).not.toBe(text);
    });
    fc.assert(property, { numRuns: 40, seed: 1 });
  },
);

it('closes the outer bracket when the nearest one is closed already', () => {
  const [head, tail] = ['{\n  "a": {\n    "b": [\n      1\n    ]', '\n}'];
  expect(fixesIn('json', head + tail)).toEqual([['Add the closing "}"', `${head}\n  }${tail}`]]);
});

it('does not turn a key that lacks its value into the parent of its neighbours', () => {
  expect(fixesIn('gura', 'db:\n    host: "x"\n    port:\n    pool: 5\n')).toEqual([]);
});
