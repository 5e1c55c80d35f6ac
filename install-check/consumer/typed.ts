import { loadConfig, loadConfigSync } from 'polyconf';
import { z } from 'zod';

const schema = z.object({ host: z.string(), port: z.number() });

export const port: number = loadConfigSync('app.ura', { schema }).port;

// The one line that must not compile.
export const timeout = loadConfig('app.ura', { schema }).then((config) => config.timeout);
