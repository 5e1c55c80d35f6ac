import type {
  ArrayNode,
  Comment,
  Directive,
  Document,
  Entry,
  Node,
  ObjectNode,
  Scalar,
  ScalarValues,
} from '../ast/ast';
import { newList, TreeArray, TreeEntry, TreeObject, TreeScalar } from '../ast/nodes';
import { contentStart } from '../ast/source';
import type { Source, Span } from '../ast/span';
import { FEW_ENTRIES, keySpan } from '../ast/walk';
import type { ConfigError } from '../errors/config-error';
import { duplicateKey } from '../errors/messages';
import type { ErrorCode } from '../errors/problem';
import { limitProblem } from '../options/limits';
import { createError, type Settings } from '../options/settings';
import { Char, codeAt } from '../text/char';
import type { CharClass } from './char-class';
import { chooseHint } from './choose-hint';
import { borrowCodes, returnCodes } from './codes';
import { findMarkdownFence } from './markdown-fence';
import { addWarning } from './warnings';

/** The optional details of a syntax error. */
export interface FaultDetails {
  /** The error code. The default is `syntax`. */
  readonly code?: ErrorCode;
  /** Where the underlined text ends. By default one character is underlined. */
  readonly end?: number;
  readonly hint?: string;
  /** The specification's name for the error. The default comes from the grammar's `specCodes`. */
  readonly specCode?: string;
}

/** The likely cause of a syntax error that the parser detects somewhere else. */
export interface LikelyCause extends Omit<FaultDetails, 'code'> {
  readonly reason: string;
  readonly start: number;
}

/** A cursor over one text. A grammar uses it to read characters, create AST nodes and report errors. */
export interface Scanner {
  readonly source: Source;
  readonly text: string;
  readonly strict: boolean;
  /** The cursor. It starts after any BOM. */
  offset: number;
  /** Whether the AST is already the final value. Set it to false if the grammar's `resolve` must run. */
  literal: boolean;

  /** Returns the character code at the cursor, or -1 at the end of the text. */
  peek(): number;
  /** Moves past the character at the cursor if it is `code`, and returns whether it was. */
  take(code: number): boolean;
  /** Moves past all `characters` at the cursor, and returns the next character code. */
  skip(characters: CharClass): number;
  /** Moves past all `characters` at the cursor, and returns them as a string. */
  name(characters: CharClass): string;
  /**
   * Reads the quoted string at the cursor, and returns its content. `readSpecial` is called at each character that is
   * not `plain`, and at the end of the text. It must move the cursor and return the decoded text, or throw.
   */
  quoted(plain: CharClass, readSpecial: (scanner: Scanner, opener: number) => string): string;

  /** Enters the container that opens at `start`, and enforces `maxDepth`. Do not call it for the root. */
  enter(start: number): void;
  /** Leaves the container that was entered last. */
  leave(): void;
  /** Records the key that is being read, so that errors below it have a path and hide secrets. */
  noteKey(key: string): void;
  /** Like `noteKey`, but throws if `entries` already has the key. */
  claimKey(entries: readonly Entry[], key: string, start: number, end: number): void;
  /** Like `noteKey`, but leaves a duplicate key for the grammar's `resolve` to handle. */
  admitKey(entries: readonly Entry[], key: string): void;
  /** Finds a key among the `entries` read so far. It stays fast for a large object that is still growing. */
  findKey(entries: readonly Entry[], key: string): Entry | undefined;

  /** Creates an empty array for a container's children. It acts like `[]`, but stays fast over many large texts. */
  list<Child>(): Child[];
  /** Creates a node that ends at the cursor. */
  scalar<Kind extends keyof ScalarValues>(kind: Kind, value: ScalarValues[Kind], start: number): Scalar<Kind>;
  /** Creates a node that ends at `end`, by default the cursor. */
  object(entries: readonly Entry[], start: number, end?: number): ObjectNode;
  /** Creates a node that ends at `end`, by default the cursor. */
  array(items: readonly Node[], start: number, end?: number): ArrayNode;
  /** Creates an entry that begins at `start`, by default with its key. */
  entry(key: string, keyStart: number, keyEnd: number, value: Node, start?: number): Entry;
  /** Records a comment that ends at the cursor. */
  comment(start: number): void;
  /** Finishes the parse, and returns the AST. */
  document(root: ObjectNode, directives?: readonly Directive[]): Document;

  /** Creates a syntax error at `start`, by default the cursor. The reason must not quote a value. */
  error(reason: string, start?: number, details?: FaultDetails): ConfigError;
  /** Creates the error for a text that ends inside `what`, such as `'string'`, which opened at `start`. */
  unclosed(what: string, start: number, closer: string, specCode?: string): ConfigError;
  /** Warns about valid text at `start` that is almost surely a mistake. The reason must not quote a value. */
  warn(reason: string, start: number, details?: Pick<FaultDetails, 'end' | 'hint'>): void;
}

/** Dialects use this class and never extend it, so that its methods stay monomorphic. */
export class TextScanner implements Scanner {
  readonly source: Source;
  readonly text: string;
  readonly strict: boolean;
  offset: number;
  literal = true;

  /** The text as bytes. The array may be shared, and is valid only during the parse. */
  readonly codes: Uint8Array;
  /** If set, this is reported instead of any syntax error. `path` is the path at the time that it was recorded. */
  private likelyCause: (LikelyCause & { readonly path: string[] }) | undefined = undefined;
  private readonly settings: Settings;
  private readonly maxDepth: number;
  private readonly comments: Comment[] | undefined;
  private depth = 0;
  /** The key being read at each depth. */
  private readonly openKeys: (string | undefined)[] = [undefined];
  /** The keys of each large object that is being read. */
  private indexes: WeakMap<readonly Entry[], Map<string, Entry>> | undefined = undefined;

  constructor(source: Source, settings: Settings, keepComments: boolean) {
    this.source = source;
    this.text = source.text;
    this.codes = borrowCodes(this.text);
    this.strict = settings.strict;
    this.offset = contentStart(this.text);
    this.settings = settings;
    this.maxDepth = settings.limits.maxDepth;
    this.comments = keepComments ? [] : undefined;
  }

  peek(): number {
    const code = this.codes[this.offset] as number;
    return code < Char.FirstNonAscii ? code : codeAt(this.text, this.offset);
  }

  take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.offset++;
    return true;
  }

  skip(characters: CharClass): number {
    const { codes } = this;
    let { offset } = this;
    let code = codes[offset] as number;
    while (characters[code] === 1) code = codes[++offset] as number;
    this.offset = offset;
    return code < Char.FirstNonAscii ? code : codeAt(this.text, offset);
  }

  name(characters: CharClass): string {
    const start = this.offset;
    this.skip(characters);
    return this.text.slice(start, this.offset);
  }

  quoted(plain: CharClass, readSpecial: (scanner: Scanner, opener: number) => string): string {
    const { text } = this;
    const quote = this.peek();
    const opener = this.offset++;
    let code = this.skip(plain);
    let value = text.slice(opener + 1, this.offset);
    while (code !== quote) {
      value += readSpecial(this, opener);
      const start = this.offset;
      code = this.skip(plain);
      value += text.slice(start, this.offset);
    }
    this.offset++;
    return value;
  }

  enter(start: number): void {
    if (this.depth >= this.maxDepth) {
      const { reason, ...details } = limitProblem('maxDepth', this.settings.limits);
      throw this.error(reason, start, details);
    }
    this.openKeys[++this.depth] = undefined;
  }

  leave(): void {
    this.depth--;
  }

  noteKey(key: string): void {
    this.openKeys[this.depth] = key;
  }

  claimKey(entries: readonly Entry[], key: string, start: number, end: number): void {
    this.noteKey(key);
    const earlier = this.findKey(entries, key);
    if (!earlier) return;
    const { reason, code, hint } = duplicateKey(key, this.span(start, end), keySpan(earlier));
    throw this.error(reason, start, { code, hint, end });
  }

  admitKey(entries: readonly Entry[], key: string): void {
    this.noteKey(key);
    if (this.literal && this.findKey(entries, key)) this.literal = false;
  }

  findKey(entries: readonly Entry[], key: string): Entry | undefined {
    if (entries.length > FEW_ENTRIES) return this.indexOf(entries).get(key);
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index] as Entry;
      if (entry.key === key) return entry;
    }
    return undefined;
  }

  list<Child>(): Child[] {
    return newList();
  }

  scalar<Kind extends keyof ScalarValues>(kind: Kind, value: ScalarValues[Kind], start: number): Scalar<Kind> {
    return new TreeScalar(kind, value, this.source, start, this.offset);
  }

  object(entries: readonly Entry[], start: number, end: number = this.offset): ObjectNode {
    return new TreeObject(entries, this.source, start, end);
  }

  array(items: readonly Node[], start: number, end: number = this.offset): ArrayNode {
    return new TreeArray(items, this.source, start, end);
  }

  entry(key: string, keyStart: number, keyEnd: number, value: Node, start: number = keyStart): Entry {
    return new TreeEntry(key, start, keyStart, keyEnd, value);
  }

  comment(start: number): void {
    const { comments, text } = this;
    // A parser that looks ahead passes a comment twice.
    if (!comments || start < (comments.at(-1)?.end ?? 0)) return;
    const end = text.charCodeAt(this.offset - 1) === Char.CarriageReturn ? this.offset - 1 : this.offset;
    comments.push({ text: text.slice(start, end), start, end });
  }

  document(root: ObjectNode, directives: readonly Directive[] = []): Document {
    returnCodes(this.codes);
    const literal = this.literal && directives.length === 0;
    return { source: this.source, root, directives, comments: this.comments ?? [], literal };
  }

  error(reason: string, start: number = this.offset, details: FaultDetails = {}): ConfigError {
    const { code = 'syntax', end = start + 1, specCode } = details;
    const isGrammatical = code === 'syntax' || code === 'indentation';
    const cause = isGrammatical && (findMarkdownFence(this.text, start) ?? this.likelyCause);
    if (cause) {
      const { start: from, end: to = from + 1, ...rest } = cause;
      return createError(this.settings, { code: 'syntax', path: [], ...rest, at: this.span(from, to) });
    }
    const at = this.span(Math.min(start, this.text.length), Math.min(end, this.text.length));
    const hint = isGrammatical ? chooseHint(at, details.hint) : details.hint;
    return createError(this.settings, { code, reason, hint, specCode, at, path: this.openPath() });
  }

  /** Records the cause to report for any later syntax error. Only the first call has an effect. */
  noteLikelyCause(cause: LikelyCause): void {
    this.likelyCause ??= { ...cause, path: this.openPath() };
  }

  unclosed(what: string, start: number, closer: string, specCode?: string): ConfigError {
    const hint = `the file ends inside this ${what}: add the closing ${closer}, or check whether the file was cut short`;
    return this.error(`this ${what} is never closed`, start, { hint, specCode });
  }

  warn(reason: string, start: number, { end = start + 1, hint }: Pick<FaultDetails, 'end' | 'hint'> = {}): void {
    const { warnings } = this.settings;
    if (!warnings) return;
    const last = warnings.at(-1);
    // A parser that looks ahead passes a place twice.
    if (last?.at?.source === this.source && last.at.start === start && last.reason === reason) return;
    addWarning(warnings, { reason, hint, at: this.span(start, end), path: this.openPath() });
  }

  private openPath(): string[] {
    return this.openKeys.slice(0, this.depth + 1).filter((key) => key !== undefined);
  }

  private span(start: number, end: number): Span {
    return { source: this.source, start, end };
  }

  private indexOf(entries: readonly Entry[]): Map<string, Entry> {
    this.indexes ??= new WeakMap();
    let index = this.indexes.get(entries);
    if (!index) {
      index = new Map();
      this.indexes.set(entries, index);
    }
    for (let next = index.size; next < entries.length; next++) {
      const entry = entries[next] as Entry;
      index.set(entry.key, entry);
    }
    return index;
  }
}
