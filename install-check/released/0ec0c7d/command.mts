import { checkerFor } from '../cli.mjs';

const FILES = {
  'app.ura': 'import "hosts.ura"\ndb:\n    port: 5432 # the default\n    password: "hunter2"\n',
  'hosts.ura': 'hosts: ["a"]\n',
  'local.json': '{"hosts":["b"],"db":{"port":6543}}',
  'env.ura': 'name: $SHOP\n',
  'legacy.txt': Buffer.from('name café\n', 'latin1'),
  'schema.ts': "import { z } from 'zod';\nexport default z.object({ name: z.string() });\n",
};
const TEXT_FLAGS = '--strict --encoding utf-8 --no-frames --max-bytes 999 --max-depth 9';
const RESOLVE_FLAGS = `${TEXT_FLAGS} --max-files 9 --max-expansion 999 --import-root .`;

const check = checkerFor(FILES);

check('--version', 0, /^\d+\.\d+\.\d+/);
check('print --help', 0, /--arrays/);
check('print --no-such-flag app.ura', 2, '');

check(`print app.ura local.json --arrays append --env-prefix APP ${RESOLVE_FLAGS}`, 0, {
  hosts: ['a', 'b'],
  db: { port: 7000, password: 'hunter2' },
});
check('print - -d yaml -t toml', 0, 'a = 1\n');
check('print legacy.txt --dialect vibe --encoding latin1 --to gura', 0, 'name: "café"\n');
check('print app.ura --no-imports', 1, '');
check('print env.ura --no-env', 1, '');

check('check . --quiet', 0, '');
check('check env.ura --no-env -s schema.ts -q', 0, '');
check(`check env.ura local.json --merge --arrays replace --schema schema.ts -q ${RESOLVE_FLAGS}`, 0, '');
check('check local.json -s schema.ts --format github', 1, /^::error file=local\.json,line=1,col=1,/m);
check('check local.json -s schema.ts --format json', 1, {
  ok: false,
  files: ['local.json'],
  issues: [{ file: 'local.json', line: 1, column: 1, code: 'schema', path: ['name'] }],
});

check(`get app.ura hosts[0] ${RESOLVE_FLAGS}`, 0, 'a\n');
check('get app.ura hosts.0 --json', 0, '"a"\n');
check('get app.ura log.level --default info', 0, 'info\n');
check('get app.ura log.level', 1, '');

check('explain app.ura --key db.password --format pretty', 0, /^db\.password = \[hidden] +app\.ura:4:15\n$/);
check(`explain app.ura -k db.password --reveal --arrays append ${RESOLVE_FLAGS}`, 0, /"hunter2"/);
check('explain app.ura local.json -k db.port --env-prefix APP --format json', 0, [
  {
    path: ['db', 'port'],
    value: 7000,
    origin: { env: 'APP_DB__PORT' },
    overrode: [
      { value: 6543, origin: { file: 'local.json', line: 1, column: 29 } },
      { value: 5432, origin: { file: 'app.ura', line: 3, column: 11 } },
    ],
  },
]);

check(`convert hosts.ura hosts.toml ${RESOLVE_FLAGS}`, 0, '', { 'hosts.toml': 'hosts = ["a"]\n' });
check('convert env.ura - --to vibe', 1, '');
check('convert env.ura - -t vibe --resolve-env', 0, 'name shop\n');
check('convert hosts.ura env.ura', 1, '', { 'env.ura': FILES['env.ura'] });
check('convert hosts.ura env.ura --force', 0, '', { 'env.ura': FILES['hosts.ura'] });
check('convert hosts.ura env.ura -f', 0, '', { 'env.ura': FILES['hosts.ura'] });

check('fmt . --check', 1, /^local\.json\n/, { 'local.json': FILES['local.json'] });
check('fmt app.ura -c', 0, '');
check(`fmt local.json ${TEXT_FLAGS}`, 0, 'local.json\n', {
  'local.json': '{\n  "hosts": ["b"],\n  "db": { "port": 6543 }\n}\n',
});
check('fmt - -d gura', 0, 'a: 1\n');

check(`set app.ura db.port 5433 ${RESOLVE_FLAGS}`, 0, '', { 'app.ura': FILES['app.ura'].replace('5432', '5433') });
check('set hosts.ura version 1.10 --string', 0, '', { 'hosts.ura': 'hosts: ["a"]\nversion: "1.10"\n' });
check('set local.json db --delete --no-imports', 0, '', { 'local.json': '{"hosts":["b"]}' });
check('set - a -2 -d gura', 0, 'a:  -2\n');
