import { floatText, type Value } from '@polyconf/core';
import { printable } from '@polyconf/core/internal';
import { FAULTY } from './skip-errors';

const MAX_VALUES = 40;
const MAX_CHARACTERS = 400;

type Scalar = Exclude<Value, { kind: 'object' | 'array' }>;

/** A value in the look of JSON, cut short if it is large, and without anything that came from the environment. */
export function preview(root: Value): string {
  let room = MAX_VALUES;
  const show = (value: Value, indent: string): string => {
    if (value.kind !== 'object' && value.kind !== 'array') return scalarText(value);
    const isArray = value.kind === 'array';
    const members = isArray ? value.items : value.entries;
    const lines: string[] = [];
    for (const member of members) {
      if (room-- <= 0) break;
      const inner = `${indent}  `;
      lines.push('key' in member ? `${quote(member.key)}: ${show(member.value, inner)}` : show(member, inner));
    }
    if (lines.length < members.length) lines.push(`… ${members.length - lines.length} more`);
    const body = lines.length > 0 ? `\n${indent}  ${lines.join(`,\n${indent}  `)}\n${indent}` : '';
    return isArray ? `[${body}]` : `{${body}}`;
  };
  return show(root, '');
}

function scalarText(scalar: Scalar): string {
  const { env } = scalar;
  if (!env) return literalText(scalar);
  if (env.name === FAULTY && env.role === 'unset') return '<unknown, because of a fault>';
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

function cut(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most).replace(/[\uD800-\uDBFF]$/, '')}…` : text;
}
