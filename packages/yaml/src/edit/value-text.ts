// Writes the text of new keys and values. Scalars come from the writer, which knows what YAML 1.1 would misread.
import type { Node, ObjectValue, Value } from '@polyconf/core';
import { inStyleOf, nest } from '@polyconf/edit';
import { write } from '../writer';

/** How a file indents. */
export interface Style {
  /** From a key to the keys below it. */
  readonly mapStep: number;
  /** From a key to the dashes below it, which may be 0. */
  readonly listStep: number;
  /** Whether a block scalar is safe here, because the following lines would not become part of it. */
  readonly allowsBlockScalar: boolean;
}

/** Strings that the writer quotes, although they are safe without quotes: `128Mi`, `--verbose`, `./run`, `${HOME}`. */
const ALSO_BARE = /^(?:[1-9]\d*(?:\.\d+)?[A-Za-z]+|(?:--?[a-z]|\.{1,2}\/|\$)[\w ./=${}()-]*[\w/})]|--?[a-z])$/i;

function written(key: string, value: Value): string {
  return write(nest([key], value) as ObjectValue, () => undefined).slice(0, -1);
}

export function keyText(key: string, { source }: Node, isInFlow = false): string {
  const text = written(key, { kind: 'null', value: null, source, start: 0, end: 0 }).slice(0, -': null'.length);
  return isInFlow ? forFlow(text) : text;
}

/** Writes a scalar or an empty container on one line, in the style of `model` where that is safe. */
export function leafText(value: Value, model?: Node): string {
  const restyled = copiedLiteral(value) ?? (model && inStyleOf(model, value));
  if (restyled) return restyled;
  const text = written('k', value).slice('k: '.length);
  if (value.kind !== 'string') return text;
  const quote = model?.kind === 'string' ? /^["']?/.exec(model.source.text.charAt(model.start))?.[0] : undefined;
  if (!quote && ALSO_BARE.test(value.value) && !/^-(?:e-?\d|inf|nan)/i.test(value.value)) return value.value;
  return text.startsWith('|') || (quote && !text.startsWith('"')) ? JSON.stringify(value.value) : text;
}

/** A word that is copied from an anchor keeps its form, because YAML 1.1 gives `yes` and `0644` other values. */
function copiedLiteral({ source, start, end }: Value): string | undefined {
  const word = source.text.slice(start, end);
  if (!/^[\w.+-]+$/.test(word)) return undefined;
  const mayHaveTag = /![^\s]*(?:\s+(?:&\S+|#.*))*\s+$/.test(source.text.slice(Math.max(0, start - 256), start));
  return mayHaveTag ? undefined : word;
}

export function flowText(value: Value, model?: Node): string {
  if (value.kind === 'array') {
    const first = model?.kind === 'array' ? model.items[0] : undefined;
    return `[${value.items.map((item) => flowText(item, quotesOf(first))).join(', ')}]`;
  }
  if (value.kind !== 'object') return forFlow(leafText(value, model));
  const pairs = value.entries.map((entry) => `${keyText(entry.key, value, true)}: ${flowText(entry.value)}`);
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

/** A new item copies the quotes of a neighbouring string, but not the radix of a neighbouring number. */
export function quotesOf(neighbour: Node | undefined): Node | undefined {
  return neighbour?.kind === 'string' ? neighbour : undefined;
}

/** In flow style a brace ends unquoted text, and in YAML 1.1 so does a colon. */
function forFlow(text: string): string {
  return /^[^"'!?{].*[:{}]/.test(text) ? JSON.stringify(text) : text;
}

/**
 * Writes what follows the colon or dash of a child in `column`: a space and a value, or lines that each start with a
 * line break.
 */
export function restText(
  value: Value,
  after: ':' | '-' | 'anchor',
  column: number,
  style: Style,
  model?: Node,
): string {
  const step = after !== ':' ? 2 : value.kind === 'array' ? style.listStep : style.mapStep;
  const lineStart = `\n${' '.repeat(column + step)}`;
  const children = childTexts(value, column + step, style);
  if (children.length > 0) return (after === '-' ? ' ' : lineStart) + children.join(lineStart);
  const text = written('k', value).slice('k:'.length);
  if (!text.startsWith(' |') || !style.allowsBlockScalar) return ` ${leafText(value, model)}`;
  return text.replaceAll('\n  ', lineStart);
}

/** The entries or items of a container, each for a line that is indented to `column`. */
export function childTexts(value: Value, column: number, style: Style, model?: Node): string[] {
  if (value.kind === 'array') return value.items.map((item) => `-${restText(item, '-', column, style, model)}`);
  return (value.kind === 'object' ? value.entries : []).map((entry) => {
    const key = keyText(entry.key, value).replace('\n', `\n${' '.repeat(column)}`);
    return `${key}:${restText(entry.value, ':', column, style)}`;
  });
}
