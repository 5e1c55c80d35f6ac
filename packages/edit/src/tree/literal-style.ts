// Keeps the way a literal is written, such as its quotes or its radix, when it is replaced or converted.
import type { Node, ScalarNode, Span, Value } from '@polyconf/core';

/** Text that needs no escapes between single quotes, in any language that has them. */
const SINGLE_QUOTABLE = /^[^'\\\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]*$/u;
const RADIXES: Readonly<Record<string, number>> = { '0x': 16, '0o': 8, '0b': 2 };
const BOOLEAN_PAIRS = ['on off', 'On Off', 'ON OFF', 'yes no', 'Yes No', 'YES NO', 'True False', 'TRUE FALSE'];

/** A value that someone typed as a literal of the dialect, and that is written as they typed it. */
export type WithRaw = Value & { readonly raw?: string };

/**
 * Writes a value in the style of the literal that it replaces: single quotes, `0x` or `on`. Returns `undefined` if the
 * writer's own style will do.
 */
export function inStyleOf(old: Node, value: WithRaw): string | undefined {
  if (value.raw && 'value' in old && (!old.type || 'type' in value)) return value.raw;
  if (old.kind !== value.kind || !('value' in old) || old.type) return undefined;
  const raw = rawText(old);
  if (value.kind === 'string') {
    return /^'(?!'')/.test(raw) && SINGLE_QUOTABLE.test(value.value) ? `'${value.value}'` : undefined;
  }
  if (value.kind === 'boolean') {
    const pair = BOOLEAN_PAIRS.map((words) => words.split(' ')).find((words) => words.includes(raw));
    return pair?.[value.value ? 0 : 1];
  }
  const prefix = raw.slice(0, 2);
  const radix = RADIXES[prefix];
  if (!radix || value.kind !== 'integer' || typeof value.value !== 'number' || value.value < 0) return undefined;
  const digits = value.value.toString(radix);
  return prefix + (/[a-f]/.test(raw.slice(prefix.length)) ? digits : digits.toUpperCase());
}

/** A number with a leading zero, which one language reads as decimal and another as octal. */
export const LEADING_ZERO = /^[+-]?0[\d_]/;

/** The source text of a node. */
export function rawText({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

/**
 * The forms to try for a number in another language, closest to the source first. For `+1_000u16` they are `+1_000`,
 * `1_000` and `1000`.
 */
export function numberForms(node: ScalarNode): string[] {
  const raw = rawText(node);
  if (LEADING_ZERO.test(raw)) return [];
  const digits = node.type && raw.endsWith(node.type) ? raw.slice(0, -node.type.length) : raw;
  return [...new Set([digits, digits.replace(/^\+/, ''), digits.replace(/^\+|_/g, '')])];
}
