import type { Node, ObjectNode, ObjectValue, ScalarNode, Value, ValueEntry } from '@polyconf/core';
import type { TextEdit } from '../text/text-edits';
import type { NodeLocation } from '../tree/node-location';

/** What stands around a comment's text. Without a closer, the comment ends with its line. */
export interface CommentMarkers {
  readonly opener: string;
  readonly closer?: string;
}

/** What conversion needs to know of a language: all that it writes besides values. */
export interface CommentSyntax {
  /** Every kind of comment. The first is the one that is written. */
  readonly comments: readonly [CommentMarkers, ...CommentMarkers[]];
  /** Whether the language's own tools want white space after the opener. */
  readonly needsSpace?: boolean;
  /** The extensions of the files that may have comments, if not all may. */
  readonly commentedExtensions?: readonly string[];

  /** Whether a comment with this text would tell a reader of the language how to read. */
  isPragma?(text: string): boolean;
  /** Whether a container with brackets cannot be spread over lines. */
  staysOnItsLine?(node: Node): boolean;
  /** Where a comment beside a value goes, if not after its end: on its key's line, or on its own first one. */
  besideAt?(node: Node): 'key' | 'value' | 'nowhere' | undefined;
  /** Gives a line of its own to a table that is only a step in the header of another. */
  declare?(location: NodeLocation): TextEdit | undefined;

  /** Whether some readers of the language take this spelling of a number for something else. */
  isMisread?(literal: string): boolean;
  /** Gives a written value a type hint, if one can stand there. */
  hint?(location: NodeLocation, text: string): TextEdit | undefined;
  /** Gives a written value the label that `value` was read with. */
  label?(location: NodeLocation, value: Value, entry: ValueEntry | undefined): TextEdit | undefined;
  /** Turns a tree that was read in this language back into statements whose `qualifiers` follow their keys. */
  arrange?(root: ObjectValue, written: ObjectNode): ObjectValue;
  /** Says what is doubtful about the way that a literal of this language was read. The words follow "read 1 value". */
  caveat?(node: ScalarNode, literal: string): string | undefined;
}
