import { type Dialect, type Limits, parseDocumentWith, type Source, type Span, type Value } from '@polyconf/core';
import { detailsOf, runSync, walkValues } from '@polyconf/core/internal/loader';
import { assemble } from '../assemble';
import { TextLayer } from '../sources/text';

/** How much of each kind a conversion leaves behind. */
export interface Losses {
  readonly comments: number;
  /** Uses of variables, references and macros. */
  readonly references: number;
  readonly imports: number;
  /** Values whose label or type hint is gone. */
  readonly annotations: number;
}

/** Follows a load, to tell what a conversion of it loses by writing values and nothing else. */
export class LossCounter {
  private readonly imported = new Set<Source>();
  private readonly references = new Set<Span>();

  readonly onLink = (from: Span, target: Span | undefined, value?: Value): void => {
    // A template counts by the references inside it.
    if (value && !('parts' in from)) this.references.add(from);
    else if (target) this.imported.add(target.source);
  };

  /** `text` is `root` as the dialect `to` wrote it. */
  count(root: Value, from: Dialect, text: string, to: Dialect, limits?: Partial<Limits>): Losses {
    const comments = [root.source, ...this.imported]
      .filter((source) => !detailsOf(source).confidential)
      .reduce((sum, source) => sum + parseDocumentWith(from.grammar, source.text, { limits }).comments.length, 0);
    let annotations = countAnnotations(root);
    if (annotations > 0) {
      const options = { dialect: to, limits: { ...limits, maxBytes: Infinity } };
      annotations -= countAnnotations(runSync(assemble(new TextLayer(text), options)).root);
    }
    return { comments, references: this.references.size, imports: this.imported.size, annotations };
  }
}

function countAnnotations(root: Value): number {
  let found = 0;
  walkValues(root, (node, _path, entry) => {
    if (entry?.label ?? node.label ?? node.hint) found++;
  });
  return found;
}
