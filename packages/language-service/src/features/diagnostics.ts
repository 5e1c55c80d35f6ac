import type { Issue, Warning } from '@polyconf/core';
import { describeIssue, issueDetails, warningDetails } from '@polyconf/core/internal';
import type { Range } from '@polyconf/edit';
import { ConfigError } from 'polyconf';
import type { Analysis } from '../analysis/analysis';
import type { Location } from '../analysis/nodes';
import { shorten } from '../analysis/preview';
import { withEverySyntaxError } from '../recovery/syntax-errors';

/** An error, warning or note about a part of a document. */
export interface Diagnostic extends Range {
  readonly severity: 'error' | 'warning' | 'information' | 'hint';
  readonly code?: string;
  readonly reason: string;
  readonly hint?: string;
  /** The position as `line:column`, if there is one. */
  readonly position?: string;
  /** The location, if it is in an imported file. The diagnostic's own range is then the import statement. */
  readonly imported?: Location;
  /** The suggested key, if the diagnostic is about a key. */
  readonly replacement?: string;
}

/** The limit for each kind of diagnostic other than errors, because there may be one on every line. */
const MAX_NON_ERRORS = 100;

/** Returns all errors, warnings and notes for a document. */
export function diagnosticsOf(analysis: Analysis): Diagnostic[] {
  const { error } = analysis.check();
  const unset = analysis.check().unset.length > 0 ? analysis.result().unset : [];
  const lacking = unset.length > 0 && new ConfigError([...new Set(unset)].slice(0, MAX_NON_ERRORS), { frames: false });
  return [
    // A load continues after an unset variable, but stops at any other error.
    ...(error && error.code !== 'undefined-variable'
      ? errorsOf(withEverySyntaxError(error))
      : loadDiagnostics(analysis)),
    ...(lacking ? errorsOf(lacking, 'warning') : []),
    ...unusableSchema(analysis),
    ...skippedImports(analysis),
  ];
}

/** Converts each issue of an error to a diagnostic. */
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
    position: line ? `${line}:${column}` : undefined,
    ...(importedAt ? { ...importedAt, imported: { file, start, end } } : { start, end }),
  };
}

/** Returns the schema errors and the warnings of a text that parses. */
function loadDiagnostics(analysis: Analysis): Diagnostic[] {
  const { error, warnings } = analysis.result();
  const warningDiagnostics = warnings
    .slice(0, MAX_NON_ERRORS)
    .map((each) => toDiagnostic(each, warningDetails(each), 'warning'));
  const { file, env } = analysis.options;
  // The editor's environment is rarely the service's, so values that come from it are not validated.
  const fromHost = env
    ? []
    : analysis.check().uses.filter(({ value }) => value && 'env' in value && value.env?.role !== 'default');
  const unvalidated = new Set(fromHost.map(({ from }) => `${from.start} ${from.source.file}`));
  const isValidated = (found: Diagnostic): boolean => {
    if (env || found.code !== 'schema' || found.severity === 'hint') return true;
    const { start, file: where } = found.imported ?? { ...found, file };
    return !unvalidated.has(`${start} ${where}`) && (!!found.position || unvalidated.size === 0);
  };
  return [...(error ? errorsOf(error).filter(isValidated) : []), ...warningDiagnostics];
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
  const position = line ? `${shorten(files?.host.displayName(file) ?? file)}:${line}:${column}: ` : '';
  return [
    { severity: 'warning', code: 'schema', reason: `the schema is not used: ${position}${reason}`, hint, start, end },
  ];
}

function skippedImports({ skipsImports, exact }: Analysis): Diagnostic[] {
  if (!skipsImports || exact instanceof ConfigError) return [];
  const imports = exact.directives.filter(({ kind }) => kind === 'import').slice(0, MAX_NON_ERRORS);
  const reason = 'this import is not followed until the document is saved as a file';
  return imports.map(({ start, end }) => ({ severity: 'information', reason, start, end }));
}
