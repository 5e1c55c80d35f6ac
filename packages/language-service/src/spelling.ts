// Keys and values in a language's own syntax. Its writer spells them, and its parser says whether that worked.
import { ConfigError, type Dialect, type Entry, type ObjectValue, parseDocumentWith } from '@polyconf/core';
import { resolveLimits, rootFromPlain, TextSource } from '@polyconf/core/internal/loader';
import { entryText, type RewritableDialect, type Site } from '@polyconf/core/internal/rewrite';
import { attempt } from './analysis';

/** Where an entry is to stand. */
export type EntrySite = Pick<Site, 'container' | 'holder' | 'isRoot' | 'indent'>;

/** A text with a gap in it, for what is typed next. */
export interface Gapped {
  readonly before: string;
  readonly after: string;
}

const STAND_IN = 987_654_321;
const STAND_INS = { scalar: STAND_IN, array: [STAND_IN], object: { [`k${STAND_IN}`]: STAND_IN } } as const;
const GAP = new RegExp(`"?k${STAND_IN}.*${STAND_IN},?|${STAND_IN},?`);

/** Nothing, if the language has no way to write it. */
export function spellKey(dialect: Dialect, key: string): string | undefined {
  // A writer refuses some keys that its parser reads, such as SCF's with a hyphen.
  const { entry } = readBack(dialect, { [key]: STAND_IN });
  return entry?.key === key ? entry.value.source.text.slice(entry.keyStart, entry.keyEnd) : undefined;
}

/** Nothing, if the language has no way to write it on its key's line. */
export function spellValue(dialect: Dialect, value: unknown): string | undefined {
  const { entry, isRefused } = readBack(dialect, { k: value });
  if (!entry || isRefused) return undefined;
  const { source, start, end } = entry.value;
  const isInline = start < end && !source.text.slice(entry.keyEnd, end).includes('\n');
  return isInline ? source.text.slice(start, end) : undefined;
}

/** An entry, open where its value goes, or the first member of that. */
export function spellEntry(dialect: Dialect, key: string, kind: keyof typeof STAND_INS, where?: EntrySite): Gapped {
  const root = treeOf({ [key]: STAND_INS[kind] });
  const [entry] = root.entries as [ObjectValue['entries'][number]];
  const { layout } = dialect as Partial<RewritableDialect>;
  const top = { container: treeOf({}), holder: undefined, isRoot: true, indent: '' };
  const site: Site = { ...(where ?? top), text: '', refuse: () => undefined };
  const text = layout ? layout.writeEntry(entry, site, 0) : entryText(dialect.write, entry, site);
  const [before = '', after = ''] = text.split(GAP);
  return { before, after };
}

function readBack(dialect: Dialect, plain: object): { entry?: Entry; isRefused: boolean } {
  let isRefused = false;
  const refuse = (): void => {
    isRefused = true;
  };
  const document = attempt(() => parseDocumentWith(dialect.grammar, dialect.write(treeOf(plain), refuse)));
  return { entry: document instanceof ConfigError ? undefined : document.root.entries[0], isRefused };
}

function treeOf(plain: object): ObjectValue {
  return rootFromPlain(plain, new TextSource('', { kind: 'values' }), resolveLimits(undefined));
}
