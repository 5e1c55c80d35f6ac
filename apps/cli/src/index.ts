#!/usr/bin/env node
import { Status } from './output/status';
import { complain, flush, watchStreams } from './output/terminal';
import { reportStray, run } from './program';

watchStreams();
// What a definition logs, as dotenv does, would spoil the results on standard output.
Object.assign(console, { log: console.error, info: console.error, debug: console.error });
// With nothing left to wait for, Node would end in silence, and a check would seem to have passed.
process.once('beforeExit', () => {
  complain('polyconf: the definition or the schema awaits a promise that never settles');
  process.exitCode = Status.WrongCall;
});
for (const event of ['unhandledRejection', 'uncaughtException']) {
  process.on(event, (thrown: unknown) => process.exit(reportStray(thrown)));
}
void run(process.argv.slice(2)).then(async (status) => {
  const isDelivered = await flush();
  // A schema module may have left a timer or a connection open.
  process.exit(isDelivered ? status : status || 1);
});
