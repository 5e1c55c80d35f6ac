// The service loads this, and so does the `polyconf` command when it is run in this folder.
import { defineConfig } from 'polyconf';
import { vault } from 'polyconf/vault';
import { z } from 'zod';

const route = z.strictObject({
  path: z.string().startsWith('/'),
  cache: z.int().min(0).default(0).describe('How long a client may keep the answer').meta({ unit: 's' }),
});

const schema = z.strictObject({
  name: z.string(),
  log_level: z.enum(['debug', 'info', 'warn', 'error']),
  admin_password: z.string().min(8).describe('The password for /admin, sent as a bearer token'),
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

// With VAULT_SECRET_PATH, VAULT_ADDR and VAULT_TOKEN set, that secret's fields override the files in secrets/.
const vaultPath = process.env.VAULT_SECRET_PATH;
const stores = vaultPath ? [vault({ path: vaultPath, refresh: '2s' })] : [];

export default defineConfig({
  schema,
  sources: ['app.ura', { secrets: 'secrets' }, ...stores],
  profile: [process.env.NODE_ENV, 'local'],
  envPrefix: 'SHOP',
  dotenv: true,
  freeze: true,
});
