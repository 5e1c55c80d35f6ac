import { ConfigError } from 'polyconf';
import { analyse } from './analysis';
import { COMMON_LANGUAGES, LANGUAGES, type Language } from './languages';

/** The first language in which a text parses. JSON, YAML and TOML are tried first. */
export function detectLanguage(text: string): Language | undefined {
  const candidates = [...new Set([...COMMON_LANGUAGES, ...LANGUAGES])];
  return candidates.find(({ dialect }) => !(analyse(dialect, text).exact instanceof ConfigError));
}
