import { createRequire } from 'node:module';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { OPT_IN_DIALECTS } from 'polyconf/internal';
import type { LoadFlags } from '../arguments/flags';
import { DEFINITION_NAMES } from '../definition/modules';
import { toInputs } from '../files/inputs';
import { cannotWrite, createFile, exists } from '../files/safe-write';
import { writeDefinition } from '../generate/init/definition';
import { warningPrinter } from '../output/errors';
import { Status, UsageError } from '../output/status';
import { note, printLine } from '../output/terminal';

const NAME = 'polyconf.config.ts';
const HOW_TO_LOAD = `import { loadConfig } from 'polyconf';
import definition from './polyconf.config.js';

const config = await loadConfig(definition); // in CommonJS, call loadConfigSync`;

export async function init(files: string[], { dialect }: LoadFlags): Promise<Status> {
  if (files.includes('-')) throw new UsageError('a definition cannot name standard input');
  const sources = toInputs(files, dialect).map(({ path }) => asSource(path));
  const existing = DEFINITION_NAMES.find(exists);
  if (existing) throw cannotWrite(NAME, existing === NAME ? 'it exists' : `${existing} is the definition here`);

  const version = zodVersion();
  // From version 3.25 on, the zod 3 package also contains zod 4.
  const zod = version?.startsWith('3.') ? 'zod/v4' : 'zod';
  const { text, notes } = await writeDefinition({
    sources,
    dialect,
    dialects: OPT_IN_DIALECTS,
    zod,
    onWarning: warningPrinter(),
  });
  createFile(NAME, Buffer.from(text), 0o666);
  printLine(`Wrote ${NAME}. To load it:\n\n${HOW_TO_LOAD}`);
  for (const sentence of notes) note(sentence);
  if (!version) note('the definition needs zod: npm install zod');
  return Status.Success;
}

/** A path inside the project becomes relative. An absolute path outside it, such as /etc/app.yaml, stays absolute. */
function asSource(path: string): string {
  const inside = relative('', path) || '.';
  return (isAbsolute(path) && inside.startsWith('..') ? path : inside).replaceAll(sep, '/');
}

function zodVersion(): string | undefined {
  try {
    return (createRequire(resolve(NAME))('zod/package.json') as { version: string }).version;
  } catch {
    return undefined;
  }
}
