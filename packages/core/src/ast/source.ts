// `SourceText`, the text that nodes point into, with its line positions and the internal details of where it came from.
import { Char } from '../text/char';
import type { EnvUse, KeyPath, ObjectNode, ScalarNode } from './ast';
import type { Position, Source, Span } from './span';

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

/** What polyconf knows about a source besides its public fields. Read it with `detailsOf`. */
export interface SourceDetails {
  readonly kind?: Source['kind'];
  readonly file?: string;
  /** The name to show in messages. */
  readonly name?: string;
  /** The variable, flag or secret file whose text is the only value of this source. */
  readonly variable?: Omit<EnvUse, 'role'>;
  /** The kind of the value that this source overrides. */
  readonly replaces?: ScalarNode['kind'] | 'object' | 'array';
  /** Whether the source is a schema default that an override has partly changed. */
  readonly isDefault?: boolean;
  /** The index of its layer in the load. */
  readonly layer?: number;
  readonly importedAt?: Span;
  /** The provider that fetched it. Fetched text can never read files or variables. */
  readonly provider?: { readonly name: string; readonly isSecret: boolean };
  /** Whether messages must never quote its text. */
  readonly confidential?: boolean;
  readonly secretKeys?: SecretKeys;
  /** Set if its parser returns plain values, in which case the offsets of its nodes are meaningless. */
  lacksPositions?: boolean;
  /** The spans that validation found to be secret, even though their keys may not look secret. */
  secretSpans?: Span[];
  /** The AST, set after parsing. `keysAbove` uses it to find the path of an offset. */
  root?: ObjectNode;
  /**
   * Caches the entries of its large objects by key. The cache is per source because a global WeakMap keeps each tree
   * alive through minor garbage collections, which then take as long as the parse.
   */
  indexes?: WeakMap<object, Map<string, unknown>>;
}

const CHECKPOINT_INTERVAL = 256;

/** The text is private so that logging a node cannot print a config's secrets. */
export class SourceText implements Source {
  readonly kind: Source['kind'];
  readonly file: string | undefined;
  readonly #text: string;
  readonly #details: SourceDetails;
  /**
   * The line at each multiple of `CHECKPOINT_INTERVAL`, filled in on demand. An index of every line could be larger
   * than the text.
   */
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

/** Finds the line that contains `offset`, scanning forward from the known line at `from`. */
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
  return (source as SourceText).details ?? {};
}

/** Returns the index of a source's layer. An imported file belongs to the layer that imports it. */
export function layerOf(source: Source): number {
  let details = detailsOf(source);
  while (details.importedAt) details = detailsOf(details.importedAt.source);
  return details.layer ?? 0;
}

/** Whether a source is a config document, and not a single variable or values from code. */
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
