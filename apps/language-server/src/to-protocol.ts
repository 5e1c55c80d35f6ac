// The service's findings, in the protocol's form.
import { basename } from 'node:path';
import * as service from '@polyconf/language-service';
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type DocumentSymbol,
  type Hover,
  type Location as LspLocation,
  type SymbolInformation,
  SymbolKind,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { factsMarkup, valueMarkup } from './markup';
import type { OpenDocument } from './open-document';

/** Of each severity, so that warnings crowd out no error. */
const MAX_DIAGNOSTICS = 100;

const SEVERITIES: Record<service.Diagnostic['severity'], DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

const KINDS: Record<service.Heading['kind'], SymbolKind> = {
  object: SymbolKind.Object,
  array: SymbolKind.Array,
  string: SymbolKind.String,
  template: SymbolKind.String,
  bytes: SymbolKind.String,
  integer: SymbolKind.Number,
  float: SymbolKind.Number,
  boolean: SymbolKind.Boolean,
  null: SymbolKind.Null,
  variable: SymbolKind.Property,
  reference: SymbolKind.Property,
  definition: SymbolKind.Variable,
};

export function diagnosticsOf(open: OpenDocument): Diagnostic[] {
  const all = service.diagnosticsOf(open.analysis);
  return Object.keys(SEVERITIES)
    .flatMap((severity) => all.filter((each) => each.severity === severity).slice(0, MAX_DIAGNOSTICS))
    .map((each) => toDiagnostic(open, each));
}

/** A load speaks of its options. Here settings take their place, and the workspace folder that of the working directory. */
function inEditorTerms(hint: string): string {
  return hint
    .replace('exists from the working directory', 'exists from the workspace folder')
    .replace('set imports.base to "."', 'list this file under "." in the setting polyconf.importBases');
}

function toDiagnostic(open: OpenDocument, found: service.Diagnostic): Diagnostic {
  const { code, reason, hint, imported } = found;
  const message = hint ? `${reason}\nhint: ${inEditorTerms(hint)}` : reason;
  const common = { severity: SEVERITIES[found.severity], code, source: 'polyconf', range: open.rangeOf(found) };
  const location = open.locationOf(imported);
  if (!location) return { ...common, message };
  const { line, character } = location.range.start;
  const place = `${service.shorten(basename(imported?.file ?? ''))}:${line + 1}:${character + 1}`;
  return { ...common, message: `${place}: ${message}`, relatedInformation: [{ location, message: reason }] };
}

export function toHover(open: OpenDocument, hover: service.Hover, markdown: boolean): Hover {
  const { value = '', about } = hover;
  return {
    range: open.rangeOf(hover),
    contents: about ? factsMarkup(about, markdown, true) : valueMarkup(value, markdown),
  };
}

export function toCodeAction(open: OpenDocument, { title, edits, diagnostic }: service.Fix): CodeAction {
  const edit = { changes: { [open.text.uri]: edits.map((each) => open.editOf(each)) } };
  return {
    title,
    kind: CodeActionKind.QuickFix,
    isPreferred: true,
    diagnostics: [toDiagnostic(open, diagnostic)],
    edit,
  };
}

/** `documents` are those whose loads read the files that the edits are in. */
export function toWorkspaceEdit(
  documents: readonly OpenDocument[],
  edits: readonly (service.Edit & service.Location)[],
): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {};
  for (const edit of edits) {
    const { uri, range } = documents.map((each) => each.locationOf(edit)).find(Boolean) as LspLocation;
    changes[uri] ??= [];
    changes[uri].push({ range, newText: edit.text });
  }
  return { changes };
}

export function toSymbols(open: OpenDocument, headings: readonly service.Heading[]): DocumentSymbol[] {
  return headings.map((heading) => ({
    name: heading.title,
    kind: KINDS[heading.kind],
    range: open.rangeOf(heading),
    selectionRange: open.rangeOf(heading.name),
    ...(heading.children && { children: toSymbols(open, heading.children) }),
  }));
}

/** The outline for an editor that takes no tree. */
export function flattenSymbols(
  symbols: readonly DocumentSymbol[],
  uri: string,
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattenSymbols(children, uri, name),
  ]);
}
