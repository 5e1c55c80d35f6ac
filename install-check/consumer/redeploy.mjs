import { EventEmitter, once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { openConfig, watchConfig } from 'polyconf';
import { http } from 'polyconf/http';
import { z } from 'zod';

mkdirSync('conf.d');
writeFileSync('conf.d/a.ura', 'port: 80\ndsn: "hunter2"\n');
const schema = z.object({ port: z.int(), dsn: z.string().meta({ secret: true }) });
const events = new EventEmitter();
const tell = (outcome) => events.emit('outcome', outcome);
const config = await openConfig('conf.d', { schema });
const watcher = await watchConfig('conf.d', { schema, onChange: tell, onError: ({ code }) => tell(code) });

let reply = { status: 404 };
const server = createServer((_, response) => response.writeHead(reply.status).end(reply.body));
await once(server.listen(0, '127.0.0.1'), 'listening');
const fetching = await watchConfig(http(`http://127.0.0.1:${server.address().port}/app.yaml`, { optional: true }));

rmSync('node_modules', { recursive: true });

// Nothing has been read in this dialect so far.
async function outcomeOf(text) {
  writeFileSync('conf.d/b.bml', text);
  return (await once(events, 'outcome'))[0];
}

function fetched(status, body) {
  reply = { status, body };
  return fetching.reload().then(
    () => fetching.current,
    ({ code }) => code,
  );
}

const report = {
  redacted: config.redacted(),
  syntax: await outcomeOf('port = [81\n'),
  schema: await outcomeOf('port = true\n'),
  reloaded: await outcomeOf('port = 81\n'),
  fetched: [await fetched(200, 'port: ['), await fetched(503), await fetched(200, 'port: 82')],
};
await watcher.close();
await fetching.close();
server.close();
console.log(JSON.stringify(report));
