// Takes one document from a file or a text to its value tree: read, parse, resolve.
import type { Document } from '../ast/ast';
import type { Source } from '../ast/span';
import type { ObjectValue } from '../ast/value';
import type { Grammar } from '../dialect';
import { resolveSettings, type Settings } from '../options/settings';
import type { Task } from '../task';
import { LayerResolveContext } from './layer-resolve-context';
import type { Layer, LoadContext } from './load-context';
import { checkText, parseSource } from './parse-source';
import { sopsSyntaxHint, sopsWarnings } from './sops';

/** Reads a file into its value tree. */
export function* readFileLayer(
  load: LoadContext,
  grammar: Grammar,
  file: string,
  layer: Layer = {},
): Task<ObjectValue> {
  const settings = resolveSettings(load.options, grammar, load.warnings, layer.syntaxHint);
  const source = yield* load.read(grammar, settings, file, { layer: layer.index });
  // SOPS writes a format that it does not know as JSON, which then fails to parse.
  const syntaxHint = sopsSyntaxHint(source) ?? settings.syntaxHint;
  return yield* resolveLayer(load, grammar, parseSource(grammar, source, { ...settings, syntaxHint }), settings, layer);
}

/** Parses a text into its value tree. */
export function* readTextLayer(
  load: LoadContext,
  grammar: Grammar,
  source: Source,
  layer: Layer = {},
): Task<ObjectValue> {
  const settings = resolveSettings(load.options, grammar, load.warnings, layer.syntaxHint);
  checkText(grammar, source, settings);
  load.warnings.push(...sopsWarnings(source));
  return yield* resolveLayer(load, grammar, parseSource(grammar, source, settings), settings, layer);
}

/** Resolves an AST into its value tree. An unset variable leaves a placeholder, and is recorded in `load.unset`. */
export function* resolveLayer(
  load: LoadContext,
  grammar: Grammar,
  document: Document,
  settings: Settings,
  layer: Layer = {},
): Task<ObjectValue> {
  const isLiteral = document.literal || !grammar.resolve;
  if (isLiteral && !layer.expand) return document.root as ObjectValue;
  if (load.variables?.prepare) yield* load.variables.prepare(document.source.text);
  const unsetCountBefore = load.unset.count;
  const context = new LayerResolveContext(load, grammar, settings, document.source, layer);
  const expanded = layer.expand?.(document, context) ?? document;
  const resolved = (!isLiteral && grammar.resolve?.(expanded, context)) || (expanded.root as ObjectValue);
  const root = 'kind' in resolved ? resolved : yield* resolved;
  if (load.unset.count > unsetCountBefore) load.unset.noteLayer(root);
  return root;
}
