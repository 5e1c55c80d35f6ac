// Writes the text of new pairs and values, using the dialect's writer.
import {
  type Document,
  type KeyPath,
  type Node,
  type ObjectValue,
  parseDocumentWith,
  type Value,
} from '@polyconf/core';
import { type ChildLayout, LINE_BREAK, MAX_INLINE_LENGTH, nest, replacement } from '@polyconf/edit';
import { parse } from '../parser';
import { write } from '../writer';

const INDENT = '  ';

/** The writer's lines for a value at a path. Array indexes are left out, because headers have none. */
export function linesOf(path: KeyPath, value: Value): string {
  const keys = path.filter((segment) => typeof segment === 'string');
  return write(nest(keys, value) as ObjectValue, () => undefined).slice(0, -1);
}

export function pairText(keys: KeyPath, value: Value, mayWrap: boolean): string {
  const marker: Value = { kind: 'boolean', value: true, source: value.source, start: 0, end: 0 };
  const name = keys.map((key) => linesOf([`${key}`], marker).slice(0, -' = true'.length)).join('.');
  return `${name} = ${valueText(value, mayWrap)}`;
}

function valueText(value: Value, mayWrap = false): string {
  if (value.kind === 'object') {
    const pairs = value.entries.map((entry) => pairText([entry.key], entry.value, false));
    return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
  }
  if (value.kind !== 'array') return linesOf(['k'], value).slice('k = '.length);
  const items = value.items.map((item) => valueText(item));
  const isMultiLine = mayWrap && items.length > 1 && items.join(', ').length > MAX_INLINE_LENGTH;
  return isMultiLine
    ? `[${items.map((item) => `${LINE_BREAK}${INDENT}${item},`).join('')}${LINE_BREAK}]`
    : `[${items.join(', ')}]`;
}

/** Writes a string that replaces a date or time without quotes, if it is a valid date or time. */
function asDate(old: Node | undefined, value: Value): string | undefined {
  if (old?.kind !== 'string' || !old.type || value.kind !== 'string') return undefined;
  if (!/^\d[\w:.+ -]*$/.test(value.value)) return undefined;
  const read = parseAsToml10(`k = ${value.value}`)?.root.entries[0]?.value;
  return read?.kind === 'string' && read.value === value.value ? value.value : undefined;
}

/** Parses a text as TOML 1.0, the only version that many tools read. Returns `undefined` if that fails. */
export function parseAsToml10(text: string): Document | undefined {
  try {
    return parseDocumentWith({ parse }, text, { strict: true });
  } catch {
    return undefined;
  }
}

/** Writes text that replaces a multi-line string in the same quotes, if it needs no escapes. */
function asLines({ source, start }: Node, value: Value): string | undefined {
  const [, quotes] = /^("""|''')/.exec(source.text.slice(start, start + 3)) ?? [];
  if (!quotes || value.kind !== 'string' || !value.value.includes('\n')) return undefined;
  const isPlain =
    !/[\0-\x08\v-\x1f\x7f]/.test(value.value) &&
    !value.value.includes(quotes) &&
    !value.value.endsWith(quotes.charAt(0));
  return isPlain && (quotes === "'''" || !value.value.includes('\\'))
    ? `${quotes}\n${value.value}${quotes}`
    : undefined;
}

/** The layout of a section's pairs, an inline table or an array. A new pair gets the dotted key `keys`. */
export function layoutFor(isInline: boolean, keys: KeyPath = []): ChildLayout {
  return {
    indent: INDENT,
    hasInlineBraces: true,
    writeEntry: ({ value }) => pairText(keys, value, !isInline),
    writeItem: (item, { container }) =>
      asDate(container.kind === 'array' ? container.items.at(-1) : undefined, item) ?? valueText(item),
    replace: (child, value) =>
      replacement(child, asDate(child.node, value) ?? asLines(child.node, value) ?? valueText(value, !isInline)),
    commas: () => (isInline ? 'required' : undefined),
  };
}
