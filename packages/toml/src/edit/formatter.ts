// Formats TOML. Statements keep their order and start at the left margin, and a TOML 1.0 file stays TOML 1.0.
import type { Node, ObjectNode } from '@polyconf/core';
import type { Formatter, Printer } from '@polyconf/edit';
import { Outline, type Statement } from './outline';

export const formatter: Formatter = {
  indent: '  ',
  format(printer, document) {
    const outline = new Outline(document);
    for (const { header, pairs } of outline.sections) {
      if (header) printHeader(printer, header);
      for (const pair of pairs) {
        printer.startLine(pair.start);
        printPair(printer, outline, pair);
      }
    }
  },
};

function printHeader(printer: Printer, header: Statement): void {
  const { start, end, path } = header;
  const brackets = typeof path.at(-1) === 'number' ? '[['.length : '['.length;
  printer.startLine(start);
  printer.copy({ start, end: start + brackets });
  printKey(printer, header);
  printer.copy({ start: end - brackets, end });
}

function printKey(printer: Printer, { keys }: Statement): void {
  for (const [index, segment] of keys.filter((each) => each !== undefined).entries()) {
    if (index > 0) printer.text('.');
    printer.copy(segment);
  }
}

function printPair(printer: Printer, outline: Outline, pair: Statement): void {
  printKey(printer, pair);
  printer.text(' = ');
  printValue(printer, outline, pair.node);
}

function printValue(printer: Printer, outline: Outline, node: Node): void {
  if (node.kind === 'object') {
    printInlineTable(printer, outline, node);
  } else if (node.kind === 'array') {
    const print = (item: Node): void => printValue(printer, outline, item);
    printer.bracketed(node, node.items, print, { separator: ',', hasTrailingSeparator: true });
  } else {
    printer.copy(node);
  }
}

/** TOML 1.0 allows no line break between the pairs, so a table gets a line for each pair only if it already has one. */
function printInlineTable(printer: Printer, outline: Outline, node: ObjectNode): void {
  const { pairs } = outline.inline(node, []);
  const gapStarts = [node.start, ...pairs.map(({ end }) => end)];
  const hasLineBreak = gapStarts.some((start, index) =>
    node.source.text.slice(start, pairs[index]?.start ?? node.end).includes('\n'),
  );
  printer.bracketed(node, pairs, (pair) => printPair(printer, outline, pair), {
    separator: ',',
    hasTrailingSeparator: true,
    isPadded: true,
    alwaysInline: !hasLineBreak,
  });
}
