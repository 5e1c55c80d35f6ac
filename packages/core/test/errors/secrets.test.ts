import { inspect } from 'node:util';
import { parseFile } from '@polyconf/gura';
import { type ConfigError, type LoadOptions, loadConfig, loadConfigSync, openConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { errorOf, lines, rejectionOf } from '#test/errors';
import { folderWith } from '#test/folder';

const SECRET = 'hunter2';

/** Checks all the ways in which an error reaches a log. */
function expectHidden(error: ConfigError): void {
  const logged = [error.message, error.stack, JSON.stringify(error), inspect(error, { depth: null, showHidden: true })];
  expect(logged.join('\n').toLowerCase()).not.toContain(SECRET);
}

const failure = (dialect: string, text: string, options: LoadOptions = {}) =>
  errorOf(() => parseConfig(text, { ...options, dialect }));

/** Refuses every scalar, with a message that quotes it. */
const quoting: z.ZodType = z.any().superRefine(function refuse(value, context, path: string[] = []) {
  if (typeof value !== 'object') context.addIssue({ code: 'custom', path, message: `${value} will not do` });
  else for (const key of Object.keys(value)) refuse(value[key], context, [...path, key]);
});

const numericPort = z.object({ port: z.number() });

describe('a code frame', () => {
  it('shows the offending line only', () => {
    const { message } = failure('gura', lines('a: "above"', 'port: "x"', 'b: "below"'), { schema: numericPort });
    expect(message).toBe(
      lines('<text>:2:7: port: expected a number, found a string', '  2 | port: "x"', '    |       ^^^'),
    );
  });

  it.each(['password', 'DB_PASSWD', 'clientSecret', 'token', 'apiKey', 'api_key', 'privateKey', 'credentials'])(
    'shows the key %s, and hides its value',
    (key) => {
      const error = failure('gura', `${key}: "${SECRET}"`, { schema: quoting });
      expect(error.message).toContain(`1 | ${key}: [hidden]\n`);
      expectHidden(error);
    },
  );

  it('shows a URL without its password', () => {
    const error = failure('gura', `port: "postgres://app:${SECRET}@db/shop"`, { schema: numericPort });
    expect(error.message).toContain('port: "postgres://app:[hidden]@db/shop"');
  });

  it.each([
    ['gura', 'secrets:\n    db:\n        main: "hunter2"'],
    ['gura', 'tokens: [\n    "hunter2",\n]'],
    ['gura', '$value: "hunter2"\npassword: $value'],
    ['gura', 'url: "redis://:p@ss/hunter2@cache"'],
    ['json', '{"credentials":\n{"user":\n"hunter2"}}'],
    ['json', '{"pass\\u0077ord": "hunter2"}'],
    ['json', '{"url": "postgres:\\/\\/app:hunter2@db"}'],
    ['json', '{"url": "postgres://app:hunter2\\"@db"}'],
    ['barkml', "password: string = !Vault 'hunter2'"],
    ['barkml', '[secrets]\ndb = "hunter2"'],
    ['barkml', 'vault "secrets" {\n  db = "hunter2"\n}'],
    ['barkml', "raw = 1\npassword = m'hunter2{raw}'"],
    ['yumly', 'password ;string = "hunter2"'],
    ['yumly', '(credentials) {\n  db = "hunter2"\n}'],
    ['yumly', 'password = $["UNSET" ?? "hunter2"]'],
    ['cleo', 'Password "hunter2"'],
    ['cleo', 'PrivateKey\n    "hunter2\n    "hunter2'],
    ['cleo', 'Tokens\n    * "hunter2"'],
    ['scf', 'password "hunter2"'],
    ['scf', 'api-key\n"hunter2\nhunter2"'],
    ['scf', 'tokens {\n  "hunter2"\n}'],
    ['vibe', 'password hunter2'],
    ['vibe', '"api key"\n[\n  hunter2\n]'],
    ['vibe', 'url amqp://app:hunter2@mq/jobs'],
  ])('hides a value that fails the schema in %s: %j', (dialect, text) => {
    const error = failure(dialect, text, { schema: quoting });
    expect(error.code).toBe('schema');
    expectHidden(error);
  });

  it.each([
    ['json', '{"password": "hunter2", "port": "x", "token": "hunter2"}'],
    ['json', '{"port": "x", "secret/db": {"a": ["hunter2"]}}'],
    ['json', '{"tokens": [\n"hunter2"], "port": "x"}'],
    ['json', `{"token": "${'hunter2'.repeat(5000)}", "port": "x"}`],
    ['gura', 'port: "x" # the old password: hunter2'],
    ['barkml', 'port = "x" secret "db" { a = "hunter2" }'],
    ['barkml', 'port = "x" [secrets] a = "hunter2"'],
    ['barkml', 'password = "a\nhunter2" port = "x"'],
    ['yumly', 'port = "x", (secrets){ a = "hunter2" }'],
    ['yumly', 'password = """\nhunter2""", port = "x"'],
    ['scf', 'password "hunter2" port "x" token"hunter2"'],
    ['scf', 'tokens {\n"hunter2" } port "x"'],
    ['vibe', 'password"hunter2" port x'],
    ['vibe', 'db { password hunter2 } port x'],
  ])('hides a secret that shares the line in %s (%#)', (dialect, text) => {
    const error = failure(dialect, text, { schema: numericPort });
    expect(error.code).toBe('schema');
    expectHidden(error);
  });

  it.each([
    ['gura', 'password: hunter2'],
    ['gura', 'password = "hunter2"'],
    ['gura', 'password: "hunter2'],
    ['gura', 'password: "a" hunter2'],
    ['gura', 'password: "a$hunter2"'],
    ['gura', 'password: "a"\npassword: "hunter2"'],
    ['gura', 'private_key: """\nhunter2\\ud800\n"""'],
    ['gura', 'secrets:\n    a: "x"\n  b: "hunter2"'],
    ['json', '{"secrets": {\n"a": "x"\n"b": "hunter2"}}'],
    ['json', '{"tokens": [\nhunter2]}'],
    ['barkml', 'password = hunter2'],
    ['barkml', 'password: int = "hunter2"'],
    ['barkml', "password = m'a{hunter2}'"],
    ['barkml', '[secrets]\ndb = hunter2'],
    ['barkml', 'vault "secrets" {\n  db = "hunter2\n}'],
    ['barkml', 'secrets {\n  db = "a"\n  db = "hunter2"\n}'],
    ['barkml', 'secrets {\n  db = "hunter2" bad\n}'],
    ['yumly', 'password = hunter2'],
    ['yumly', 'password ;int = "hunter2"'],
    ['yumly', '(secrets) {\n  db = "hunter2\\q"\n}'],
    ['yumly', '(secrets) { db = "hunter2"'],
    ['cleo', 'Password hunter2'],
    ['cleo', 'Password /hunter2'],
    ['cleo', 'Password=hunter2'],
    ['cleo', 'Password:hunter2'],
    ['cleo', 'Db\n    db.api_key=hunter2 again'],
    ['cleo', 'url=postgres://a:hunter2@b'],
    ['vibe', 'postgres://a:hunter2@b'],
    ['vibe', 'Password:hunter2'],
    ['vibe', `postgres://a:${'hunter2'.repeat(20)}@b`],
    ['json', '{"pg://a:hunter2@b": 1, "pg://a:hunter2@b": 2}'],
    ['cleo', 'PrivateKey\n    "a\n    "hunter2"'],
    ['cleo', 'PrivateKey\n    "a\n  "hunter2'],
    ['cleo', 'PrivateKey\n    "a\n"hunter2'],
    ['cleo', 'Secrets\n    A "a"\n\tB "hunter2"'],
    ['scf', 'password hunter2'],
    ['scf', 'password = "hunter2"'],
    ['scf', 'password 1hunter2'],
    ['scf', 'private-key "a\nhunter2\\q"'],
    ['scf', 'secrets {\n  db "a"\n  db "hunter2"\n}'],
    ['vibe', 'password my hunter2'],
    ['vibe', 'password: hunter2'],
    ['vibe', 'password=hunter2'],
    ['vibe', 'password hunter2#a'],
    ['vibe', 'password "a"hunter2'],
    ['vibe', 'secrets {\n  db "hunter2\n}'],
    ['vibe', 'secrets {\n  hunter2\n}'],
    ['vibe', 'password, hunter2'],
    ['vibe', 'password\u00a0hunter2'],
    ['scf', 'secrets {\n  hunter2\n}'],
    ['scf', 'secrets {\n  a "x\n  b "hunter2"\n}'],
    ['scf', 'password\u00a0"hunter2"'],
    ['json', '{“password”: “hunter2”}'],
    ['json', '{"password"\u00a0: "hunter2"}'],
    ['gura', 'password\u00a0: "hunter2"'],
    ['gura', 'password\u200b: "hunter2"'],
    ['gura', 'password: "$hunter2"'],
    ['gura', 'url: "pg://u:pa$hunter2@h/db"'],
    ['yumly', 'password\u00a0= "hunter2"'],
    ['yumly', 'name = "shop\npassword = "hunter2"'],
    ['cleo', 'Db\n    Password\u00a0 "hunter2"'],
    ['cleo', 'Secrets\n    Db="hunter2"'],
    ['cleo', 'Secrets\r    A "hunter2"\r'],
    ['cleo', 'PrivateKey\n    "a\n    hunter2+b/c'],
    ['barkml', 'password "hunter2"\nport = 1'],
    ['barkml', 'name = "shop\npassword = "hunter2"\n'],
    ['barkml', '[secrets]\na = "x\nb = "hunter2"'],
  ])('hides a secret in %s that does not load: %j', (dialect, text) => {
    expectHidden(failure(dialect, text));
  });

  it('shows a secret key up to a no-break space after it', () => {
    const error = failure('scf', `password\u00a0"${SECRET}"`);
    expect(error.reason).toBe('expected the value of "password"');
    expect(error.message).toContain('1 | password\u00a0[hidden]\n');
  });

  it("hides a secret in a getter's error", () => {
    const config = openConfigSync(folderWith({ 'a.ura': `secrets:\n    db: "${SECRET}"` })('a.ura'));
    for (const path of ['secrets', 'secrets.db', 'secrets.nope']) expectHidden(errorOf(() => config.getInt(path)));
  });

  it('is left out with frames: false', () => {
    const at = folderWith({ 'a.ura': `port: "${SECRET}"`, 'b.ura': `a: ${SECRET}`, 'c.ura': 'import "b.ura"' });
    const options = { cwd: at(), frames: false };
    expectHidden(errorOf(() => loadConfigSync('a.ura', { ...options, schema: numericPort })));
    expectHidden(errorOf(() => loadConfigSync('c.ura', options)));
    expectHidden(errorOf(() => openConfigSync('a.ura', options).getInt('port')));
  });
});

describe("a schema's own message", () => {
  const otherLibrary = (value: unknown) => ({ issues: [{ message: `received ${JSON.stringify(value)}` }] });
  const inObject = (key: z.ZodType) => z.object({ token: key.optional(), mode: key.optional() });
  const inObject3 = (key: z3.ZodTypeAny) => z3.object({ token: key.optional(), mode: key.optional() });

  it.each([
    ["zod 3's enum", inObject3(z3.enum(['a']))],
    ["zod 3's literal", inObject3(z3.literal('a'))],
    ["zod 3's union", inObject3(z3.union([z3.enum(['a']), z3.number()]))],
    ['a refinement', inObject(quoting)],
    [
      'a refinement after a change of case',
      inObject(
        z
          .string()
          .trim()
          .toUpperCase()
          .pipe(quoting as z.ZodAny),
      ),
    ],
    ['another library', { '~standard': { vendor: 'other', validate: otherLibrary } }],
  ])('quotes no secret and no variable: %s', (_, schema) => {
    const text = ` ${SECRET}`;
    expectHidden(failure('gura', `token: "${text}"`, { schema }));
    expectHidden(failure('gura', 'mode: $MODE', { schema, env: { MODE: text } }));
    expectHidden(failure('gura', 'mode: "a-$MODE"', { schema, env: { MODE: text } }));
    expectHidden(failure('gura', 'mode: "a"', { schema, envPrefix: 'APP', env: { APP_MODE: text } }));
    expectHidden(errorOf(() => loadConfigSync({ values: { token: text } }, { schema })));
  });

  it('quotes no part of a variable that the schema took apart', () => {
    const parsed = (parse, schema) => z.object({ a: z.string().transform(parse).pipe(schema) });
    const list = parsed((text) => text.split(','), z.array(quoting));
    expectHidden(failure('gura', 'a: $A', { schema: list, env: { A: `x,${SECRET}` } }));
    const record = parsed((text) => JSON.parse(text), z.record(z.string(), z.string()));
    expectHidden(failure('gura', 'a: $A', { schema: record, env: { A: `{"${SECRET}":5}` } }));
  });

  it('is not garbled by a short value from elsewhere', () => {
    const schema = z.object({ workers: z.number().min(1, 'must be at least 1'), to: z.email() });
    const error = failure('gura', 'workers: 0\nto: "x"\na: $A\nb: $B', { schema, env: { A: '1', B: 'email' } });
    expect(error.issues.map(({ reason }) => reason)).toEqual(['must be at least 1', 'Invalid email address']);
  });

  it('is kept for other values', () => {
    expect(failure('gura', 'mode: "fast"', { schema: quoting }).reason).toBe('fast will not do');
  });
});

describe('an exception from a schema', () => {
  const options = { envPrefix: 'APP', env: { APP_RULES: SECRET } };
  const rules = (transform: (text: string) => unknown) => z.object({ rules: z.string().transform(transform) });
  const throwText = (text: unknown) => {
    throw JSON.stringify(text);
  };

  it.each([
    ['SyntaxError', rules((text) => JSON.parse(text))],
    ['TypeError', rules((text) => new URL(text))],
    ['ConfigError', rules((text) => parseConfig(text, { dialect: 'json' }))],
    ['SyntaxError', z3.object({ rules: z3.string().refine((text) => JSON.parse(text)) })],
    ['an exception', { '~standard': { vendor: 'other', validate: throwText } }],
  ])('becomes a schema error that says only %s (%#)', async (name, schema) => {
    const source = { values: { rules: '' } };
    const blocking = errorOf(() => loadConfigSync(source, { ...options, schema }));
    for (const error of [blocking, await rejectionOf(loadConfig(source, { ...options, schema }))]) {
      expect(error).toMatchObject({ code: 'schema', reason: expect.stringContaining(`threw ${name}`) });
      expectHidden(error);
    }
  });

  it('is hidden when an async transform rejects with it', async () => {
    const error = await rejectionOf(loadConfig([], { ...options, schema: rules(async (text) => JSON.parse(text)) }));
    expect(error.code).toBe('schema');
    expectHidden(error);
  });
});

describe("an issue's path and reason", () => {
  it.each([
    ['Password=hunter2', 'Password=[hidden]'],
    ['url=postgres://a:hunter2@b', 'url=postgres://a:[hidden]@b'],
    ['Port=80', 'Port=80'],
  ])('give the CLEO line %s as %s', (text, key) => {
    expect(failure('cleo', text).issues[0]?.path).toEqual([key]);
  });

  it('keep a real key that only looks like an assignment', () => {
    const error = failure('json', '{"token:read": 1}', { schema: z.record(z.string(), z.string()) });
    expect(error.issues[0]?.path).toEqual(['token:read']);
  });

  it.each([
    ['a.ura', `import "https://a:${SECRET}@b/c.ura"`],
    ['a.ura', `import "https://a:${SECRET.repeat(20)}@b/c.ura"`],
    ['a.yumly', `include { "https://a:${SECRET}@b/c.yumly" }`],
  ])('hide the password of a URL that %s takes for a local path (%#)', (name, text) => {
    const error = errorOf(() => loadConfigSync(folderWith({ [name]: text })(name)));
    expect(error.reason).toContain('https://a:[hidden]@b/c.');
    expectHidden(error);
  });
});

describe('the environment', () => {
  it.each([
    ['port: 1', SECRET, undefined],
    ['port: [1]', `["${SECRET}`, undefined],
    ['port: [1]', `["${SECRET}"]`, z.object({ port: z.array(quoting) })],
  ])('stays out of the error for an override of %j by %j', (text, APP_PORT, schema) => {
    const error = failure('gura', text, { schema, envPrefix: 'APP', env: { APP_PORT } });
    expect(error.reason).toContain('APP_PORT');
    expectHidden(error);
  });

  it.each([
    ['PORT hunter2', '$["PORT"]'],
    ['PORT="hunter2', '$["PORT"]'],
    ['PORT="a" hunter2', '$["PORT"]'],
    ['PORT=hunter2${', '$["PORT"]'],
    ['PORT=hunter2${UNSET}', '$["PORT"]'],
    ['PORT=a$hunter2', '$["PORT"]'],
    ['PORT=hunter2$PORT', '$["PORT"]'],
    ['PORT=hunter2', '$["PORT"; int]'],
    ['PORT=hunter2', '$["PORT"]'],
  ])('never shows the .env line %j, read as %s', (line, use) => {
    const at = folderWith({ '.env': line, 'app.yumly': lines('include { ".env" }', `port = ${use}`) });
    expectHidden(errorOf(() => loadConfigSync(at('app.yumly'), { env: {}, schema: quoting })));
  });

  it("stays out of a getter's error and a failed import", () => {
    const at = folderWith({ 'a.ura': 'port: $PORT', 'b.ura': 'import "$PORT.ura"' });
    const env = { PORT: SECRET };
    expectHidden(errorOf(() => openConfigSync(at('a.ura'), { env }).getInt('port')));
    expectHidden(errorOf(() => loadConfigSync(at('b.ura'), { env })));
  });
});

it('keeps the password of a URL given as a source out of the error', () => {
  expectHidden(errorOf(() => loadConfigSync(`https://app:${SECRET}@example.invalid/app.json`)));
  expectHidden(errorOf(() => parseFile(`https://app:${SECRET}@example.invalid/app.ura`)));
});

describe('without a schema', () => {
  const redacted = (text: string) => openConfigSync({ text, dialect: 'yaml' }, { onWarning: 'ignore' }).redacted();

  it.each([
    'signingKey: hunter2',
    'encryption_key: hunter2',
    'header: Basic aGk6hunter2YWJj',
    'storage: AccountName=shop;AccountKey=hunter2',
    'url: https://bucket.example/file?X-Amz-Signature=hunter2',
    'password: {hunter2}',
  ])('hides the secret in %s', (text) => {
    expect(JSON.stringify(redacted(text))).not.toContain(SECRET);
  });

  it.each(['secretary: Ann', 'passwordless: magic', 'input_tokens: 100', 'title: Basic Authentication'])(
    'shows %s',
    (text) => {
      expect(JSON.stringify(redacted(text))).not.toContain('[hidden]');
    },
  );
});
