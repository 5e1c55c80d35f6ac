import type { Node } from 'polyconf/internal';
import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver/node';
import type { Analysis } from './analysis';
import { type Member, memberOf, membersOf } from './nodes';
import { shorten } from './preview';

const MOST_SYMBOLS = 10_000;
/** The JSON readers of some editors refuse deep nesting. */
const MOST_LEVELS = 32;

const KINDS: Record<Node['kind'], SymbolKind> = {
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
};

/** It is filled level by level, so that what a huge document loses is its details. */
export function outlineOf(analysis: Analysis): DocumentSymbol[] {
  const { document } = analysis;
  if (!document) return [];
  const outline: DocumentSymbol[] = [];
  const queue = [{ node: document.root as Node, symbols: outline, level: 1 }];
  let room = MOST_SYMBOLS;
  const toSymbol = ({ title, start, end, name }: Member, kind: SymbolKind): DocumentSymbol => ({
    // Editors refuse a blank name.
    name: title.trim() ? shorten(title) : `"${shorten(title)}"`,
    kind,
    range: analysis.rangeOf(start, end),
    selectionRange: analysis.rangeOf(name.start, name.end),
  });

  for (const directive of document.directives) {
    if (directive.kind === 'definition' && room-- > 0) outline.push(toSymbol(memberOf(directive), SymbolKind.Variable));
  }
  for (const { node, symbols, level } of queue) {
    for (const member of membersOf(node)) {
      const { value } = member;
      const isContainer = value.kind === 'object' || value.kind === 'array';
      if (node.kind === 'array' && !isContainer) continue;
      if (room-- <= 0) break;
      const children: DocumentSymbol[] = [];
      symbols.push({ ...toSymbol(member, KINDS[value.kind]), ...(isContainer && { children }) });
      if (isContainer && level < MOST_LEVELS) queue.push({ node: value, symbols: children, level: level + 1 });
    }
  }
  return outline.sort((left, right) => left.range.start.line - right.range.start.line);
}

/** The outline for an editor that takes no tree. */
export function flatten(symbols: readonly DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatten(children, uri, name),
  ]);
}
