import type { Losses } from 'polyconf/internal';
import { count } from './terminal';

/** One sentence for each kind of loss. */
export function describeLosses({ comments, references, imports, annotations }: Losses): string[] {
  const losses: [number, string][] = [
    [comments, `dropped ${count(comments, 'comment')}`],
    [references, `flattened ${count(references, 'reference')} to variables or other values`],
    [imports, `flattened ${count(imports, 'import')}`],
    [annotations, `dropped the labels or type hints of ${count(annotations, 'value')}`],
  ];
  return losses.filter(([number]) => number > 0).map(([, sentence]) => sentence);
}
