import type { Entry, Node } from '@polyconf/core';
import { type ChildLayout, replacement } from '@polyconf/edit';
import type { Outline } from './outline';
import { flowText, keyText, quotesOf } from './value-text';

/** The layout of flow collections, which are edited like JSON. */
export function flowLayout(outline: Outline): ChildLayout {
  return {
    indent: '  ',
    writeEntry({ key, value }, { container, text }) {
      const last = (container.kind === 'object' ? container.entries.at(-1) : undefined) as Entry | undefined;
      const name = keyText(key, value, true);
      const isQuoted = last && text[last.keyStart] === '"' && !name.startsWith('"');
      return `${isQuoted ? JSON.stringify(key) : name}: ${flowText(value, quotesOf(last?.value))}`;
    },
    writeItem: (item, { container }) =>
      flowText(item, quotesOf(container.kind === 'array' ? container.items.at(-1) : undefined)),
    replace(child, value, { container }) {
      const { node, entry } = child;
      const text = flowText(value, node);
      if (node.end > node.start) return replacement(child, text);
      const children: readonly (Entry | Node)[] = container.kind === 'object' ? container.entries : container.items;
      const { end, lacksColon } = outline.part(container, children.indexOf(entry ?? node));
      return { start: end, end, text: `${lacksColon ? ':' : ''} ${text}` };
    },
    commas: () => 'required',
    itemStart: (array, index) => outline.itemStart(array, index),
  };
}
