import { barkml } from './barkml';
import { cleo } from './cleo';
import { gura } from './gura';
import type { Language } from './rules';
import { scf } from './scf';
import { vibe } from './vibe';
import { yumly } from './yumly';

export const LANGUAGES: readonly Language[] = [barkml, yumly, gura, cleo, scf, vibe];

/** The text of a language's `.tmLanguage.json`. */
export function grammarOf({ id, patterns, repository }: Language): string {
  const grammar = { scopeName: `source.${id}`, patterns, repository };
  return JSON.stringify(grammar, (key, value) => (key === 'name' ? `${value}.${id}` : value));
}

/** The text of a language's configuration file. */
export function configurationOf({ comments, brackets, quotes, wordPattern, opensBlock }: Language): string {
  const pairs = [...brackets, ...quotes.map((quote) => [quote, quote])];
  return JSON.stringify({
    comments,
    brackets,
    autoClosingPairs: pairs.map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
    surroundingPairs: pairs,
    wordPattern,
    folding: { offSide: opensBlock !== undefined },
    onEnterRules: opensBlock ? [{ beforeText: opensBlock, action: { indent: 'indent' } }] : [],
  });
}
