// The output formats of `polyconf check`.
import { resolve } from 'node:path';
import type { Warning } from 'polyconf';
import { type Diagnostic, printable } from 'polyconf/internal';
import { displayName } from '../files/inputs';
import { describeDiagnostic, describeWarning, withFlagNames } from '../output/errors';
import { count, note, paint, printableJson, printErrorLine, printLine } from '../output/terminal';
import { workspacePath } from './workspace';

/** The result of checking one config. */
export interface Outcome {
  /** The display names of the files that it was loaded from. */
  readonly files: readonly string[];
  /** The file to report for an issue that has no file of its own. */
  readonly defaultFile?: string;
  readonly issues: readonly Diagnostic[];
  readonly warnings: readonly Warning[];
  /** How many uses of variables `--no-env` skipped. */
  readonly unsetVariables: number;
  /** The required keys that `--no-env` skipped. */
  readonly skippedKeys: readonly string[];
}

interface ReporterOptions {
  readonly quiet?: boolean;
  readonly isOk: boolean;
}

type IssueOrWarning = Diagnostic | Warning;
type Reporter = (outcomes: readonly Outcome[], options: ReporterOptions) => void;

export const REPORTERS = { pretty, json, github } satisfies Record<string, Reporter>;

function pretty(outcomes: readonly Outcome[], { quiet, isOk }: ReporterOptions): void {
  // A problem in a file that several others import is reported once.
  const warnings = new Set(outcomes.flatMap((outcome) => outcome.warnings.map(describeWarning)));
  const problems = new Set(
    outcomes.flatMap(({ issues, defaultFile }) => issues.map((each) => describeDiagnostic(each, defaultFile))),
  );
  for (const block of [...warnings, ...problems]) printErrorLine(`${block}\n`);
  if (quiet) return;
  noteSkippedKeys(outcomes);
  if (isOk) printLine(paint(process.stdout, 'green', summary(outcomes, 0)));
  else
    printErrorLine(
      paint(process.stderr, 'red', summary(outcomes, problems.size, problems.size === 0 ? warnings.size : 0)),
    );
}

function json(outcomes: readonly Outcome[], { isOk }: ReporterOptions): void {
  const toJson = ({ file, line, column, code, path, reason, hint }: IssueOrWarning): object => {
    const location = { file: file ? displayName(file) : null, line: line ?? null, column: column ?? null };
    return { ...location, code, path, reason, hint: hint ?? null };
  };
  const [warnings, skipped] = [collect(outcomes, 'warnings').map(toJson), skippedKeys(outcomes)];
  const report = {
    ok: isOk,
    files: outcomes.flatMap(({ files }) => files),
    issues: collect(outcomes, 'issues').map(toJson),
    ...(warnings.length > 0 && { warnings }),
    ...(skipped.length > 0 && { unsupplied: skipped }),
  };
  printLine(printableJson(JSON.stringify(report, undefined, 2)));
}

function github(outcomes: readonly Outcome[], { quiet, isOk }: ReporterOptions): void {
  const [warnings, issues] = [collect(outcomes, 'warnings'), collect(outcomes, 'issues')];
  for (const warning of warnings) printLine(annotation('warning', warning));
  for (const issue of issues) printLine(annotation('error', issue));
  if (!quiet) printLine(summary(outcomes, issues.length, isOk || issues.length > 0 ? 0 : warnings.length));
}

function annotation(level: string, diagnostic: IssueOrWarning): string {
  const { file, line, column, code, hint } = diagnostic;
  const path = file && workspacePath(file);
  const properties = Object.entries({ file: path, line, col: column, title: `polyconf ${code}` })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escapeData(`${value}`).replace(/[:,]/g, encodeURIComponent)}`);
  const cause = 'cause' in diagnostic ? withFlagNames(diagnostic.cause) : diagnostic.reason;
  return `::${level} ${properties.join(',')}::${escapeData(cause + (hint ? `\nhint: ${hint}` : ''))}`;
}

/** GitHub's runner also obeys `##[command]` anywhere in a line. That syntax has no escape, so a space breaks it up. */
function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent)).replaceAll('##[', '## [');
}

/** Collects the issues or warnings of all outcomes without duplicates, reworded to name flags instead of options. */
function collect(outcomes: readonly Outcome[], kind: 'issues' | 'warnings'): IssueOrWarning[] {
  const all = outcomes.flatMap(({ [kind]: diagnostic, defaultFile }) =>
    diagnostic.map((each: IssueOrWarning): IssueOrWarning => {
      const file = each.file ?? (defaultFile && resolve(defaultFile));
      return {
        ...each,
        file,
        message: '',
        reason: withFlagNames(each.reason),
        hint: each.hint && withFlagNames(each.hint),
      };
    }),
  );
  return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
}

function skippedKeys(outcomes: readonly Outcome[]): string[] {
  return [...new Set(outcomes.flatMap((outcome) => outcome.skippedKeys))];
}

function noteSkippedKeys(outcomes: readonly Outcome[]): void {
  const keys = skippedKeys(outcomes);
  if (keys.length > 0) note(`left for variables or secrets to supply: ${keys.join(', ')}`);
}

/** `denied` is the number of warnings, if only warnings have failed the check. */
function summary(outcomes: readonly Outcome[], problems: number, denied = 0): string {
  const total = (of: (outcome: Outcome) => number): number => outcomes.reduce((sum, outcome) => sum + of(outcome), 0);
  const keys = total((outcome) => outcome.skippedKeys.length);
  const skipped = keys + total((outcome) => outcome.unsetVariables);
  const aside = skipped > 0 ? ` (${count(skipped, keys > 0 ? 'value' : 'variable')} not looked up)` : '';
  const found = problems > 0 ? count(problems, 'problem') : denied > 0 ? count(denied, 'warning') : 'no problems';
  const files = total((outcome) => outcome.files.length);
  return `${count(files, 'file')} checked: ${found}${aside}`;
}
