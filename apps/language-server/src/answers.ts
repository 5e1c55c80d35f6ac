// The service's findings, in the protocol's form.
import { basename } from 'node:path';
import * as service from '@polyconf/language-service';
import {
  type Diagnostic,
  DiagnosticSeverity,
  type DocumentSymbol,
  type Hover,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver/node';
import type { OpenDocument } from './open-document';

/** Of each severity, so that warnings crowd out no error. */
const MOST_SHOWN = 100;

const SEVERITIES: Record<service.Diagnostic['severity'], DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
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
    .flatMap((severity) => all.filter((each) => each.severity === severity).slice(0, MOST_SHOWN))
    .map((each) => toDiagnostic(open, each));
}

function toDiagnostic(open: OpenDocument, found: service.Diagnostic): Diagnostic {
  const { code, reason, hint, imported } = found;
  const message = hint ? `${reason}\nhint: ${hint}` : reason;
  const common = { severity: SEVERITIES[found.severity], code, source: 'polyconf', range: open.rangeOf(found) };
  const location = open.locationOf(imported);
  if (!location) return { ...common, message };
  const { line, character } = location.range.start;
  const place = `${service.shorten(basename(imported?.file ?? ''))}:${line + 1}:${character + 1}`;
  return { ...common, message: `${place}: ${message}`, relatedInformation: [{ location, message: reason }] };
}

export function toHover(open: OpenDocument, hover: service.Hover, markdown: boolean): Hover {
  const { value } = hover;
  const contents = markdown ? { kind: 'markdown', value: fenced(value) } : { kind: 'plaintext', value };
  return { range: open.rangeOf(hover), contents } as Hover;
}

/** A fence longer than any run of backticks in the text, so that nothing in it can become markup. */
function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}json\n${text}\n${fence}`;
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
export function flatten(symbols: readonly DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatten(children, uri, name),
  ]);
}
