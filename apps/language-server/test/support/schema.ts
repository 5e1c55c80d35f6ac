import { stringifyConfig } from 'polyconf';
import { z } from 'zod';
import { editor } from './editor';

const schema = z.object({
  port: z.int().default(8080).describe('Where the service *listens*').meta({ env: 'PORT' }),
  name: z.string(),
  level: z.enum(['debug', 'info', 'warning']).default('info'),
  verbose: z.boolean().optional().meta({ deprecated: 'set the level' }),
  tags: z.array(z.enum(['fast', 'durable'])).optional(),
  db: z
    .object({
      host: z.string().default('localhost'),
      dsn: z.string().default('hunter2').meta({ secret: true }),
      poolSize: z.int().optional().meta({ renamedFrom: 'pool' }),
    })
    .optional(),
  store: z
    .discriminatedUnion('type', [
      z.object({ type: z.literal('disk'), dir: z.string() }),
      z.object({ type: z.literal('s3'), bucket: z.string(), region: z.string().optional() }),
    ])
    .optional(),
  workers: z.array(z.object({ queue: z.string(), threads: z.int().optional() })).optional(),
});

export const SCHEMA = JSON.stringify(z.toJSONSchema(schema, { io: 'input' }));

export const LANGUAGES = [
  { dialect: 'barkml', name: 'a.bml', comment: (text) => `# ${text}\n` },
  { dialect: 'yumly', name: 'a.yumly', comment: (text) => `;> ${text} <;\n` },
  { dialect: 'gura', name: 'a.ura', comment: (text) => `# ${text}\n` },
  { dialect: 'cleo', name: 'a.cleo', comment: (text) => `# ${text}\n` },
  { dialect: 'scf', name: 'a.scf', comment: (text) => `-- ${text}\n` },
  { dialect: 'vibe', name: 'a.vibe', comment: (text) => `# ${text}\n` },
].map((language) => ({
  ...language,
  /** A file that names the schema. */
  write: (value: object) => language.comment('$schema: s.json') + stringifyConfig(value, language),
}));

/** An editor whose setting gives every file the schema. */
export async function editorWithSchema(files = {}, options = {}) {
  const found = await editor({ 's.json': SCHEMA, ...files }, options);
  const settings = { polyconf: { schemas: { 's.json': '*' } } };
  await found.connection.sendNotification('workspace/didChangeConfiguration', { settings });
  return found;
}
