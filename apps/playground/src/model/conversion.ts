import { type Analysis, attempt, type Diagnostic, faultsOf } from '@polyconf/language-service';
import { ConfigError, type Dialect } from 'polyconf';
import { type ObjectValue, walkValues, writeTree } from 'polyconf/internal';
import { count } from './wording';

export interface Conversion {
  /** Empty if there are refusals. */
  readonly text: string;
  readonly refusals: readonly Diagnostic[];
  /** What the text leaves behind, because only values are written. */
  readonly losses: readonly string[];
}

/** Writes a text that loads from its value tree, which unlike a plain value can tell `1.0` from `1`. */
export function convert(analysis: Analysis, target: Dialect): Conversion {
  const { loaded, losses } = analysis.check();
  const root = loaded?.root as ObjectValue;
  const text = attempt(() => writeTree(target.write, root, { frames: false }));
  if (text instanceof ConfigError) return { text: '', refusals: faultsOf(text), losses: [] };

  const { comments, references, annotations } = losses.count(root, analysis.dialect, text, target);
  let fromEnv = 0;
  walkValues(root, (node) => {
    if ('value' in node && node.env && node.env.role !== 'default') fromEnv++;
  });
  const sentences: [number, string][] = [
    [comments, `Drops ${count(comments, 'comment')}.`],
    [annotations, `Drops the labels or hints of ${count(annotations, 'value')}.`],
    [references, `Flattens ${count(references, 'reference')}.`],
    [fromEnv, `Writes out ${count(fromEnv, 'value')} from the environment.`],
  ];
  return { text, refusals: [], losses: sentences.filter(([number]) => number > 0).map(([, sentence]) => sentence) };
}
