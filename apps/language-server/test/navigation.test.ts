import { expect, test } from 'vitest';
import { editor } from './support/editor';

test.each([
  ['a.ura', '$port: 80\na: $port\n', '$port', '80', '0:0-0:5'],
  ['a.ura', '$port: 80\na: "x:$port"\n', '$port', '80', '0:0-0:5'],
  ['a.bml', 'db { port = 1.0 }\na = m!db.port\n', 'm!', '1.0', '0:5-0:9'],
  ['a.bml', "port = 80\na = m'x:{port}'\n", '{port', '80', '0:0-0:4'],
  ['a.bml', 'pool "eu" { n = 1 }\na = m!pool.eu\n', 'm!', '{\n  "n": 1\n}', '0:0-0:4'],
  ['a.bml', 'pool "eu" { n = [7] }\na = pool["eu"].n[0]\n', 'pool[', '7', '0:17-0:18'],
  ['a.bml', 'port = 80\na = f"x:{port}"\n', '{port', '80', '0:0-0:4'],
  ['a.cleo', 'Db\n    Port 80\nCopy /Db\n', '/Db', '{\n  "Port": 80\n}', '0:0-0:2'],
])('%s: %j shows its value and leads to its name', async (name, text, needle, value, range) => {
  const file = (await editor()).open(name, text);
  expect(await file.hover(needle)).toBe(value);
  expect(await file.definition(needle)).toBe(`${name} ${range}`);
});

test('a template shows its whole text, a definition its value, and a literal nothing', async () => {
  const file = (await editor()).open('a.ura', '$port: 80\na: "x:$port"\nb: true\n');
  expect(await file.hover('"x')).toBe('"x:80"');
  expect(await file.hover('$port: ')).toBe('80');
  expect(await file.hover('true')).toBeUndefined();
});

test('a definition that is a template shows its whole text', async () => {
  const file = (await editor()).open('a.ura', '$port: 80\n$url: "x:$port"\n');
  expect(await file.hover('$url')).toBe('"x:80"');
});

test('definition follows imports, even those with errors, and variables into them', async () => {
  const { open } = await editor({ 'b.ura': '\uFEFF$port: 80\n', 'c.ura': '@' });
  const file = open('a.ura', 'import "b.ura"\nimport "c.ura"\na: $port\n');
  expect(await file.definition('b.ura')).toBe('b.ura 0:0-0:0');
  expect(await file.definition('c.ura')).toBe('c.ura 0:0-0:0');
  expect(await file.definition('$port')).toBe('b.ura 0:0-0:5');
});

test('a hint or a tag leads to its schema, and a default shows its value', async () => {
  const { open } = await editor({ 's.yu': '[job] {}\n' });
  const text = 'include { "s.yu" }\n[q] { n ;int = $["NONE"; int ?? 3] }\na ;list[job] = []\nb = [<q> {}]\n';
  const file = open('a.yumly', text);
  expect(await file.definition('job]')).toBe('s.yu 0:1-0:4');
  expect(await file.definition('<q>')).toBe('a.yumly 1:1-1:2');
  expect(await file.hover('NONE')).toMatch(/^3 /);
});

test('a variable is found in an import that does not wholly parse', async () => {
  const file = (await editor({ 'b.ura': '$v: 1\nbad\n' })).open('a.ura', 'import "b.ura"\na: $v\n');
  expect(await file.hover('$v')).toBe('1');
  expect(await file.definition('$v')).toBe('b.ura 0:0-0:2');
});

test('hover names an environment variable and never shows its value', async () => {
  const { open } = await editor({ '.env': '\nFILED=hunter2\n' }, { env: { WORD: 'hunter2', N: '4242' } });
  const gura = open('a.ura', '$url: "x/$WORD"\na: $url\nb: "y$url"\nc: "z$NONE"\n');
  expect(await gura.hover('$WORD')).toBe('<the environment variable WORD>');
  expect(await gura.hover('$url')).toBe('<text that includes the environment variable WORD>');
  expect(await gura.hover('"y')).toBe('<text that includes the environment variable WORD>');
  expect(await gura.hover('$NONE')).toContain('NONE, which is not set');
  const cleo = open('a.cleo', 'Db\n    Word $WORD\nCopy /Db\n');
  expect(await cleo.hover('/Db')).toBe('{\n  "Word": <the environment variable WORD>\n}');
  const yumly = open('a.yumly', 'include { ".env" }\na = $["FILED"]\nb = $["N"; int]\nc = $["NONE" ?? "x"]\n');
  expect(await yumly.hover('FILED')).toBe('<the environment variable FILED>');
  expect(await yumly.definition('FILED')).toMatch(/^\.env 1:/);
  expect(await yumly.hover('"N"')).toBe('<the environment variable N>');
  expect(await yumly.hover('NONE')).toBe('"x" <the default for the environment variable NONE>');
});

test('text in a Markdown hover cannot leave its fence', async () => {
  const { open } = await editor({}, { textDocument: { hover: { contentFormat: ['markdown'] } } });
  const file = open('a.bml', 'a = "\n```\n[x](y) <b>"\nb = m!a\n');
  expect(await file.hover('m!a')).toBe('````json\n"\\n```\\n[x](y) <b>"\n````');
});

test.each([
  ['a.ura', '$v: 7\nbad: @\nb: $v\n', '$v'],
  ['a.ura', '$v: 7\n$v: 8\nimport "none.ura"\nb: $v\n', '$v'],
  ['a.ura', '$v: 7\nb: $v\nc: [1,\n', '$v'],
  ['a.bml', 'v = 7\nbad = m!none\nloop = m!loop\nb = m!v\n', 'm!v'],
  ['a.bml', 'v = 7\nb = m!v\nopen {\n  x = 1\n', 'm!v'],
  ['a.cleo', 'v 7\nbad /none\nworse "\nb /v\n', '/v'],
])('%s: hover and definition work beside the errors in %j', async (name, text, needle) => {
  const file = (await editor()).open(name, text);
  expect((await file.diagnostics())[0]?.severity).toBe(1);
  expect(await file.hover(needle)).toBe('7');
  expect(await file.definition(needle)).toContain(`${name} 0:0-`);
});

test('what depends on an error is unknown rather than wrong', async () => {
  const file = (await editor()).open('a.bml', "a = m!none\nb = m'x{a}'\n");
  expect(await file.hover("m'")).toBe('<unknown, because of an error>');
});

test('hover hides a secret, in a copy and in a URL too', async () => {
  const { open } = await editor({ 'b.ura': '$word: "hunter2"\n$url: "pg://me:hunter2@db"\n' });
  const gura = open('a.ura', 'import "b.ura"\npassword: $word\nurl: $url\n');
  expect([await gura.hover('$word'), await gura.hover('$url')]).toEqual(['"[hidden]"', '"pg://me:[hidden]@db"']);
  const cleo = open('a.cleo', 'Db\n    Port 1\n    Token "hunter2"\nCopy /Db\n');
  expect(await cleo.hover('/Db')).toBe('{\n  "Port": 1,\n  "Token": "[hidden]"\n}');
});

test.each([
  ['a.ura', 'import "b.ura"\nurl: "pg://u:$db_password@h"\n', '$db_'],
  ['a.ura', '$token: "hunter2"\nname: $token\n', '$token'],
  ['a.ura', '$token: "hunter2"\n', '$token'],
  ['a.ura', '$a: "hunter2"\n$token: "x$a"\n', '$a: '],
  ['a.ura', '$pw: "hunter2"\npassword: "x$pw"\n', '$pw'],
  ['a.ura', '$pin: 1234\npassword: "x$pin"\n', '$pin: '],
  ['a.ura', '$a: "hunter2"\n$b: $a\npassword: "x$b"\nother: "y$a"\n', '"y'],
  ['a.ura', '$pair: "u:hunter2"\nurl: "pg://$pair@h"\n', '$pair'],
  ['a.ura', '$a: "hunter2hunter2hunter2"\nheader: "Bearer $a"\n', '$a'],
  ['a.bml', 'x = "hunter2"\nurl = f"pg://u:{x}@h/"\n', '{x'],
  ['a.bml', 'x = "hunter2"\nurl = m\'pg://h/?password={x}\'\n', '{x'],
  ['a.bml', 'x = "hunter2"\ntoken = f"a{x}"\ncopy = m!x\n', 'm!x'],
  ['a.yumly', '[s] { password ;env = $["NONE" ?? "hunter2"] }\n', 'NONE'],
])('%s: hover hides what goes into a secret in %j', async (name, text, needle) => {
  const { open } = await editor({ 'b.ura': '$db_password: "hunter2"\n' });
  expect(await open(name, text).hover(needle)).toBe('"[hidden]"');
});

test('hover shows the parts of a URL that are not its password', async () => {
  const file = (await editor()).open('a.ura', '$u: "me"\n$token: "x"\n$h: "db"\nurl: "pg://$u:$token@$h"\n');
  expect([await file.hover('$u'), await file.hover('$h')]).toEqual(['"me"', '"db"']);
});
