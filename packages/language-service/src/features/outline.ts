import type { Node } from '@polyconf/core';
import type { Range } from '@polyconf/edit';
import type { Analysis } from '../analysis/analysis';
import { type OutlineNode, outlineChildrenOf, outlineNodeOf, schemasOf } from '../analysis/nodes';
import { shorten } from '../analysis/preview';

/** An entry in a document's outline. */
export interface Heading extends Range {
  readonly title: string;
  readonly name: Range;
  readonly kind: Node['kind'] | 'definition';
  readonly children?: readonly Heading[];
}

const MAX_HEADINGS = 10_000;
/** Some editors reject deeply nested JSON messages. */
const MAX_LEVELS = 32;

/** Returns a document's outline. It is built level by level, so a huge document loses only its deepest entries. */
export function outlineOf({ document }: Analysis): Heading[] {
  if (!document) return [];
  const outline: Heading[] = [];
  const queue = [schemasOf(document), document.root].map((node) => ({ node, headings: outline, level: 1 }));
  let remaining = MAX_HEADINGS;
  const toHeading = ({ title, start, end, name }: OutlineNode, kind: Heading['kind']): Heading =>
    // Editors reject a blank name.
    ({ title: title.trim() ? shorten(title) : `"${shorten(title)}"`, kind, start, end, name });

  for (const directive of document.directives) {
    if (directive.kind === 'definition' && remaining-- > 0)
      outline.push(toHeading(outlineNodeOf(directive), 'definition'));
  }
  for (const { node, headings, level } of queue) {
    for (const child of outlineChildrenOf(node)) {
      const { value } = child;
      const isContainer = value.kind === 'object' || value.kind === 'array';
      if (node.kind === 'array' && !isContainer) continue;
      if (remaining-- <= 0) break;
      const children: Heading[] = [];
      headings.push({ ...toHeading(child, value.kind), ...(isContainer && { children }) });
      if (isContainer && level < MAX_LEVELS) queue.push({ node: value, headings: children, level: level + 1 });
    }
  }
  return outline.sort((left, right) => left.start - right.start);
}
