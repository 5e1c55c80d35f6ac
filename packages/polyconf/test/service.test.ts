import { join } from 'node:path';
import { loadConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { rejectionOf } from '#test/errors';
import { FIXTURES } from '#test/fixtures';

const SERVICE = {
  name: 'orders',
  version: '2.4.1',
  region: 'eu-west-1',
  debug: false,
  server: { host: '0.0.0.0', port: 8443, tls: { cert: '/etc/orders/tls.crt', protocols: ['TLSv1.2', 'TLSv1.3'] } },
  database: {
    primary: { host: 'db-1.eu-west-1.internal', port: 5432, pool_size: 20 },
    replica: { host: 'db-2.eu-west-1.internal', port: 5432, pool_size: 5 },
  },
  retry: { delays: [0.5, 2.5, 12.5], statuses: [429, 503] },
  telemetry: { service: 'orders', sample_rate: 0.05 },
  notice: 'Orders are read-only on Sundays.\nSee the status page.',
};

const stricter = z.object({
  server: z.object({ port: z.number().max(1024) }),
  retry: z.object({ statuses: z.array(z.number().max(499)) }),
});

describe.for([
  { name: 'app.bml', port: [9, 15], status: [31, 20] },
  { name: 'app.yumly', port: [9, 17], status: [24, 33] },
  { name: 'app.ura', port: [13, 11], status: [31, 21] },
  { name: 'app.cleo', port: [9, 10], status: [35, 11] },
  { name: 'app.scf', port: [9, 10], status: [27, 20] },
  { name: 'app.vibe', port: [9, 8], status: [24, 17] },
])('$name', ({ name, port, status }) => {
  const file = join(FIXTURES, 'service', name);

  it('loads to the same value as the others', async () => {
    expect(await loadConfig(file, { env: {} })).toStrictEqual(SERVICE);
  });

  it('gives each schema issue its place', async () => {
    const { issues } = await rejectionOf(loadConfig(file, { env: {}, schema: stricter }));
    expect(issues).toMatchObject([
      { code: 'schema', path: ['server', 'port'], file, line: port[0], column: port[1] },
      { code: 'schema', path: ['retry', 'statuses', 1], file, line: status[0], column: status[1] },
    ]);
  });
});
