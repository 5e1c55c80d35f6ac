import { dialect as toml } from '@polyconf/toml';
import { dialect as yaml } from '@polyconf/yaml';
import { loadConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { errorOf } from '#test/errors';
import { folderWith } from '#test/folder';

const dialects = [yaml, toml];
const errorIn = (dialect, text, options = {}) => errorOf(() => parseConfig(text, { dialect, dialects, ...options }));
const brief = ({ line, column, reason, hint }) => `${line}:${column}: ${reason}; ${hint}`;

// biome-ignore format: one case a line
const MISTAKES: Record<string, [string, string, RegExp][]> = {
  'a string without its closing quote is reported where it opens': [
    ['scf', 'name "shop\nversion "1.4"', /^1:6: this string is never closed.*line 2/],
    ['scf', 'name "shop\r\nport 1\r\nmotd " hi"\r\n', /^1:6: this string is never closed.*line 3/],
    ['scf', 'name "shop\nmotd ""', /^1:6: this string is never closed/],
    ['scf', 'hosts {\n  "a\n  "b"\n}', /^2:3: this string is never closed/],
    ['scf', 'name "shop\nmode "fast\nport 1', /^1:6: this string is never closed/],
    ['scf', 'motd "we\nsay "hi" here"', /^2:6: .*for a quote inside/],
    ['scf', 'motd "two\nlines"\nport = 1', /^3:6: expected the value/],
    ['scf', 'motd "two\n" name "x"\nport = 1', /^3:6: expected the value/],
    ['gura', 'a: """x\nb: """y"""', /^1:4: this string is never closed/],
    ['gura', "a: '''\nx\nb: '''\ny\n'''", /^1:4: this string is never closed/],
    ['gura', 'a: """\nx\n"""\nb 1', /^4:3: expected a colon/],
    ['toml', 'a = """x\nb = """y"""', /^1:5: this string is never closed/],
    ['toml', 'a = """\nx\nb = """\ny\n"""', /^1:5: this string is never closed/],
    ['yaml', 'name: "shop\nversion: "1.4"', /^1:7: this string is never closed/],
    ['yaml', "a:\n  name: 'shop\n  version: '1.4'", /^2:9: this string is never closed/],
    ['yaml', 'a: ["x,\n  "y"]', /^1:5: this string is never closed/],
  ],
  'an unclosed bracket is reported where the indentation ends it, or else where it opens': [
    ['vibe', 'hosts [a b\nports [80]', /^1:7: this "\[" is never closed/],
    ['vibe', 'hosts [a "]" # ]\ndb { port 1 }', /^1:7: this "\[" is never closed/],
    ['vibe', 'db {\n  hosts [a\n}', /^2:9: this "\[" is never closed/],
    ['vibe', 'a {\n  b {\n    x 1\n}\n', /^3:8: the "\{" on line 2 is never closed/],
    ['vibe', 'rows [\n  [1 2]\n]', /^2:3: a VIBE array cannot contain/],
    ['scf', 'ports { 80 443\nname "x"', /^1:7: this "\{" is never closed/],
    ['scf', 'all {\n  { a 1\n  { a 2 }\n}', /^2:3: this "\{" is never closed/],
    ['scf', 'ports { 80\nname "x" }', /^2:1: expected a value or "\}"/],
    ['json', '{\n  "a": [1, 2,\n  "b": 3\n}', /^2:8: this array is never closed/],
    ['json', '{"a": [\n  {"b": 1,\n  {"b": 2}\n]}', /^2:3: this object is never closed/],
    ['json', '{\n  "a": {\n    "b": 1,\n  "c": 2\n}', /^3:12: the object on line 2 is never closed/],
    ['json', '{\n  "a": 1\n  "b": 2\n}', /^2:9: expected "," or "\}"; add a comma at the end of line 2/],
    ['json', '{\n  "a": 1\n  ],\n  "b": 2\n}', /^3:3: expected "," or "\}"/],
    ['gura', 'a: [1, 2\nb: [3]', /^1:4: this array is never closed/],
    ['gura', 'a: [\n    x: 1\nb: 2', /^2:9: the array on line 1 is never closed/],
    ['toml', 'a = [1, 2\nb = [3]', /^1:5: this array is never closed/],
    ['toml', '[db\nport = 1', /^1:4: this header lacks its closing bracket/],
    ['yaml', 'a: [1, 2\nb: [3]', /^1:4: this list is never closed/],
    ['yaml', 'a:\n  b: {x: 1\n  c: 2', /^2:6: this map is never closed/],
  ],
  "another language's boolean is not to be put in quotes": [
    ['json', '{"a": False}', /; for a boolean, write false$/],
    ['json', '{"a": [yes]}', /; for a boolean, write true$/],
    ['json', '{"a": None}', /write null$/],
    ['gura', 'a: no', /; for a boolean, write false$/],
    ['gura', '$a: OFF', /; for a boolean, write false$/],
    ['cleo', 'a off', /; for a boolean, write false$/],
    ['scf', 'a no', /; for a boolean, write false$/],
    ['toml', 'a = False', /; for a boolean, write false$/],
    ['toml', 'a = no # c', /; for a boolean, write false$/],
    ['toml', 'a = [true, on]', /; for a boolean, write true$/],
    ['toml', 'a = nobody', /quotes$/],
  ],
  "another language's habit is named": [
    ['toml', 'a = None', /TOML has no null/],
    ['toml', 'a = null', /TOML has no null/],
    ['toml', 'a: 1', /puts = between/],
    ['toml', 'a = 1 // one', /comment starts with #/],
    ['toml', '; one\na = 1', /comment starts with #/],
    ['toml', 'a = //host/share', /quotes$/],
    ['toml', 'mode = 0640', /0o for an octal/],
    ['json', '{"a": 1}\n{"a": 2}', /^2:1: .*layers/],
    ['json', '{"a": NaN}', /JSON has no NaN/],
    ['vibe', `home \${HOME}`, /no variables/],
  ],
  'a template is called one': [
    ['yaml', '{{- if .Values.on }}\na: 1\n{{- end }}', /^1:1: this is part of a template/],
    ['yaml', 'a:\n  b: 1\n  {{- if .x }}\n  c: 2\n  {{- end }}', /^3:3: this is part of a template/],
    ['yaml', 'a:\n  b: 1\n    {{- toYaml .x }}\n    c: 2', /^3:5: this is part of a template/],
    ['yaml', 'a: 1\n{% if x %}\nb: 2\n{% endif %}', /^2:1: this is part of a template/],
    ['yaml', '<% if x %>\nb: 2\n<% end %>', /^1:1: this is part of a template/],
    ['yaml', 'image: {{ .repo }}:{{ .tag }}', /^1:8: this is part of a template/],
    ['yaml', 'a: |\n  {{- if .x }}\nb: "{{ y }}"\n\tc: 1', /^4:1: (?!.*template)/],
    ['json', '{"a": {{ .Values.a }}}', /template/],
    ['toml', '{{- if .x }}\na = 1', /template/],
    ['gura', 'a: <%= port %>', /template/],
  ],
  "YAML's own": [
    ['yaml', 'a: &a {x: 1}\nb: &b {y: 1}\nc:\n  <<: *a\n  <<: *b', /^5:3: .*<<: \[\*a, \*b\]/],
    ['yaml', 'a: 1\n---\na: 2', /^2:1: .*layers/],
    ['yaml', 'ports: !reset []', /^1:8: the tag !reset is unknown/],
    ['yaml', 'ports: !override # !\n  - 1', /^1:8: the tag !override is unknown/],
    ['yaml', 'a: !!str x\nports: !reset\nb: 1', /^2:8: the tag !reset is unknown/],
    ['yaml', 'password: !hunter2', /^1:11: this tag is unknown/],
    ['yaml', '%YAML 1.1\n---\na: 0o17', /^3:4: the file declares YAML 1.1/],
  ],
};

describe.each(Object.entries(MISTAKES))('%s', (_, rows) => {
  it.for(rows)('%s %j', ([dialect, text, expected]) => expect(brief(errorIn(dialect, text))).toMatch(expected));
});

describe.each([
  ['barkml', 'a = 1'],
  ['yumly', 'a = 1'],
  ['gura', 'a: 1'],
  ['cleo', 'a 1'],
  ['scf', 'a 1'],
  ['vibe', 'a 1'],
  ['json', '{"a": 1}'],
  ['yaml', 'a: 1'],
  ['toml', 'a = 1'],
])('a Markdown fence in %s', (dialect, body) => {
  it.each([
    [`\`\`\`${dialect}\n${body}\n\`\`\`\n`, 1],
    [`\ufeff\r\n\`\`\`\r\n${body}\r\n\`\`\``, 2],
    [`~~~${dialect}\n${body}\n~~~`, 1],
    [`Here is the file:\n\n\`\`\`${dialect}\n${body}\n\`\`\`\n`, 3],
    [`${body}\n\`\`\`\n`, 2],
  ])('is blamed in %j', (text, line) => {
    const reason = 'this line is a Markdown code fence';
    expect(errorIn(dialect, text)).toMatchObject({ code: 'syntax', reason, line, column: 1 });
  });
});

it.each([
  ['gura', 'a: """\n```sh\nls\n```\n"""\nb 1', 6],
  ['yaml', 'a: |\n  ```sh\n  ls\n  ```\nb: @', 5],
])('does not blame a fence inside a string of %s', (dialect, text, line) => {
  expect(errorIn(dialect, text).line).toBe(line);
});

describe('strict mode', () => {
  it.each([
    ['app.toml', '\ufeff\ufeffa = 1'],
    ['app.json', '\ufeff\ufeff{"a": 1}'],
    ['app.yaml', '%YAML 1.2\n%YAML 1.2\n---\na: 1'],
    ['app.yaml', '%TAG !e! tag:a,2000:\n%TAG !e! tag:b,2000:\n---\na: 1'],
  ])('alone rejects %s with %j', (name, text) => {
    const path = folderWith({ [name]: text })(name);
    expect(loadConfigSync(path, { dialects })).toStrictEqual({ a: 1 });
    expect(errorOf(() => loadConfigSync(path, { dialects, strict: true })).code).toBe('syntax');
    expect(errorIn(name.slice(4), text, { strict: true }).code).toBe('syntax');
  });

  it('takes one BOM, and a directive for each document', () => {
    expect(parseConfig('\ufeffa = 1', { dialect: toml, strict: true })).toStrictEqual({ a: 1 });
    const text = '%YAML 1.2\n---\n...\n%YAML 1.2\n---\na: 1';
    expect(parseConfig(text, { dialect: yaml, strict: true })).toStrictEqual({ a: 1 });
  });
});
