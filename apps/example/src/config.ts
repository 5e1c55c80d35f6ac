import { loadConfig } from 'polyconf';
import { z } from 'zod';

const schema = z.strictObject({
  name: z.string(),
  log_level: z.enum(['debug', 'info', 'warn', 'error']),
  server: z.strictObject({
    host: z.string().default('127.0.0.1'),
    port: z.int().min(1).max(65_535),
    public_url: z.url(),
  }),
  database: z.strictObject({
    url: z.url(),
    pool_size: z.int().positive(),
    tls: z.boolean().default(true),
  }),
  routes: z.array(z.strictObject({ path: z.string().startsWith('/'), cache_seconds: z.int().min(0).default(0) })),
});

export type ServiceConfig = z.output<typeof schema>;

export function loadServiceConfig(): Promise<ServiceConfig> {
  const shipped = new URL('../app.ura', import.meta.url);
  const local = new URL('../local.ura', import.meta.url);
  return loadConfig([shipped, { path: local, optional: true }], { schema, envPrefix: 'SHOP' });
}
