import { resolve } from 'node:path';
import { toPath } from '@polyconf/core/internal';
import type { ConfigDefinition } from 'polyconf';
import { printable } from 'polyconf/internal';
import type { LoadFlags } from '../arguments/flags';
import { checkedPath } from '../arguments/key-path';
import { definitionForFiles, noteUnusedDefinition, withUsageErrors } from '../definition/definition';
import { displayName, type Input, toInput } from '../files/inputs';
import { type Change, rewrite } from '../files/rewrite';
import { reportDiagnostics, warningPrinter } from '../output/errors';
import { Status, UsageError } from '../output/status';
import { note, printErrorLine } from '../output/terminal';
import type { SetRequest } from '../set/edit-text';
import { type SetResult, setValue } from '../set/set-value';

interface SetFlags extends LoadFlags {
  readonly string?: boolean;
  readonly json?: boolean;
  readonly append?: boolean;
  readonly delete?: boolean;
}

export async function set(file: string, path: string, value: string | undefined, flags: SetFlags): Promise<Status> {
  if (path === '') throw new UsageError('the path is empty');
  if (flags.delete && value !== undefined) throw new UsageError('--delete takes no value');
  if (!flags.delete && value === undefined) {
    throw new UsageError('the value is missing', 'give a file, a path and a value, or pass --delete to remove a key');
  }
  const as = flags.string ? 'string' : flags.json ? 'json' : undefined;
  const request: SetRequest = {
    path: checkedPath(path),
    value: value === undefined ? undefined : { text: value, as, append: flags.append },
  };
  const input = toInput(file, flags.dialect);
  const definition = await definitionForFiles(flags);

  let result: SetResult | undefined;
  const change: Change = async (source, { dialect }, host) => {
    result = await setValue({ ...source, dialect }, request, definition, host);
    return result.issues.length === 0 ? result.text : undefined;
  };
  await withUsageErrors(definition, () =>
    rewrite(input, { ...definition, dialect: namedDialect(input, definition) }, change),
  );
  const { issues, warnings, note: sentence, portabilityNotes } = result as SetResult;
  if (issues.length > 0) {
    reportDiagnostics(issues);
    printErrorLine(`\npolyconf: ${printable(displayName(input.path))} is unchanged, since the edit would cause this`);
    return Status.Problem;
  }
  warnings.forEach(warningPrinter());
  if (sentence) note(sentence);
  for (const each of portabilityNotes) note(each);
  noteUnusedDefinition(flags);
  return Status.Success;
}

/** The dialect that a definition sets for one of its sources, or else for all of them. */
function namedDialect({ path }: Input, { sources, cwd = '', dialect }: ConfigDefinition): ConfigDefinition['dialect'] {
  const named = [sources].flat().flatMap((source) => (typeof source === 'object' && 'path' in source ? source : []));
  return (
    named.find((source) => source.path && resolve(toPath(cwd), toPath(source.path)) === resolve(path))?.dialect ??
    dialect
  );
}
