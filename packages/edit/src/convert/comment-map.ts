// `CommentMap`, which carries comments from one language to another by the path of the value that they belong to.
import type { KeyPath } from '@polyconf/core';

/** The text of a comment, independent of any language: without its markers, and with LF between its lines. */
export interface CommentText {
  readonly text: string;
  /** The comment's opener, if no space followed it, as in `#!` or `#####`. */
  readonly touches?: string;
}

export const BLANK_LINE = null;
export type CommentOrBlank = CommentText | typeof BLANK_LINE;

/** The comments and blank lines that belong to a value, and to each value inside it. */
export class CommentMap {
  /** The lines before the value. For the root, they are the file's header. */
  readonly above: CommentOrBlank[] = [];
  /** The comments on its first line. */
  readonly beside: CommentText[] = [];
  /** The comments of each child, by its key or its index. */
  readonly children = new Map<string, CommentMap>();
  /** The lines after its last child, inside the container. */
  readonly below: CommentOrBlank[] = [];
  /** The comments after its closing bracket. For the root, they are those at the end of the file. */
  readonly after: CommentOrBlank[] = [];
  /** The lines that follow the value and are about it, not about the next one. */
  readonly under: CommentOrBlank[] = [];

  /** Returns the comments of the value at a path, and creates an empty map if there is none. */
  at(path: KeyPath): CommentMap {
    let found: CommentMap = this;
    for (const segment of path) {
      const child = found.children.get(`${segment}`) ?? new CommentMap();
      found.children.set(`${segment}`, child);
      found = child;
    }
    return found;
  }

  /** The value's description: the comments directly above it and those on its first line. */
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

export function commentsIn(lines: readonly CommentOrBlank[]): CommentText[] {
  return lines.filter((line) => line !== BLANK_LINE);
}

/** Adds items to a list. `push(...items)` would overflow the stack on a file with very many comments. */
export function append<Item>(list: Item[], items: readonly Item[]): void {
  for (const item of items) list.push(item);
}
