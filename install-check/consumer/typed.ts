import { loadConfig, loadConfigSync, type Provider } from 'polyconf';
import { consul } from 'polyconf/consul';
import { http } from 'polyconf/http';
import { sops } from 'polyconf/sops';
import { dialect as toml } from 'polyconf/toml';
import { vault } from 'polyconf/vault';
import { dialect as yaml } from 'polyconf/yaml';
import { z } from 'zod';

const schema = z.object({ host: z.string(), port: z.number() });

export const port: number = loadConfigSync('app.ura', { schema, dialects: [yaml, toml] }).port;

export const providers: Provider[] = [consul({ prefix: 'a/' }), http(undefined), sops('a.ura'), vault({ path: 'a' })];

// The one line that must not compile.
export const timeout = loadConfig('app.ura', { schema }).then((config) => config.timeout);
