import { dialectFor } from '@polyconf/language-service';
import type { Dialect } from 'polyconf';
import { EXAMPLES, type Examples } from './examples';

export interface Language {
  readonly name: string;
  readonly title: string;
  readonly dialect: Dialect;
  readonly indent: string;
  readonly examples: Examples;
}

function language(name: keyof typeof EXAMPLES, title: string, indent: number): Language {
  const dialect = dialectFor(name) as Dialect;
  return { name, title, dialect, indent: ' '.repeat(indent), examples: EXAMPLES[name] };
}

export const DEFAULT_LANGUAGE: Language = language('gura', 'Gura', 4);

export const LANGUAGES: readonly Language[] = [
  language('barkml', 'BarkML', 2),
  language('yumly', 'Yumly', 4),
  DEFAULT_LANGUAGE,
  language('cleo', 'CLEO', 4),
  language('scf', 'SCF', 4),
  language('vibe', 'VIBE', 2),
  language('json', 'JSON', 2),
];

export function languageNamed(name: string | undefined): Language | undefined {
  return LANGUAGES.find((each) => each.name === name);
}
