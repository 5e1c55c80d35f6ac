import { floatText, type Value } from '@polyconf/core';
import { printable } from '@polyconf/core/internal';
import { SKIPPED } from './skip-errors';

const MAX_VALUES = 40;
const MAX_CHARACTERS = 400;

type Scalar = Exclude<Value, { kind: 'object' | 'array' }>;

/** Writes a value like JSON for a hover. A large one is cut short, and a variable is shown by its name only. */
export function preview(root: Value): string {
  let valuesLeft = MAX_VALUES;
  const show = (value: Value, indent: string): string => {
    if (value.kind !== 'object' && value.kind !== 'array') return scalarText(value);
    const isArray = value.kind === 'array';
    const children = isArray ? value.items : value.entries;
    const lines: string[] = [];
    for (const child of children) {
      if (valuesLeft-- <= 0) break;
      const inner = `${indent}  `;
      lines.push('key' in child ? `${quote(child.key)}: ${show(child.value, inner)}` : show(child, inner));
    }
    if (lines.length < children.length) lines.push(`… ${children.length - lines.length} more`);
    const body = lines.length > 0 ? `\n${indent}  ${lines.join(`,\n${indent}  `)}\n${indent}` : '';
    return isArray ? `[${body}]` : `{${body}}`;
  };
  return show(root, '');
}

function scalarText(scalar: Scalar): string {
  const { env } = scalar;
  if (!env) return literalText(scalar);
  if (env.name === SKIPPED && env.role === 'unset') return '<unknown, because of an error>';
  const variable = `the environment variable ${shorten(env.name)}`;
  if (env.role === 'default') return `${literalText(scalar)} <the default for ${variable}>`;
  if (env.role === 'unset') return `<needs ${variable}, which is not set in the editor>`;
  return env.role === 'part' ? `<text that includes ${variable}>` : `<${variable}>`;
}

function literalText(scalar: Scalar): string {
  if (scalar.kind === 'string') return quote(scalar.value);
  if (scalar.kind === 'bytes') return `<${scalar.value.length} ${scalar.value.length === 1 ? 'byte' : 'bytes'}>`;
  return scalar.kind === 'float' ? floatText(scalar.value) : `${scalar.value}`;
}

function quote(text: string): string {
  return printable(JSON.stringify(cut(text, MAX_CHARACTERS)));
}

/** One line of printable text. */
export function shorten(text: string): string {
  return printable(cut(text, 80));
}

function cut(text: string, maxLength: number): string {
  return text.length > maxLength ? `${text.slice(0, maxLength).replace(/[\uD800-\uDBFF]$/, '')}…` : text;
}
