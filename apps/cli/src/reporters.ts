import { resolve } from 'node:path';
import type { ConfigError, Issue } from 'polyconf';
import { describeIssue, issueDetails, printable } from 'polyconf/internal';
import { describeError, inFlagWords } from './errors';
import { displayName } from './inputs';
import { printableJson } from './json';
import { complain, count, paint, say } from './terminal';
import { workspacePath } from './workspace';

/** What came of checking one config. */
export interface Verdict {
  /** The files that it was loaded from, as messages call them. */
  readonly files: readonly string[];
  readonly error?: ConfigError;
  /** The uses of variables that `--no-env` passed over. */
  readonly skipped: number;
}

interface Finding extends Issue {
  readonly hint: string | undefined;
}

type Reporter = (verdicts: readonly Verdict[], options: { readonly quiet?: boolean }) => void;

export const REPORTERS = { pretty, json, github } satisfies Record<string, Reporter>;

function pretty(verdicts: readonly Verdict[], { quiet }: { readonly quiet?: boolean }): void {
  // A fault in a file that several others import is told once.
  const blocks = new Set(verdicts.flatMap(({ error, files }) => (error ? describeError(error, files.at(-1)) : [])));
  for (const block of blocks) complain(`${block}\n`);
  if (quiet) return;
  if (blocks.size > 0) complain(paint(process.stderr, 'red', summary(verdicts, blocks.size)));
  else say(paint(process.stdout, 'green', summary(verdicts, 0)));
}

function json(verdicts: readonly Verdict[]): void {
  const issues = findings(verdicts).map(({ file, line, column, code, path, reason, hint }) => {
    const place = { file: file ? displayName(file) : null, line: line ?? null, column: column ?? null };
    return { ...place, code, path, reason, hint: hint ?? null };
  });
  const report = { ok: issues.length === 0, files: verdicts.flatMap(({ files }) => files), issues };
  say(printableJson(JSON.stringify(report, undefined, 2)));
}

function github(verdicts: readonly Verdict[], { quiet }: { readonly quiet?: boolean }): void {
  const all = findings(verdicts);
  for (const finding of all) say(annotation(finding));
  if (!quiet) say(summary(verdicts, all.length));
}

function annotation(finding: Finding): string {
  const { file, line, column, code, hint } = finding;
  const path = file && workspacePath(file);
  const properties = Object.entries({ file: path, line, col: column, title: `polyconf ${code}` })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escapeData(`${value}`).replace(/[:,]/g, encodeURIComponent)}`);
  return `::error ${properties.join(',')}::${escapeData(describeIssue(finding) + (hint ? `\nhint: ${hint}` : ''))}`;
}

/** The runner's older syntax, `##[command]`, needs no line of its own, and has no escape. */
function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent)).replaceAll('##[', '## [');
}

/** The issues of all verdicts, each once. One that has no file of its own gets the checked one. */
function findings(verdicts: readonly Verdict[]): Finding[] {
  const all = verdicts.flatMap(({ error, files }) => {
    const checked = files.at(-1);
    return (error?.issues ?? []).map((issue, index): Finding => {
      const hint = error && issueDetails(error)[index]?.hint;
      const file = issue.file ?? (checked && resolve(checked));
      return { ...issue, file, reason: inFlagWords(issue.reason), hint: hint && inFlagWords(hint) };
    });
  });
  return [...new Map(all.map((finding) => [JSON.stringify(finding), finding])).values()];
}

function summary(verdicts: readonly Verdict[], problems: number): string {
  const files = verdicts.flatMap((verdict) => verdict.files).length;
  const skipped = verdicts.reduce((sum, verdict) => sum + verdict.skipped, 0);
  const aside = skipped > 0 ? ` (${count(skipped, 'variable')} not looked up)` : '';
  return `${count(files, 'file')} checked: ${problems > 0 ? count(problems, 'problem') : 'no problems'}${aside}`;
}
