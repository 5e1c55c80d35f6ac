import { statSync } from 'node:fs';
import { runSync } from '@polyconf/core/internal';
import { convertFile, diagnosticsOfError, isSameFile, nodeHost, OPT_IN_DIALECTS } from 'polyconf/internal';
import { toTarget } from '../arguments/dialects';
import { type LoadFlags, loadOptions } from '../arguments/flags';
import { importDefinition } from '../definition/modules';
import { encode, markedEncoding, PLAIN_UTF8 } from '../files/encode';
import { displayName, outputDialectOf, requireFile, toInput } from '../files/inputs';
import { cannotWrite, createFile, exists, replaceFile, statsToReplace } from '../files/safe-write';
import { hostWithStdin } from '../files/stdin';
import { reportDiagnostics, warningPrinter } from '../output/errors';
import { Status, UsageError } from '../output/status';
import { note, writeData } from '../output/terminal';

interface ConvertFlags extends LoadFlags {
  readonly to?: string;
  readonly force?: boolean;
  readonly resolveEnv?: boolean;
  readonly comments?: boolean;
}

const PRIVATE_MODE = 0o600;

export async function convert(from: string, to: string, flags: ConvertFlags): Promise<Status> {
  const input = toInput(from, flags.dialect);
  if (to === '') throw new UsageError('the name of a file is empty');
  // Only the definition's dialects apply. Its schema and its other sources have no part in converting one file.
  const own = flags.config === undefined ? [] : ((await importDefinition(flags.config)).dialects ?? []);
  const dialects = [...own, ...OPT_IN_DIALECTS];
  const { dialect, extension = to } =
    flags.to === undefined ? { dialect: outputDialectOf(to, own) } : toTarget(flags.to, own);
  const { comments, resolveEnv } = flags;
  const options = {
    ...loadOptions(flags, { dialects }),
    to: dialect,
    as: extension,
    comments,
    resolveEnv,
    onWarning: warningPrinter(),
  };
  requireFile(input);
  const conversion = await convertFile(input, options, { host: hostWithStdin() });
  const { text, files } = conversion;
  const isOverwrite = to !== '-' && exists(to);
  if (isOverwrite && files.some((file) => runSync(isSameFile(nodeHost, file, to)))) {
    throw new UsageError(`${displayName(to)} is read by this conversion, so it cannot be its output`);
  }
  // Fail now if the file cannot be replaced, so that the hint below does not suggest --force in vain.
  if (isOverwrite) statsToReplace(to);

  const errors = [...conversion.errors];
  if (isOverwrite && !flags.force) errors.push(cannotWrite(to, 'it exists', 'pass --force to overwrite it'));
  if (errors.length > 0) {
    reportDiagnostics(errors.flatMap(diagnosticsOfError));
    return Status.Problem;
  }

  if (to === '-') writeData(text);
  else if (isOverwrite) replaceFile(to, encode(text, markedEncoding(to), to));
  else createFile(to, encode(text, PLAIN_UTF8, to), conversion.fromEnv > 0 ? PRIVATE_MODE : narrowestMode(files));
  for (const sentence of conversion.notes) note(sentence);
  return Status.Success;
}

/** The mode of the new file. It lets others read the file only if they can read every input. */
function narrowestMode(files: readonly string[]): number {
  const modes = files.map((file) => statSync(file, { throwIfNoEntry: false })?.mode ?? 0o666);
  return modes.reduce((narrowest, mode) => narrowest & mode, 0o666) | PRIVATE_MODE;
}
