import { parse } from 'dotenv';
import { openConfigSync } from 'polyconf';
import { expect, it } from 'vitest';
import { folderWith } from '#test/folder';

function reasonsFor(line: string): string[] {
  const cwd = folderWith({ '.env': `host=h\n${line}\nUNUSED=$HOST` })();
  const config = openConfigSync([], { cwd, dotenv: true, env: { _: 'node' }, envPrefix: 'APP', onWarning: 'ignore' });
  expect(Object.values(config.value)).toEqual(Object.values(parse(line)));
  return config.warnings.map(({ reason }) => reason.replace(/^the value of \w+ /, ''));
}

it.each([
  ['APP_X=http://$HOST/a', 'names a variable, which is not expanded'],
  ['APP_X="a$host"', 'names a variable, which is not expanded'],
  ['APP_X=$USER$DOMAIN', 'names a variable, which is not expanded'],
  [String.raw`APP_X="D:\repos\node"`, String.raw`has \n or \r in double quotes, which is read as a line break`],
  [String.raw`APP_X="src\lib\new"`, String.raw`has \n or \r in double quotes, which is read as a line break`],
  [String.raw`APP_X="say \"hi\""`, String.raw`keeps the backslash of \"`],
  [String.raw`APP_X='it\'s'`, String.raw`keeps the backslash of \'`],
  [String.raw`APP_X="pa\$s"`, String.raw`keeps the backslash of \$`],
  [String.raw`APP_X="a\\b"`, String.raw`keeps both backslashes of \\`],
])('warns of %s', (line, reason) => {
  expect(reasonsFor(line)).toEqual([reason]);
});

it.each([
  'APP_X=$2b$10$N9qo8uLOickgx2ZMRZoMyeIjZAgcfl7p92ldGxad68LJZdL17lhWy',
  'APP_X="$2y$12$AB./CD9qo8uLOickgx2ZMRZoMye"',
  'APP_X=$argon2id$v=19$m=65536,t=3,p=4$c2FsdA$RdescudvJCsgt3ub',
  'APP_X=$P$B1234',
  'APP_X=pa$$WORD$_',
  'APP_PASSWORD=!$WORD',
  'APP_X=^a.*$',
  "APP_X='$HOST ${HOST}'",
  String.raw`APP_X='{"a":"\"\\"}'`,
  String.raw`APP_X="-----BEGIN KEY-----\nMIIE\n-----END KEY-----\n"`,
  String.raw`APP_X=D:\repos\node`,
  String.raw`APP_X="C:\Users\me"`,
])('is quiet on %s', (line) => {
  expect(reasonsFor(line)).toEqual([]);
});
