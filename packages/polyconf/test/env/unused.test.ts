import { afterEach, expect, it, vi } from 'vitest';
import { open, said } from '#test/loading';

afterEach(() => vi.restoreAllMocks());

it('warns of a new key that is a typo for a loaded one, without a schema', () => {
  const config = open(undefined, 'db:\n    host: "a"', { APP_DB_HOST: 'b', APP_OTHER: 'c' });
  expect(config.value).toEqual({ db: { host: 'a' }, db_host: 'b', other: 'c' });
  expect(said(config)).toEqual([
    'unused-variable: the environment variable APP_DB_HOST makes the new key db_host | did you mean APP_DB__HOST?',
  ]);
});

it('warns of the loser among two variables for one key', () => {
  expect(said(open(undefined, 'max_size: 1', { APP_MAX_SIZE: '2', APP_MAXSIZE: '3' }))).toEqual([
    'unused-variable: the environment variable APP_MAXSIZE sets nothing | APP_MAX_SIZE sets max_size too, and wins: unset one of them',
  ]);
});
