import type { Entry, Node } from '@polyconf/core';
import { type ChildLayout, replacement } from '@polyconf/edit';
import { flowText, keyText, quotesOf } from './literal-style';
import type { Outline } from './outline';

/** What stands in brackets is edited as JSON is. */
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
    replace(member, value, { container }) {
      const { node, entry } = member;
      const text = flowText(value, node);
      if (node.end > node.start) return replacement(member, text);
      const members: readonly (Entry | Node)[] = container.kind === 'object' ? container.entries : container.items;
      const { end, lacksColon } = outline.part(container, members.indexOf(entry ?? node));
      return { start: end, end, text: `${lacksColon ? ':' : ''} ${text}` };
    },
    commas: () => 'required',
    itemStart: (array, index) => outline.itemStart(array, index),
  };
}
