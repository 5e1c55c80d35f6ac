import { fileURLToPath } from 'node:url';
import { ConfigError, loadConfig, openConfig } from 'polyconf';
import definition from '../polyconf.config';
import { serve } from './service';

const cwd = fileURLToPath(new URL('..', import.meta.url));

function print(value: unknown): void {
  console.dir(value, { depth: null, maxArrayLength: null, maxStringLength: null });
}

async function describeService(): Promise<void> {
  const config = await openConfig(definition, { cwd });
  const { name, server } = config.value;
  print(config.redacted());
  console.log(`${name} would listen on ${server.host}:${server.port}. To start it: npm run demo -- --serve`);
}

const args = process.argv.slice(2);
try {
  if (args[0] === '--serve') await serve(cwd);
  else if (args.length > 0) print(await loadConfig(args));
  else await describeService();
} catch (error) {
  if (!(error instanceof ConfigError)) throw error;
  // The fault is in the config, and a stack trace would only bury the message.
  console.error(error.message);
  process.exitCode = 1;
}
