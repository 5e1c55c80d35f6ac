import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { ConfigError, loadConfig, openConfig } from 'polyconf';
import definition from '../polyconf.config';
import { showRotation } from './rotation';
import { startService } from './service';

const cwd = fileURLToPath(new URL('..', import.meta.url));

function print(value: unknown): void {
  console.dir(value, { depth: null, maxArrayLength: null, maxStringLength: null });
}

async function describeService(): Promise<void> {
  const config = await openConfig(definition, { cwd });
  const { name, server } = config.value;
  print(config.redacted());
  console.log(`${name} would listen on ${server.host}:${server.port}. To start it: npm run demo -- --serve`);
  console.log('To see its password rotate while it runs: npm run demo -- --rotate');
}

async function serve(): Promise<void> {
  const service = await startService(cwd);
  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  await service.close();
}

const args = process.argv.slice(2);
try {
  if (args[0] === '--serve') await serve();
  else if (args[0] === '--rotate') await showRotation(cwd);
  else if (args.length > 0) print(await loadConfig(args));
  else await describeService();
} catch (error) {
  if (!(error instanceof ConfigError)) throw error;
  // The mistake is in the config, and a stack trace would only bury the message.
  console.error(error.message);
  process.exitCode = 1;
}
