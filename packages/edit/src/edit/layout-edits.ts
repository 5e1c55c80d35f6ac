import type { ConfigError, KeyPath, Node, ObjectValue, Value, ValueEntry } from '@polyconf/core';
import {
  asFloat,
  childOf,
  childrenOf,
  describeKind,
  formatPath,
  isPlaceholder,
  writeOrThrow,
} from '@polyconf/core/internal';
import type { Layout } from '../layout/layout';
import type { ChildRange, EditSession, Edits } from '../support/edit-session';
import { toChildRanges } from '../support/edit-session';
import type { TextEdit } from '../text/text-edits';
import { emptyLike, nest } from '../tree/build';
import { isUnchanged } from '../tree/compare';
import { type Container, isContainer, sizeOf } from '../tree/containers';
import { isBlock, locate, type PathMatch } from '../tree/locate';
import { ContainerEditor, type ContainerMatch } from './container-editor';

/** The edits of a language that a `Layout` describes. */
export class LayoutEdits implements Edits {
  private readonly session: EditSession;
  private readonly layout: Layout;

  constructor(session: EditSession, layout: Layout) {
    this.session = session;
    this.layout = layout;
  }

  set(path: KeyPath, value: Value): void {
    const { session } = this;
    const { matches, ancestor } = locate(session.document.root, path);
    const last = matches.at(-1);
    if (!last) {
      this.add(ancestor, path, value);
      return;
    }
    const isShared = last.depth > path.length || (matches.length > 1 && last.entry && isBlock(last.entry));
    if (!isShared && isUnchanged(last.node, value)) return;
    const replace = (containerEditor: ContainerEditor): TextEdit[] | undefined =>
      containerEditor.replace(last.index, keepFloat(value, last));
    if (isShared || !this.textEdit(last.parent as PathMatch, path, value, replace)) {
      this.removeChildren(path);
      this.set(path, value);
    }
    // A Yumly block cannot have a hint, so replacing a value with an object would drop it.
    if (last.node.hint && !locate(session.document.root, path).matches.at(-1)?.node.hint) {
      const reason = `cannot edit ${formatPath(path)}: its hint does not allow ${describeKind(value)}`;
      throw session.error({ code: 'type-mismatch', reason, hint: 'remove the key first', at: last.node, path });
    }
  }

  remove(path: KeyPath): void {
    const { session } = this;
    const { matches, ancestor } = locate(session.document.root, path);
    if (matches.length === 0 && isPlaceholder(ancestor.node)) throw session.notAContainerError(ancestor, path);
    if (matches.length === 0 && this.defaultAbove(ancestor, path)) throw this.insideDefault(ancestor, path);
    if (matches.length === 0) return;
    const above = path.slice(0, -1);
    const container = ancestor.node as Container;
    const empty = emptyLike(container);
    if (ancestor.parent && sizeOf(container) === 1 && this.layout.needsChildren?.(container)) {
      this.set(above, empty);
      return;
    }
    this.removeChildren(path, ancestor.node.kind === 'array' && ancestor.depth === above.length ? 1 : Infinity);
    // Removing `a "b" {}` would remove `a` too, so an empty `a` is put back.
    if (locate(session.document.root, above).matches.length === 0) this.set(above, empty);
  }

  childrenAt(path: KeyPath): ChildRange[] | undefined {
    const [match, ...others] = locate(this.session.document.root, path).matches;
    if (!match || others.length > 0 || match.depth > path.length || !isContainer(match.node)) return undefined;
    return toChildRanges(childrenOf(match.node, this.layout.itemStart));
  }

  private add(ancestor: PathMatch, path: KeyPath, value: Value): void {
    const { node, depth } = ancestor;
    if (!isContainer(node)) throw this.session.notAContainerError(ancestor, path);
    const defaultValue = this.defaultAbove(ancestor, path);
    if (defaultValue) {
      if (readsEnvironment(defaultValue)) throw this.insideDefault(ancestor, path);
      // Writing only a part of a default would replace all of it, so the whole default is copied.
      this.add(ancestor, path.slice(0, depth + 1), this.session.copyWith(path, depth + 1, value, node));
      return;
    }
    const above = path.slice(0, depth);
    const segment = path[depth] as string | number;
    const size = sizeOf(node);
    const isArray = node.kind === 'array' || (node.maybeArray && ancestor.parent && typeof segment === 'number');
    const child = this.session.newChildFor(ancestor, path, value, isArray ? size : undefined);
    if (size === 0 && ancestor.parent && this.layout.needsChildren?.(node)) {
      this.set(above, nest([isArray ? 0 : `${segment}`], child));
      return;
    }
    this.textEdit(ancestor, [...above, segment], child, (containerEditor, wrapper) =>
      isArray
        ? containerEditor.addItem(child)
        : containerEditor.addEntry(wrapper.entries[0] as ValueEntry, path.length - depth - 1),
    );
  }

  /** The Yumly schema default that a path leads into, if it does. */
  private defaultAbove({ depth }: PathMatch, path: KeyPath): Node | undefined {
    const { session } = this;
    const missing = path.slice(0, depth + 1);
    if (missing.length === path.length || locate(session.document.root, missing).matches.length > 0) return undefined;
    const found = session.valueAt(missing);
    return found?.hint && found;
  }

  private insideDefault({ node, depth }: PathMatch, path: KeyPath): ConfigError {
    const reason = `cannot edit ${formatPath(path)}: ${formatPath(path.slice(0, depth + 1))} is its schema's default`;
    return this.session.error({ code: 'type-mismatch', reason, hint: 'set that value as a whole', at: node, path });
  }

  private removeChildren(path: KeyPath, maxCount = Infinity): void {
    for (let count = 0; count < maxCount; count++) {
      const { root } = this.session.document;
      const last = locate(root, path).matches.at(-1);
      if (!last) return;
      this.textEdit(last.parent as PathMatch, path, emptyLike(root), (containerEditor) =>
        containerEditor.remove(last.index),
      );
    }
  }

  /**
   * Applies the edits that `change` returns, and tells whether there were any. `wrapper` is an object that holds
   * `value` under the last key of `path`.
   */
  private textEdit(
    target: PathMatch,
    path: KeyPath,
    value: Value,
    change: (containerEditor: ContainerEditor, wrapper: ObjectValue) => TextEdit[] | undefined,
  ): boolean {
    const { session, layout } = this;
    const keys = path.map(String);
    const root = nest(keys, value);
    const wrapper = keys.slice(0, -1).reduce<Value | undefined>(childOf, root) as ObjectValue;
    const textEdits = writeOrThrow(
      root,
      (refuse) => change(new ContainerEditor(session.document, layout, target as ContainerMatch, refuse), wrapper),
      session.reader.options,
    );
    if (textEdits) session.apply(textEdits, path);
    return !!textEdits;
  }
}

/** An integer that replaces a float with a suffix, such as `1.5f32`, is written as a float. */
function keepFloat(value: Value, { node }: PathMatch): Value {
  return node.kind === 'float' && node.type ? asFloat(value) : value;
}

/** Whether a value uses an environment variable. A copy of it would hold the variable's text instead. */
function readsEnvironment(node: Node): boolean {
  if (!isContainer(node)) return 'value' in node && !!node.env;
  return childrenOf(node).some((child) => readsEnvironment(child.node));
}
