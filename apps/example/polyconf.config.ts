// The service loads this, and so does the `polyconf` command when it is run in this folder.
import { defineConfig } from 'polyconf';
import { z } from 'zod';

const route = z.strictObject({
  path: z.string().startsWith('/'),
  cache: z.int().min(0).default(0).describe('How long a client may keep the answer').meta({ unit: 's' }),
});

const schema = z.strictObject({
  name: z.string(),
  log_level: z.enum(['debug', 'info', 'warn', 'error']),
  admin_token: z.string().min(8).describe('The bearer token for /admin'),
  server: z.strictObject({
    host: z.string().default('127.0.0.1'),
    port: z.int().min(0).max(65_535).meta({ env: 'PORT' }),
    public_url: z.url(),
  }),
  database: z.strictObject({
    url: z.url(),
    pool_size: z.int().positive(),
    tls: z.boolean().default(true),
  }),
  routes: z.array(route),
});

export type ServiceConfig = z.output<typeof schema>;

export default defineConfig({
  schema,
  sources: ['app.ura', { secrets: 'secrets' }],
  profile: [process.env.NODE_ENV, 'local'],
  envPrefix: 'SHOP',
  dotenv: true,
  freeze: true,
});
