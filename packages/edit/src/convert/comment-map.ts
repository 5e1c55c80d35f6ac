import type { KeyPath } from '@polyconf/core';

/** What a comment says, in no language: without markers, and with LF between its lines. */
export interface Remark {
  readonly text: string;
  /** The opener that the text was written hard against, as in `#!` or `#####`. */
  readonly touches?: string;
}

export const BLANK_LINE = null;
export type Line = Remark | typeof BLANK_LINE;

/** The comments and blank lines that belong to a value, and to each value inside it. */
export class Commentary {
  /** The lines before it. For the root, the head of the file. */
  readonly above: Line[] = [];
  /** The comments on its first line. */
  readonly beside: Remark[] = [];
  /** By key, or by index as text. */
  readonly members = new Map<string, Commentary>();
  /** The lines after its last member. */
  readonly below: Line[] = [];
  /** The comments behind its closing bracket. For the root, the end of the file. */
  readonly after: Line[] = [];
  /** The lines that follow it and speak of it, not of the next value. */
  readonly under: Line[] = [];

  /** The commentary of a value inside this one. It is made if there is none. */
  at(path: KeyPath): Commentary {
    let found: Commentary = this;
    for (const step of path) {
      const member = found.members.get(`${step}`) ?? new Commentary();
      found.members.set(`${step}`, member);
      found = member;
    }
    return found;
  }

  /** What is said of the value itself: by the comments directly above it, and by those beside it. */
  description(): string | undefined {
    const own = [...this.above.slice(this.above.lastIndexOf(BLANK_LINE) + 1), ...this.beside];
    return own.length > 0 ? own.map((remark) => remark?.text).join('\n') : undefined;
  }

  /** Every comment that stands between its brackets, in order. */
  inner(): Remark[] {
    const ofMembers = [...this.members.values()].flatMap((member) => member.all());
    return [...ofMembers, ...remarksOf(this.below)];
  }

  /** Every comment from its first line to its last. */
  within(): Remark[] {
    return [...this.beside, ...this.inner(), ...remarksOf(this.after)];
  }

  all(): Remark[] {
    return [...remarksOf(this.above), ...this.within(), ...remarksOf(this.under)];
  }
}

export function remarksOf(lines: readonly Line[]): Remark[] {
  return lines.filter((line) => line !== BLANK_LINE);
}

/** Spreading would overflow the stack on a file of very many comments. */
export function append<Item>(list: Item[], items: readonly Item[]): void {
  for (const item of items) list.push(item);
}
