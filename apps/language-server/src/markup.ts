// What hover and completion show. A description comes from the workspace, so none of it may become markup.
import type { KeyFacts } from '@polyconf/language-service';
import type { MarkupContent } from 'vscode-languageserver/node';

export function valueMarkup(value: string, markdown: boolean): MarkupContent {
  const fence = fenceFor(value, 3);
  return markdown ? { kind: 'markdown', value: `${fence}json\n${value}\n${fence}` } : { kind: 'plaintext', value };
}

/** A completion shows the key and its type by itself, and so takes no heading. */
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

/** Longer than any run of backticks in the text. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
