import { ConfigError, type FormatOptions } from 'polyconf';
import { BUILT_IN_DIALECTS, formatText, printable } from 'polyconf/internal';
import { type LoadFlags, loadOptions } from '../arguments/flags';
import { displayName, expandFolders, type Input, STDIN, toInputs } from '../files/inputs';
import { type Change, rewrite, wouldChange } from '../files/rewrite';
import { catchConfigError, reportError, warningPrinter } from '../output/errors';
import { Status, UsageError } from '../output/status';
import { count, printErrorLine, printLine } from '../output/terminal';

interface FmtFlags extends LoadFlags {
  readonly check?: boolean;
  readonly indent?: FormatOptions['indent'];
}

export async function fmt(files: string[], flags: FmtFlags): Promise<Status> {
  if (!flags.check && files.length > 1 && files.includes('-')) {
    throw new UsageError('standard input is formatted on to standard output, so it must be the only input');
  }
  let changed = 0;
  let hasFailed = false;
  for (const each of expandFolders(toInputs(files, flags.dialect), BUILT_IN_DIALECTS)) {
    const outcome = each instanceof ConfigError ? each : await catchConfigError(() => formatOne(each, flags));
    if (outcome === true) changed++;
    if (!(outcome instanceof ConfigError)) continue;
    reportError(outcome, each instanceof ConfigError ? undefined : displayName(each.path));
    hasFailed = true;
  }
  const isUntidy = flags.check && changed > 0;
  if (isUntidy) printErrorLine(`${count(changed, 'file')} would change: run polyconf fmt without --check`);
  return hasFailed || isUntidy ? Status.Problem : Status.Success;
}

async function formatOne(input: Input, flags: FmtFlags): Promise<boolean> {
  const format: Change = (file, options) => formatText(file, { ...options, indent: flags.indent });
  const isChanged = await (flags.check ? wouldChange : rewrite)(
    input,
    { ...loadOptions(flags), onWarning: warningPrinter() },
    format,
  );
  if (isChanged && (flags.check || input.path !== STDIN)) printLine(printable(displayName(input.path)));
  return isChanged;
}
