import { describeIssue, issueDetails } from '@polyconf/core/internal/loader';
import { ConfigError } from 'polyconf';
import type { Analysis } from './analysis';
import type { Extent, Place } from './nodes';
import { withEverySyntaxError } from './syntax-errors';

export interface Diagnostic extends Extent {
  readonly severity: 'error' | 'warning' | 'information';
  readonly code?: string;
  readonly reason: string;
  readonly hint?: string;
  /** `line:column`, if it has a place in a text. */
  readonly place?: string;
  /** Where it is, if that is in an imported file. Its own extent is then that of the import. */
  readonly imported?: Place;
}

/** Of each kind that is no error, since there may be one on every line. */
const MOST_NOTED = 100;

export function diagnosticsOf(analysis: Analysis): Diagnostic[] {
  const { fault, unset } = analysis.check();
  const lacking = unset.length > 0 && new ConfigError([...new Set(unset)].slice(0, MOST_NOTED), { frames: false });
  return [
    ...(fault ? faultsOf(withEverySyntaxError(fault)) : []),
    ...(lacking ? faultsOf(lacking, 'warning') : []),
    ...unfollowed(analysis),
  ];
}

export function faultsOf(error: ConfigError, severity: Diagnostic['severity'] = 'error'): Diagnostic[] {
  return error.issues.map((issue, index) => {
    const { code, file, line, column } = issue;
    const { hint, start = 0, end = start, importedAt } = issueDetails(error)[index] ?? {};
    const where = importedAt ? { ...importedAt, imported: { file, start, end } } : { start, end };
    return {
      severity,
      code,
      reason: describeIssue(issue),
      hint,
      place: line ? `${line}:${column}` : undefined,
      ...where,
    };
  });
}

function unfollowed({ skipsImports, exact }: Analysis): Diagnostic[] {
  if (!skipsImports || exact instanceof ConfigError) return [];
  const imports = exact.directives.filter(({ kind }) => kind === 'import').slice(0, MOST_NOTED);
  const reason = 'this import is not followed until the document is saved as a file';
  return imports.map(({ start, end }) => ({ severity: 'information', reason, start, end }));
}
