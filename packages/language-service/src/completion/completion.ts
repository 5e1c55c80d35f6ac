import type { Range, TextEdit } from '@polyconf/edit';
import type { KeyFacts } from '../analysis/key-facts';

/** A suggestion to replace what is being typed with `text`. Any further lines of `text` are already indented. */
export interface Completion extends TextEdit {
  readonly label: string;
  readonly kind: 'key' | 'value' | 'variable' | 'reference' | 'file' | 'folder';
  /** The text that the editor matches against what was typed, from `start` to the cursor. */
  readonly filter: string;
  /** What to select afterwards, in offsets of `text`. By default the cursor goes to its end. */
  readonly selection?: Range;
  /** A description of one short line. */
  readonly detail?: string;
  readonly about?: KeyFacts;
  /** Whether the editor should open the completion list again after inserting this. */
  readonly continues?: boolean;
}

/** Creates a completion for a name that needs no quotes or escapes. */
export function named(kind: Completion['kind'], name: string, { start, end }: Range, detail?: string): Completion {
  return { kind, label: name, text: name, filter: name, start, end, detail };
}
