import type { Colour, Token } from '@polyconf/language-service';

export interface ColouredText {
  readonly text: string;
  readonly tokens: readonly Token[];
}

const MAX_INLINE_ITEMS = 4;

/** Writes a plain value as a JavaScript expression: JSON could not show a bigint, bytes or an infinity. */
export function valueText(root: unknown): ColouredText {
  let text = '';
  const tokens: Token[] = [];

  const put = (piece: string, colour: Colour): void => {
    tokens.push({ colour, start: text.length, end: text.length + piece.length });
    text += piece;
  };

  const putChildren = (value: object, indent: string): void => {
    const isArray = Array.isArray(value);
    const entries = Object.entries(value);
    const isInline = isArray ? value.length <= MAX_INLINE_ITEMS && !value.some(isObject) : entries.length === 0;
    text += isArray ? '[' : '{';
    for (const [index, [key, child]] of entries.entries()) {
      text += isInline ? (index > 0 ? ', ' : '') : `\n${indent}  `;
      if (!isArray) {
        put(keyText(key), 'key');
        text += ': ';
      }
      putValue(child, `${indent}  `);
      if (!isInline) text += ',';
    }
    text += `${isInline ? '' : `\n${indent}`}${isArray ? ']' : '}'}`;
  };

  const putValue = (value: unknown, indent: string): void => {
    if (value instanceof Uint8Array) put(`Uint8Array.of(${value.join(', ')})`, 'constant');
    else if (isObject(value)) putChildren(value, indent);
    else if (typeof value === 'string') put(JSON.stringify(value), 'string');
    else if (typeof value === 'bigint') put(`${value}n`, 'number');
    else if (typeof value === 'number') put(Object.is(value, -0) ? '-0' : `${value}`, 'number');
    else put(`${value}`, 'constant');
  };

  putValue(root, '');
  return { text, tokens };
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function keyText(key: string): string {
  // In an object literal, a plain `__proto__` key would set the prototype.
  if (key === '__proto__') return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}
