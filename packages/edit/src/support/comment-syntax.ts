import type { Node, ObjectNode, ObjectValue, ScalarNode, Value, ValueEntry } from '@polyconf/core';
import type { TextEdit } from '../text/text-edits';
import type { NodeLocation } from '../tree/node-location';

/** The markers around a comment's text. Without a closer, the comment ends at the end of its line. */
export interface CommentMarkers {
  readonly opener: string;
  readonly closer?: string;
}

/** What conversion needs to know about a language: how it writes comments, hints and labels. */
export interface CommentSyntax {
  /** Every kind of comment. The first is the one that is written. */
  readonly comments: readonly [CommentMarkers, ...CommentMarkers[]];
  /** Whether the language's own tools want white space after the opener. */
  readonly needsSpace?: boolean;
  /** The extensions of the files that may have comments, if not all may. */
  readonly commentedExtensions?: readonly string[];

  /** Whether a comment with this text would change how the file is read, as `# barkml: 0.10` does. */
  isPragma?(text: string): boolean;
  /** Whether a container with brackets cannot be spread over lines. */
  staysOnItsLine?(node: Node): boolean;
  /**
   * Where a value's end-of-line comment goes, if not after the value: on the key's line, on the value's first line, or
   * on none.
   */
  besideAt?(node: Node): 'key' | 'value' | 'nowhere' | undefined;
  /** Adds a header for an implied table, such as `a` in `[a.b]`. */
  declare?(location: NodeLocation): TextEdit | undefined;

  /** Whether some parsers of the language read this form of a number differently. */
  isMisread?(literal: string): boolean;
  /** Adds a type hint to a written value, if it can have one there. */
  hint?(location: NodeLocation, text: string): TextEdit | undefined;
  /** Adds the label that `value` had in the source to a written value. */
  label?(location: NodeLocation, value: Value, entry: ValueEntry | undefined): TextEdit | undefined;
  /** Restores labelled blocks in a tree that was read in this language, as entries with `qualifiers`. */
  arrange?(root: ObjectValue, written: ObjectNode): ObjectValue;
  /**
   * Describes how other parsers might read a literal differently. The words complete a note that starts "read 1 value".
   */
  caveat?(node: ScalarNode, literal: string): string | undefined;
}
