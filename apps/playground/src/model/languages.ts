import { EXAMPLES, type Examples } from './examples';

export interface Language {
  readonly name: string;
  readonly title: string;
  readonly extension: string;
  readonly indent: string;
  readonly examples: Examples;
}

function language(name: keyof typeof EXAMPLES, title: string, extension: string, indent: number): Language {
  return { name, title, extension, indent: ' '.repeat(indent), examples: EXAMPLES[name] };
}

export const DEFAULT_LANGUAGE: Language = language('gura', 'Gura', '.ura', 4);
export const JSON_LANGUAGE: Language = language('json', 'JSON', '.json', 2);

/** What a visitor is likely to have already. */
export const COMMON_LANGUAGES: readonly Language[] = [
  JSON_LANGUAGE,
  language('yaml', 'YAML', '.yaml', 2),
  language('toml', 'TOML', '.toml', 2),
];

export const LANGUAGES: readonly Language[] = [
  language('barkml', 'BarkML', '.bml', 2),
  language('yumly', 'Yumly', '.yumly', 4),
  DEFAULT_LANGUAGE,
  language('cleo', 'CLEO', '.cleo', 4),
  language('scf', 'SCF', '.scf', 4),
  language('vibe', 'VIBE', '.vibe', 2),
  ...COMMON_LANGUAGES,
];

export function languageNamed(name: string | null | undefined): Language | undefined {
  return LANGUAGES.find((each) => each.name === name);
}
