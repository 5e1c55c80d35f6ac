import type { KeyPath, ReferenceNode, VariableNode } from '@polyconf/core';
import { closestName, intendedBoolean, isUnset, quoteName } from '@polyconf/core/internal';
import { applyTextEdits, type Range, type TextEdit } from '@polyconf/edit';
import { Analysis } from '../analysis/analysis';
import { describePath } from '../analysis/key-facts';
import { keyAt, nodesOf, usesOf } from '../analysis/keys';
import { covers } from '../analysis/nodes';
import { segmentsOf } from '../analysis/references';
import { choicesFor } from '../analysis/segment-choices';
import { valueSnippet } from '../analysis/snippets';
import { hostVariables, nameOf, variablesAt } from '../analysis/variables';
import { completionsAt } from '../completion';
import { choicesOf } from '../completion/from-schema';
import { type Diagnostic, diagnosticsOf } from './diagnostics';
import { renamePath } from './rename';
import { syntaxFixAt } from './syntax-fixes';

/** A quick fix for a diagnostic. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  readonly diagnostic: Diagnostic;
}

type Change = { readonly to: string; readonly edits: readonly TextEdit[] };

/** A fix can be as expensive as a rename, and a selection may cover the whole file. */
const MAX_FIXED = 10;

/** Returns the quick fixes for the diagnostics in a range. */
export function fixesAt(analysis: Analysis, { start, end }: Range): Fix[] {
  return diagnosticsOf(analysis)
    .filter((each) => each.start <= end && start <= each.end && !each.imported && each.severity !== 'hint')
    .slice(0, MAX_FIXED)
    .flatMap((diagnostic) => {
      const change = changeFor(analysis, diagnostic);
      if (change) return { title: `Change to ${change.to}`, edits: change.edits, diagnostic };
      const isSyntaxError = diagnostic.code === 'syntax' || diagnostic.code === 'indentation';
      const fix = isSyntaxError && syntaxFixAt(analysis, diagnostic);
      return fix ? { ...fix, diagnostic } : [];
    });
}

function changeFor(analysis: Analysis, diagnostic: Diagnostic): Change | undefined {
  const { code } = diagnostic;
  if (code?.startsWith('undefined-')) return misspeltUse(analysis, diagnostic);
  if (code === 'syntax' || code === 'file-not-found') return closestCompletion(analysis, diagnostic);
  return misspeltKey(analysis, diagnostic) ?? misspeltValue(analysis, diagnostic);
}

/** Fixes an unquoted word, an unknown name or an import path with the closest completion for its position. */
function closestCompletion(analysis: Analysis, { start, end }: Diagnostic): Change | undefined {
  const written = analysis.text.slice(start, end);
  if (!/^(?:[\w-]+|(["']).+\1)$/.test(written)) return undefined;
  const inner = /^["']/.test(written) ? end - 1 : end;
  const completions = completionsAt(analysis, inner).filter(
    (each) => each.kind !== 'key' && each.kind !== 'folder' && start <= each.start && each.end === inner,
  );
  const typed = analysis.text.slice(completions[0]?.start, inner);
  const names = completions.map(({ filter }) => filter);
  const suggestion = completions[names.indexOf(names.includes(typed) ? typed : (closestName(typed, names) ?? ''))];
  if (!suggestion || suggestion.text === typed) return undefined;
  const to = suggestion.kind === 'value' ? suggestion.label : quoteName(suggestion.label);
  // A completion adds spaces around a value, but here the author has already chosen the spacing.
  const text = suggestion.kind === 'value' ? suggestion.text.trim() : suggestion.text;
  return { to, edits: [{ start: suggestion.start, end: suggestion.end, text }] };
}

function misspeltKey(analysis: Analysis, { start, replacement }: Diagnostic): Change | undefined {
  const key = analysis.document && keyAt(analysis.document, start);
  if (key?.start !== start || replacement === undefined) return undefined;
  const renaming = renamePath(analysis, key.path, replacement);
  return 'edits' in renaming ? { to: quoteName(replacement), edits: renaming.edits } : undefined;
}

function misspeltValue(analysis: Analysis, { code, start, end }: Diagnostic): Change | undefined {
  const locations = analysis.document && code === 'schema' ? [...nodesOf(analysis.document, start)] : [];
  const { node, path = [] } =
    locations.find((location) => location.node.start === start && location.node.end === end) ?? {};
  const described = node?.kind === 'string' && describePath(analysis, path);
  if (!described) return undefined;
  const choices = new Map(choicesOf(described.schemaNode).map((choice) => [`${choice}`, choice]));
  const suggestion = choices.has(node.value)
    ? node.value
    : (intendedChoice(node.value, choices) ?? closestName(node.value, choices.keys()));
  const choice =
    suggestion === undefined || choices.get(suggestion) === node.value ? undefined : choices.get(suggestion);
  const text = valueSnippet(analysis, choice);
  if (text === undefined) return undefined;
  const edits = [{ start, end, text }];
  // A type hint may reject the value that the schema wants.
  const { error } = edited(analysis, edits).check();
  return error && !analysis.check().error ? undefined : { to: text, edits };
}

/** In VIBE and YAML, `yes` and `off` are strings, so only the schema rejects them. */
function intendedChoice(word: string, choices: ReadonlyMap<string, unknown>): string | undefined {
  const boolean = intendedBoolean(word);
  return boolean && typeof choices.get(boolean) === 'boolean' ? boolean : undefined;
}

/** Fixes a misspelt variable, or the misspelt segment of a reference. */
function misspeltUse(analysis: Analysis, diagnostic: Diagnostic): Change | undefined {
  const { document } = analysis;
  for (const { node, path } of document ? usesOf(document) : []) {
    if (!covers(diagnostic, node.start)) continue;
    const change =
      node.kind === 'variable'
        ? misspeltVariable(analysis, node, path)
        : node.kind === 'reference' && misspeltSegment(analysis, node, path);
    if (change) return change;
  }
  return undefined;
}

function misspeltVariable(analysis: Analysis, use: VariableNode, path: KeyPath): Change | undefined {
  const known = variablesAt(analysis, use).map(({ name }) => name);
  const own = describePath(analysis, path)?.schemaNode.env ?? [];
  const names = [known, own, hostVariables(analysis)].flat().filter((name) => /^\w+$/.test(name));
  const text = closestName(use.name, names);
  return text === undefined ? undefined : { to: quoteName(text), edits: [{ ...nameOf(use), text }] };
}

function misspeltSegment(analysis: Analysis, reference: ReferenceNode, path: KeyPath): Change | undefined {
  const segment = analysis.tree && segmentsOf(reference, path, analysis.tree).at(-1);
  // A segment that contains an escape has no range.
  if (!segment || segment.entry || segment.start === segment.end) return undefined;
  const choices = choicesFor(analysis, reference, path, segment);
  const suggestion = closestName(
    segment.name,
    choices.map(({ name }) => name),
  );
  const choice = choices.find(({ name }) => name === suggestion);
  if (!choice) return undefined;
  const edits = [{ start: choice.start, end: choice.end, text: choice.text }];
  const after = edited(analysis, edits);
  return resolvesFurther(after, reference.start, choice) ? { to: quoteName(choice.name), edits } : undefined;
}

/** Whether the reference at `start` now resolves, or at least fails only after the edited segment. */
function resolvesFurther(analysis: Analysis, start: number, edit: TextEdit): boolean {
  const { document, tree } = analysis;
  const { value } = analysis.recover().links.get(start) ?? {};
  if (analysis.check().links.has(start) || (value && !isUnset(value))) return true;
  const { node, path = [] } = (document && usesOf(document).find((use) => use.node.start === start)) ?? {};
  const last = node?.kind === 'reference' && tree ? segmentsOf(node, path, tree).at(-1) : undefined;
  return !!last && !last.entry && last.start >= edit.start + edit.text.length;
}

function edited({ text, dialect, options }: Analysis, edits: readonly TextEdit[]): Analysis {
  return new Analysis(applyTextEdits(text, edits), dialect, options);
}
