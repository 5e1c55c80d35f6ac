#!/usr/bin/env node
import { run } from './program';
import { flush, watchStreams } from './terminal';

watchStreams();
void run(process.argv.slice(2)).then(async (status) => {
  const isDelivered = await flush();
  // A schema module may have left a timer or a connection open.
  process.exit(isDelivered ? status : status || 1);
});
