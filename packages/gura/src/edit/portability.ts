// The layouts of an array that polyconf reads and the official Gura parsers reject, each with a fix that they read.
import type { ArrayNode, Document, Node, ObjectNode } from '@polyconf/core';
import { insertion, type ReportUnportable, replacement, Spacing, type TextEdit } from '@polyconf/edit';
import { warnAboutValues } from '../portability';
import { formatArray } from './layout';

export function checkPortability(document: Document, report: ReportUnportable): void {
  warnAboutValues(document.root, report);
  for (const each of document.directives) {
    if (each.kind === 'definition' && ['boolean', 'null', 'object'].includes(each.value.kind)) {
      report(each.value, 'the official Gura parsers reject a variable that holds neither a string nor a number');
    }
  }
  const visit = ({ entries }: ObjectNode, depth: number): void => {
    for (const { value } of entries) {
      if (value.kind === 'object') visit(value, depth + 1);
      if (value.kind === 'array') checkArray(document, value, depth, report);
    }
  };
  visit(document.root, 0);
}

/** Checks an array that is in no other, and all the arrays inside it. */
function checkArray(document: Document, outermost: ArrayNode, depth: number, report: ReportUnportable): void {
  const { text } = document.source;
  const spacing = new Spacing(document);
  // Indentation has meaning, so an object can only be moved together with all that is around it.
  let reformat: TextEdit[] | undefined;
  const visit = (node: Node): void => {
    if (node.kind === 'object') for (const { value } of node.entries) visit(value);
    if (node.kind !== 'array') return;
    for (const item of node.items) {
      const first = item.kind === 'object' ? item.entries[0] : undefined;
      if (first && !hasOwnLines(item, node, spacing)) {
        reformat ??= [replacement({ node: outermost }, formatArray(document, outermost, depth))];
        report(
          first,
          'the official Gura parsers may reject an object in an array that has no lines of its own',
          reformat,
        );
      }
      visit(item);
    }
    const last = node.items.at(-1);
    if (!last || (last.kind === 'object' && last.entries.length > 0)) return;
    // Without a comma, only one line break may come between the last value and the bracket, and CRLF counts as two.
    const closer = { source: node.source, start: node.end - 1, end: node.end };
    if (spacing.nextToken(last.end) === closer.start && /#|[\r\n].*\n/s.test(text.slice(last.end, closer.start))) {
      const reason = "the official Gura parsers need a comma after this array's last value";
      report(closer, reason, [insertion(last.end, ',')]);
    }
  };
  visit(outermost);
}

/** Whether an item starts a line, no further left than its array's line, and the closing bracket starts another. */
function hasOwnLines(item: Node, array: ArrayNode, spacing: Spacing): boolean {
  const isIndented = spacing.blanksBefore(item.start).length >= spacing.indentOfLine(array.start).length;
  return spacing.startsLine(item.start) && isIndented && spacing.startsLine(array.end - 1);
}
