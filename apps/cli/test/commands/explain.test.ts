import { describe, expect, it } from 'vitest';
import { project, success } from '../support/command';

const LAYERS = { 'a.ura': 'db:\n    host: "a"\n    port: 1\nl: [1, 2]', 'b.json': '{"db": {"port": 2}, "l": [3]}' };

it('gives each value its origin, and what it overrode, latest first', async () => {
  expect(await project(LAYERS).run('explain a.ura b.json --env-prefix APP', { env: { APP_DB__PORT: '3' } })).toEqual(
    success(
      'db.host = "a"      a.ura:2:11',
      'db.port = 3        $APP_DB__PORT',
      '  overrode 2       b.json:1:17',
      '  overrode 1       a.ura:3:11',
      'l = [3]            b.json:1:26',
      '  overrode [1, 2]  a.ura:4:4',
    ),
  );
});

it('takes appended items for no overrides', async () => {
  const env = { APP_L__0: '7' };
  expect(await project(LAYERS).run('explain a.ura b.json --arrays append --key l --env-prefix APP', { env })).toEqual(
    success(
      'l[0] = 7      $APP_L__0',
      '  overrode 1  a.ura:4:5',
      'l[1] = 2      a.ura:4:8',
      'l[2] = 3      b.json:1:27',
    ),
  );
});

it('tells an object that replaced a scalar from one that merged', async () => {
  const { run } = project({ 'a.json': '{"a": {"x": 1}}', 'b.json': '{"a": 0}', 'c.json': '{"a": {"x": 2}}' });
  expect(await run('explain .')).toEqual(
    success(
      'a = {…}              c.json:1:7',
      '  overrode 0         b.json:1:7',
      '  overrode {"x": 1}  a.json:1:7',
      'a.x = 2              c.json:1:13',
    ),
  );
});

it('reports as JSON', async () => {
  expect(JSON.parse((await project(LAYERS).run('explain . --key l --format json')).stdout)).toEqual([
    {
      path: ['l'],
      value: [3],
      origin: { file: 'b.json', line: 1, column: 26 },
      overrode: [{ value: [1, 2], origin: { file: 'a.ura', line: 4, column: 4 } }],
    },
  ]);
});

it('fails on a key that is not there', async () => {
  expect(await project(LAYERS).run('explain a.ura --key db.x')).toMatchObject({ status: 1, stdout: '' });
});

it('marks variables as unset with --no-env', async () => {
  const outcome = await project({ 'a.ura': 'a: $V' }).run('explain a.ura --no-env');
  expect(outcome).toEqual(success('a = [unset]  a.ura:1:4, from $V'));
});

describe('secrets', () => {
  it('names no unset variable inside a string, where it may be part of a password', async () => {
    const outcome = await project({ 'a.ura': 'password: "hun$TER2"' }).run('explain a.ura --no-env');
    expect(outcome).toEqual(success('password = [unset]  a.ura:1:11'));
  });

  it.each<[string, Record<string, string>]>([
    ['under a secret key', { 'a.json': '{"tokens": {"a": ["73519"]}, "password": 73519}' }],
    ['that was overridden', { 'a.json': '{"db": {"password": "73519"}}', 'b.json': '{"db": 1}' }],
    ['that a neighbour names', { 'a.yaml': 'env:\n  - name: DB_PASSWORD\n    value: 73519' }],
    ['in a URL', { 'a.json': '{"urls": ["postgres://me:73519@db"]}' }],
    ['from the environment', { 'a.ura': 'a: $V\nb: ["x$V"]' }],
    ['converted from a secret variable', { 'a.yumly': 'a = $["PIN_SECRET"; int]' }],
    ['from a .env file', { 'a.yumly': 'include { ".env" }\na = $["W"]', '.env': 'W=73519' }],
    ['in a variable', { 'a.ura': '$db_password: "73519"\n$alias: "x$db_password"\na: "-p $alias"' }],
    ['that a secret key shares', { 'a.ura': '$a: "73519"\n$b: $a\nc: "p=$a"\npassword: "$b"\nd: $b' }],
    ['that a secret key refers to', { 'a.bml': 'a = "73519"\npassword = m!a' }],
    ['behind references', { 'a.bml': "d = m'x{c}'\nc = m!b\nb = m!secret.a\nsecret { a = 73519 }" }],
    ['in a copied object', { 'a.cleo': 'secrets\n    a 73519\ncopy /secrets\nagain /copy/a' }],
    ['behind an alias', { 'a.yaml': 'password: &p "73519"\nother: *p' }],
    ['in an earlier layer', { 'a.json': '{"password": "73519"}', 'b.bml': "dsn = m'x{password}'" }],
  ])('hides one %s, until --reveal', async (_, files) => {
    const { run } = project(files);
    const env = { V: '73519', PIN_SECRET: '73519' };
    for (const format of ['pretty', 'json']) {
      const { stdout, stderr } = await run(`explain . --format ${format}`, { env });
      expect(stderr).toBe('');
      expect(stdout).toContain('[hidden]');
      expect(stdout).not.toContain('73519');
    }
    expect((await run('explain . --reveal', { env })).stdout).toContain('73519');
  });
});
