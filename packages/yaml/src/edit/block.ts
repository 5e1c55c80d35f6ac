import type { Comment, Document, Node, Value } from '@polyconf/core';
import {
  type Container,
  hasBrackets,
  insertion,
  isContainer,
  lineDeletions,
  MAX_INLINE_LENGTH,
  memoize,
  mostCommon,
  replacement,
  sizeOf,
  type TextEdit,
} from '@polyconf/edit';
import { isBlockScalar, type Outline, type Part } from './outline';
import { childTexts, flowText, quotesOf, restText, type Style } from './value-text';

const NEXT_LINE = /\r?\n(?:\r?\n)*( *)(?:[^ \r\n]|$)/y;

/** Computes the text edits for one change to a map or a list in block style. */
export class BlockEditor {
  private readonly root: Node;
  private readonly text: string;
  private readonly outline: Outline;

  constructor({ root, source }: Document, outline: Outline) {
    this.root = root;
    this.text = source.text;
    this.outline = outline;
  }

  /**
   * Replaces a child's value, keeping its anchor and the comments on its first line. `lead` is a line to write before a
   * map's entries.
   */
  replace(part: Part, value: Value, lead?: string): TextEdit[] {
    const { outline, text } = this;
    const { node, properties } = part;
    if (hasBrackets(node) && isContainer(value) && sizeOf(node as Container) > 0) {
      const comments = outline.commentsBetween(node.start, outline.lineEndAfter(node.start + 1) ?? node.start);
      if (comments.length === 0) return [replacement(part, flowText(value, node))];
    }
    const column = outline.column(part.start);
    const lineEnd = outline.lineEndAfter(part.end) ?? part.end;
    const after = part.entry ? ':' : properties.length > 0 ? 'anchor' : '-';
    let rest = restText(value, after, column, this.styleBefore(lineEnd, column), node);
    if (lead)
      rest = rest.replace(
        /^\s+/,
        (blanks) => `${blanks}${lead}\n${' '.repeat(after === '-' ? column + 2 : blanks.length - 1)}`,
      );
    const isOneToken = node.end > node.start && !isBlockScalar(node) && !isContainer(node);
    if (isOneToken && !rest.includes('\n')) return [replacement(part, rest.slice(1))];

    const lineStart = `\n${' '.repeat(column)}`;
    const head = properties.map(({ start, end }) => ` ${text.slice(start, end)}`).join('');
    const [first = '', ...lines] = rest.split('\n');
    const [beside, ...others] = this.commentsOn(part, lineEnd);
    const written =
      (part.lacksColon ? `${lineStart}:` : '') +
      [head + first + (beside ? (outline.blanksBefore(beside.start) || ' ') + beside.text : ''), ...lines].join('\n') +
      others.map((comment) => lineStart + comment.text).join('');
    return [{ start: part.headEnd, end: lineEnd, text: written }];
  }

  /** Appends the only child of `wrapper` to a container. */
  add(container: Container, wrapper: Value): TextEdit[] {
    const { outline, text } = this;
    if (sizeOf(container) === 0) {
      const [line] = childTexts(wrapper, 0, { mapStep: 2, listStep: 2, allowsBlockScalar: true });
      const end = /^\.\.\.(?=\s|$)/m.exec(text)?.index ?? text.length;
      const startsLine = /^\uFEFF?$|\n$/.test(text.slice(0, end));
      return [insertion(end, `${startsLine ? '' : '\n'}${line}\n`)];
    }
    const last = outline.part(container, sizeOf(container) - 1);
    const column = outline.column(last.start);
    const end = this.pastInnerComments(outline.lineEndAfter(last.end) ?? last.end, column);
    const [line = ''] = childTexts(wrapper, column, this.styleBefore(end, column), quotesOf(last.node));
    const written = (wrapper.kind === 'array' && this.inFlowOf(last.node, wrapper.items[0] as Value)) || line;
    return [insertion(end, `\n${' '.repeat(column)}${written}`)];
  }

  /** `parent` is the entry or item whose value the container is. */
  remove(container: Container, index: number, parent: Part | undefined): TextEdit[] {
    const { outline, text } = this;
    const part = outline.part(container, index);
    const empty = container.kind === 'array' ? '[]' : '{}';
    if (outline.startsLine(part.start)) {
      const removed = lineDeletions(text, [part]);
      if (!parent || sizeOf(container) > 1) return removed;
      return [insertion(parent.properties.at(-1)?.end ?? parent.headEnd, ` ${empty}`), ...removed];
    }
    // The child is on the line of a dash, so the next child moves up to that line.
    const lineEnd = outline.lineEndAfter(part.end) ?? part.end;
    if (sizeOf(container) === 1) return [{ start: part.start, end: lineEnd, text: empty }];
    const next = index + 1 < sizeOf(container) ? outline.part(container, index + 1).start : lineEnd;
    const end = outline.commentsBetween(lineEnd, next)[0]?.start ?? next;
    return [{ start: part.start, end, text: '' }];
  }

  /** Writes a short item in flow style if its neighbour is in flow style on one line. */
  private inFlowOf(neighbour: Node, item: Value): string | undefined {
    const isModel = neighbour.kind === item.kind && hasBrackets(neighbour) && sizeOf(neighbour as Container) > 0;
    const text = isModel && this.outline.isOneLine(neighbour) ? flowText(item, neighbour) : undefined;
    return text && text.length <= MAX_INLINE_LENGTH ? `- ${text}` : undefined;
  }

  /** The comments about a child itself, as opposed to those about the contents of its value. */
  private commentsOn({ node, headEnd, properties }: Part, lineEnd: number): Comment[] {
    const { outline } = this;
    if (!isContainer(node)) return outline.commentsBetween(headEnd, lineEnd);
    if (!hasBrackets(node)) {
      const end = properties.at(-1)?.end ?? headEnd;
      return outline.commentsBetween(headEnd, outline.lineEndAfter(end) ?? end);
    }
    const head = outline.commentsBetween(headEnd, outline.lineEndAfter(node.start + 1) ?? node.start);
    return [...head, ...outline.commentsBetween(node.end, lineEnd)];
  }

  /** Skips the comment lines that are indented under the last child, since they belong to its value. */
  private pastInnerComments(lineEnd: number, column: number): number {
    const lines = new RegExp(`(?:\\r?\\n {${column + 1},}#[^\\r\\n]*)*`, 'y');
    lines.lastIndex = lineEnd;
    return lineEnd + (lines.exec(this.text)?.[0].length ?? 0);
  }

  /** The style for a child in `column` whose last line ends at `lineEnd`. */
  private styleBefore(lineEnd: number, column: number): Style {
    NEXT_LINE.lastIndex = lineEnd;
    const allowsBlockScalar = (NEXT_LINE.exec(this.text)?.[1]?.length ?? Infinity) <= column;
    return { ...indentationOf(this.root, this.outline), allowsBlockScalar };
  }
}

/** The most common indentation of the file's maps, and of its lists. */
const indentationOf = /* @__PURE__ */ memoize((root: Node, outline: Outline) => {
  const steps = { object: [] as number[], array: [] as number[] };
  const visit = (node: Node): void => {
    if (!isContainer(node) || hasBrackets(node)) return;
    if (node.kind === 'array') for (const item of node.items) visit(item);
    for (const entry of node.kind === 'object' ? node.entries : []) {
      const { value } = entry;
      if (!isContainer(value) || hasBrackets(value)) continue;
      const step = outline.indentOfLine(value.start).length - outline.column(entry.keyStart);
      if (step > 0 || (step === 0 && value.kind === 'array')) steps[value.kind].push(step);
      visit(value);
    }
  };
  visit(root);
  const listStep = mostCommon(steps.array);
  const mapStep = mostCommon(steps.object, 2) ?? (listStep || 2);
  return { mapStep, listStep: listStep ?? mapStep };
});
