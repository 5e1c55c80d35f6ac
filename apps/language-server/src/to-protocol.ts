// Converts the language service's results to the protocol's types.
import { basename } from 'node:path';
import * as service from '@polyconf/language-service';
import {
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
import type { ClientFeatures } from './client-features';
import { factsMarkup, valueMarkup } from './markup';
import type { OpenDocument } from './open-document';

/** The limit applies to each severity, so many warnings cannot push out an error. */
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

/** Replacements for the kinds that the protocol's first version lacks. */
const FALLBACK_KINDS: Partial<typeof KINDS> = { object: SymbolKind.Namespace, null: SymbolKind.Constant };

export function diagnosticsOf(open: OpenDocument, client: ClientFeatures): Diagnostic[] {
  const all = service.diagnosticsOf(open.analysis);
  return Object.keys(SEVERITIES)
    .flatMap((severity) => all.filter((each) => each.severity === severity).slice(0, MAX_DIAGNOSTICS))
    .map((each) => toDiagnostic(open, each, client));
}

/** The loader's hints mention its options and the working directory. An editor has settings and a workspace folder. */
function inEditorTerms(hint: string): string {
  return hint
    .replace('exists from the working directory', 'exists from the workspace folder')
    .replace('set imports.base to "."', 'list this file under "." in the setting polyconf.importBases');
}

export function toDiagnostic(open: OpenDocument, found: service.Diagnostic, client: ClientFeatures): Diagnostic {
  const { code, reason, hint, imported } = found;
  const message = hint ? `${reason}\nhint: ${inEditorTerms(hint)}` : reason;
  const common = { severity: SEVERITIES[found.severity], code, source: 'polyconf', range: open.rangeOf(found) };
  const location = open.locationOf(imported);
  if (!location) return { ...common, message };
  const { line, character } = location.range.start;
  const position = `${service.shorten(basename(imported?.file ?? ''))}:${line + 1}:${character + 1}`;
  const relatedInformation = [{ location, message: reason }];
  return { ...common, message: `${position}: ${message}`, ...(client.relatedInformation && { relatedInformation }) };
}

export function toHover(open: OpenDocument, hover: service.Hover, markdown: boolean): Hover {
  const { value = '', about } = hover;
  return {
    range: open.rangeOf(hover),
    contents: about ? factsMarkup(about, markdown, true) : valueMarkup(value, markdown),
  };
}

/** Every edit must be in one of `documents`, or in a file that one of them imports. */
export function toWorkspaceEdit(
  documents: readonly OpenDocument[],
  edits: readonly (service.TextEdit & service.Location)[],
): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {};
  for (const edit of edits) {
    const { uri, range } = documents.map((each) => each.locationOf(edit)).find(Boolean) as LspLocation;
    changes[uri] ??= [];
    changes[uri].push({ range, newText: edit.text });
  }
  return { changes };
}

export function toSymbols(
  open: OpenDocument,
  headings: readonly service.Heading[],
  client: ClientFeatures,
): DocumentSymbol[] {
  return headings.map((heading) => ({
    name: heading.title,
    kind: (!client.newSymbolKinds && FALLBACK_KINDS[heading.kind]) || KINDS[heading.kind],
    range: open.rangeOf(heading),
    selectionRange: open.rangeOf(heading.name),
    ...(heading.children && { children: toSymbols(open, heading.children, client) }),
  }));
}

/** The outline as a flat list, for a client that does not support nested symbols. */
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
