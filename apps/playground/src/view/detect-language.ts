import { ConfigError } from 'polyconf';
import { analyse } from '../model/analysis';
import { COMMON_LANGUAGES, LANGUAGES, type Language } from '../model/languages';
import { fetchDialect } from './dialects';

/** The first language that a text parses in, the familiar ones before the others. */
export async function detectLanguage(text: string): Promise<Language | undefined> {
  for (const language of new Set([...COMMON_LANGUAGES, ...LANGUAGES])) {
    const dialect = await fetchDialect(language);
    if (dialect && !(analyse(dialect, text).exact instanceof ConfigError)) return language;
  }
  return undefined;
}
