import type { Document, Entry, KeyPath, Node, ObjectNode, Value } from '@polyconf/core';
import { isPlaceholder } from '@polyconf/core/internal';
import { EditSession, type Edits } from '../support/edit-session';
import { describeDirectives, describeNodes, isSameLines, isUnchanged, readsAs } from '../tree/compare';
import { isContainer } from '../tree/containers';
import { locate } from '../tree/locate';
import type { EditableDocument } from './editable-document';
import { LayoutEdits } from './layout-edits';
import { patch } from './patch';
import { preserveComments } from './preserve-comments';
import { renameInSession } from './rename';
import { editVariable, variableDefinitionAt } from './variables';

/** Edits one path of a document. It returns a result only after checking that nothing else has changed. */
export class Editor {
  private readonly original: Document;
  private readonly reader: EditableDocument;
  private readonly session: EditSession;
  private readonly edits: Edits;

  constructor(document: Document, reader: EditableDocument) {
    const { edits, layout } = reader.dialect.editing;
    this.original = document;
    this.reader = reader;
    this.session = new EditSession(document, reader);
    this.edits = edits ? edits(this.session) : new LayoutEdits(this.session, reader.required(layout));
  }

  /** Replaces the whole value at a path, or removes it if `value` is `undefined`. */
  edit(path: KeyPath, value: Value | undefined): Document {
    const { original, reader, session } = this;
    if (path.length === 0) throw session.error({ code: 'missing-key', reason: 'an edit needs the path of a key' });
    const definition = variableDefinitionAt(original, path);
    if (definition) return editVariable(session, reader.required(reader.layout), definition, path, value);
    const { matches, ancestor } = locate(original.root, path);
    const copied = value && matches.length === 0 && copiesChildren(ancestor.node) && session.valueAt(path);
    if (copied && isUnchanged(copied, value)) return original;
    const parent = matches.length > 0 ? ancestor.node : session.valueAt(path) && session.valueAt(path.slice(0, -1));
    if (value) preserveComments(session, path, value, () => this.edits.set(path, value));
    else this.edits.remove(path);
    const nodeAt = (segments: KeyPath): Node | undefined =>
      locate(session.document.root, segments).matches.at(-1)?.node;
    const isMade = value ? readsAs(nodeAt(path), value) : matches.length === 0 || !!nodeAt(path.slice(0, -1));
    // When an item is removed, the next one takes its path.
    if (isMade && this.keepsAllBut(path, !value && parent?.kind === 'array')) return session.document;
    throw session.unsafeEditError(path, original);
  }

  /**
   * Changes only what differs between the container at a path and `value`. Returns `undefined` if that is not possible.
   */
  patch(path: KeyPath, value: Value): Document | undefined {
    const { session, edits } = this;
    const written = locate(this.original.root, path).matches.at(-1)?.node;
    if (path.length === 0 || !written || !isContainer(written)) return undefined;
    // With a merge key or a schema's defaults, the resolved value differs from the written one. Either may match.
    const isRead = (): boolean =>
      [session.valueAt(path), locate(session.document.root, path).matches.at(-1)?.node].some((node) =>
        readsAs(node, value),
      );
    // A reference to a later child changes along with that child, so a second pass may be needed to correct it.
    const isPatched = (passes: number): boolean =>
      passes > 0 && patch(session, edits, path, value) && (isRead() || isPatched(passes - 1));
    const isMade = session.attempt(() => isPatched(2) && this.keepsAllBut(path));
    return isMade ? session.document : undefined;
  }

  /** Renames the last key of a path. */
  rename(path: KeyPath, name: string): Document {
    return renameInSession(this.session, this.edits, path, name);
  }

  private keepsAllBut(path: KeyPath, isTakenOver = false): boolean {
    const { original, session } = this;
    const edited = session.document;
    const scope = this.scopeOf(path);
    const isKept = (before: Node | undefined, after: Node | undefined, changed: KeyPath, isLast = true): boolean =>
      !!before &&
      !!after &&
      isSameLines(describeOutside(before, changed, false), describeOutside(after, changed, isTakenOver && isLast));
    return (
      isKept(original.root, edited.root, scope, scope.length === path.length) &&
      isSameLines(describeDirectives(original), describeDirectives(edited)) &&
      (scope.length === path.length ||
        isKept(session.valueAt(scope, original), session.valueAt(scope), path.slice(scope.length)))
    );
  }

  /**
   * The path of the value that an edit may rewrite. It is shorter than `path` if that leads into a reference or an
   * inherited value.
   */
  private scopeOf(path: KeyPath): KeyPath {
    const { matches, ancestor } = locate(this.original.root, path);
    if (matches.length > 0) return path;
    if (isPlaceholder(ancestor.node)) return path.slice(0, ancestor.depth);
    const missing = path.slice(0, ancestor.depth + 1);
    return this.session.valueAt(missing, this.original) ? missing : path;
  }
}

/** Whether a node takes children from elsewhere: a reference, or a map with YAML's `<<`. */
function copiesChildren(node: Node): boolean {
  return node.kind === 'reference' || (node.kind === 'object' && node.entries.some(({ form }) => form === 'control'));
}

/**
 * Describes a tree without the containers above `changed`. The value at `changed` is left out too, unless `isTakenOver`
 * says that the next item has moved there.
 */
function describeOutside(root: Node, changed: KeyPath, isTakenOver: boolean): string[] {
  const skip = (path: KeyPath): 'node' | 'subtree' | undefined => {
    if (path.some((segment, index) => index < changed.length && `${segment}` !== `${changed[index]}`)) return undefined;
    if (path.length < changed.length) return 'node';
    return isTakenOver ? undefined : 'subtree';
  };
  return describeNodes(root, skip, byKey);
}

/** Keys are compared in sorted order, because removing a TOML line can change the position of its table. */
function byKey({ entries }: ObjectNode): Entry[] {
  return entries.toSorted((left, right) => Number(left.key > right.key) - Number(left.key < right.key));
}
