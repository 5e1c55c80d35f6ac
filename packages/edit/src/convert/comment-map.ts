import type { KeyPath } from '@polyconf/core';

/** What a comment says, in no language: without markers, and with LF between its lines. */
export interface CommentText {
  readonly text: string;
  /** The opener that the text was written hard against, as in `#!` or `#####`. */
  readonly touches?: string;
}

export const BLANK_LINE = null;
export type Line = CommentText | typeof BLANK_LINE;

/** The comments and blank lines that belong to a value, and to each value inside it. */
export class CommentMap {
  /** The lines before it. For the root, the head of the file. */
  readonly above: Line[] = [];
  /** The comments on its first line. */
  readonly beside: CommentText[] = [];
  /** By key, or by index as text. */
  readonly children = new Map<string, CommentMap>();
  /** The lines after its last member. */
  readonly below: Line[] = [];
  /** The comments behind its closing bracket. For the root, the end of the file. */
  readonly after: Line[] = [];
  /** The lines that follow it and speak of it, not of the next value. */
  readonly under: Line[] = [];

  /** The commentary of a value inside this one. It is made if there is none. */
  at(path: KeyPath): CommentMap {
    let found: CommentMap = this;
    for (const segment of path) {
      const child = found.children.get(`${segment}`) ?? new CommentMap();
      found.children.set(`${segment}`, child);
      found = child;
    }
    return found;
  }

  /** What is said of the value itself: by the comments directly above it, and by those beside it. */
  description(): string | undefined {
    const own = [...this.above.slice(this.above.lastIndexOf(BLANK_LINE) + 1), ...this.beside];
    return own.length > 0 ? own.map((comment) => comment?.text).join('\n') : undefined;
  }

  /** Every comment that stands between its brackets, in order. */
  inner(): CommentText[] {
    const ofChildren = [...this.children.values()].flatMap((child) => child.all());
    return [...ofChildren, ...commentsIn(this.below)];
  }

  /** Every comment from its first line to its last. */
  within(): CommentText[] {
    return [...this.beside, ...this.inner(), ...commentsIn(this.after)];
  }

  all(): CommentText[] {
    return [...commentsIn(this.above), ...this.within(), ...commentsIn(this.under)];
  }
}

export function commentsIn(lines: readonly Line[]): CommentText[] {
  return lines.filter((line) => line !== BLANK_LINE);
}

/** Spreading would overflow the stack on a file of very many comments. */
export function append<Item>(list: Item[], items: readonly Item[]): void {
  for (const item of items) list.push(item);
}
