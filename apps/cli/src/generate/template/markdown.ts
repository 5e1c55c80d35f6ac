// Generates a table of all keys, in GitHub's Markdown.
import { printable } from '@polyconf/core/internal';
import { flatten, type TemplateKey } from './keys';
import { defaultText, deprecationText, unitText } from './messages';

export function markdownOf(keys: readonly TemplateKey[]): string {
  const all = flatten(keys);
  const columns: [string, (key: TemplateKey) => string][] = [
    ['Key', ({ facts }) => code(facts.path)],
    ['Type', (key) => [code(key.facts.type ?? 'any'), unitText(key)].filter(Boolean).join(' ')],
    ['Default', defaultCell],
    ['Variable', ({ variables }) => variables.map(code).join(', ')],
  ];
  if (all.some(({ flags }) => flags.length > 0)) columns.push(['Flag', ({ flags }) => flags.map(code).join(', ')]);
  columns.push(['Description', descriptionCell]);
  const rows = [
    columns.map(([heading]) => heading),
    columns.map(() => '---'),
    ...all.map((key) => columns.map(([, cell]) => cell(key))),
  ];
  return rows.map((cells) => `${['|', ...cells.map((cell) => (cell ? `${cell} |` : '|'))].join(' ')}\n`).join('');
}

function defaultCell(key: TemplateKey): string {
  const defaultValue = defaultText(key);
  const shown = defaultValue && (key.facts.hidesDefault ? `*${defaultValue}*` : code(defaultValue));
  return [shown, key.requirement && `*${escaped(key.requirement)}*`].filter(Boolean).join(', ');
}

function descriptionCell(key: TemplateKey): string {
  const paragraphs = [key.facts.description, deprecationText(key), key.schemaNode.secret && 'Secret.'];
  return paragraphs.flatMap((text) => (text ? escaped(text.trim()) : [])).join('<br>');
}

function escaped(text: string): string {
  const lines = text.split(/\r\n?|\n/).map((line) => printable(line.replaceAll('\t', ' ')));
  return lines.map((line) => line.replace(/[\\`*_[\]|~$]/g, '\\$&').replace(/[&<>]/g, entity)).join('<br>');
}

function entity(character: string): string {
  return { '&': '&amp;', '<': '&lt;', '>': '&gt;' }[character] as string;
}

function code(given: string): string {
  const text = printable(given);
  // In a code span, renderers disagree on whether `\|` ends the cell, so this text is not put in one.
  if (text.includes('\\|')) return escaped(text);
  const fence = '`'.repeat(Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length)) + 1);
  const pad = fence.length > 1 ? ' ' : '';
  return fence + pad + text.replaceAll('|', '\\|') + pad + fence;
}
