import { ConfigError, type Dialect, type Value } from 'polyconf';
import { assemble, runSync, TextLayer, walkValues, writeTree } from 'polyconf/internal';
import { attempt, type Fault, faultsOf, type Loaded, type SyntaxDocument } from './analysis';
import { count } from './wording';

export interface Conversion {
  /** Empty if there are refusals. */
  readonly text: string;
  readonly refusals: readonly Fault[];
  /** What the text leaves behind, because only values are written. */
  readonly losses: readonly string[];
}

/** Writes from the value tree, which unlike a plain value can tell `1.0` from `1`. */
export function convert(document: SyntaxDocument, { root, references }: Loaded, target: Dialect): Conversion {
  const text = attempt(() => writeTree(target.write, root, { frames: false }));
  if (text instanceof ConfigError) return { text: '', refusals: faultsOf(text), losses: [] };

  const defaults = countValues(root, (node) => 'value' in node && node.env?.role === 'default');
  const fromEnv = countValues(root, (node) => 'value' in node && !!node.env && node.env.role !== 'default');
  const annotations = lostAnnotations(root, text, target);
  const losses: [number, string][] = [
    [document.comments.length, `Drops ${count(document.comments.length, 'comment')}.`],
    [annotations, `Drops the labels or hints of ${count(annotations, 'value')}.`],
    [references + defaults, `Flattens ${count(references + defaults, 'reference')}.`],
    [fromEnv, `Writes out ${count(fromEnv, 'value')} from the environment.`],
  ];
  return { text, refusals: [], losses: losses.filter(([number]) => number > 0).map(([, sentence]) => sentence) };
}

function lostAnnotations(root: Value, text: string, dialect: Dialect): number {
  const before = countAnnotations(root);
  if (before === 0) return 0;
  return before - countAnnotations(runSync(assemble(new TextLayer(text), { dialect })).root);
}

function countAnnotations(root: Value): number {
  return countValues(root, (node, hasLabelledKey) => hasLabelledKey || !!(node.label ?? node.hint));
}

function countValues(root: Value, matches: (node: Value, hasLabelledKey: boolean) => boolean): number {
  let found = 0;
  walkValues(root, (node, _path, entry) => {
    if (matches(node, entry?.label !== undefined)) found++;
  });
  return found;
}
