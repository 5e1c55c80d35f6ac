import type { Document, Span, Value } from '@polyconf/core';
import type { Analysis } from './analysis';
import { covers, type Extent, memberOf, usesAt } from './nodes';
import { preview } from './preview';

export interface Hover extends Extent {
  /** In the look of JSON. */
  readonly value: string;
}

export function hoverAt(analysis: Analysis, offset: number): Hover | undefined {
  const found = analysis.document && valueUnder(analysis, analysis.document, offset);
  return found && { start: found.at.start, end: found.at.end, value: preview(found.value) };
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
