import { type LoadOptions, openConfigSync } from 'polyconf';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf } from '#test/errors';
import { folderWith } from '#test/folder';

const open = (text: string, more: LoadOptions = {}, files: Record<string, string> = {}) => {
  const cwd = folderWith({ '.env': text, ...files })();
  const options = { cwd, dotenv: true, expandDotenv: true, envPrefix: 'APP', onWarning: 'error' } as const;
  return openConfigSync([], { ...options, env: { REAL: 'r$A', EMPTY: '' }, ...more });
};

it.each([
  ['A=a\nAPP_X=$A/${A}b', 'a/ab'],
  ['A=a\nAPP_X="$A\\n"', 'a\n'],
  ["A=a\nAPP_X='$A $$ \\$'", '$A $$ \\$'],
  ['APP_X=\\$A $$A $${A} $ $1', '$A $A ${A} $ $1'],
  ['APP_X=$(echo hi) `id`', '$(echo hi) `id`'],
  ['REAL=file\nAPP_X=$REAL', 'r$A'],
  ["A='$B'\nAPP_X=$A", '$B'],
  ['APP_X=${EMPTY:-a}${EMPTY-b}${EMPTY+c}${GONE:-${LOST:-$REAL}}', 'acr$A'],
  ['APP_X=$A\nA=$B\nB=b', 'b'],
  ['A=1\nAPP_X=$A\nA=2', '1'],
  ['APP_X=a\nAPP_X=$APP_X:b', 'a:b'],
  ['APP_X=${APP_X:-a}', 'a'],
  ['UNUSED=$GONE\nA=$B\nB=$A\nC=${\nAPP_X=a', 'a'],
])('reads %j as %j', (text, x) => {
  expect(open(text).value).toEqual({ x });
});

it('lets a later file change what an earlier one refers to, and extend its values', () => {
  const local = { '.env.local': 'HOST=b\nAPP_X=$APP_X/c' };
  expect(open('HOST=a\nAPP_X=//$HOST', {}, local).value).toEqual({ x: '//b/c' });
});

it('serves the env keyword, documents and fileVariables', () => {
  const schema = z.object({ port: z.int().meta({ env: 'PORT' }) });
  expect(open('A=8\nPORT=${A}0', { schema }).value).toEqual({ port: 80 });
  const cwd = folderWith({ '.env': 'D=.\nPW_FILE=$D/pw\nURL=u:${PW}@h', pw: 'p\n', 'app.ura': 'url: $URL' })();
  const options = { cwd, env: {}, dotenv: true, expandDotenv: true, fileVariables: true };
  expect(openConfigSync('app.ura', options).value).toEqual({ url: 'u:p@h' });
});

it.each([
  ['\nAPP_X=a$GONE', 'undefined-variable', 'the value of APP_X names "GONE", which is not set'],
  ['APP_X=$A\nA=${GONE}', 'undefined-variable', 'the environment variable "GONE" is not set (in the value of A)'],
  [
    '\nAPP_X=${EMPTY:?ask}',
    'undefined-variable',
    'the environment variable "EMPTY" is empty: ask (in the value of APP_X)',
  ],
  ['\nAPP_X=$2b$10$hunter2', 'undefined-variable', 'the value of APP_X names a variable that is not set'],
  ['APP_X=$A\nA=$B\nB=$A', 'reference-cycle', 'the variables refer to each other in a cycle: A → B → A'],
  ['\nAPP_X=$APP_X', 'reference-cycle', 'the variables refer to each other in a cycle: APP_X → APP_X'],
  ['\nAPP_X=${hunter2', 'syntax', 'expected ${NAME}, or a form such as ${NAME:-default}'],
])('rejects %j on its line', (text, code, reason) => {
  const error = errorOf(() => open(text, { schema: z.object({ x: z.number() }) }));
  expect(error.issues).toMatchObject([{ code, reason, line: 2 }]);
  expect(error.message).not.toContain('hunter2');
});

it('does not fail for a value that something overrides', () => {
  const schema = z.object({ x: z.string().meta({ env: 'X' }), y: z.string() });
  const more = { schema, env: { X: 'real' }, argv: ['--y', 'flag'] };
  expect(open('APP_X=$GONE\nAPP_Y=$GONE', more).value).toEqual({ x: 'real', y: 'flag' });
  expect(errorOf(() => open('APP_X=$GONE\nAPP_Y=$LOST', { ...more, argv: [] })).issues).toMatchObject([{ line: 2 }]);
});

it('obeys the limits on expansion and depth', () => {
  const doubling = Array.from({ length: 60 }, (_, index) => `A${index + 1}=$A${index}$A${index}`);
  expect(errorOf(() => open(['A0=x', ...doubling].join('\n'))).code).toBe('limit');
  const chain = Array.from({ length: 20_000 }, (_, index) => `A${index}=$A${index + 1}`);
  expect(errorOf(() => open(chain.join('\n'))).code).toBe('limit');
});

it('warns of a mistake in a value that a used one refers to', () => {
  expect(open('A=a#b\nAPP_X=$A\nAPP_Y=$A', { onWarning: 'ignore' }).warnings).toMatchObject([{ line: 1 }]);
});
