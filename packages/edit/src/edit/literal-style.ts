import type { Node, Value } from '@polyconf/core';

/** What needs no escape between single quotes, in any language that has them. */
const SINGLE_QUOTABLE = /^[^'\\\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]*$/u;
const RADIXES: Readonly<Record<string, number>> = { '0x': 16, '0o': 8, '0b': 2 };
const BOOLEAN_PAIRS = ['on off', 'On Off', 'ON OFF', 'yes no', 'Yes No', 'YES NO', 'True False', 'TRUE FALSE'];

/** A value that someone typed as a literal of the dialect, and that is written as they typed it. */
export type WithRaw = Value & { readonly raw?: string };

/** Writes a value in the quotes, the radix or the words of the literal that it replaces, where no writer would. */
export function inStyleOf(old: Node, value: WithRaw): string | undefined {
  if (value.raw && 'value' in old && (!old.type || 'type' in value)) return value.raw;
  if (old.kind !== value.kind || !('value' in old) || old.type) return undefined;
  const spelled = old.source.text.slice(old.start, old.end);
  if (value.kind === 'string') {
    return /^'(?!'')/.test(spelled) && SINGLE_QUOTABLE.test(value.value) ? `'${value.value}'` : undefined;
  }
  if (value.kind === 'boolean') {
    const pair = BOOLEAN_PAIRS.map((words) => words.split(' ')).find((words) => words.includes(spelled));
    return pair?.[value.value ? 0 : 1];
  }
  const prefix = spelled.slice(0, 2);
  const radix = RADIXES[prefix];
  if (!radix || value.kind !== 'integer' || typeof value.value !== 'number' || value.value < 0) return undefined;
  const digits = value.value.toString(radix);
  return prefix + (/[a-f]/.test(spelled.slice(prefix.length)) ? digits : digits.toUpperCase());
}
