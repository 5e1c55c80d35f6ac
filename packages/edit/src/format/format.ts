import type { Document } from '@polyconf/core';
import { ConfigError } from '@polyconf/core';
import { chosenLevel, type Indent } from '../layout/indentation';
import type { Formatter } from '../layout/layout';
import { Printer } from '../layout/printer';
import { describeDirectives, describeNodes, isSameLines } from '../tree/compare';

/**
 * Formats a document. The result is parsed with `parse`, and returned only if its values and comments are unchanged.
 */
export function formatDocument(
  document: Document,
  layout: Formatter,
  parse: (text: string) => Document,
  indent?: Indent,
): string {
  const printer = new Printer(document, layout, chosenLevel(document, layout, indent));
  layout.format(printer, document);
  const formatted = printer.finish();
  if (formatted === document.source.text || isSameLines(contentOf(document), contentOf(parse(formatted))))
    return formatted;
  const reason = 'this text cannot be formatted without changing what it says';
  throw new ConfigError({ code: 'unrepresentable', reason, file: document.source.file });
}

function contentOf(document: Document): string[] {
  // The comments are sorted, because one that is moved out of a statement may pass another.
  const comments = document.comments.map(({ text }) => text).sort();
  return [...describeNodes(document.root), ...describeDirectives(document), ...comments];
}
