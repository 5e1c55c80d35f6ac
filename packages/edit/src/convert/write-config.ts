import type { Document, DocumentOptions, ObjectValue } from '@polyconf/core';
import { ConfigError } from '@polyconf/core';
import { detailsOf } from '@polyconf/core/internal';
import type { EditableDialect } from '../support';
import type { Commentary } from './comment-map';
import { Respeller } from './literal-style';
import { isSameValue, Target } from './target';
import { CommentWriter, unfolding } from './write-comments';

export interface WriteOptions extends DocumentOptions {
  readonly commentary?: Commentary;
  /** The dialect that the tree was read in. With it, numbers keep their spelling, and values their hints and labels. */
  readonly from?: EditableDialect;
}

export interface Written {
  readonly text: string;
  /** The text's own value tree. */
  readonly root: ObjectValue;
  /** How many of the commentary's remarks are in the text. */
  readonly comments: number;
}

/**
 * Writes a value tree with its comments, laid out as `fmt` would. The dialect's writer makes the plain text and all
 * else is spliced into that, so that `stringify` carries none of it. The result is read back before it is returned.
 */
export function writeConfig(root: ObjectValue, dialect: EditableDialect, options: WriteOptions = {}): Written {
  const { commentary, from } = options;
  const target = new Target(dialect, options);
  const plain = target.parse(target.write(root));
  // A text without quotes that reads back alone may run into what follows it, and the value always comes first.
  const written =
    (from && attempt(root, target, plain, options)) ??
    (from && attempt(root, target, plain, { from, commentary, quotesText: true })) ??
    attempt(root, target, plain, { commentary }) ??
    attempt(root, target, plain, {});
  if (written) return written;
  throw new ConfigError({ code: 'unrepresentable', reason: `${dialect.name} does not read back what it wrote` });
}

interface Adornments extends WriteOptions {
  readonly quotesText?: boolean;
}

function attempt(root: ObjectValue, target: Target, plain: Document, options: Adornments): Written | undefined {
  try {
    const { document, comments, expected } = adorn(root, target, plain, options);
    const read = target.resolve(document);
    const isFaithful = document.comments.length === expected && isSameValue(read, root);
    return isFaithful ? { text: document.source.text, root: read, comments } : undefined;
  } catch (error) {
    if (error instanceof ConfigError && (options.from || options.commentary)) return undefined;
    throw error;
  }
}

interface Adorned {
  readonly document: Document;
  /** How many remarks were placed. */
  readonly comments: number;
  /** How many comments the document must have. */
  readonly expected: number;
}

function adorn(root: ObjectValue, target: Target, plain: Document, options: Adornments): Adorned {
  const { commentary, from, quotesText = false } = options;
  const { notation, unit } = target;
  let document = plain;
  if (from && notation) {
    const isNative = from.editing.notation === notation;
    const ast = detailsOf(root.source).root;
    const statements = (isNative && ast && notation.arrange?.(root, ast)) || root;
    if (statements !== root) document = target.parse(target.write(statements));
    const splices = new Respeller(target, isNative, quotesText).respell(target.places(document), statements);
    document = target.revise(document, splices);
  }
  document = target.format(document);
  if (!commentary || !notation) return { document, comments: 0, expected: plain.comments.length };
  const unfolded = target.revise(document, unfolding(target.places(document), commentary, notation, unit));
  const writer = new CommentWriter(unfolded.source, notation, unit);
  const commented = target.revise(unfolded, writer.write(target.places(unfolded), commentary));
  if (commented !== document) document = target.format(commented);
  return { document, comments: writer.placed, expected: plain.comments.length + writer.written };
}
