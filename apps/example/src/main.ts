import { ConfigError, loadConfig } from 'polyconf';
import { loadServiceConfig } from './config';

function print(value: unknown): void {
  console.dir(value, { depth: null, maxArrayLength: null, maxStringLength: null });
}

async function startService(): Promise<void> {
  const config = await loadServiceConfig();
  print(config);
  console.log(`${config.name} would listen on ${config.server.host}:${config.server.port}`);
}

const files = process.argv.slice(2);
try {
  if (files.length > 0) print(await loadConfig(files));
  else await startService();
} catch (error) {
  if (!(error instanceof ConfigError)) throw error;
  // The fault is in the config, and a stack trace would only bury the message.
  console.error(error.message);
  process.exitCode = 1;
}
