// Where a node is written.

/** A range of text in a source. Offsets count UTF-16 code units from 0, and `end` is exclusive. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** A line and column. Both start at 1, and columns count UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The text that nodes point into. */
export interface Source {
  /** `text` is a document. `env` is an override and `values` is an object from code; their `text` is empty. */
  readonly kind: 'text' | 'env' | 'values';
  /** The absolute path, if the text is a file's. */
  readonly file: string | undefined;
  readonly text: string;
  /** The line and column of an offset. Only LF ends a line, and a BOM takes no column. */
  position(offset: number): Position;
}
