import { type LoadOptions, loadConfigSync, openConfigSync } from 'polyconf';
import { loadDefinition } from 'polyconf/internal';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf, lines } from '#test/errors';
import { said, ZODS } from '#test/loading';

const argsOf = (line: string) => line.split(' ').filter(Boolean);
const open = (schema: LoadOptions['schema'], line: string, more: LoadOptions = {}, values: object = {}) =>
  openConfigSync({ values }, { schema, argv: argsOf(line), env: {}, onWarning: 'ignore', ...more });

describe.each(ZODS)('with %s', (_, z) => {
  const schema = z
    .object({
      db: z.object({ poolSize: z.number(), host: z.string(), password: z.string() }).partial(),
      debug: z.boolean(),
      noCache: z.boolean(),
      offset: z.number(),
      name: z.string(),
      trustProxy: z.union([z.boolean(), z.number(), z.string()]),
      hosts: z.array(z.string()),
      ports: z.array(z.number()),
      servers: z.array(z.object({ host: z.string() })),
      headers: z.record(z.string(), z.string()),
    })
    .partial();

  it.each([
    ['--db.pool-size 3', { db: { poolSize: 3 } }],
    ['--db.poolSize=3 --db.host h', { db: { poolSize: 3, host: 'h' } }],
    ['--db {"host":"h"} --db.pool_size 1', { db: { poolSize: 1, host: 'h' } }],
    ['--debug serve', { debug: true }],
    ['--debug --no-debug', { debug: false }],
    ['--debug=false --no-cache', { debug: false, noCache: true }],
    ['--offset -1e-5 --name -', { offset: -1e-5, name: '-' }],
    ['--name=--a=b', { name: '--a=b' }],
    ['--name a --name=', { name: '' }],
    ['--name 007', { name: '007' }],
    ['--trust-proxy --debug', { trustProxy: true, debug: true }],
    ['--trust-proxy loopback', { trustProxy: 'loopback' }],
    ['--no-trust-proxy serve', { trustProxy: false }],
    ['--hosts a,b', { hosts: ['a', 'b'] }],
    ['--hosts a --hosts b,c --hosts d', { hosts: ['a', 'b', 'c', 'd'] }],
    ['--ports 1 --ports 2', { ports: [1, 2] }],
    ['--hosts []', { hosts: [] }],
    ['--hosts.0 a --hosts.1 b', { hosts: ['a', 'b'] }],
    ['--servers {"host":"a"} --servers {"host":"b"}', { servers: [{ host: 'a' }, { host: 'b' }] }],
    ['--headers.X-Id 1', { headers: { 'X-Id': '1' } }],
    ['serve -5 --debug -- --help --other', { debug: true }],
  ])('reads %s', (line, expected) => {
    expect(open(schema, line, { onWarning: 'error' }).value).toEqual(expected);
  });

  it('replaces an earlier array, and overrides nothing else', () => {
    const config = open(schema, '--hosts a --hosts b', { arrays: 'append' }, { hosts: ['x', 'y', 'z'] });
    expect(config.explain()[0]).toMatchObject({
      value: ['a', 'b'],
      origin: { kind: 'flag', name: '--hosts' },
      overrode: [{ value: ['x', 'y', 'z'] }],
    });
  });

  it.each([
    ['--debgu', 'did you mean --debug?'],
    ['--no-debgu', 'did you mean --no-debug?'],
    ['--db.hots=hunter2', 'did you mean --db.host?'],
    ['--bd.host hunter2', 'did you mean --db.host?'],
    ['--db-pool-size 3', 'did you mean --db.pool-size?'],
    ['--pool-size 3', 'did you mean --db.pool-size?'],
    ['-debug', 'did you mean --debug?'],
    ['--no-name', 'only a boolean flag can start with --no-'],
    ['-xhunter2', '--help lists the flags'],
    ['--__proto__.x 1', '--help lists the flags'],
    ['--db. 1', 'did you mean --db?'],
    ['--hosts.1 a', 'the next free index is 0'],
  ])('rejects %s as unknown', (line, hint) => {
    const error = errorOf(() => open(schema, line));
    expect(error).toMatchObject({ code: 'missing-key', hint });
    expect(error.message).not.toContain('hunter2');
  });

  it('rejects a flag for a key that only a file has', () => {
    expect(errorOf(() => open(schema, '--extra 1', {}, { extra: 0 })).code).toBe('missing-key');
  });

  it('reports every wrong flag at once', () => {
    const { issues } = errorOf(() => open(schema, '--name --offset x --no-debug=1'));
    expect(issues.map(({ reason }) => reason)).toEqual([
      'the flag --name needs a value',
      'the flag --no-debug takes no value',
      'expected a number (from the flag --offset)',
    ]);
  });

  it.each(['--db.password hunter2', '--db {"password":"hunter2"}'])('rejects the secret in %s', (line) => {
    const error = errorOf(() => open(schema, line, { envPrefix: 'APP' }));
    expect(error.hint).toBe('set the environment variable APP_DB__PASSWORD instead');
    expect(error.message).not.toContain('hunter2');
  });

  it('warns that a word after a boolean flag is not its value', () => {
    expect(said(open(schema, '--debug false'))).toEqual([
      'suspicious: false after the flag --debug is a separate argument, not its value | write --debug=false',
    ]);
  });

  it('beats variables, and loses to overrides', () => {
    const more = { envPrefix: 'APP', env: { APP_NAME: 'env', APP_OFFSET: '1' }, overrides: { offset: 3 } };
    const config = open(schema, '--name flag --offset 2', more);
    expect(config.redacted()).toEqual({ name: 'flag', offset: 3 });
    expect(config.origin('name')).toEqual({ kind: 'flag', name: '--name' });
  });
});

describe('the flag keyword', () => {
  const schema = z.object({
    server: z
      .object({
        port: z
          .int()
          .default(3000)
          .meta({ flag: ['port', 'p'], env: 'PORT', description: 'The port to listen on' }),
        host: z.string().meta({ flag: 'host' }),
        idleTimeout: z.number().default(5000).meta({ unit: 'ms' }),
      })
      .default({ port: 3000, host: 'localhost', idleTimeout: 5000 }),
    verbose: z
      .boolean()
      .default(false)
      .meta({ flag: ['verbose', 'v'] }),
    level: z.enum(['info', 'warn']).optional(),
    dsn: z.string().default('hunter2').meta({ secret: true, env: 'DSN' }),
  });

  it.each(['--port 80 -v', '-p 80 --verbose', '-vp80', '-v -p=80', '--server.port 80 -v'])('reads %s', (line) => {
    expect(open(schema, line).value).toMatchObject({ server: { port: 80, host: 'localhost' }, verbose: true });
  });

  it('does not read -port as -p with a value', () => {
    expect(errorOf(() => open(schema, '-port 80')).hint).toBe('did you mean --port?');
  });

  it('lists the flags for --help, before any source is read', () => {
    const error = errorOf(() => loadConfigSync('absent.ura', { schema, argv: ['--wrong', '--help'] }));
    expect(error.code).toBe('help');
    expect(error.message.trimEnd()).toBe(
      lines(
        'Flags:',
        '  -p, --port <integer>',
        '      The port to listen on',
        '      default: 3000; variable: PORT',
        '  --host <string>',
        '      default: "localhost"',
        '  --server.idle-timeout <duration>',
        '      default: 5000 ms',
        '  -v, --verbose (boolean)',
        '      default: false',
        '  --level <info|warn>',
        '  -h, --help',
        '      Show this help',
        '',
        'Secrets, which cannot be given as flags:',
        '  dsn <string>',
        '      variable: DSN',
      ).trimEnd(),
    );
  });

  it('leaves -h to a key that has it', () => {
    expect(open(z.object({ host: z.string().meta({ flag: 'h' }) }), '-h a').value).toEqual({ host: 'a' });
  });

  it('is named in the hint for a missing key', () => {
    const required = z.object({ port: z.int().meta({ flag: 'port', env: 'PORT' }) });
    expect(errorOf(() => open(required, '')).hint).toBe('set PORT or --port, or write it in a file');
  });

  it('is not read by a tool that loads the definition', async () => {
    const { value } = await loadDefinition({ sources: [], schema, env: {}, argv: ['--help'] }, {});
    expect(value).toMatchObject({ verbose: false });
  });
});

it('lists a recursive schema once, and sets keys at any depth', () => {
  const node: z.ZodType = z.object({ id: z.int().optional(), next: z.lazy(() => node).optional() });
  expect(errorOf(() => open(node, '--help')).message).toContain('--next <JSON>');
  expect(open(node, '--next.next.id 1').value).toEqual({ next: { next: { id: 1 } } });
});

it('rejects an array whose items are secret', () => {
  const schema = z.object({ list: z.array(z.string().meta({ secret: true })).default(['hunter2']) });
  expect(errorOf(() => open(schema, '--list a')).reason).toContain('a secret cannot be set');
  expect(errorOf(() => open(schema, '--help')).message).toContain('cannot be given as flags:\n  list');
  expect(errorOf(() => open(schema, '--help')).message).not.toContain('hunter2');
});

it('repeats a flag for a key that takes one text or several', () => {
  const schema = z.object({ to: z.union([z.string(), z.array(z.string())]) });
  expect(open(schema, '--to a').value).toEqual({ to: 'a' });
  expect(open(schema, '--to a --to b --to c').value).toEqual({ to: ['a', 'b', 'c'] });
});

it('switches a z.stringbool() on and off', () => {
  const schema = z.object({ a: z.stringbool(), b: z.stringbool().default(true), c: z.stringbool() });
  expect(open(schema, '--a --no-b --c off').value).toEqual({ a: true, b: false, c: false });
});

it('warns of a typo in an object that allows other keys', () => {
  const schema = z.object({ db: z.looseObject({ port: z.number().optional() }) });
  expect(said(open(schema, '--db.prot 1 --db.other 2'))).toEqual([
    'unknown-key: the flag --db.prot makes the new key db.prot | did you mean --db.port?',
  ]);
});

it('works through the keywords option for a schema that does not tell its keys', () => {
  const schema = v.object({ port: v.number(), debug: v.boolean() });
  const keywords = { port: { flag: 'p' }, debug: { flag: 'debug' } };
  const { value } = openConfigSync([], { schema, keywords, argv: ['--no-debug', '-p', '80'] });
  expect(value).toEqual({ port: 80, debug: false });
});

it('needs a schema, and strings', () => {
  expect(() => open(undefined, '')).toThrow(TypeError);
  expect(() => open(z.object({}), '', { argv: '--a' as never })).toThrow(TypeError);
});

it('lists the long flag of a key whose flag keyword has only a letter', () => {
  const schema = z.object({ verbose: z.boolean().meta({ flag: 'v' }) });
  expect(errorOf(() => loadConfigSync([], { schema, argv: ['--help'] })).message).toContain('-v, --verbose (boolean)');
});

it('does not show the values that the schema lists for a secret, in the help or in an error', () => {
  const marked = z.enum(['hunter2', 'b']).meta({ secret: true });
  const schema = z.object({ pin: marked, pins: z.array(marked), password: z.literal('hunter2') });
  const { message } = errorOf(() => open(schema, '--help'));
  expect(message).toContain('pin <string>\n  pins <string,...>\n  password <string>');
  const wrong = { pin: 'x', pins: ['x'], password: 'x' };
  expect(errorOf(() => open(schema, '', {}, wrong)).message).not.toContain('hunter2');
});

it.each(['--password hunter2', '--password:hunter2'])('hides the value in the single argument "%s"', (argument) => {
  const { reason } = errorOf(() => open(z.object({ password: z.string().optional() }), '', { argv: [argument] }));
  expect(reason).toBe(`the flag ${argument.replace('hunter2', '[hidden]')} is unknown`);
});

it('does not take a boolean for a secret because of its name', () => {
  const schema = z.object({ cors: z.object({ credentials: z.boolean() }), useToken: z.boolean().default(false) });
  expect(open(schema, '--cors.credentials').redacted()).toEqual({ cors: { credentials: true }, useToken: false });
});
