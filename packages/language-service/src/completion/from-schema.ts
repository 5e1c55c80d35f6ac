// Completes keys and values from the schema.
import type { Value } from '@polyconf/core';
import { accepts, childOf, knownKeys, type SchemaNode, schemaAt } from '@polyconf/core/internal';
import type { Container } from '@polyconf/edit';
import type { Analysis } from '../analysis/analysis';
import {
  describeChild,
  describePath,
  factsOf,
  possibleBranches,
  type SchemaAtPath,
  visibleDefaultOf,
} from '../analysis/key-facts';
import { covers } from '../analysis/nodes';
import { shorten } from '../analysis/preview';
import { canWrite, entrySnippet, keySnippet, valueSnippet } from '../analysis/snippets';
import type { Completion } from './completion';
import type { Cursor } from './cursor';

/** Returns the keys that are not set yet: required keys first, and deprecated keys last. */
export function keysAt(cursor: Cursor<'key'>): Completion[] {
  const { analysis, guess, text, role } = cursor;
  const { parent, entry } = role.location;
  const parentSchema = describePath(analysis, parent?.path ?? []);
  if (!parentSchema) return [];
  const opener = /^["'`(]?/.exec(text.slice(guess.start, cursor.offset))?.[0] ?? '';
  const wantsObject = opener === '(' || entry?.form === 'block' || entry?.form === 'section';
  const rank = ({ schemaNode, isRequired }: SchemaAtPath): number => (schemaNode.deprecated ? 2 : isRequired ? 0 : 1);
  const isWritten = (node: Value | undefined): boolean => !!node && !isDefaultOfText(analysis, node);
  return knownKeys(possibleBranches(parentSchema))
    .map((key) => describeChild(parentSchema, key))
    .filter(
      ({ node, schemaNode }) =>
        !isWritten(node) && !schemaNode.renamedFrom?.some((old) => isWritten(childOf(parentSchema.node, old))),
    )
    .filter(({ schemaNode }) => (wantsObject ? accepts(schemaNode, 'object') : !accepts(schemaNode, 'never')))
    .sort((left, right) => rank(left) - rank(right))
    .flatMap((field): Completion[] => {
      const key = `${field.path.at(-1)}`;
      const raw = keySnippet(analysis.dialect, key);
      if (raw === undefined || key === '$schema') return [];
      const about = factsOf(field);
      const { start, end } = guess;
      const insertion = role.hasValue ? { text: raw } : entryFor(cursor, key, field, wantsObject);
      return [
        { kind: 'key', label: shorten(key), filter: opener + key, start, end, detail: about.type, about, ...insertion },
      ];
    });
}

/** Whether a value comes from a schema that the text or one of its imports declares. */
function isDefaultOfText(analysis: Analysis, { source, start }: Value): boolean {
  const { schemas = [] } = analysis.recover().documents.get(source.file) ?? {};
  return schemas.some(({ value }) => covers(value, start));
}

/** Builds a whole entry, and selects the place where the user types next. */
function entryFor(
  { analysis, role, indent, needsComma }: Cursor<'key'>,
  key: string,
  field: SchemaAtPath,
  wantsObject: boolean,
): Pick<Completion, 'text' | 'selection' | 'continues'> {
  const { schemaNode } = field;
  const only = wantsObject ? 'object' : onlyTypeOf(schemaNode);
  const inner = only === 'array' ? schemaAt(schemaNode, 0) : schemaNode;
  const hasObjects = only === 'array' && onlyTypeOf(inner) === 'object' && canWrite(analysis.dialect, 'objects');
  const kind = hasObjects ? 'objects' : only === 'object' || only === 'array' ? only : 'scalar';
  const { node, entry, parent } = role.location.parent ?? role.location;
  const { before, after } = entrySnippet(analysis.dialect, key, kind, {
    container: node as Container,
    parentEntry: entry,
    isRoot: !parent,
    indent,
  });
  const around = (lead: string, selected: string, tail: string): Pick<Completion, 'text' | 'selection'> => ({
    text: before + lead + selected + tail + after + (needsComma ? ',' : ''),
    selection: { start: (before + lead).length, end: (before + lead + selected).length },
  });
  const continues = kind.startsWith('object')
    ? knownKeys(inner).length > 0
    : choicesOf(inner).some((each) => each !== null);
  if (continues || kind !== 'scalar') return { ...around('', '', ''), continues };
  const value = visibleDefaultOf(field) ?? (only === 'string' ? '' : undefined);
  const raw = valueSnippet(analysis, value) ?? '';
  return raw.startsWith('"') ? around('"', raw.slice(1, -1), '"') : around('', raw, '');
}

function onlyTypeOf({ variants }: SchemaNode): string | undefined {
  const types = new Set(variants.map(({ type }) => type).filter((type) => type !== 'null'));
  return types.size === 1 ? [...types][0] : undefined;
}

export function valuesAt({ analysis, guess, text, offset, role, needsComma }: Cursor<'value'>): Completion[] {
  const described = describePath(analysis, role.path);
  if (!described) return [];
  const { start, end } = guess;
  const quote = /^["']?/.exec(text.slice(start, offset))?.[0] ?? '';
  const gap = /[:=,]/.test(text.charAt(start - 1)) ? ' ' : '';
  const standard = valueSnippet(analysis, visibleDefaultOf(described));
  const choices = snippetsOf(analysis, [visibleDefaultOf(described), ...choicesOf(described.schemaNode)]);
  return [...choices]
    .filter(([, value]) => !quote || typeof value === 'string')
    .map(([raw, value]) => ({
      kind: 'value',
      label: shorten(raw),
      filter: typeof value === 'string' ? quote + value + quote : raw,
      start,
      end,
      text: gap + raw + (needsComma ? ',' : ''),
      detail: raw === standard ? 'default' : undefined,
    }));
}

/** Returns the schema's enumerable values: its enum members, literals and booleans. */
export function choicesOf({ variants }: SchemaNode): unknown[] {
  return variants.flatMap(({ type, values = [] }) => (type === 'boolean' ? [true, false] : values));
}

function snippetsOf(analysis: Analysis, values: readonly unknown[]): Map<string, unknown> {
  const pairs = values.map((value) => [valueSnippet(analysis, value), value] as const);
  return new Map(pairs.filter((pair): pair is [string, unknown] => pair[0] !== undefined));
}
