import { loadConfig, loadConfigSync } from 'polyconf';
import { dialect as toml } from 'polyconf/toml';
import { dialect as yaml } from 'polyconf/yaml';
import { z } from 'zod';

const schema = z.object({ host: z.string(), port: z.number() });

export const port: number = loadConfigSync('app.ura', { schema, dialects: [yaml, toml] }).port;

// The one line that must not compile.
export const timeout = loadConfig('app.ura', { schema }).then((config) => config.timeout);
