import { checkerFor } from '../cli.mjs';

const APP = 'hosts: ["a"]\ndb:\n    port: 5432 # the default\n    pool: 5\n';
const SCHEMA = `import { z } from 'zod';
export default z.object({
  hosts: z.array(z.string()),
  token: z.string().meta({ env: 'TOKEN', secret: true }),
  db: z.object({ port: z.int().max(65535), size: z.int().default(10).meta({ renamedFrom: 'pool' }) }),
});
`;
const DEFINITION = `import { defineConfig } from 'polyconf';
import schema from './schema';
export default defineConfig({ schema, sources: 'app.ura' });
`;
const FILES = {
  'app.ura': APP,
  'app.production.json': '{"db":{"port":6543}}',
  'app.staging.json': '{"db":{"port":6544}}',
  'app.schema.json': '{"type":"object","properties":{"level":{"type":"string","default":"info"}}}',
  'importer.ura': 'import "names.ura"\n',
  'shared/names.ura': 'name: "shop"\n',
  'tokens.env': 'TOKEN=abc\n',
  'schema.ts': SCHEMA,
};

const check = checkerFor({ ...FILES, 'polyconf.config.ts': DEFINITION });

check('print --dotenv tokens.env --profile production --set db.size=7', 0, {
  hosts: ['a'],
  token: 'abc',
  db: { port: 6543, size: 7 },
});
check('get db.size --config polyconf.config.ts --dotenv tokens.env', 0, '5\n');
check('get app.ura level --schema app.schema.json', 0, 'info\n');
check('get importer.ura name --import-base shared', 0, 'shop\n');
check('explain --no-env --key db.size', 0, /^db\.size = 5 /);

check('check', 1, '');
check('check --no-env --format json', 0, { ok: true, issues: [], warnings: [{ code: 'deprecated' }] });
check('check --no-env --deny-warnings -q', 1, '');
check('check --no-env --fix -q', 0, '', { 'app.ura': APP.replace('pool', 'size') });

check('diff app.ura app.ura --exit-code', 0, '');
check('diff --profiles production staging --no-env --exit-code --format json', 1, [
  { path: ['db', 'port'], a: 6543, b: 6544 },
]);

check('convert app.ura - --to toml', 0, 'hosts = ["a"]\n\n[db]\nport = 5432 # the default\npool = 5\n');
check('convert app.ura - --to toml --no-comments', 0, 'hosts = ["a"]\n\n[db]\nport = 5432\npool = 5\n');
check('convert shared/names.ura - --to barkml-0.10', 0, /^# barkml: 0\.10\n+name = "shop"\n$/);
check('fmt app.staging.json --indent 4', 0, 'app.staging.json\n', {
  'app.staging.json': '{\n    "db": { "port": 6544 }\n}\n',
});

check('set app.ura hosts b --append', 0, '', { 'app.ura': APP.replace('["a"]', '["a", "b"]') });
check('set app.ura db.port 70000 --schema schema.ts', 1, '', { 'app.ura': APP });
check('set app.ura hosts ["c"] --json --config polyconf.config.ts', 0, '', { 'app.ura': APP.replace('"a"', '"c"') });

check('schema', 0, {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  properties: { token: { env: 'TOKEN', secret: true } },
});
check('schema --partial', 0, /"null"/);
check('template --to env', 0, /^TOKEN=$/m);
check('template --to markdown', 0, /^\| `db\.port` /m);
check('template --to toml', 0, /^# size = 10$/m);

check('init app.ura', 1, '');
checkerFor(FILES)('init app.ura app.production.json', 0, /polyconf\.config\.ts/);
