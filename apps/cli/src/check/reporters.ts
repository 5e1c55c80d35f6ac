// The output formats of `polyconf check`.
import { resolve } from 'node:path';
import type { Warning } from 'polyconf';
import { type Diagnostic, printable } from 'polyconf/internal';
import { displayName } from '../files/inputs';
import { describeFinding, describeWarning, inFlagWords } from '../output/errors';
import { complain, count, note, paint, printableJson, say } from '../output/terminal';
import { workspacePath } from './workspace';

/** The result of checking one config. */
export interface Outcome {
  /** The display names of the files that it was loaded from. */
  readonly files: readonly string[];
  /** The file to report for an issue that has no file of its own. */
  readonly blamed?: string;
  readonly issues: readonly Diagnostic[];
  readonly warnings: readonly Warning[];
  /** How many uses of variables `--no-env` skipped. */
  readonly unsetVariables: number;
  /** The required keys that `--no-env` skipped. */
  readonly skippedKeys: readonly string[];
}

interface Manner {
  readonly quiet?: boolean;
  readonly isOk: boolean;
}

type Told = Diagnostic | Warning;
type Reporter = (outcomes: readonly Outcome[], manner: Manner) => void;

export const REPORTERS = { pretty, json, github } satisfies Record<string, Reporter>;

function pretty(outcomes: readonly Outcome[], { quiet, isOk }: Manner): void {
  // A problem in a file that several others import is reported once.
  const warnings = new Set(outcomes.flatMap((outcome) => outcome.warnings.map(describeWarning)));
  const problems = new Set(
    outcomes.flatMap(({ issues, blamed }) => issues.map((each) => describeFinding(each, blamed))),
  );
  for (const block of [...warnings, ...problems]) complain(`${block}\n`);
  if (quiet) return;
  noteUnsupplied(outcomes);
  if (isOk) say(paint(process.stdout, 'green', summary(outcomes, 0)));
  else
    complain(paint(process.stderr, 'red', summary(outcomes, problems.size, problems.size === 0 ? warnings.size : 0)));
}

function json(outcomes: readonly Outcome[], { isOk }: Manner): void {
  const toJson = ({ file, line, column, code, path, reason, hint }: Told): object => {
    const place = { file: file ? displayName(file) : null, line: line ?? null, column: column ?? null };
    return { ...place, code, path, reason, hint: hint ?? null };
  };
  const [warnings, unsupplied] = [gather(outcomes, 'warnings').map(toJson), skippedKeys(outcomes)];
  const report = {
    ok: isOk,
    files: outcomes.flatMap(({ files }) => files),
    issues: gather(outcomes, 'issues').map(toJson),
    ...(warnings.length > 0 && { warnings }),
    ...(unsupplied.length > 0 && { unsupplied }),
  };
  say(printableJson(JSON.stringify(report, undefined, 2)));
}

function github(outcomes: readonly Outcome[], { quiet, isOk }: Manner): void {
  const [warnings, issues] = [gather(outcomes, 'warnings'), gather(outcomes, 'issues')];
  for (const warning of warnings) say(annotation('warning', warning));
  for (const issue of issues) say(annotation('error', issue));
  if (!quiet) say(summary(outcomes, issues.length, isOk || issues.length > 0 ? 0 : warnings.length));
}

function annotation(level: string, told: Told): string {
  const { file, line, column, code, hint } = told;
  const path = file && workspacePath(file);
  const properties = Object.entries({ file: path, line, col: column, title: `polyconf ${code}` })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escapeData(`${value}`).replace(/[:,]/g, encodeURIComponent)}`);
  const cause = 'cause' in told ? inFlagWords(told.cause) : told.reason;
  return `::${level} ${properties.join(',')}::${escapeData(cause + (hint ? `\nhint: ${hint}` : ''))}`;
}

/** GitHub's runner also obeys `##[command]` anywhere in a line. That syntax has no escape, so a space breaks it up. */
function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent)).replaceAll('##[', '## [');
}

/** Collects the issues or warnings of all outcomes without duplicates, reworded to name flags instead of options. */
function gather(outcomes: readonly Outcome[], kind: 'issues' | 'warnings'): Told[] {
  const all = outcomes.flatMap(({ [kind]: told, blamed }) =>
    told.map((each: Told): Told => {
      const file = each.file ?? (blamed && resolve(blamed));
      return {
        ...each,
        file,
        message: '',
        reason: inFlagWords(each.reason),
        hint: each.hint && inFlagWords(each.hint),
      };
    }),
  );
  return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
}

function skippedKeys(outcomes: readonly Outcome[]): string[] {
  return [...new Set(outcomes.flatMap((outcome) => outcome.skippedKeys))];
}

function noteUnsupplied(outcomes: readonly Outcome[]): void {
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
