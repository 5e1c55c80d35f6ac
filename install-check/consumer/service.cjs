const { loadConfigSync } = require('polyconf');
const { z } = require('zod');

const schema = z.object({ host: z.string(), port: z.number() });
const config = loadConfigSync('app.ura', { schema });
try {
  loadConfigSync('wrong.ura', { schema });
} catch ({ code, line, column }) {
  console.log(JSON.stringify({ config, fault: { code, line, column } }));
}
