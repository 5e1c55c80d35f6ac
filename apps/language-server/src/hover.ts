import type { Value } from 'polyconf';
import type { Document, Span } from 'polyconf/internal';
import type { Hover, Position } from 'vscode-languageserver/node';
import type { Analysis } from './analysis';
import { covers, type Extent, memberOf, usesAt } from './nodes';
import { preview } from './preview';

export function hoverAt(analysis: Analysis, position: Position, markdown: boolean): Hover | undefined {
  const { document } = analysis;
  const found = document && valueUnder(analysis, document, analysis.text.offsetAt(position));
  if (!found) return undefined;
  const text = preview(found.value);
  return {
    range: analysis.rangeOf(found.at.start, found.at.end),
    contents: markdown ? { kind: 'markdown', value: fenced(text) } : { kind: 'plaintext', value: text },
  };
}

function valueUnder(analysis: Analysis, document: Document, offset: number): { at: Extent; value: Value } | undefined {
  const [use] = usesAt(document, offset);
  if (use) {
    const value = analysis.valueAt(use) ?? unsetAt(analysis, use, use.kind === 'variable' ? use.name : undefined);
    return value && { at: use, value };
  }
  for (const directive of document.directives) {
    if (directive.kind !== 'definition') continue;
    const { name, value: written } = memberOf(directive);
    if (!covers(name, offset)) continue;
    const value = 'value' in written ? written : analysis.valueAt(written);
    return value && { at: name, value };
  }
  return undefined;
}

/** Inside a template, an unset variable leaves no value of its own. */
function unsetAt(analysis: Analysis, { source, start, end }: Span, name: string | undefined): Value | undefined {
  const isUnset = analysis.recover().unset.some(({ at }) => at?.source === source && at.start === start);
  return name && isUnset ? { kind: 'string', value: '', source, start, end, env: { name, role: 'unset' } } : undefined;
}

/** A fence longer than any run of backticks in the text, so that nothing in it can become markup. */
function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}json\n${text}\n${fence}`;
}
