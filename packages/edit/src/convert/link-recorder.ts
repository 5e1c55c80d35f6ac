import {
  type Document,
  type DocumentOptions,
  type Node,
  type ObjectValue,
  parseDocumentWith,
  type Source,
  type Span,
  type Value,
} from '@polyconf/core';
import { childOf, detailsOf, type Link } from '@polyconf/core/internal';
import type { EditableDialect } from '../support/edit-support';
import type { CommentMap } from './comment-map';
import { readCommentMap } from './read-comments';

/** Records the imports and references that a load resolves, since the resulting value tree does not show them. */
export class LinkRecorder {
  private readonly imported = new Set<Source>();
  private readonly uses = new Set<Span>();

  readonly onLink = (from: Span, target: Span | undefined, value?: Value): void => {
    // A template is counted by the references inside it, and an object that takes a default by its schema.
    if (value && 'entries' in from) return;
    if (value && !('parts' in from)) this.uses.add(from);
    else if (target) this.imported.add(target.source);
  };

  /** Uses of variables, references and macros. */
  get references(): number {
    return this.uses.size;
  }

  get imports(): number {
    return this.imported.size;
  }

  /**
   * Reads and counts the comments of the main file and its imports. Those of a `.env` file are left out, as they may be
   * secret.
   */
  comments(
    root: ObjectValue,
    dialect: EditableDialect,
    { limits }: DocumentOptions,
  ): { commentMap: CommentMap; comments: number; schemas: number } {
    const sources = new Map<Source, Source>();
    let comments = 0;
    let schemas = 0;
    // A load does not keep comments, so each file is parsed again.
    const parse = (source: Source): Document => {
      const document = parseDocumentWith(dialect.grammar, source.text, { limits: { ...limits, maxBytes: Infinity } });
      sources.set(document.source, source);
      comments += document.comments.length;
      schemas += document.schemas?.length ?? 0;
      return document;
    };
    const importedBy = ({ source, start, end }: Span): Document[] =>
      [...this.imported]
        .filter((each) => {
          const { importedAt: at, confidential } = detailsOf(each);
          return !confidential && !!at && at.source === sources.get(source) && at.start >= start && at.start < end;
        })
        .map(parse);
    const main = parse(root.source);
    const commentMap = readCommentMap(main, dialect, importedBy);
    if (dialect.editing.commentSyntax) comments = commentMap.all().length;
    followMerges(commentMap, main.root, root);
    return { commentMap, comments, schemas };
  }
}

/**
 * The comments of a layer and its imports, by the key that each belongs to. `links` are those that its load recorded.
 */
export function commentMapOf(layer: ObjectValue, dialect: EditableDialect, links: readonly Link[]): CommentMap {
  const recorder = new LinkRecorder();
  for (const { from, target, value } of links) recorder.onLink(from, target, value);
  return recorder.comments(layer, dialect, {}).commentMap;
}

/** Moves the comments of a merge key, YAML's `<<`, to the first key that it brings in. */
function followMerges(commentMap: CommentMap, written: Node, value: Value | undefined): void {
  if (commentMap.children.size === 0) return;
  const descend = (segment: string | number, node: Node): void => {
    const own = commentMap.children.get(`${segment}`);
    if (own) followMerges(own, node, childOf(value, segment));
  };
  if (written.kind === 'array') for (const [index, item] of written.items.entries()) descend(index, item);
  if (written.kind !== 'object' || value?.kind !== 'object') return;
  for (const { key, form, value: node } of written.entries) {
    const merge = form === 'control' && !childOf(value, key) ? commentMap.children.get(key) : undefined;
    if (merge) {
      const own = new Set(written.entries.map((entry) => entry.key));
      const firstMerged = value.entries.find((entry) => !own.has(entry.key));
      const { above, below } = firstMerged ? commentMap.at([firstMerged.key]) : commentMap;
      for (const line of [...merge.above, ...merge.within(), ...merge.under]) (firstMerged ? above : below).push(line);
      commentMap.children.delete(key);
    }
    descend(key, node);
  }
}
