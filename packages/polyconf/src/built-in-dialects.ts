// The names and extensions of polyconf's own dialects, which are known without loading their packages.
import type { Dialect } from '@polyconf/core';
import { dialects, type Language } from '#lazy';

export const BUILT_IN_DIALECTS: readonly Dialect[] = [
  lazyDialect('barkml', ['.bml', '.barkml']),
  lazyDialect('yumly', ['.yumly', '.yuy'], ['.yu']),
  lazyDialect('gura', ['.ura']),
  lazyDialect('cleo', ['.cleo']),
  lazyDialect('scf', ['.scf', '.conf']),
  lazyDialect('vibe', ['.vibe', '.vb']),
  lazyDialect('json', ['.json', '.jsonc']),
];

export const BARKML_010: Dialect = lazyDialect('barkml-0.10', ['.bml', '.barkml']);

/** A folder or a profile gives files of these dialects only if the load also names one, or is given the dialect. */
export const OPT_IN_DIALECTS: readonly Dialect[] = [
  lazyDialect('yaml', ['.yaml', '.yml']),
  lazyDialect('toml', ['.toml']),
];

/** Loads every built-in dialect now, for a caller that must keep working after `node_modules` has been replaced. */
export function preloadDialects(others: readonly Dialect[] = []): void {
  for (const { language } of [...BUILT_IN_DIALECTS, ...others]) dialects[language as Language]();
}

function lazyDialect(language: Language, extensions: string[], importExtensions?: string[]): Dialect {
  return {
    name: language,
    extensions,
    ...(importExtensions && { importExtensions }),
    language,
    get grammar(): Dialect['grammar'] {
      return dialects[language]().grammar;
    },
    write: (root, refuse, warn) => dialects[language]().write(root, refuse, warn),
  };
}
