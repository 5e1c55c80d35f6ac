// Writes keys and values for completion. The dialect's writer produces the text, and its parser verifies it.

import { ConfigError, type Dialect, type Entry, type ObjectValue, parseDocumentWith } from '@polyconf/core';
import { resolveLimits, rootFromPlain, SourceText, writerOf } from '@polyconf/core/internal';
import { type EditSite, entryText } from '@polyconf/edit';
import { editConfig } from 'polyconf';
import { editSupportOf } from 'polyconf/internal';
import { type Analysis, attempt } from './analysis';

/** Where an entry will be inserted. */
export type EntrySite = Pick<EditSite, 'container' | 'parentEntry' | 'isRoot' | 'indent'>;

/** The text to insert before and after the cursor. */
export interface Snippet {
  readonly before: string;
  readonly after: string;
}

const PLACEHOLDER = 987_654_321;
const OBJECT = { [`k${PLACEHOLDER}`]: PLACEHOLDER };
const PLACEHOLDERS = { scalar: PLACEHOLDER, array: [PLACEHOLDER], object: OBJECT, objects: [OBJECT] } as const;
const GAP = new RegExp(`"?k${PLACEHOLDER}.*${PLACEHOLDER},?|${PLACEHOLDER},?`);

/** A writer rejects some keys that its parser reads, such as SCF keys with a hyphen. Such errors are ignored here. */
const ignoreError = (): void => undefined;

/** The text of a key, or `undefined` if the dialect cannot write it. */
export function keySnippet(dialect: Dialect, key: string): string | undefined {
  const entry = firstEntry(dialect, () => writerOf(dialect)(treeOf({ [key]: PLACEHOLDER }), ignoreError));
  return entry?.key === key ? entry.value.source.text.slice(entry.keyStart, entry.keyEnd) : undefined;
}

/** The text of a value, or `undefined` if the dialect cannot write it on its key's line. */
export function valueSnippet(analysis: Analysis, value: unknown): string | undefined {
  const { dialect } = analysis;
  const preamble = preambleOf(analysis);
  const entry =
    value === undefined ? undefined : firstEntry(dialect, () => editConfig(preamble, ['k'], value, { dialect }));
  if (!entry) return undefined;
  const { source, start, end } = entry.value;
  const isInline = start < end && !source.text.slice(entry.keyEnd, end).includes('\n');
  return isInline ? source.text.slice(start, end) : undefined;
}

/** Finds the words that the dialect reads as literals, such as `true`, and not as references. */
export function keywordsAmong(analysis: Analysis, words: readonly string[]): Set<string> {
  const { dialect } = analysis;
  const { before, after } = entrySnippet(dialect, 'k', 'array');
  const list = firstEntry(dialect, () => preambleOf(analysis) + before + words.join(', ') + after)?.value;
  const items = list?.kind === 'array' ? list.items : [];
  return new Set(words.filter((_, index) => items[index]?.kind !== 'reference'));
}

/** A text's first lines may say which version of the language it is in. */
function preambleOf({ dialect, text }: Analysis): string {
  return text.slice(0, editSupportOf(dialect).layout?.preambleEnd?.(text) ?? 0);
}

/** Whether the dialect can write a kind of value. */
export function canWrite(dialect: Dialect, kind: keyof typeof PLACEHOLDERS): boolean {
  let isRejected = false;
  writerOf(dialect)(treeOf({ k: PLACEHOLDERS[kind] }), () => {
    isRejected = true;
  });
  return !isRejected;
}

/** A new entry, with the cursor at its value or inside the brackets. By default it is an entry of the root. */
export function entrySnippet(
  dialect: Dialect,
  key: string,
  kind: keyof typeof PLACEHOLDERS,
  where?: EntrySite,
): Snippet {
  const [entry] = treeOf({ [key]: PLACEHOLDERS[kind] }).entries as [ObjectValue['entries'][number]];
  const { layout } = editSupportOf(dialect);
  const empty = treeOf({});
  const { container = empty, parentEntry, isRoot = true, indent = '' } = where ?? {};
  // A layout may parse the text, which fails while it is half typed. So it gets a blank document instead.
  const text = writerOf(dialect)(empty, ignoreError);
  const site: EditSite = {
    text,
    container: { ...container, start: 0 },
    parentEntry,
    isRoot,
    indent,
    refuse: ignoreError,
  };
  const written = layout ? layout.writeEntry(entry, site, 0) : entryText(writerOf(dialect), entry, site);
  if (written.startsWith('[')) {
    // A TOML header names a path from the root, and takes all the keys below it. An inline table does neither.
    const [opener, closer] = kind === 'objects' ? ['[{ ', ' }]'] : ['{ ', ' }'];
    return { before: entrySnippet(dialect, key, 'scalar', where).before + opener, after: closer };
  }
  const [before = '', after = ''] = written.split(GAP);
  return { before, after };
}

function firstEntry({ grammar }: Dialect, write: () => string): Entry | undefined {
  const document = attempt(() => parseDocumentWith(grammar, write()));
  return document instanceof ConfigError ? undefined : document.root.entries[0];
}

export function treeOf(plain: object): ObjectValue {
  return rootFromPlain(plain, new SourceText('', { kind: 'values' }), resolveLimits(undefined));
}
