import type { KeyFacts } from '../analysis/key-facts';
import type { Edit, Extent } from '../analysis/nodes';

/** An offer to put `text` in the place of what is being typed. Its later lines have their whole indentation. */
export interface Completion extends Edit {
  readonly label: string;
  readonly kind: 'key' | 'value' | 'variable' | 'reference' | 'file' | 'folder';
  /** What to match the typed text with, from `start` to the cursor. */
  readonly filter: string;
  /** What to select afterwards, in offsets of `text`. By default the cursor goes to its end. */
  readonly selection?: Extent;
  /** One short line. */
  readonly detail?: string;
  readonly about?: KeyFacts;
  /** There is more to offer where it leaves the cursor. */
  readonly continues?: boolean;
}

/** For an offer on a name that needs no spelling. */
export function named(kind: Completion['kind'], name: string, { start, end }: Extent, detail?: string): Completion {
  return { kind, label: name, text: name, filter: name, start, end, detail };
}
