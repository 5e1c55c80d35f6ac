// The BarkML crate attaches a comment to the statement or array item after it, and rejects a comment anywhere else.
import type { Comment, Document, Entry, Node } from '@polyconf/core';
import { childrenOf, lastAtOrBefore } from '@polyconf/core/internal';
import { deletion, insertion, lineDeletions, type ReportUnportable, Spacing, type TextEdit } from '@polyconf/edit';

const EMPTY_COMMENT = /^#\s*$/;

/** Reports each comment that the crate rejects. The fix moves it above the nearest statement, or drops an empty one. */
export function checkComments(document: Document, isVersion08: boolean, report: ReportUnportable): void {
  const { source, comments } = document;
  if (comments.length === 0) return;
  const spacing = new Spacing(document);
  const accepted = offsetsThatTakeComments(document, isVersion08);
  let nextToken = -1;
  for (const comment of comments) {
    const at = { source, start: comment.start, end: comment.end };
    if (comment.start > nextToken) nextToken = spacing.nextToken(comment.end);
    if (EMPTY_COMMENT.test(comment.text)) {
      report(at, 'the BarkML crate rejects an empty comment', removal(document, spacing, comment));
    } else if (!accepted.has(nextToken)) {
      const statement = nearestStatement(document.root, spacing, comment.start);
      const fix = statement && [
        insertion(statement.start, `${comment.text}\n${spacing.indentOfLine(statement.start)}`),
        ...removal(document, spacing, comment),
      ];
      report(at, 'the BarkML crate rejects a comment that no statement or array item follows', fix);
    }
  }
}

/** The offsets before which a comment may stand. Version 0.10 adds the end of a block and the end of the file. */
function offsetsThatTakeComments({ root, source }: Document, isVersion08: boolean): Set<number> {
  const offsets = new Set(isVersion08 ? [] : [source.text.length]);
  const addItems = (node: Node): void => {
    for (const item of node.kind === 'array' ? childrenOf(node) : []) {
      offsets.add(item.start);
      addItems(item.node);
    }
  };
  const addStatements = (body: Node): void => {
    for (const [index, entry] of statementsIn(body).entries()) {
      // A section takes a comment before the next header for its own last one.
      if (entry.form !== 'section' || statementsIn(body)[index - 1]?.form !== 'section') offsets.add(entry.start);
      if (entry.form === 'block' && !isVersion08) offsets.add(entry.value.end - 1);
      if (hasBody(entry)) addStatements(entry.value);
      else addItems(entry.value);
    }
  };
  addStatements(root);
  return offsets;
}

/** The innermost statement that starts a line and contains `offset` or comes last before it. */
function nearestStatement(body: Node, spacing: Spacing, offset: number): Entry | undefined {
  const statements = statementsIn(body);
  let index = lastAtOrBefore(statements, offset, ({ start }) => start);
  const last = statements[index];
  const isInside = last && hasBody(last) && (last.form === 'section' || offset < last.value.end);
  const inner = isInside ? nearestStatement(last.value, spacing, offset) : undefined;
  while (index >= 0 && !spacing.startsLine((statements[index] as Entry).start)) index--;
  return inner ?? statements[index];
}

function statementsIn(body: Node): readonly Entry[] {
  return body.kind === 'object' ? body.entries : [];
}

function hasBody({ form }: Entry): boolean {
  return form === 'block' || form === 'section';
}

/** Deletes a comment, and its line if nothing else is on it. */
function removal({ source: { text } }: Document, spacing: Spacing, comment: Comment): TextEdit[] {
  const { start, end } = comment;
  if (!spacing.startsLine(start)) return [deletion(spacing.skipBlanksBack(start), end)];
  const next = spacing.skipBlanks(end);
  return spacing.lineEndAfter(end) === next ? lineDeletions(text, [comment]) : [deletion(start, next)];
}
