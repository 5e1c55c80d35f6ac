import { dialect as toml } from '@polyconf/toml';
import { dialect as yaml } from '@polyconf/yaml';
import { loadConfigSync, parseConfig, type Warning } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { validCases } from '#test/documents';
import { folderWith } from '#test/folder';

const dialects = [yaml, toml];

function warningsOf(load: (options: object) => unknown): Warning[] {
  const warnings: Warning[] = [];
  load({ dialects, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

const inText = (dialect, text) => warningsOf((options) => parseConfig(text, { dialect, ...options }));
const brief = (warnings: Warning[]) => warnings.map(({ line, column, reason }) => `${line}:${column}: ${reason}`);

// biome-ignore format: one case a line
it.for<[string, string, ...string[]]>([
  ['vibe', 'hosts [\n - a\n - b // spare\n]', '2:2: this dash is an item', '3:6: this starts no comment'],
  ['barkml', 'a = 1 /* one\nport: u16 = 1 /* two */', '1:7: this comment hides'],
  ['vibe', 'hosts [- a - b]', '1:8: this dash is an item'],
  ['vibe', 'hosts [a /* spare */ b]', '1:10: this starts no comment'],
  ['vibe', 'hosts [\n a\n //b\n]', '3:2: this starts no comment'],
  ['vibe', 'hosts [\n a ; spare\n]', '2:4: this starts no comment'],
  ['vibe', 'hosts [\n * a\n * b\n]', '2:2: this star is an item'],
  ['vibe', 'umask 022', '1:7: this is a decimal number'],
  ['vibe', 'dir "C:\\new"', '1:8: this is an escape'],
  ['vibe', 'ports [80,443]', '1:8: commas do not separate'],
  ['vibe', 'port 80;', '1:8: this semicolon is part'],
  ['vibe', 'debug False', '1:7: this is text'],
  ['vibe', 'port 1\nport 2', '2:1: "port" is written twice'],
  ['vibe', 'a { db { x 1 }\n"db" { y 1 } }', '2:1: "db" is written twice'],
  ['cleo', 'debug: true', '1:1: the colon is part'],
  ['cleo', 'db:\n    port= 1', '1:1: the colon is part', '2:5: the equals sign is part'],
  ['cleo', 'hosts\n    - "a"', '2:5: this dash is a key'],
  ['cleo', 'hosts\n    -\n        name "a"', '2:5: this dash is a key'],
  ['cleo', '//Port 80\n; 1', '1:1: this starts no comment', '2:1: this starts no comment'],
  ['cleo', '[db]\n    port 1', '1:1: the brackets are part'],
  ['cleo', 'hosts\n    • "a"', '2:5: this bullet is a key'],
  ['cleo', '\u200bport 1', '1:1: an invisible character'],
  ['scf', 'a 1 --[[ one\nb 2 --[[ two ]]', '1:5: this comment hides the setting on line 2'],
  ['scf', 'dir "C:\\temp"', '1:8: this is an escape'],
  ['json', '{ /* one\r\n"a": 1,\r\n/* two */ "b": 2}', '1:3: this comment hides the setting on line 2'],
  ['json', '{"dir": "d:\\backup\\new"}', '1:12: this is an escape'],
  ['gura', 'dir: "C:\\Data\\tom"', '1:14: this is an escape'],
  ['gura', 'file_mode: 0640', '1:12: this is a decimal number'],
  ['gura', 'a: """ \nx"""', '1:7: these spaces'],
  ['gura', "$a: '''\t\r\nx'''", '1:8: these spaces'],
  ['gura', 'a: """ # note\nx"""', '1:7: this is not a comment'],
  ['toml', 'a = """  \nx"""', '1:8: these spaces'],
  ['toml', 'dir = "C:\\temp"', '1:10: this is an escape'],
  ['yaml', 'dir: "C:\\temp"', '1:9: this is an escape'],
  ['yaml', 'hosts:\n  - a\n   - b\n  - c', '2:5: the item on the next line is part'],
  ['yaml', 'db:\n  host:x\n  port:80', '2:3: these lines are one text'],
  ['yaml', 'db: {port:80}', '1:6: this is one key'],
  ['yaml', 'tls: false,\nport: 80 // http', '1:6: the mark at its end', '2:7: this is all one text'],
  ['yaml', 'colour: #ff8800\nb: 1', '1:9: this starts a comment'],
  ['yaml', 'db:\n\u00a0\u00a0port: 1', '2:1: a no-break space here is part of the key'],
  ['yaml', 'port\u200b: 1', '1:5: an invisible character here is part of the key'],
  ['yaml', 'port: 80\u00a0', '1:9: a no-break space here is part of the value'],
  ['yaml', 'db:\n  port:\u00a080', '2:8: a no-break space here is part of the value'],
  ['yaml', 'mode: 0640\nzips: [01289]', '1:7: YAML 1.2 reads this as a decimal', '2:8: YAML 1.2 reads'],
  ['yaml', '%YAML 1.1\n---\na: 1e3', '3:4: the file declares YAML 1.1'],
])('warns of %s %j', ([dialect, text, ...starts]) => {
  const warnings = inText(dialect, text);
  expect(brief(warnings).map((line, index) => line.slice(0, starts[index]?.length))).toStrictEqual(starts);
  for (const warning of warnings) expect(warning).toMatchObject({ code: 'suspicious', hint: expect.any(String) });
});

it.for([
  ['vibe', 'args [cat - -n -- x ;]\nops [- * / //]\nquoted [\n "-" a "//" b\n]\ngrid [\n - - x\n]'],
  ['vibe', 'paths [/* /api/*/ //cdn.example/x]\ntargets [//app //lib]\ndn [cn=a,dc=b]\nlog off\nmode "False"'],
  ['cleo', 'ops\n    + 1\n    - 2\n    >= 3\nC: "system"\n--force true\n/* "all"\nhttp://a: 1\nxml:lang "en"'],
  ['gura', 'a: """\n x"""\nb: """ x\n"""\nc: """ """\nd: """# Title\n"""'],
  ['yaml', 'a: [0, 00, 08, 007, 0.5, 0o640, "0640", !!int 0640]\n0640: x\n"\u00a0b": 10\u00a0km\nc:\n  # none'],
  ['vibe', 'cron [\n * 5 * * *\n]\nany [* a]\nzip 0640\nmode 007\ndir C:\\new\nb "C:\\\\new"\nq "Q:\\nwhy"'],
  ['barkml', '/* for now:\nport = 1\n*/ a = 1 /*\nb = 2 /* off */'],
  ['gura', 'zip: 0640\nmode: 0o640\ndir: \'C:\\new\'\nb: "C:\\Data"'],
  ['scf', '--[[\na 1 --[[ x ]]\n--[[ a 1\nb 2 --[[ y ]]\n--[[ Open one\nwith --[[ ]]'],
  ['json', '{ /*\n"a": 1, /* x */\n/* "a": 1,\n"b": 2 /* y */\n/* was:\n"c": "src/*" */ }'],
  ['yaml', "a: 'C:\\new'\nb: #add\n  c: 1\nd: #todo\ne:\n  db:5432\nf: one thought\n  - and another\ng: 1,2"],
  ['yaml', 'urls:\n  http://a\n  http://b\nargs:\n  -a\n  -b\nset: {a, http://b}'],
])('says nothing of %s %j', ([dialect, text]) => {
  expect(brief(inText(dialect, text))).toStrictEqual([]);
});

describe("a YAML key without a value, over an earlier layer's", () => {
  function overBase(later: string) {
    const base = 'db:\n  port: 1\n  tls: { on: true }\nhosts: [a]\nname: x\nnone: {}';
    const at = folderWith({ 'a.yaml': base, 'b.yaml': later });
    return warningsOf((options) => loadConfigSync([at('a.yaml'), at('b.yaml')], options));
  }

  it.each([
    ['db:\n  # port: 2\nname: y', ['db']],
    ['db:\r\n#  port: 2\r\n', ['db']],
    ['db:\n  tls: # later\n  port: 2', ['db', 'tls']],
    ['hosts:\n  # - b', ['hosts']],
    ['name:\n  # y', ['name']],
  ])('is warned of in %j', (later, path) => {
    expect(overBase(later)).toMatchObject([{ code: 'suspicious', path, file: expect.stringMatching(/b\.yaml$/) }]);
  });

  it.each(['db: null', 'db: ~ # off', 'db: !!null', 'other:\n  # x: 1', 'none:', 'name:\n# next\nother: 1'])(
    'is not in %j',
    (later) => expect(overBase(later)).toStrictEqual([]),
  );
});

it.each([
  ['vibe', (index) => `a ${index}\n`],
  ['cleo', (index) => `a${index}: 1\n`],
])('gives a hundred warnings at most for a huge text of %s, and says so', (dialect, line) => {
  const warnings = inText(dialect, Array.from({ length: 20_000 }, (_, index) => line(index)).join(''));
  expect(warnings).toHaveLength(100);
  expect(warnings.at(-1)?.hint).toContain('further warnings');
});

it.each([
  ['vibe', 'password a\npassword hunter2;'],
  ['vibe', 'secrets {\n  keys [\n    - hunter2\n  ]\n}'],
  ['cleo', 'password: "hunter2"'],
  ['yaml', 'password:\n  - hunter2\u00a0'],
])('keeps a secret out of a warning of %s %j', (dialect, text) => {
  const warnings = inText(dialect, text);
  expect(warnings).not.toHaveLength(0);
  expect(JSON.stringify(warnings)).not.toContain('hunter2');
});

/** The fixtures that record how such a mistake loads. */
const MISTAKES: Record<string, string[]> = {
  gura: [],
  cleo: ['keys/characters-special-elsewhere'],
  scf: [],
  vibe: ['duplicates/last-wins-whole', 'duplicates/at-every-depth', 'duplicates/in-a-large-object'],
  json: [],
};

it.each(Object.keys(MISTAKES))('warns only about the %s fixtures that contain a mistake', (dialect) => {
  const warned = validCases(dialect).filter(({ input, files, env = {}, options }) => {
    const path = folderWith({ ...files, main: input })('main');
    return warningsOf((more) => loadConfigSync(path, { dialect, env, ...options, ...more })).length > 0;
  });
  expect(warned.map(({ name }) => name)).toStrictEqual(MISTAKES[dialect]);
});
