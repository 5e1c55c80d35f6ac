// The command carries our packages: finding their files would take longer than reading a config does.
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { isOutsideLibrary } from '../../scripts/build/bundle.mjs';
import { buildCommand } from '../../scripts/build/command.mjs';
import { DIALECT_FILES } from '../../scripts/build/library.mjs';
import { PARTS } from '../../scripts/build/parts.mjs';
import { readManifest } from '../../scripts/workspace.mjs';

/** With all that they import, these make the one file that every subcommand needs, and that suffices to show a value. */
const FOR_EVERY_CALL =
  /(?:cli.src.(?:program|load|commands.(?:get|print))|core.src.(?:scan|tree|write)[\\/].+|json.src.writer)\.ts$/;

const { dependencies } = readManifest(import.meta.dirname);

function external(name) {
  if (!isOutsideLibrary(name)) return false;
  if (isBuiltin(name) || name in dependencies) return true;
  throw new Error(`the command uses ${name}: add it to the dependencies of apps/cli and of the root`);
}

export default function build(dir) {
  const groups = [
    ...PARTS.filter(({ name }) => name !== 'core-writing'),
    { name: 'program', test: FOR_EVERY_CALL, priority: 1 },
    DIALECT_FILES,
  ];
  return buildCommand({ input: join(import.meta.dirname, 'src/index.ts'), dir, external, groups });
}
