import type { ObjectNode } from './ast';

/** A stretch of a source. Offsets count UTF-16 units from 0, and `end` is exclusive. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** A place as people count it: from 1, in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The text that nodes point into. */
export interface Source {
  /** `env` stands for an override and `values` for values from code. Neither has any text. */
  readonly kind: 'text' | 'env' | 'values';
  /** The absolute path, if the text is a file's. */
  readonly file: string | undefined;
  readonly text: string;
  /** The line and column of an offset. Only LF ends a line, and a BOM takes no column. */
  position(offset: number): Position;
}

export interface SourceDetails {
  readonly kind?: Source['kind'];
  readonly file?: string;
  /** What messages call it. */
  readonly name?: string;
  /** The variable that an override was read from. */
  readonly variable?: string;
  /** Its place among the layers of a load. */
  readonly layer?: number;
  readonly importedAt?: Span;
  /** No message may quote its text. */
  readonly confidential?: boolean;
  /** The AST, once there is one: it tells which keys stand above an offset. */
  root?: ObjectNode;
}

/** The text is private so that logging a node cannot print a config's secrets. */
export class TextSource implements Source {
  readonly kind: Source['kind'];
  readonly file: string | undefined;
  readonly #text: string;
  readonly #details: SourceDetails;
  #lineStarts: number[] | undefined;

  constructor(text: string, details: SourceDetails = {}) {
    this.kind = details.kind ?? 'text';
    this.file = details.file;
    this.#text = text;
    this.#details = details;
  }

  get text(): string {
    return this.#text;
  }

  get details(): SourceDetails {
    return this.#details;
  }

  position(offset: number): Position {
    this.#lineStarts ??= findLineStarts(this.#text);
    const index = Math.max(
      0,
      lastAtOrBefore(this.#lineStarts, offset, (start) => start),
    );
    return { line: index + 1, column: Math.max(0, offset - (this.#lineStarts[index] ?? 0)) + 1 };
  }
}

export function detailsOf(source: Source): SourceDetails {
  return (source as TextSource).details ?? {};
}

/** The offset of the first character after any BOM. */
export function contentStart(text: string): number {
  return text.startsWith('\uFEFF') ? 1 : 0;
}

/** The index of the last of the ordered `items` that starts at or before `offset`, or -1. */
export function lastAtOrBefore<Item>(items: readonly Item[], offset: number, startOf: (item: Item) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (startOf(items[middle] as Item) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

function findLineStarts(text: string): number[] {
  const starts = [contentStart(text)];
  for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
  return starts;
}
