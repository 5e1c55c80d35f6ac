// Prints values and their origins for `explain` and `diff`.

import { printable } from 'polyconf/internal';
import { paint, printableJson } from '../output/terminal';
import type { PrintableValue } from './inspection';

export interface Row {
  readonly text: string;
  /** The value whose origin is printed beside the text. */
  readonly printed?: PrintableValue;
}

const WIDEST_COLUMN = 56;

export function show({ json, isHidden, role }: PrintableValue): string {
  return role === 'unset' ? '[unset]' : isHidden ? '[hidden]' : printableJson(json);
}

export function toTable(rows: readonly Row[]): string {
  const shortRows = rows.filter(({ text, printed }) => printed && text.length <= WIDEST_COLUMN);
  const width = shortRows.reduce((most, { text }) => Math.max(most, text.length), 0);
  const line = ({ text, printed }: Row): string =>
    printed ? `${text.padEnd(width)}  ${paint(process.stdout, 'dim', printable(describeOrigin(printed)))}` : text;
  return rows.map(line).join('\n');
}

/**
 * Prints a JSON array with one item on each line. The items are already JSON, because `JSON.stringify` rejects a
 * bigint.
 */
export function toJsonLines(items: readonly string[]): string {
  return `[${items.map((item) => `\n  ${printableJson(item)}`).join(',')}\n]`;
}

function describeOrigin({ origin: { kind, name, file, line, column, env }, role }: PrintableValue): string {
  const position = line === undefined ? '' : `:${line}:${column}`;
  if (kind === 'provider') return `${name}${position}`;
  if (kind) return kind === 'default' ? "the schema's default" : 'given as a value';
  if (file === undefined) return `$${env}`;
  const relation = role === 'default' ? 'the default of' : role === 'part' ? 'with' : 'from';
  return `${file}${position}${env === undefined ? '' : `, ${relation} $${env}`}`;
}
