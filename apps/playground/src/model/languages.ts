import type { Dialect } from 'polyconf';
import { chosenDialect, editSupportOf } from 'polyconf/internal';
import { EXAMPLES, type Examples } from './examples';

/** A language that can be edited on the page. */
export interface Language {
  readonly name: string;
  readonly title: string;
  readonly dialect: Dialect;
  readonly indent: string;
  readonly canFormat: boolean;
  readonly examples: Examples;
}

/** An entry in the "Convert to" list. */
export interface ConversionTarget {
  readonly title: string;
  readonly dialect: Dialect;
  /** The language in which the converted text is edited. */
  readonly language: Language;
}

function defineLanguage(name: keyof typeof EXAMPLES, title: string, indent: number): Language {
  const dialect = chosenDialect({ dialect: name });
  const { layout, formatter } = editSupportOf(dialect);
  const canFormat = !!(layout ?? formatter);
  return { name, title, dialect, indent: ' '.repeat(indent), canFormat, examples: EXAMPLES[name] };
}

const BARKML = defineLanguage('barkml', 'BarkML', 2);

export const DEFAULT_LANGUAGE: Language = defineLanguage('gura', 'Gura', 4);
export const JSON_LANGUAGE: Language = defineLanguage('json', 'JSON', 2);

/** The languages that a visitor's existing configs are most likely in. */
export const COMMON_LANGUAGES: readonly Language[] = [
  JSON_LANGUAGE,
  defineLanguage('yaml', 'YAML', 2),
  defineLanguage('toml', 'TOML', 2),
];

export const LANGUAGES: readonly Language[] = [
  BARKML,
  defineLanguage('yumly', 'Yumly', 4),
  DEFAULT_LANGUAGE,
  defineLanguage('cleo', 'CLEO', 4),
  defineLanguage('scf', 'SCF', 4),
  defineLanguage('vibe', 'VIBE', 2),
  ...COMMON_LANGUAGES,
];

/** BarkML 0.10 needs no language of its own, because its writer names the version in the first comment. */
export const CONVERSION_TARGETS: readonly ConversionTarget[] = LANGUAGES.flatMap((language) => {
  const target = { title: language.title, dialect: language.dialect, language };
  if (language !== BARKML) return [target];
  return [target, { title: 'BarkML 0.10', dialect: chosenDialect({ dialect: 'barkml-0.10' }), language }];
});

export function findLanguage(name: string | undefined): Language | undefined {
  return LANGUAGES.find((each) => each.name === name);
}

export function fileName({ dialect }: Language): string {
  return `app${dialect.extensions[0]}`;
}
