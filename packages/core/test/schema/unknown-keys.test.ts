import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { load, open, ZODS } from '#test/loading';

afterEach(() => vi.restoreAllMocks());

describe.each(ZODS)('with %s', (_, z) => {
  const db = z.object({ host: z.string(), port: z.number(), poolSize: z.number(), password: z.string() }).partial();
  const schema = z.object({
    port: z.number().default(8080),
    tls: z.object({ enabled: z.boolean().default(false) }).optional(),
    db: db.optional(),
    workers: z.array(z.object({ name: z.string().optional() })).optional(),
  });
  const hints = (text: string, env = {}) =>
    open(schema, text, env).warnings.map(({ code, hint }) => `${code}: ${hint}`);

  it.each([
    ['prot: 80', '"port"'],
    ['Port: 80', '"port"'],
    ['tls:\n    enabeld: true', '"enabled"'],
    ['db:\n    pool_size: 1', '"poolSize"'],
    ['host: "a"', 'db.host'],
    ['db_host: "a"', 'db.host'],
    ['{"db.host": "a"}', 'db.host'],
    ['tls:\n    port: 1', 'port'],
    ['workers: [nmae: "a"]', '"name"'],
  ])('warns of the key in %j', (text, meant) => {
    expect(hints(text)).toEqual([`unknown-key: did you mean ${meant}?`]);
  });

  it('warns of a file that is wrapped in one section', () => {
    const wrapped = 'shop:\n    port: 1\n    workers: []';
    expect(hints(wrapped)).toEqual(['unknown-key: write the keys inside it at the top level']);
    expect(hints(`${wrapped}\nmailer:\n    port: 2`)).toEqual([]);
  });

  it('passes over the keys of a shared file that resemble none of its own', () => {
    expect(hints('mailer:\n    host: "a"\n    port: 1\nname: "x"\ndb2:\n    host: "b"')).toEqual([]);
  });

  it.each([
    ['APP_DB_HOST', 'APP_DB__HOST'],
    ['APP_DB__HOTS', 'APP_DB__HOST'],
    ['APP_DB_HOTS', 'APP_DB__HOST'],
    ['APP_DB____HOST', 'APP_DB__HOST'],
    ['APP_PROT', 'APP_PORT'],
    ['APP_TSL__ENABLED', 'APP_TLS__ENABLED'],
    ['APP_DB__POOL__SIZE', 'APP_DB__POOL_SIZE'],
  ])('takes %s for a typo for %s', (name, meant) => {
    expect(hints('', { [name]: '1' })).toEqual([`unused-variable: did you mean ${meant}?`]);
  });

  it.each([
    ['APP_DB__NOPE', 'db has no such key'],
    ['APP_DB__PASSWORD_FILE', 'to read the value from the file that it names, turn the fileVariables option on'],
    ['app_port', 'the prefix is APP_, in that letter case'],
  ])('says why %s sets nothing', (name, hint) => {
    expect(hints('', { [name]: '1' })).toEqual([`unused-variable: ${hint}`]);
  });

  it.each(['APP', 'APP_DB'])('passes over what Kubernetes injects for the Service %s', (service) => {
    const address = 'tcp://10.0.0.1:80';
    const links = { SERVICE_HOST: '10.0.0.1', SERVICE_PORT: '80', SERVICE_PORT_HTTP: '80', PORT: address };
    const ports = { PORT_80_TCP: address, PORT_80_TCP_ADDR: '10.0.0.1', PORT_80_TCP_PORT: '80' };
    const all = Object.entries({ ...links, ...ports }).map(([name, text]) => [`${service}_${name}`, text]);
    expect(load(schema, '', Object.fromEntries(all))).toStrictEqual({ port: 8080 });
    for (const [name, text] of all.filter(([name]) => name !== 'APP_PORT'))
      expect(hints('', { [name]: text })).toEqual([]);
  });

  it('passes over a variable that a document reads, and one that resembles nothing', () => {
    expect(hints('db:\n    host: $APP_DB_HOST', { APP_DB_HOST: 'a', APP_VERSION: '1', APP_ENV: 'x' })).toEqual([]);
  });
});

it('hides the value beside a typo for a secret key', () => {
  const [warning] = open(z.object({ password: z.string().optional() }), 'pasword: "hunter2hunter2"').warnings;
  expect(warning?.message).toContain('pasword: [hidden]');
});
