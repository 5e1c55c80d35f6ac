import type { Comment, Document, Source, Span } from '@polyconf/core';
import { contentStart } from '@polyconf/core/internal';
import type { CommentSyntax } from '../support/comment-syntax';
import type { EditableDialect } from '../support/edit-support';
import {
  columnOf,
  indentAt,
  isHeader,
  isOneLine,
  locationsOf,
  marginOf,
  type NodeLocation,
} from '../tree/node-location';
import { append, BLANK_LINE, CommentMap, type CommentOrBlank, type CommentText } from './comment-map';
import { toCommentText } from './comment-text';
import { endingWith, type Mark, marksOf } from './marks';

/** Returns the documents that an import statement brought in, except those that were imported earlier. */
export type Imported = (statement: Span) => readonly Document[];

/** A comment that tools look for before the first key, such as a shebang or a schema's URL. */
const FILE_PRAGMA = /^(?:!|\s*(?:yaml-language-server:|\$schema:|:schema ))/;

/** Works out which value each comment and blank line of a document belongs to. */
export function readCommentMap(document: Document, dialect: EditableDialect, imported?: Imported): CommentMap {
  const { commentSyntax, layout } = dialect.editing;
  const file: ReaderState = { root: new CommentMap(), loose: [], hasKeys: false };
  if (!commentSyntax) return file.root;
  const read = (each: Document): void => {
    const follow = (statement: Span): number => (imported?.(statement) ?? []).map(read).length;
    const locations = locationsOf(each.root, layout?.itemStart);
    new CommentReader(each, commentSyntax, file, follow).read(locations);
    moveToFirstItems(locations, file.root);
  };
  read(document);
  const { root, loose } = file;
  // Comments directly after the last key stay with the keys. In JSON they then go inside the closing brace.
  const gap = loose.indexOf(BLANK_LINE);
  if (file.hasKeys) append(root.below, loose.splice(0, gap === -1 ? Infinity : gap));
  append(file.hasKeys || root.children.size > 0 ? root.after : root.above, loose);
  return root;
}

/** The state that is shared while a document and its imports are read. */
interface ReaderState {
  readonly root: CommentMap;
  /** Lines that wait for the next value. */
  readonly loose: CommentOrBlank[];
  hasKeys: boolean;
}

class CommentReader {
  private readonly document: Document;
  private readonly source: Source;
  private readonly commentSyntax: CommentSyntax;
  private readonly file: ReaderState;
  /** Reads the comments of the documents that a statement imports, and returns how many documents there were. */
  private readonly follow: (statement: Span) => number;
  /** The comments still to be read, in reverse order. */
  private readonly comments: Comment[];
  /** Where the last mark or comment ends. */
  private cursor = 0;
  private lastComment = -1;

  constructor(
    document: Document,
    commentSyntax: CommentSyntax,
    file: ReaderState,
    follow: (statement: Span) => number,
  ) {
    this.document = document;
    this.source = document.source;
    this.commentSyntax = commentSyntax;
    this.file = file;
    this.follow = follow;
    const isProse = (comment: Comment): boolean =>
      !commentSyntax.isPragma?.(toCommentText(comment, commentSyntax).text);
    this.comments = document.comments
      .filter((each) => each.start > (document.root.entries[0]?.start ?? Infinity) || isProse(each))
      .reverse();
  }

  read(root: NodeLocation): void {
    const { text } = this.source;
    let previous: Mark = { kind: 'edge', offset: contentStart(text) };
    for (const next of [...marksOf(root, this.document), { kind: 'edge', offset: text.length } as const]) {
      if (this.commentBefore(next)) {
        this.takeBeside(previous, next);
        this.takeUnder(previous, next);
        while (this.commentBefore(next)) this.takeLine(this.file.loose, previous);
      }
      this.arrive(previous, next);
      previous = next;
    }
  }

  /** Takes the comments on the line of the last mark, and those in the middle of a statement. */
  private takeBeside(previous: Mark, next: Mark): void {
    const { location } = previous;
    if (!location) return;
    const isInside = previous.kind === 'open' && next.location === location && !location.hasBrackets;
    const hasLines = this.lastComment > location.start || !isOneLine(this.source, location.start, location.end);
    const isAfter = previous.kind === 'close' && location.hasBrackets && hasLines;
    const comma = this.lastComma(next);
    for (let comment = this.commentBefore(next); comment; comment = this.commentBefore(next)) {
      // A comment directly before a value on the same line belongs to that value.
      const leads = next.kind === 'open' && comment.end > comma && isOneLine(this.source, comment.end, next.offset);
      if (!isInside && (leads || !isOneLine(this.source, this.cursor, comment.start))) return;
      const { after, beside } = this.commentMapOf(location);
      (isAfter ? after : beside).push(this.take());
    }
  }

  /** The end of the last comment before a mark that is followed by a comma, or -1. */
  private lastComma({ offset }: Mark): number {
    const { comments, source } = this;
    let found = -1;
    for (let index = comments.length - 1; (comments[index]?.start ?? offset) < offset; index--) {
      const { end } = comments[index] as Comment;
      if (source.text.slice(end, Math.min(comments[index - 1]?.start ?? offset, offset)).includes(',')) found = end;
    }
    return found;
  }

  /**
   * Takes the comments that belong to the value above them: those that are indented further than the next value, or
   * separated from it by a blank line.
   */
  private takeUnder(previous: Mark, next: Mark): void {
    if (previous.kind !== 'close' || !this.commentBefore(next)) return;
    const ending = endingWith(previous.location, next.kind === 'statement' ? next.following : next.location);
    const nextIndent = this.indentOf(next);
    const groupEnd = this.groupEnd(next);
    for (let comment = this.commentBefore(next); comment; comment = this.commentBefore(next)) {
      const column = columnOf(this.source, comment.start);
      const standsAlone = !isOneLine(this.source, comment.end, next.offset) || next.kind !== 'open';
      if (!standsAlone || (column <= nextIndent && comment.start >= groupEnd)) return;
      while (ending[0] && marginOf(ending[0]) > column) ending.shift();
      const [location] = ending;
      if (!location) return;
      const { below, after, under } = this.commentMapOf(location);
      const isInside = isEmpty(location) && (column > marginOf(location) || isHeader(location));
      this.takeLine(isInside && after.length + under.length === 0 ? below : under, previous);
    }
  }

  /**
   * The indentation of a mark. A closing bracket has -1, so that no comment attaches to it. The root's has that of its
   * keys.
   */
  private indentOf({ kind, location, offset }: Mark): number {
    if (kind === 'edge') return 0;
    if (kind !== 'close') return indentAt(this.source, offset).length;
    return location.parent ? -1 : marginOf(location.children.at(-1) ?? location);
  }

  /**
   * The end of the comments directly after the cursor, if a blank line separates them from the next value. Otherwise 0.
   */
  private groupEnd(next: Mark): number {
    let end = this.cursor;
    for (let index = this.comments.length - 1; next.kind !== 'edge'; index--) {
      const comment = this.comments[index];
      if (this.hasBlankLine(end, Math.min(comment?.start ?? Infinity, next.offset))) return end;
      if (!comment || comment.start >= next.offset) break;
      end = comment.end;
    }
    return 0;
  }

  private arrive(previous: Mark, next: Mark): void {
    const { loose } = this.file;
    if (next.kind === 'open' || next.kind === 'statement') this.noteBlankLine(loose, previous, next.offset);
    this.cursor = next.offset;
    if (next.kind === 'statement') this.pass(next.statement);
    if (next.kind === 'open') this.open(next.location);
    if (next.kind !== 'close' || !next.location.hasBrackets) return;
    if (loose.length > 0) append(this.commentMapOf(next.location).below, loose.splice(0));
    // The comments after the root's closing bracket belong to the end of the file.
    if (!next.location.parent) this.readEnd(next);
  }

  private readEnd(previous: Mark): void {
    while (this.comments.length > 0) this.takeLine(this.file.root.after, previous);
  }

  private open(location: NodeLocation): void {
    const { loose, root } = this.file;
    if (!location.parent) {
      append(root.above, loose.splice(0));
      return;
    }
    const isHead = !this.file.hasKeys && !location.parent.hasBrackets;
    const headEnd = isHead ? loose.findLastIndex((line) => !line || FILE_PRAGMA.test(line.text)) : -1;
    append(root.above, loose.splice(0, headEnd + 1));
    this.file.hasKeys = true;
    let outermost = location;
    while (outermost.parent?.isImplied && outermost.parent.children[0] === outermost) outermost = outermost.parent;
    const apart = loose.splice(0, loose.lastIndexOf(BLANK_LINE) + 1);
    if (apart.length > 0) append(this.commentMapOf(outermost).above, apart);
    if (loose.length > 0) append(this.commentMapOf(location).above, loose.splice(0));
  }

  /**
   * Moves past a statement that adds no key. An import's comments go to the keys that it brings. Those of any other
   * statement get a blank line after them, so that they do not describe the next key.
   */
  private pass(statement: Span): void {
    const { loose } = this.file;
    this.cursor = statement.end;
    for (let comment = this.comments.at(-1); comment; comment = this.comments.at(-1)) {
      if (comment.start >= statement.end && !isOneLine(this.source, statement.end, comment.start)) break;
      loose.push(this.take());
    }
    if (this.follow(statement) === 0 && loose.at(-1)) loose.push(BLANK_LINE);
  }

  private commentBefore({ offset }: Mark): Comment | undefined {
    const comment = this.comments.at(-1);
    return comment && comment.start < offset ? comment : undefined;
  }

  private take(): CommentText {
    const comment = this.comments.pop() as Comment;
    this.cursor = Math.max(this.cursor, comment.end);
    this.lastComment = comment.start;
    return toCommentText(comment, this.commentSyntax);
  }

  private takeLine(lines: CommentOrBlank[], previous: Mark): void {
    this.noteBlankLine(lines, previous, (this.comments.at(-1) as Comment).start);
    lines.push(this.take());
  }

  /** Records a blank line, unless it is the first line of its container or follows another. */
  private noteBlankLine(lines: CommentOrBlank[], previous: Mark, offset: number): void {
    const isFirst = previous.kind === 'open' || (previous.kind !== 'close' && !this.file.hasKeys);
    const counts = lines.length > 0 ? lines.at(-1) !== BLANK_LINE : !isFirst;
    if (counts && this.hasBlankLine(this.cursor, offset)) lines.push(BLANK_LINE);
  }

  private hasBlankLine(start: number, end: number): boolean {
    return /\n[ \t\f\r]*\n/.test(this.source.text.slice(start, end));
  }

  private commentMapOf({ parent, segment }: NodeLocation): CommentMap {
    return parent ? this.commentMapOf(parent).at([segment]) : this.file.root;
  }
}

function isEmpty({ node, children }: NodeLocation): boolean {
  return children.length === 0 && (node.kind === 'object' || node.kind === 'array');
}

/**
 * A comment above the first of several TOML `[[headers]]` is moved from the array to its first item, if the other items
 * have comments too.
 */
function moveToFirstItems(location: NodeLocation, commentMap: CommentMap): void {
  const [first, ...others] = location.children;
  const sharesHeader = location.node.kind === 'array' && !!location.entry && first?.start === location.start;
  if (sharesHeader && others.some(({ segment }) => commentMap.children.get(segment)?.above.at(-1))) {
    const { above } = commentMap;
    const own = above.splice(above.lastIndexOf(BLANK_LINE) + 1);
    append(commentMap.at([0]).above, own);
  }
  for (const child of location.children) {
    const own = commentMap.children.get(child.segment);
    if (own) moveToFirstItems(child, own);
  }
}
