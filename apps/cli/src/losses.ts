import type { Dialect, Limits, Value } from 'polyconf';
import { assemble, detailsOf, parseDocumentWith, runSync, type Span, TextLayer, walkValues } from 'polyconf/internal';
import { count } from './terminal';

/** Finds what a conversion leaves behind, because it writes values and nothing else. */
export class Losses {
  private readonly imported = new Set<Span['source']>();
  private references = 0;

  readonly onLink = (_from: Span, target: Span | undefined, value?: Value): void => {
    if (value) this.references++;
    else if (target) this.imported.add(target.source);
  };

  /** One sentence for each kind of loss. `text` is `root` as `to` wrote it. */
  describe(root: Value, from: Dialect, text: string, to: Dialect, limits?: Partial<Limits>): string[] {
    const comments = [root.source, ...this.imported]
      .filter((source) => !detailsOf(source).confidential)
      .reduce((sum, source) => sum + parseDocumentWith(from.grammar, source.text, { limits }).comments.length, 0);
    const references = this.references + countNodes(root, (node) => 'value' in node && node.env?.role === 'default');
    let annotations = countAnnotations(root);
    if (annotations > 0) {
      const options = { dialect: to, limits: { ...limits, maxBytes: Infinity } };
      annotations -= countAnnotations(runSync(assemble(new TextLayer(text), options)).root);
    }
    const losses: [number, string][] = [
      [comments, `dropped ${count(comments, 'comment')}`],
      [references, `flattened ${count(references, 'reference')} to variables or other values`],
      [this.imported.size, `flattened ${count(this.imported.size, 'import')}`],
      [annotations, `dropped the labels or type hints of ${count(annotations, 'value')}`],
    ];
    return losses.filter(([number]) => number > 0).map(([, sentence]) => sentence);
  }
}

function countAnnotations(root: Value): number {
  return countNodes(root, (node, hasLabelledKey) => hasLabelledKey || !!(node.label ?? node.hint));
}

function countNodes(root: Value, matches: (node: Value, hasLabelledKey: boolean) => boolean): number {
  let found = 0;
  walkValues(root, (node, _path, entry) => {
    if (matches(node, entry?.label !== undefined)) found++;
  });
  return found;
}
