// The text of hovers and completion details. Descriptions come from the workspace, so they are escaped in Markdown.
import type { KeyFacts } from '@polyconf/language-service';
import type { MarkupContent } from 'vscode-languageserver/node';

export function valueMarkup(value: string, markdown: boolean): MarkupContent {
  const fence = fenceFor(value, 3);
  return markdown ? { kind: 'markdown', value: `${fence}json\n${value}\n${fence}` } : { kind: 'plaintext', value };
}

/** The heading has the key and its type. A completion needs none, because its label shows both. */
export function factsMarkup(facts: KeyFacts, markdown: boolean, hasHeading: boolean): MarkupContent {
  const { path, type, isRequired, description, variables, flags, unit, deprecated, hidesDefault } = facts;
  const code = markdown ? inlineCode : String;
  const prose = markdown ? escaped : String;
  const heading = type ? `${path}: ${type}` : path;
  const details = [
    facts.default !== undefined && `Default: ${code(facts.default)}`,
    hidesDefault && 'Default: hidden',
    isRequired && 'Required',
    unit && `Unit: ${prose(unit)}`,
    variables.length > 0 && `Variable: ${variables.map(code).join(' or ')}`,
    flags.length > 0 && `Flag: ${flags.map(code).join(' or ')}`,
  ];
  const paragraphs = [
    hasHeading && (markdown ? `${fenceFor(heading, 3)}ts\n${heading}\n${fenceFor(heading, 3)}` : heading),
    deprecated && (deprecated === true ? 'Deprecated.' : `Deprecated: ${prose(deprecated)}`),
    description && prose(description),
    details.filter(Boolean).join(markdown ? '  \n' : '\n'),
  ];
  return { kind: markdown ? 'markdown' : 'plaintext', value: paragraphs.filter(Boolean).join('\n\n') };
}

function escaped(text: string): string {
  return text.replace(/[\\`*_[\]<>#|~&]/g, '\\$&');
}

function inlineCode(text: string): string {
  const fence = fenceFor(text, 1);
  const line = text.replace(/\s+/g, ' ');
  return fence.length > 1 ? `${fence} ${line} ${fence}` : fence + line + fence;
}

/** A run of backticks that is longer than any in the text. */
function fenceFor(text: string, minLength: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), minLength));
}
