import { openConfigSync } from 'polyconf';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { folderWith } from '#test/folder';
import { open, said } from '#test/loading';

afterEach(() => vi.restoreAllMocks());

describe('similar names', () => {
  const text = z.string().optional();
  const db = z.object({ password: text, url: text.meta({ env: 'DATABASE_URL' }) }).optional();
  const schema = z.object({ port: text, mode: text, path: text, hosts: z.array(z.string()).optional(), db });
  const hintsOf = (files: Record<string, string>, env = {}) => {
    const sources = { secrets: 'secrets', optional: true };
    const options = {
      schema,
      cwd: folderWith(files)(),
      env,
      envPrefix: 'APP',
      dotenv: true,
      onWarning: 'ignore',
    } as const;
    return openConfigSync(sources, options).warnings.map(({ hint }) => hint);
  };

  it('takes no common word for a typo for another', () => {
    expect(said(open(schema, '{"sort":1,"model":1,"patch":1}', { APP_NODE: 'a', APP_CODE: 'b' }))).toEqual([]);
  });

  it('takes nothing that a platform says of the service for a typo', () => {
    const own = z.object({ id: text, min: text, log: text, db: z.object({ version: text }).optional() });
    expect(said(open(own, '{"main":1,"logo":1}', { APP_UID: '1654', APP_VERSION: '2', APP_LOGO: 'a' }))).toEqual([]);
  });

  it('sees what a name in the style of another loader is meant for', () => {
    expect(hintsOf({}, { APP_HOSTS_0: 'a' })).toEqual(['did you mean APP_HOSTS__0?']);
    expect(hintsOf({}, { APP_DB_PASSWORD_FILE: 'a' })).toEqual(['did you mean APP_DB__PASSWORD_FILE?']);
    for (const name of ['db_password.txt', 'APP_DB__PASSWORD'])
      expect(hintsOf({ [`secrets/${name}`]: 'a' })).toEqual(['a file is named for its key: did you mean db.password?']);
  });

  it('sees a typo in .env for a variable that the schema names, unless that is set', () => {
    expect(hintsOf({ '.env': 'DATABSE_URL=a\nOTHER=b' })).toEqual(['did you mean DATABASE_URL?']);
    expect(hintsOf({ '.env': 'DATABASE_URI=a' }, { DATABASE_URL: 'b' })).toEqual([]);
  });
});
