// Sets, removes and reorders values in TOML text, whose tables may be spread over headers and dotted keys.
import type { ArrayValue, Document, KeyPath, Node, ObjectNode, Value } from '@polyconf/core';
import { childrenOf, toIndex } from '@polyconf/core/internal';
import {
  applyTextEdits,
  type ChildRange,
  type Container,
  ContainerEditor,
  type ContainerMatch,
  type EditSession,
  type Edits,
  emptyLike,
  insertion,
  isContainer,
  isUnchanged,
  locate,
  memoize,
  nest,
  newEntry,
  type PathMatch,
  type Range,
  sizeOf,
  startsWith,
  type TextEdit,
  toChildRanges,
} from '@polyconf/edit';
import { Outline, type Section, type Statement } from './outline';
import { spanOf, withoutStatements, withPair, withSections } from './sections';
import { layoutFor, linesOf, pairText, parseAsToml10 } from './value-text';

export function edits(session: EditSession): Edits {
  return new TomlEdits(session);
}

/** How the document is written around one path. */
interface PathContext {
  readonly outline: Outline;
  /** The path, with a number for each index and a string for each key. */
  readonly path: KeyPath;
  readonly match: PathMatch | undefined;
  /** The container that holds the match, or else the deepest node on the path. */
  readonly ancestor: PathMatch;
  /** The innermost array or inline table that the path leads into, if it does. */
  readonly brackets: ContainerMatch | undefined;
  /**
   * The sections in which the path's last key may be written: that inline table, or else those at or below the path.
   */
  readonly sections: readonly Section[];
}

class TomlEdits implements Edits {
  private readonly session: EditSession;
  private outlined: { readonly document: Document; readonly outline: Outline } | undefined;

  constructor(session: EditSession) {
    this.session = session;
  }

  set(segments: KeyPath, value: Value): void {
    this.session.assertWritable(segments, value);
    const context = this.find(segments);
    if (!context.match) this.add(context, value);
    else if (!isUnchanged(context.match.node, value)) this.replace(context, context.match, value);
  }

  remove(segments: KeyPath): void {
    const context = this.find(segments);
    if (!context.match) return;
    // A table that is only implied by longer headers or dotted keys would disappear with the last of them.
    const above = context.path.slice(0, -1);
    const empty = emptyLike(context.ancestor.node as Container);
    const header = soleNamingHeader(context);
    if (header) this.session.apply([insertion(header.start, `${linesOf(above, empty)}\n`)], segments);
    this.erase(header ? this.find(segments) : context);
    if (!this.find(above).match) this.set(above, empty);
  }

  childrenAt(segments: KeyPath): ChildRange[] | undefined {
    const { outline, path, match, sections } = this.find(segments);
    if (!match || !isContainer(match.node)) return undefined;
    const { node } = match;
    const isInline = isWrittenInline(match);
    if (node.kind === 'array' && isInline) return toChildRanges(childrenOf(node));
    if (node.kind === 'array') {
      return node.items.map((item, segment) => {
        const last = outline.partsAt([...path, segment]).at(-1)?.section as Section;
        return { start: item.start, end: spanOf(last)?.end ?? item.end, segment };
      });
    }
    const own = isInline ? outline.inline(node, path) : sections.find((section) => section.node === node);
    return own?.pairs.map(({ start, end, path: below }) => ({ start, end, segment: below[path.length] as string }));
  }

  keysAt(segments: KeyPath): Range[] {
    const { path, sections } = this.find(segments);
    const statements = sections.flatMap(({ header, pairs }) => (header ? [header, ...pairs] : pairs));
    return statements.flatMap((each) => (startsWith(each.path, path) && each.keys[path.length - 1]) || []);
  }

  private replace(context: PathContext, { node, index }: PathMatch, value: Value): void {
    const { session } = this;
    const { outline, path, ancestor, brackets, sections } = context;
    const section = sections.find((each) => pairIndexes(each).has(node));
    if (section || brackets?.node.kind === 'array') {
      const child = (section && pairIndexes(section).get(node)) ?? index;
      const textEdits = this.editor(context, section).replace(child, value) ?? [];
      // Keeping a comment adds a line break, which TOML 1.0 does not allow inside braces.
      const movesComment = brackets && outline.commentsBetween(node.start, node.end).length > 0;
      if (movesComment && !parseAsToml10(applyTextEdits(session.text, textEdits)) && parseAsToml10(session.text))
        throw session.unsafeEditError(path);
      session.apply(textEdits, path);
    } else if (value.kind === 'object' && sections.some(({ header }) => header?.node === node)) {
      session.apply(withoutStatements(session.text, outline, path, true), path);
      for (const entry of value.entries) this.set([...path, entry.key], entry.value);
    } else if (ancestor.node.kind === 'array') {
      // Only tables can be items under `[[headers]]`, so the whole array is rewritten.
      const list = ancestor.node as ArrayValue;
      this.assertCommentsKept(outline, path.slice(0, -1), node);
      this.set(path.slice(0, -1), { ...list, items: list.items.with(index, value) });
    } else {
      if (node.kind === 'array' && mixesTables(value)) this.assertCommentsKept(outline, path, node);
      this.erase(context);
      this.set(path, value);
    }
  }

  private assertCommentsKept(outline: Outline, path: KeyPath, at: Node): void {
    const lost = withoutStatements(this.session.text, outline, path);
    if (lost.every(({ start, end }) => outline.commentsBetween(start, end).length === 0)) return;
    const reason = 'only tables can be items under headers, and writing them inline would drop their comments';
    throw this.session.error({ code: 'unrepresentable', reason, hint: 'edit it by hand', at, path });
  }

  private add(context: PathContext, value: Value): void {
    const { session } = this;
    const { path, ancestor, brackets, sections } = context;
    const { node, depth } = ancestor;
    if (!isContainer(node)) throw session.notAContainerError(ancestor, path);
    const child = session.newChildFor(ancestor, path, value, node.kind === 'array' ? sizeOf(node) : undefined);
    const added = path.slice(0, depth + 1);
    if (brackets) {
      const [section] = sections;
      const editor = this.editor(context, section, added.slice(brackets.depth));
      session.apply(section ? editor.addEntry(newEntry('', child), 0) : editor.addItem(child), path);
    } else if (node.kind === 'array' && child.kind !== 'object') {
      this.set(path.slice(0, depth), { ...node, items: [...(node as ArrayValue).items, child] });
    } else {
      session.apply(this.withLines(context, added, child), path);
    }
  }

  /** Writes a new child of a table or of an array of tables, in the style of its siblings. */
  private withLines({ outline, ancestor }: PathContext, added: KeyPath, child: Value): TextEdit[] {
    const { text } = this.session;
    const above = added.slice(0, -1);
    const part = outline.partsAt(above).find(({ section }) => section.path.length <= above.length);
    if (!part) {
      const wrapper = nest([ancestor.node.kind === 'array' ? 0 : (added.at(-1) as string)], child);
      return withSections(text, outline, above, linesOf(above, wrapper));
    }
    const { section, pairs: neighbours } = part;
    const prefersPair =
      section.node !== ancestor.node || (above.length > 0 && neighbours.some(({ node }) => node.kind === 'object'));
    if (takesHeader(child) && !prefersPair) return withSections(text, outline, above, linesOf(added, child));
    const pair = pairText(added.slice(section.path.length), child, true);
    return withPair(text, outline, neighbours.at(-1) ?? section.header, pair);
  }

  private erase(context: PathContext): void {
    const { session } = this;
    const { outline, path, match, brackets, sections } = context;
    if (!brackets) {
      session.apply(withoutStatements(session.text, outline, path), path);
      return;
    }
    const [section] = sections;
    const index = section?.pairs.findLastIndex((pair) => startsWith(pair.path, path)) ?? match?.index ?? 0;
    session.apply(this.editor(context, section).remove(index), path);
    const rest = section && this.find(path);
    if (rest?.match) this.erase(rest);
  }

  /** An editor for the pairs of a section or, without a section, for the array in `brackets`. */
  private editor({ brackets }: PathContext, section: Section | undefined, newKey?: KeyPath): ContainerEditor {
    const { document } = this.session;
    const target = brackets ?? { node: document.root, depth: 0, index: 0 };
    const node = section ? pairsAsObject(section, target.node as ObjectNode) : target.node;
    return new ContainerEditor(document, layoutFor(!!brackets, newKey), { ...target, node }, () => undefined);
  }

  private find(segments: KeyPath): PathContext {
    const { document } = this.session;
    if (this.outlined?.document !== document) this.outlined = { document, outline: new Outline(document) };
    const { outline } = this.outlined;
    const { matches, ancestor } = locate(document.root, segments);
    const path = [...segments];
    let brackets: ContainerMatch | undefined;
    for (let match: PathMatch | undefined = ancestor; match; match = match.parent) {
      const { node, depth } = match;
      const segment = segments[depth];
      if (segment !== undefined) path[depth] = node.kind === 'array' ? (toIndex(segment) ?? segment) : `${segment}`;
      if (isWrittenInline(match)) brackets ??= match as ContainerMatch;
    }
    const inline =
      brackets?.node.kind === 'object' ? [outline.inline(brackets.node, path.slice(0, brackets.depth))] : [];
    return {
      outline,
      path,
      match: matches[0],
      ancestor,
      brackets,
      sections: brackets ? inline : outline.partsAt(path).map(({ section }) => section),
    };
  }
}

const pairIndexes = /* @__PURE__ */ memoize(
  ({ pairs }: Section) => new Map(pairs.map(({ node }, index) => [node, index])),
);

/** A copy of `object` that has one entry for each pair of a section, however many dots the pair's key has. */
const pairsAsObject = /* @__PURE__ */ memoize(({ pairs }: Section, object: ObjectNode): ObjectNode => {
  const entries = pairs.map(({ start, node, keys }) => {
    return { key: `${start}`, start, keyStart: start, keyEnd: keys.at(-1)?.end ?? start, value: node };
  });
  return { ...object, entries };
});

/** The first header at or below a path, if such headers are all that creates the parent table. */
function soleNamingHeader({ outline, path, ancestor, sections }: PathContext): Statement | undefined {
  if (ancestor.node.kind !== 'object' || sizeOf(ancestor.node) > 1) return undefined;
  const isNamed = ({ node, path: own, pairs }: Section): boolean =>
    node === ancestor.node || (own.length < path.length && pairs.some((pair) => startsWith(pair.path, path)));
  const above = outline.partsAt(path.slice(0, -1));
  return above.some(({ section }) => isNamed(section))
    ? undefined
    : sections.find((section) => startsWith(section.path, path))?.header;
}

/**
 * Whether a node is an inline table or array. An array of `[[headers]]` starts with a bracket too, but so does its
 * first item.
 */
function isWrittenInline({ node }: PathMatch): boolean {
  if (node.kind === 'object') return node.source.text[node.start] === '{';
  return node.kind === 'array' && node.items[0]?.start !== node.start;
}

function mixesTables(value: Value): boolean {
  return value.kind === 'array' && value.items.some(({ kind }) => kind === 'object') && !takesHeader(value);
}

function takesHeader(value: Node): boolean {
  if (value.kind !== 'array') return value.kind === 'object' && value.entries.length > 0;
  return value.items.length > 0 && value.items.every(({ kind }) => kind === 'object');
}
