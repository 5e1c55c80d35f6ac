// Prints the tables of docs/performance.md, or those that the arguments name. `editor` is for docs/reference/editors.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from './bundle.mjs';
import { editor } from './editor.mjs';
import { fleet } from './fleet.mjs';
import { memory } from './memory.mjs';
import { mistakes } from './mistakes.mjs';
import { large, load, parse, peers, stringify } from './speed.mjs';
import { command, startup } from './startup.mjs';

const OF_THE_PAGE = { startup, command, parse, peers, load, stringify, large, memory, bundle };
const MEASURES = { ...OF_THE_PAGE, editor, fleet, mistakes };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(OF_THE_PAGE);
if (!names.every((name) => Object.hasOwn(MEASURES, name))) {
  console.error(`choose among ${Object.keys(MEASURES).join(', ')}`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}.`);
const folder = mkdtempSync(join(tmpdir(), 'polyconf-bench-'));
try {
  for (const name of names) await MEASURES[name](folder);
} finally {
  rmSync(folder, { recursive: true });
}
