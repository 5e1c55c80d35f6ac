import type { Document, Span, Value } from '@polyconf/core';
import { isOpaque } from '@polyconf/core/internal/schema';
import type { Analysis } from './analysis';
import { describePath, factsOf, type KeyFacts } from './key-facts';
import { keyAt } from './keys';
import { covers, type Extent, memberOf, usesAt } from './nodes';
import { preview } from './preview';
import { maskOf } from './secrets';

export interface Hover extends Extent {
  /** What a reference or variable stands for, in the look of JSON. */
  readonly value?: string;
  /** What the schema says of a key. */
  readonly about?: KeyFacts;
}

export function hoverAt(analysis: Analysis, offset: number): Hover | undefined {
  const { document } = analysis;
  if (!document) return undefined;
  const found = valueUnder(analysis, document, offset);
  if (found) return { start: found.at.start, end: found.at.end, value: preview(maskOf(analysis)(found.value)) };
  const key = keyAt(document, offset);
  const described = key && describePath(analysis, key.path);
  if (!described || (isOpaque(described.description) && !described.description.description)) return undefined;
  return { start: key.start, end: key.end, about: factsOf(described) };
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
