import { floatText, integerText, type ObjectValue, type Refuse, type Value } from '@polyconf/core';

const INDENT = '  ';

export function write(root: ObjectValue, refuse: Refuse): string {
  return `${writeValue(root, '', refuse)}\n`;
}

export function writeValue(node: Value, indent: string, refuse: Refuse): string {
  const inner = indent + INDENT;
  switch (node.kind) {
    case 'object': {
      const children = node.entries.map(
        ({ key, value }) => `${JSON.stringify(key)}: ${writeValue(value, inner, refuse)}`,
      );
      return `{${layOut(children, indent)}}`;
    }
    case 'array': {
      const children = node.items.map((item) => writeValue(item, inner, refuse));
      return `[${layOut(children, indent)}]`;
    }
    case 'integer':
      return integerText(node, refuse);
    case 'float':
      if (!Number.isFinite(node.value)) refuse(node, 'JSON has no NaN and no infinities');
      return floatText(node.value);
    case 'bytes':
      refuse(node, 'JSON has no bytes');
      return '';
    default:
      return JSON.stringify(node.value);
  }
}

function layOut(children: readonly string[], indent: string): string {
  const lineStart = `\n${indent}${INDENT}`;
  return children.length === 0 ? '' : `${lineStart}${children.join(`,${lineStart}`)}\n${indent}`;
}
