import type { Document, Span, Value } from '@polyconf/core';
import { isOpaque } from '@polyconf/core/internal';
import type { Range } from '@polyconf/edit';
import { Analysis } from '../analysis/analysis';
import { describePath, factsOf, type KeyFacts } from '../analysis/key-facts';
import { keyAt, type WrittenKey } from '../analysis/keys';
import { covers, outlineNodeOf, usesAt } from '../analysis/nodes';
import { preview } from '../analysis/preview';
import { maskOf } from '../analysis/secrets';
import { cursorsAt } from '../completion/cursor';

/** What to show for the text under the pointer. */
export interface Hover extends Range {
  /** The value of a reference or variable, formatted like JSON. */
  readonly value?: string;
  /** What the schema says about a key. */
  readonly about?: KeyFacts;
}

const MAX_KEY_LENGTH = 200;

/** Returns the hover for the key, reference or variable at `offset`. Secret values are hidden. */
export function hoverAt(analysis: Analysis, offset: number): Hover | undefined {
  const { document } = analysis;
  const found = document && valueUnder(analysis, document, offset);
  if (found) return { start: found.at.start, end: found.at.end, value: preview(maskOf(analysis)(found.value)) };
  const key = (document && keyAt(document, offset)) ?? keyOfBrokenLine(analysis, offset);
  const described = key && describePath(analysis, key.path);
  if (!described || (isOpaque(described.schemaNode) && !described.schemaNode.description)) return undefined;
  return { start: key.start, end: key.end, about: factsOf(described) };
}

/** Finds the key of a line that does not parse, such as a key whose value has not been typed yet. */
function keyOfBrokenLine(analysis: Analysis, offset: number): WrittenKey | undefined {
  if ('root' in analysis.exact || !analysis.schema.schema) return undefined;
  const { text } = analysis;
  const start = offset - (/[\w-]*$/.exec(text.slice(Math.max(0, offset - MAX_KEY_LENGTH), offset))?.[0].length ?? 0);
  const name = /^[\w-]+/.exec(text.slice(start, start + MAX_KEY_LENGTH))?.[0];
  if (!name) return undefined;
  const end = start + name.length;
  // The rest of the line is removed, because it may be what fails to parse.
  const cut = new Analysis(text.slice(0, end) + text.slice(end).replace(/.*/, ''), analysis.dialect, analysis.options);
  const [location] = cursorsAt(cut, end).cursors.flatMap(({ role }) => (role.kind === 'key' ? role.location : []));
  return location?.parent && { start, end, path: [...location.parent.path, name] };
}

function valueUnder(analysis: Analysis, document: Document, offset: number): { at: Range; value: Value } | undefined {
  const [use] = usesAt(document, offset);
  if (use) {
    const value = analysis.valueAt(use) ?? unsetAt(analysis, use, use.kind === 'variable' ? use.name : undefined);
    return value && { at: use, value };
  }
  for (const directive of document.directives) {
    if (directive.kind !== 'definition') continue;
    const { name, value: written } = outlineNodeOf(directive);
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
