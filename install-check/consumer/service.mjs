import { loadConfig } from 'polyconf';
import { z } from 'zod';

const schema = z.object({ host: z.string(), port: z.number() });
const config = await loadConfig('app.ura', { schema });
const { code, line, column } = await loadConfig('wrong.ura', { schema }).catch((error) => error);
console.log(JSON.stringify({ config, fault: { code, line, column } }));
