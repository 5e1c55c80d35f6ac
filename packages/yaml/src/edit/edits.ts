// Sets, removes and reorders values in YAML text. `block.ts` and `flow.ts` handle the two styles of collection.

import type { Entry, KeyPath, Node, Value } from '@polyconf/core';
import { childrenOf, formatPath } from '@polyconf/core/internal';
import {
  type ChildRange,
  type Container,
  ContainerEditor,
  type ContainerMatch,
  deletion,
  type EditSession,
  type Edits,
  emptyLike,
  hasBrackets,
  isContainer,
  isUnchanged,
  locate,
  memoize,
  nest,
  newEntry,
  type PathMatch,
  type Range,
  sizeOf,
  toChildRanges,
  without,
} from '@polyconf/edit';
import { hasMergeKey, orphanedAlias } from './aliases';
import { BlockEditor } from './block';
import { flowLayout } from './flow';
import { Outline, type Part } from './outline';

/** The tags that a new value of the same kind may keep. */
const PLAIN_TAG = /^!!(?:str|int|float|bool|null|map|seq)$/;

export function edits(session: EditSession): Edits {
  return new YamlEdits(session);
}

class YamlEdits implements Edits {
  private readonly session: EditSession;

  constructor(session: EditSession) {
    this.session = session;
  }

  set(path: KeyPath, value: Value): void {
    const { session } = this;
    session.assertWritable(path, value);
    const { matches, ancestor } = locate(session.document.root, path);
    const { node, depth } = ancestor;
    const isInherited = node.kind === 'object' && session.valueAt(path.slice(0, depth + 1));
    if (matches[0]) {
      if (!isUnchanged(matches[0].node, value)) this.replace(matches[0], path, value);
    } else if (node.kind === 'reference') {
      this.overrideAlias(ancestor, path, value);
    } else if (isInherited) {
      // A merge goes one level deep, so the new key must hold all that the inherited one does.
      this.add(ancestor, path.slice(0, depth + 1), session.copyWith(path, depth + 1, value, node));
    } else if (isBlank(node)) {
      const segment = path[depth] as string | number;
      const child = session.newChildFor(ancestor, path, value, typeof segment === 'number' ? 0 : undefined);
      this.replace(ancestor, path.slice(0, depth), nest([segment], child));
    } else {
      this.add(ancestor, path, value);
    }
  }

  remove(path: KeyPath): void {
    const { session } = this;
    const { matches, ancestor } = locate(session.document.root, path);
    const [match] = matches;
    if (!match && !session.valueAt(path)) return;
    const above = path.slice(0, -1);
    if (!match && (ancestor.node.kind === 'reference' || ancestor.depth < above.length)) {
      this.set(above, without(session.valueAt(above) as Value & Container, path.at(-1) as string | number));
      return;
    }
    if (!match) {
      const reason = `cannot remove ${formatPath(path)}: it comes from an anchor, which others may use`;
      const hint = 'remove it there, or replace the value that holds it';
      throw session.error({ code: 'type-mismatch', reason, hint, at: ancestor.node, path });
    }
    const parent = match.parent as ContainerMatch;
    this.assertAnchorsKept(path, [match.node], match.entry?.keyStart);
    if (isInFlow(parent) && !hasBrackets(parent.node)) {
      // A lone pair in a list has no braces to leave behind.
      this.replace(parent, above, emptyLike(parent.node));
      return;
    }
    const textEdits = isInFlow(parent)
      ? this.flow(parent).remove(match.index)
      : this.block().remove(parent.node, match.index, parent.parent && this.partOf(parent));
    session.apply(textEdits, path);
  }

  childrenAt(path: KeyPath): ChildRange[] | undefined {
    const node = locate(this.session.document.root, path).matches[0]?.node;
    return node && isContainer(node) ? toChildRanges(this.outline().partsOf(node)) : undefined;
  }

  keysAt(path: KeyPath): Range[] {
    const { entry } = locate(this.session.document.root, path).matches[0] as Required<PathMatch>;
    // An alias of the key would change with it.
    this.assertAnchorsKept(path, [], entry.keyStart);
    return [{ start: entry.keyStart, end: entry.keyEnd }];
  }

  private replace(match: PathMatch, path: KeyPath, value: Value, lead?: string): void {
    const { session } = this;
    const { node, index } = match;
    const parent = match.parent as ContainerMatch;
    const part = this.partOf(match);
    const tag = part.properties.find(({ start }) => session.text[start] === '!');
    if (tag && !(node.kind === value.kind && PLAIN_TAG.test(session.text.slice(tag.start, tag.end)))) {
      const outline = this.outline();
      const endsLine = outline.lineEndAfter(tag.end) !== undefined;
      const cut = endsLine
        ? deletion(outline.skipBlanksBack(tag.start), tag.end)
        : deletion(tag.start, outline.skipBlanks(tag.end));
      session.apply([cut], path);
      const untagged = locate(session.document.root, path).matches[0];
      if (!untagged) throw session.unsafeEditError(path);
      this.replace(untagged, path, value, lead);
      return;
    }
    this.assertAnchorsKept(
      path,
      childrenOf(node).map((child) => child.node),
    );
    const textEdits = isInFlow(parent)
      ? this.flow(parent).replace(index, value)
      : this.block().replace(part, value, lead);
    session.apply(textEdits ?? [], path);
  }

  private add(ancestor: PathMatch, path: KeyPath, value: Value): void {
    const { session } = this;
    const { node, depth } = ancestor;
    if (!isContainer(node)) throw session.notAContainerError(ancestor, path);
    const isList = node.kind === 'array';
    const child = session.newChildFor(ancestor, path, value, isList ? sizeOf(node) : undefined);
    const wrapper = nest([isList ? 0 : `${path[depth]}`], child);
    const above = path.slice(0, depth);
    if (!isInFlow(ancestor)) {
      session.apply(this.block().add(node, wrapper), path);
    } else if (this.opensIntoBlock(ancestor as ContainerMatch, child)) {
      this.replace(ancestor, above, wrapper);
    } else if (!hasBrackets(node)) {
      // A lone pair in a list has no braces to add to.
      this.replace(ancestor, above, session.copyWith(path, depth, value, node));
    } else {
      const editor = this.flow(ancestor as ContainerMatch);
      session.apply(isList ? editor.addItem(child) : editor.addEntry(newEntry(`${path[depth]}`, child), 0), path);
    }
  }

  /**
   * Whether a child turns an empty `{}` or `[]` into block style. Empty containers always have brackets, so they show
   * no preference.
   */
  private opensIntoBlock({ node, parent }: ContainerMatch, child: Value): boolean {
    const isEmpty = sizeOf(node) === 0 && this.outline().isOneLine(node);
    return isEmpty && !!parent && !isInFlow(parent) && (node.kind === 'object' || isContainer(child));
  }

  /**
   * Edits through an alias without changing its anchor. Not every parser supports `<<`, so it is used only in a file
   * that already has one.
   */
  private overrideAlias(ancestor: PathMatch, path: KeyPath, value: Value): void {
    const { session } = this;
    const { node, depth } = ancestor;
    const above = path.slice(0, depth);
    const copy = session.copyWith(path, depth, value, node);
    if (copy.kind !== 'object' || isInFlow(ancestor) || !hasMergeKey(session.document.root)) {
      this.replace(ancestor, above, copy);
      return;
    }
    const entries = copy.entries.filter(({ key }) => key === `${path[depth]}`);
    this.replace(ancestor, above, { ...copy, entries }, `<<: ${session.text.slice(node.start, node.end)}`);
  }

  /** An alias without its anchor would fail, or take an earlier anchor of that name. */
  private assertAnchorsKept(path: KeyPath, lost: readonly Node[], keyStart?: number): void {
    const at = orphanedAlias(this.session.document.root, lost, keyStart);
    if (!at) return;
    const reason = `cannot edit ${formatPath(path)}: it holds the anchor of this alias`;
    throw this.session.error({ code: 'undefined-reference', reason, hint: 'replace the alias first', at, path });
  }

  private partOf({ parent, index }: PathMatch): Part {
    return this.outline().part((parent as ContainerMatch).node, index);
  }

  private outline(): Outline {
    return new Outline(this.session.document);
  }

  private block(): BlockEditor {
    return new BlockEditor(this.session.document, this.outline());
  }

  private flow(target: ContainerMatch): ContainerEditor {
    const outline = this.outline();
    return new ContainerEditor(
      this.session.document,
      flowLayout(outline),
      { ...target, node: withWholeEntries(target.node, outline) },
      () => undefined,
    );
  }
}

/** A copy of a container in which each entry starts at its `?`, anchor or tag, if it has one. */
const withWholeEntries = /* @__PURE__ */ memoize((node: Container, outline: Outline): Container => {
  if (node.kind === 'array') return node;
  return { ...node, entries: node.entries.map((entry): Entry => ({ ...entry, start: outline.keyStart(entry) })) };
});

function isInFlow(match: PathMatch | undefined): boolean {
  return !!match && (hasBrackets(match.node) || isInFlow(match.parent));
}

/** A key with nothing after it, which is how an empty section is written. */
function isBlank(node: Node): boolean {
  return node.kind === 'null' && node.start === node.end;
}
