import { Char } from '../text/char';
import type { EnvUse, KeyPath, ObjectNode, ScalarNode } from './ast';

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

/** What a load's schema says about secrets, in a form that errors can use while the text is still being parsed. */
export interface SecretKeys {
  /** The names of its secret keys, at any depth. */
  readonly names: readonly string[];
  /** Whether a key is one of `names`, or a typo for one. */
  resemble(key: string): boolean;
  /** Whether the schema has a key of this name with `secret: false`, and none that is secret. */
  isPublic(key: string): boolean;
  /** Whether the schema has a key of this name at any depth, or this is a typo for one that is not secret. */
  isKnown(key: string): boolean;
  /** Looks a path up. The path may leave out array indexes, as a parser's does. */
  at(path: KeyPath): PathSecrecy;
}

export interface PathSecrecy {
  /** The index of the first segment that the schema marks as secret, or -1. */
  readonly secretDepth: number;
  /** The index at which a segment is, or would be, the key of a record with secret keys. Otherwise -1. */
  readonly secretKeyDepth: number;
  /** The value at the path has `secret: false`. */
  readonly isPublic: boolean;
  /** The object that the path ends in has a secret key. */
  readonly hasSecretSibling: boolean;
}

export interface SourceDetails {
  readonly kind?: Source['kind'];
  readonly file?: string;
  /** What messages call it. */
  readonly name?: string;
  /** The variable, or the like, whose text is all that it gives. */
  readonly variable?: Omit<EnvUse, 'role'>;
  /** The kind of value that this text takes the place of. */
  readonly replaces?: ScalarNode['kind'] | 'object' | 'array';
  /** It stands for a default of the schema, which an override has changed a part of. */
  readonly isDefault?: boolean;
  /** Its place among the layers of a load. */
  readonly layer?: number;
  readonly importedAt?: Span;
  /** The provider that fetched it. Fetched text can never read files or variables. */
  readonly provider?: { readonly name: string; readonly isSecret: boolean };
  /** No message may quote its text. */
  readonly confidential?: boolean;
  readonly secretKeys?: SecretKeys;
  /** Its parser gives plain values, so the offsets of its nodes mean nothing. */
  lacksPositions?: boolean;
  /** Where a check has found secrets. No key above them need say so. */
  secretSpans?: Span[];
  /** The AST, once there is one: it tells which keys stand above an offset. */
  root?: ObjectNode;
  /**
   * The entries of its large objects by key. One table for all sources would hold each tree through the collections of
   * the young generation, which then take as long as the parse.
   */
  indexes?: WeakMap<object, Map<string, unknown>>;
}

const CHECKPOINT_INTERVAL = 256;

/** The text is private so that logging a node cannot print a config's secrets. */
export class TextSource implements Source {
  readonly kind: Source['kind'];
  readonly file: string | undefined;
  readonly #text: string;
  readonly #details: SourceDetails;
  /** The line at every `STRIDE` units, as far as it was asked. An index of all lines could outweigh the text. */
  #checkpoints: Line[] | undefined;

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
    const text = this.#text;
    this.#checkpoints ??= [{ line: 1, start: contentStart(text) }];
    const checkpoints = this.#checkpoints;
    const index = Math.floor(offset / CHECKPOINT_INTERVAL);
    for (let next = checkpoints.length; next <= index; next++) {
      checkpoints.push(
        lineAt(text, checkpoints[next - 1] as Line, (next - 1) * CHECKPOINT_INTERVAL, next * CHECKPOINT_INTERVAL),
      );
    }
    const { line, start } = lineAt(text, checkpoints[index] as Line, index * CHECKPOINT_INTERVAL, offset);
    return { line, column: Math.max(0, offset - start) + 1 };
  }
}

interface Line {
  readonly line: number;
  readonly start: number;
}

/** The line that `offset` is on, given the one that `from` is on. */
function lineAt(text: string, { line, start }: Line, from: number, offset: number): Line {
  const found = { line, start };
  for (let at = from; at < offset; at++) {
    if (text.charCodeAt(at) !== Char.LineFeed) continue;
    found.line++;
    found.start = at + 1;
  }
  return found;
}

export function detailsOf(source: Source): SourceDetails {
  return (source as TextSource).details ?? {};
}

/** The place among the layers of a source, or of the file that imports it. */
export function layerOf(source: Source): number {
  let details = detailsOf(source);
  while (details.importedAt) details = detailsOf(details.importedAt.source);
  return details.layer ?? 0;
}

/** Whether a source is a document that someone wrote, with keys to point at. */
export function isDocument(source: Source): boolean {
  return source.kind === 'text' && !detailsOf(source).variable;
}

/** The offset of the first character after any BOM. */
export function contentStart(text: string): number {
  return text.startsWith('\uFEFF') ? 1 : 0;
}

export function lineStartAt(source: Source, offset: number): number {
  return offset - source.position(offset).column + 1;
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
