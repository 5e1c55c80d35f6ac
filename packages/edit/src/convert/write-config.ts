import type { Document, DocumentOptions, ObjectValue } from '@polyconf/core';
import { ConfigError } from '@polyconf/core';
import { detailsOf } from '@polyconf/core/internal';
import type { EditableDialect } from '../support/edit-support';
import type { PortabilityIssue } from '../support/portability';
import { isSameValue } from '../tree/compare';
import type { CommentMap } from './comment-map';
import { LiteralStyler } from './restyle';
import { TargetDialect } from './target';
import { CommentWriter, expandForComments } from './write-comments';

export interface WriteOptions extends DocumentOptions {
  readonly commentMap?: CommentMap;
  /**
   * The dialect that the tree was read in. If it is given, numbers keep their form, and values their hints and labels.
   */
  readonly from?: EditableDialect;
}

export interface WrittenConfig {
  readonly text: string;
  /** The value tree that `text` reads back as. */
  readonly root: ObjectValue;
  /** How many of the comments in `commentMap` are in the text. */
  readonly comments: number;
  /** What the language's original tools would reject or misread, in whatever form it was written. */
  readonly issues: readonly PortabilityIssue[];
}

/**
 * Writes a value tree with its comments, formatted as by `polyconf fmt`. The dialect's writer makes the plain text, and
 * everything else is inserted afterwards, so that `stringify` needs none of this code. The result is parsed and
 * compared before it is returned.
 */
export function writeConfig(root: ObjectValue, dialect: EditableDialect, options: WriteOptions = {}): WrittenConfig {
  const { commentMap, from } = options;
  const version = (from && dialect.editing.newerVersionOf?.(root.source.text, from)) ?? dialect;
  const target = new TargetDialect(version, options);
  const plain = target.parse(target.write(root));
  // Each attempt keeps less of the source, until one reads back as the same value. For example, an unquoted BarkML
  // label can run into the key after it.
  const written =
    (from && tryWrite(root, target, plain, options)) ??
    (from && tryWrite(root, target, plain, { from, commentMap, quotesText: true })) ??
    tryWrite(root, target, plain, { commentMap }) ??
    tryWrite(root, target, plain, {});
  if (written) return written;
  throw new ConfigError({ code: 'unrepresentable', reason: `${dialect.name} does not read back what it wrote` });
}

interface DecorateOptions extends WriteOptions {
  /** Keeps the quotes around BarkML versions and symbols that the source wrote without them. */
  readonly quotesText?: boolean;
}

function tryWrite(
  root: ObjectValue,
  target: TargetDialect,
  plain: Document,
  options: DecorateOptions,
): WrittenConfig | undefined {
  try {
    const { document, comments, expected } = decorate(root, target, plain, options);
    if (document.comments.length !== expected) return undefined;
    const portable = target.makePortable(document);
    const read = target.resolve(portable);
    if (!isSameValue(read, root)) return undefined;
    return { text: portable.source.text, root: read, comments, issues: target.portabilityIssues(portable) };
  } catch (error) {
    if (error instanceof ConfigError && (options.from || options.commentMap)) return undefined;
    throw error;
  }
}

interface Decorated {
  readonly document: Document;
  /** How many of the source's comments were placed. */
  readonly comments: number;
  /** How many comments the document must have. */
  readonly expected: number;
}

function decorate(root: ObjectValue, target: TargetDialect, plain: Document, options: DecorateOptions): Decorated {
  const { commentMap, from, quotesText = false } = options;
  const { commentSyntax, indent } = target;
  let document = plain;
  if (from && commentSyntax) {
    const isSameLanguage = from.editing.commentSyntax === commentSyntax;
    const ast = detailsOf(root.source).root;
    const statements = (isSameLanguage && ast && commentSyntax.arrange?.(root, ast)) || root;
    if (statements !== root) document = target.parse(target.write(statements));
    const textEdits = new LiteralStyler(target, isSameLanguage, quotesText).restyle(
      target.locations(document),
      statements,
    );
    document = target.applyEdits(document, textEdits);
  }
  document = target.format(document);
  if (!commentMap || !commentSyntax) return { document, comments: 0, expected: plain.comments.length };
  const expanded = target.applyEdits(
    document,
    expandForComments(target.locations(document), commentMap, commentSyntax, indent),
  );
  const writer = new CommentWriter(expanded.source, commentSyntax, indent);
  const commented = target.applyEdits(expanded, writer.write(target.locations(expanded), commentMap));
  if (commented !== document) document = target.format(commented);
  return { document, comments: writer.placed, expected: plain.comments.length + writer.written };
}
