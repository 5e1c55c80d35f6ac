import type { Document, KeyPath, Node, Problem } from '@polyconf/core';
import { ConfigError, type ObjectValue, type Value, type ValueEntry } from '@polyconf/core';
import {
  type Child,
  describeKind,
  formatPath,
  isPlaceholder,
  toIndex,
  type WritableDialect,
  writeTree,
  writtenChildOf,
} from '@polyconf/core/internal';
import type { Layout } from '../layout/layout';
import { applyTextEdits, type Range, type TextEdit } from '../text/text-edits';
import { nest, newEntry } from '../tree/build';
import { type Container, isContainer, sizeOf } from '../tree/containers';
import { locate, type PathMatch } from '../tree/locate';

/** Parses and resolves the versions of a text during an edit. */
export interface DocumentReader {
  readonly dialect: WritableDialect;
  readonly layout: Layout | undefined;
  readonly options: { readonly frames?: boolean };
  parse(text: string): Document;
  /** Resolves a document without the environment, and without imports if it can. Returns the error if that fails. */
  resolve(document: Document): ObjectValue | ConfigError;
}

/** The range of a child, and its key or index. */
export interface ChildRange extends Range {
  readonly segment: string | number;
}

export function toChildRanges(children: readonly Child[]): ChildRange[] {
  return children.map(({ start, end, entry }, index) => ({ start, end, segment: entry?.key ?? index }));
}

/** The basic changes that every edit is made of. Each changes the session's text, and none checks the result. */
export interface Edits {
  /** Writes a value whole, with any missing parents. */
  set(path: KeyPath, value: Value): void;
  remove(path: KeyPath): void;
  /** The children of a container in source order, or `undefined` if they cannot be reordered. */
  childrenAt(path: KeyPath): readonly ChildRange[] | undefined;
  /** Every range in which the last key of a path is written, for a language whose AST does not have them all. */
  keysAt?(path: KeyPath): readonly Range[];
}

/** Thrown to stop a dry run at its first text edits, because its next step would need their result. */
class DryRunStop {
  readonly textEdits: readonly TextEdit[];

  constructor(textEdits: readonly TextEdit[]) {
    this.textEdits = textEdits;
  }
}

/** The current version of a document during an edit, and the errors that reject the edit. */
export class EditSession {
  readonly reader: DocumentReader;
  document: Document;
  private isDryRun = false;

  constructor(document: Document, reader: DocumentReader) {
    this.document = document;
    this.reader = reader;
  }

  get text(): string {
    return this.document.source.text;
  }

  /** Applies text edits that change `path`, and reparses the text. */
  apply(textEdits: readonly TextEdit[], path: KeyPath): void {
    if (this.isDryRun) throw new DryRunStop(textEdits);
    if (textEdits.length === 0) return;
    try {
      this.document = this.reader.parse(applyTextEdits(this.text, textEdits));
    } catch (error) {
      if (!(error instanceof ConfigError) || error.code === 'limit') throw error;
      throw this.unsafeEditError(path);
    }
  }

  /**
   * Returns the first text edits that `change` would apply, or none if it is rejected. The document does not change.
   */
  dryRun(change: () => void): readonly TextEdit[] {
    this.isDryRun = true;
    try {
      change();
    } catch (stop) {
      if (stop instanceof DryRunStop) return stop.textEdits;
      if (!(stop instanceof ConfigError)) throw stop;
    } finally {
      this.isDryRun = false;
    }
    return [];
  }

  /** Runs `change`, and undoes it if it returns false or throws a `ConfigError`. */
  attempt(change: () => boolean): boolean {
    const before = this.document;
    try {
      if (change()) return true;
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
    }
    this.document = before;
    return false;
  }

  /** The value at a path, or what is written there if the document does not resolve. */
  valueAt(path: KeyPath, document: Document = this.document): Node | undefined {
    const resolved = this.reader.resolve(document);
    return path.reduce<Node | undefined>(writtenChildOf, resolved instanceof ConfigError ? document.root : resolved);
  }

  /** Throws if the dialect's writer rejects the value or a key on its path. */
  assertWritable(path: KeyPath, value: Value): void {
    writeTree(this.reader.dialect.write, nest(path.map(String), value) as ObjectValue, this.reader.options);
  }

  /** The child to add to `ancestor`, the deepest existing node on a path: `value`, wrapped in its missing parents. */
  newChildFor(ancestor: PathMatch, path: KeyPath, value: Value, size: number | undefined): Value {
    const below = path.slice(ancestor.depth + 1);
    if (size !== undefined && toIndex(path[ancestor.depth] ?? '') !== size)
      throw this.missingItemError(ancestor, path, size);
    if (below.some((segment) => typeof segment === 'number' && segment !== 0))
      throw this.missingItemError(ancestor, path, 0);
    return nest(below, value);
  }

  /** Copies the value at the first `depth` segments of a path, and sets `value` at the end of the path in the copy. */
  copyWith(path: KeyPath, depth: number, value: Value, written: Node): Value {
    if (depth === path.length) return value;
    const node = this.valueAt(path.slice(0, depth));
    const segment = path[depth] as string | number;
    if (!node || !isContainer(node)) throw this.notAContainerError({ node: node ?? written, depth }, path);
    const old = node as Value & Container;
    const child = this.valueAt(path.slice(0, depth + 1))
      ? this.copyWith(path, depth + 1, value, written)
      : this.newChildFor({ node, depth, index: 0 }, path, value, old.kind === 'array' ? sizeOf(old) : undefined);
    if (old.kind === 'array')
      return { ...old, items: (old.items as Value[]).toSpliced(toIndex(segment) ?? 0, 1, child) };
    const entries = old.entries as ValueEntry[];
    const index = entries.findIndex(({ key }) => key === `${segment}`);
    return {
      ...old,
      entries: entries.toSpliced(index === -1 ? entries.length : index, 1, newEntry(`${segment}`, child)),
    };
  }

  notAContainerError({ node, depth }: Pick<PathMatch, 'node' | 'depth'>, path: KeyPath): ConfigError {
    const what = isPlaceholder(node) ? `written as a ${node.kind}` : describeKind(node);
    const reason = `cannot edit ${formatPath(path)}: ${formatPath(path.slice(0, depth))} is ${what}`;
    const hint = node.kind === 'reference' ? 'edit the value that it copies' : 'replace that value as a whole';
    return this.error({ code: 'type-mismatch', reason, hint, at: node, path });
  }

  unsafeEditError(path: KeyPath, { root }: Document = this.document): ConfigError {
    const { matches, ancestor } = locate(root, path);
    const reason = 'this cannot be edited without disturbing what is written around it';
    const hint = this.reader.layout ? 'format the file first, or edit it by hand' : 'edit it by hand';
    return this.error({ code: 'unrepresentable', reason, hint, at: (matches[0] ?? ancestor).node, path });
  }

  error(problem: Problem): ConfigError {
    return new ConfigError(problem, this.reader.options);
  }

  private missingItemError({ node }: PathMatch, path: KeyPath, freeIndex: number): ConfigError {
    const hint = `the next free index is ${freeIndex}`;
    return this.error({ code: 'missing-key', reason: `there is no item ${formatPath(path)}`, hint, at: node, path });
  }
}
