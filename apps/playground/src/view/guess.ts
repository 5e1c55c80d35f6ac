import { ConfigError } from 'polyconf';
import { analyse } from '../model/analysis';
import { FAMILIAR, LANGUAGES, type Language } from '../model/languages';
import { fetchDialect } from './dialects';

/** The first language that a text parses in, the familiar ones before the others. */
export async function languageOf(text: string): Promise<Language | undefined> {
  for (const language of new Set([...FAMILIAR, ...LANGUAGES])) {
    const dialect = await fetchDialect(language);
    if (dialect && !(analyse(dialect, text).exact instanceof ConfigError)) return language;
  }
  return undefined;
}
