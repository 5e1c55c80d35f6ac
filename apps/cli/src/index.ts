#!/usr/bin/env node
import { Status } from './output/status';
import { flush, printErrorLine, watchStreams } from './output/terminal';
import { reportUnhandled, runCli } from './program';

watchStreams();
// A definition may log, as dotenv does. Keep that out of the results on standard output.
Object.assign(console, { log: console.error, info: console.error, debug: console.error });
// If a module awaits a promise that never settles, Node exits silently with 0, and a check would seem to have passed.
process.once('beforeExit', () => {
  printErrorLine('polyconf: the definition or the schema awaits a promise that never settles');
  process.exitCode = Status.WrongUsage;
});
for (const event of ['unhandledRejection', 'uncaughtException']) {
  process.on(event, (thrown: unknown) => process.exit(reportUnhandled(thrown)));
}
void runCli(process.argv.slice(2)).then(async (status) => {
  const isDelivered = await flush();
  // Exit explicitly, because a user's module may have left a timer or a connection open.
  process.exit(isDelivered ? status : status || 1);
});
