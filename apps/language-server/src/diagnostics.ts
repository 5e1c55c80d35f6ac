import { basename } from 'node:path';
import { ConfigError, type Issue } from 'polyconf';
import { issueDetails, printable } from 'polyconf/internal';
import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver/node';
import type { Analysis } from './analysis';

/** Of each severity, so that warnings crowd out no error. */
const MOST_SHOWN = 100;

export function diagnosticsOf(analysis: Analysis): Diagnostic[] {
  const { fault, unset } = analysis.check();
  const lacking = unset.length > 0 && new ConfigError([...new Set(unset)].slice(0, MOST_SHOWN), { frames: false });
  return [
    ...(fault ? describe(analysis, fault, DiagnosticSeverity.Error) : []),
    ...(lacking ? describe(analysis, lacking, DiagnosticSeverity.Warning) : []),
    ...unfollowedImports(analysis),
  ];
}

function describe(analysis: Analysis, error: ConfigError, severity: DiagnosticSeverity): Diagnostic[] {
  const details = issueDetails(error).slice(0, MOST_SHOWN);
  return details.map(({ hint, start = 0, end = start, importedAt }, index): Diagnostic => {
    const { code, reason, file } = error.issues[index] as Issue;
    const message = hint ? `${reason}\nhint: ${hint}` : reason;
    const common = { severity, code, source: 'polyconf' };
    if (!importedAt) return { ...common, message, range: analysis.rangeOf(start, end) };

    const range = analysis.rangeOf(importedAt.start, importedAt.end);
    const imported = analysis.textOf(file);
    if (!imported || !file) return { ...common, message, range };
    const location = { uri: imported.uri, range: analysis.rangeOf(start, end, imported) };
    const { line, character } = location.range.start;
    return {
      ...common,
      range,
      message: `${printable(basename(file))}:${line + 1}:${character + 1}: ${message}`,
      relatedInformation: [{ location, message: reason }],
    };
  });
}

function unfollowedImports(analysis: Analysis): Diagnostic[] {
  const { file, exact } = analysis;
  if (file || exact instanceof ConfigError) return [];
  const imports = exact.directives.filter(({ kind }) => kind === 'import').slice(0, MOST_SHOWN);
  return imports.map(({ start, end }) => ({
    severity: DiagnosticSeverity.Information,
    source: 'polyconf',
    range: analysis.rangeOf(start, end),
    message: 'this import is not followed until the document is saved as a file',
  }));
}
