import { EventEmitter, once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { openConfig, watchConfig } from 'polyconf';
import { z } from 'zod';

mkdirSync('conf.d');
writeFileSync('conf.d/a.ura', 'port: 80\ndsn: "hunter2"\n');
const schema = z.object({ port: z.int(), dsn: z.string().meta({ secret: true }) });
const events = new EventEmitter();
const tell = (outcome) => events.emit('outcome', outcome);
const config = await openConfig('conf.d', { schema });
const watcher = await watchConfig('conf.d', { schema, onChange: tell, onError: ({ code }) => tell(code) });

rmSync('node_modules', { recursive: true });

// Nothing has been read in this dialect so far.
async function outcomeOf(text) {
  writeFileSync('conf.d/b.bml', text);
  return (await once(events, 'outcome'))[0];
}

const report = {
  redacted: config.redacted(),
  syntax: await outcomeOf('port = [81\n'),
  schema: await outcomeOf('port = true\n'),
  reloaded: await outcomeOf('port = 81\n'),
};
await watcher.close();
console.log(JSON.stringify(report));
