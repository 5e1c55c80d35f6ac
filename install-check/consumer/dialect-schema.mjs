// Reads a right and a wrong file with the dialect package that it is given, and a zod schema.
import { writeFileSync } from 'node:fs';
import { z } from 'zod';

const { ConfigError, parseFile, stringify } = await import(process.argv[2]);
const schema = z.object({ server: z.object({ port: z.number(), tls: z.boolean().default(true) }) });

const wrong = stringify({ server: { port: 'eighty' } });
writeFileSync('right', stringify({ server: { port: 8080 } }));
writeFileSync('wrong', wrong);
const config = parseFile('right', { schema });
try {
  parseFile('wrong', { schema });
} catch (error) {
  const isConfigError = error instanceof ConfigError;
  console.log(JSON.stringify({ config, isConfigError, code: error.code, textAtFault: wrong.slice(error.offset) }));
}
