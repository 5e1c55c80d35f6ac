// Keys and values in a language's own syntax. Its writer spells them, and its parser says whether that worked.

import { ConfigError, type Dialect, type Entry, type ObjectValue, parseDocumentWith } from '@polyconf/core';
import { resolveLimits, rootFromPlain, TextSource, writerOf } from '@polyconf/core/internal';
import { type EditSite, entryText } from '@polyconf/edit';
import { editConfig } from 'polyconf';
import { editSupportOf } from 'polyconf/internal';
import { type Analysis, attempt } from './analysis';

/** Where an entry is to stand. */
export type EntrySite = Pick<EditSite, 'container' | 'parentEntry' | 'isRoot' | 'indent'>;

/** A text with a gap in it, for what is typed next. */
export interface Gapped {
  readonly before: string;
  readonly after: string;
}

const STAND_IN = 987_654_321;
const OBJECT = { [`k${STAND_IN}`]: STAND_IN };
const STAND_INS = { scalar: STAND_IN, array: [STAND_IN], object: OBJECT, objects: [OBJECT] } as const;
const GAP = new RegExp(`"?k${STAND_IN}.*${STAND_IN},?|${STAND_IN},?`);

/** A writer refuses some keys that its parser reads, such as SCF's with a hyphen. */
const carryOn = (): void => undefined;

/** Nothing, if the language has no way to write it. */
export function spellKey(dialect: Dialect, key: string): string | undefined {
  const entry = firstEntry(dialect, () => writerOf(dialect)(treeOf({ [key]: STAND_IN }), carryOn));
  return entry?.key === key ? entry.value.source.text.slice(entry.keyStart, entry.keyEnd) : undefined;
}

/** Nothing, if the language has no way to write it on its key's line. */
export function spellValue(analysis: Analysis, value: unknown): string | undefined {
  const { dialect } = analysis;
  const preamble = preambleOf(analysis);
  const entry =
    value === undefined ? undefined : firstEntry(dialect, () => editConfig(preamble, ['k'], value, { dialect }));
  if (!entry) return undefined;
  const { source, start, end } = entry.value;
  const isInline = start < end && !source.text.slice(entry.keyEnd, end).includes('\n');
  return isInline ? source.text.slice(start, end) : undefined;
}

/** Those of some words that are read as a literal where a value belongs. */
export function keywordsAmong(analysis: Analysis, words: readonly string[]): Set<string> {
  const { dialect } = analysis;
  const { before, after } = spellEntry(dialect, 'k', 'array');
  const list = firstEntry(dialect, () => preambleOf(analysis) + before + words.join(', ') + after)?.value;
  const items = list?.kind === 'array' ? list.items : [];
  return new Set(words.filter((_, index) => items[index]?.kind !== 'reference'));
}

/** A text's first lines may say which version of the language it is in. */
function preambleOf({ dialect, text }: Analysis): string {
  return text.slice(0, editSupportOf(dialect).layout?.preambleEnd?.(text) ?? 0);
}

/** Whether the language has a way to write a value. */
export function holds(dialect: Dialect, kind: keyof typeof STAND_INS): boolean {
  let isRefused = false;
  writerOf(dialect)(treeOf({ k: STAND_INS[kind] }), () => {
    isRefused = true;
  });
  return !isRefused;
}

/** An entry, open where its value goes, or the innermost member of that. By default it is one of the root. */
export function spellEntry(dialect: Dialect, key: string, kind: keyof typeof STAND_INS, where?: EntrySite): Gapped {
  const [entry] = treeOf({ [key]: STAND_INS[kind] }).entries as [ObjectValue['entries'][number]];
  const { layout } = editSupportOf(dialect);
  const empty = treeOf({});
  const { container = empty, parentEntry, isRoot = true, indent = '' } = where ?? {};
  // A layout may parse its text, which a half-typed one would fail. So the container stands at the start of a blank one.
  const text = writerOf(dialect)(empty, carryOn);
  const site: EditSite = { text, container: { ...container, start: 0 }, parentEntry, isRoot, indent, refuse: carryOn };
  const written = layout ? layout.writeEntry(entry, site, 0) : entryText(writerOf(dialect), entry, site);
  if (written.startsWith('[')) {
    // A TOML header names a path from the root, and takes all the keys below it. An inline table does neither.
    const [opener, closer] = kind === 'objects' ? ['[{ ', ' }]'] : ['{ ', ' }'];
    return { before: spellEntry(dialect, key, 'scalar', where).before + opener, after: closer };
  }
  const [before = '', after = ''] = written.split(GAP);
  return { before, after };
}

function firstEntry({ grammar }: Dialect, write: () => string): Entry | undefined {
  const document = attempt(() => parseDocumentWith(grammar, write()));
  return document instanceof ConfigError ? undefined : document.root.entries[0];
}

export function treeOf(plain: object): ObjectValue {
  return rootFromPlain(plain, new TextSource('', { kind: 'values' }), resolveLimits(undefined));
}
