import type { WritableDialect } from '@polyconf/core/internal';
import type { Formatter, Layout } from '../layout/layout';
import type { CommentSyntax } from './comment-syntax';
import type { EditSession, Edits } from './edit-session';
import type { PortabilityCheck } from './portability';

/** What this package needs to know about a language. Each dialect exports it from its `/edit` entry. */
export interface EditSupport {
  /** Enables formatting and editing. */
  readonly layout?: Layout;
  /** Enables editing for a language that no `Layout` describes. */
  readonly edits?: (session: EditSession) => Edits;
  /** Enables formatting for a language that no `Layout` describes. */
  readonly formatter?: Formatter;
  /** Enables conversion with comments. */
  readonly commentSyntax?: CommentSyntax;
  /** Finds what the language's original tools would reject or misread, so that it can be fixed or reported. */
  readonly checkPortability?: PortabilityCheck;
  /**
   * Returns a newer version of this dialect if the text to convert is written in it, so that conversion keeps the
   * version. `from` is the dialect that read the text.
   */
  readonly newerVersionOf?: (text: string, from: EditableDialect) => EditableDialect | undefined;
}

/** A dialect together with its support for editing. For a user's own dialect, `editing` is empty. */
export interface EditableDialect extends WritableDialect {
  readonly editing: EditSupport;
}
