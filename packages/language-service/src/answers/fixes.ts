import { closestName, quoteName } from '@polyconf/core/internal/loader';
import { applySplices } from '@polyconf/core/internal/rewrite';
import { Analysis } from '../analysis/analysis';
import { describePath } from '../analysis/key-facts';
import { keyAt, spotsOf, usesOf } from '../analysis/keys';
import { covers, type Edit, type Extent } from '../analysis/nodes';
import { namesIn, stepsOf } from '../analysis/references';
import { spellValue } from '../analysis/spelling';
import { hostVariables, nameOf, variablesAt } from '../analysis/variables';
import { completionsAt } from '../completion';
import { choicesOf } from '../completion/from-schema';
import { type Diagnostic, diagnosticsOf } from './diagnostics';
import { renamePath } from './rename';

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  readonly diagnostic: Diagnostic;
}

type Change = { readonly to: string; readonly edits: readonly Edit[] };

/** Each takes a rename's checks, and a selection may hold a whole file. */
const MOST_FIXED = 10;

/** The cures for the diagnostics that touch an extent. */
export function fixesAt(analysis: Analysis, { start, end }: Extent): Fix[] {
  return diagnosticsOf(analysis)
    .filter((each) => each.start <= end && start <= each.end && !each.imported && each.severity !== 'hint')
    .slice(0, MOST_FIXED)
    .flatMap((diagnostic) => {
      const change = changeFor(analysis, diagnostic);
      return change ? { title: `Change to ${change.to}`, edits: change.edits, diagnostic } : [];
    });
}

function changeFor(analysis: Analysis, diagnostic: Diagnostic): Change | undefined {
  const { code } = diagnostic;
  if (code?.startsWith('undefined-')) return misspeltUse(analysis, diagnostic);
  if (code === 'syntax' || code === 'file-not-found') return closestOffer(analysis, diagnostic);
  return misspeltKey(analysis, diagnostic) ?? misspeltValue(analysis, diagnostic);
}

/** For a word without its quotes, a lone name that leads nowhere, or an import's path: what completion has for its place. */
function closestOffer(analysis: Analysis, { start, end }: Diagnostic): Change | undefined {
  const written = analysis.text.slice(start, end);
  if (!/^(?:[\w-]+|(["']).+\1)$/.test(written)) return undefined;
  const inner = /^["']/.test(written) ? end - 1 : end;
  const offers = completionsAt(analysis, inner).filter(
    (each) => each.kind !== 'key' && each.kind !== 'folder' && start <= each.start && each.end === inner,
  );
  const typed = analysis.text.slice(offers[0]?.start, inner);
  const names = offers.map(({ filter }) => filter);
  const meant = offers[names.indexOf(names.includes(typed) ? typed : (closestName(typed, names) ?? ''))];
  if (!meant || meant.text === typed) return undefined;
  const to = meant.kind === 'value' ? meant.label : quoteName(meant.label);
  return { to, edits: [{ start: meant.start, end: meant.end, text: meant.text }] };
}

function misspeltKey(analysis: Analysis, { start, replacement }: Diagnostic): Change | undefined {
  const key = analysis.document && keyAt(analysis.document, start);
  if (key?.start !== start || replacement === undefined) return undefined;
  const renaming = renamePath(analysis, key.path, replacement);
  return 'edits' in renaming ? { to: quoteName(replacement), edits: renaming.edits } : undefined;
}

function misspeltValue(analysis: Analysis, { code, start, end }: Diagnostic): Change | undefined {
  const spots = analysis.document && code === 'schema' ? [...spotsOf(analysis.document, start)] : [];
  const { node, path = [] } = spots.find((spot) => spot.node.start === start && spot.node.end === end) ?? {};
  const described = node?.kind === 'string' && describePath(analysis, path);
  if (!described) return undefined;
  const choices = new Map(choicesOf(described.description).map((choice) => [`${choice}`, choice]));
  const meant = choices.has(node.value) ? node.value : closestName(node.value, choices.keys());
  const choice = meant === undefined || choices.get(meant) === node.value ? undefined : choices.get(meant);
  const text = spellValue(analysis, choice);
  if (text === undefined) return undefined;
  const edits = [{ start, end, text }];
  // A type hint may refuse the value that the schema wants.
  const { fault } = new Analysis(applySplices(analysis.text, edits), analysis.dialect, analysis.options).check();
  return fault && !analysis.check().fault ? undefined : { to: text, edits };
}

/** A variable, or the step at which a reference goes astray. */
function misspeltUse(analysis: Analysis, diagnostic: Diagnostic): Change | undefined {
  const { document, tree } = analysis;
  const change = ({ start, end }: Extent, name: string, candidates: Iterable<string>): Change[] => {
    const text = closestName(name, candidates);
    return text === undefined ? [] : [{ to: quoteName(text), edits: [{ start, end, text }] }];
  };
  const uses = document ? usesOf(document).filter(({ node }) => covers(diagnostic, node.start)) : [];
  return uses.flatMap(({ node, path }) => {
    if (node.kind === 'variable') {
      const known = variablesAt(analysis, node).map(({ name }) => name);
      const own = describePath(analysis, path)?.description.env ?? [];
      return change(nameOf(node), node.name, [known, own, hostVariables(analysis)].flat());
    }
    const step = node.kind === 'reference' && tree ? stepsOf(node, path, tree).at(-1) : undefined;
    return step && !step.entry
      ? change(
          step,
          step.name,
          namesIn(step.holder).map(([name]) => name),
        )
      : [];
  })[0];
}
