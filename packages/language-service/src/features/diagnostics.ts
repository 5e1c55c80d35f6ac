import type { Issue, Warning } from '@polyconf/core';
import { describeIssue, issueDetails, warningDetails } from '@polyconf/core/internal';
import { ConfigError } from 'polyconf';
import type { Analysis } from '../analysis/analysis';
import type { Extent, Location } from '../analysis/nodes';
import { shorten } from '../analysis/preview';
import { withEverySyntaxError } from '../recovery/syntax-errors';

export interface Diagnostic extends Extent {
  readonly severity: 'error' | 'warning' | 'information' | 'hint';
  readonly code?: string;
  readonly reason: string;
  readonly hint?: string;
  /** `line:column`, if it has a place in a text. */
  readonly place?: string;
  /** Where it is, if that is in an imported file. Its own extent is then that of the import. */
  readonly imported?: Location;
  /** The key that was meant, if it is about a key. */
  readonly replacement?: string;
}

/** Of each kind that is no error, since there may be one on every line. */
const MAX_NOTED = 100;

export function diagnosticsOf(analysis: Analysis): Diagnostic[] {
  const { error } = analysis.check();
  const unset = analysis.check().unset.length > 0 ? analysis.result().unset : [];
  const lacking = unset.length > 0 && new ConfigError([...new Set(unset)].slice(0, MAX_NOTED), { frames: false });
  return [
    // A load goes on past an unset variable, and stops at any other fault.
    ...(error && error.code !== 'undefined-variable' ? errorsOf(withEverySyntaxError(error)) : findingsOf(analysis)),
    ...(lacking ? errorsOf(lacking, 'warning') : []),
    ...unusableSchema(analysis),
    ...unfollowed(analysis),
  ];
}

export function errorsOf(error: ConfigError, severity: Diagnostic['severity'] = 'error'): Diagnostic[] {
  return error.issues.map((issue, index) => toDiagnostic(issue, issueDetails(error)[index], severity));
}

function toDiagnostic(
  issue: Issue | Warning,
  details: Partial<ReturnType<typeof warningDetails>> | undefined,
  severity: Diagnostic['severity'],
): Diagnostic {
  const { code, file, line, column } = issue;
  const { hint, start = 0, end = start, importedAt, replacement, isMissing } = details ?? {};
  return {
    // Another layer may supply the key.
    severity: isMissing ? 'hint' : severity,
    code,
    reason: 'message' in issue ? issue.reason : describeIssue(issue),
    hint,
    replacement,
    place: line ? `${line}:${column}` : undefined,
    ...(importedAt ? { ...importedAt, imported: { file, start, end } } : { start, end }),
  };
}

/** What a load of a text that parses has to say. */
function findingsOf(analysis: Analysis): Diagnostic[] {
  const { error, warnings } = analysis.result();
  const noted = warnings.slice(0, MAX_NOTED).map((each) => toDiagnostic(each, warningDetails(each), 'warning'));
  const { file, env } = analysis.options;
  // The host's variables are seldom the service's, so the schema has no say on what they give.
  const fromHost = env
    ? []
    : analysis.check().uses.filter(({ value }) => value && 'env' in value && value.env?.role !== 'default');
  const unjudged = new Set(fromHost.map(({ from }) => `${from.start} ${from.source.file}`));
  const isJudged = (found: Diagnostic): boolean => {
    if (env || found.code !== 'schema' || found.severity === 'hint') return true;
    const { start, file: where } = found.imported ?? { ...found, file };
    return !unjudged.has(`${start} ${where}`) && (!!found.place || unjudged.size === 0);
  };
  return [...(error ? errorsOf(error).filter(isJudged) : []), ...noted];
}

function unusableSchema({ schema: { failure }, options: { files } }: Analysis): Diagnostic[] {
  if (!failure) return [];
  const { start, end, cause } = failure;
  const {
    reason,
    hint,
    file = '',
    line,
    column,
  } = typeof cause === 'string' ? ({ reason: cause } as ConfigError) : cause;
  const place = line ? `${shorten(files?.host.displayName(file) ?? file)}:${line}:${column}: ` : '';
  return [
    { severity: 'warning', code: 'schema', reason: `the schema is not used: ${place}${reason}`, hint, start, end },
  ];
}

function unfollowed({ skipsImports, exact }: Analysis): Diagnostic[] {
  if (!skipsImports || exact instanceof ConfigError) return [];
  const imports = exact.directives.filter(({ kind }) => kind === 'import').slice(0, MAX_NOTED);
  const reason = 'this import is not followed until the document is saved as a file';
  return imports.map(({ start, end }) => ({ severity: 'information', reason, start, end }));
}
