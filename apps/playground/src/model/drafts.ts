// What the visitor wrote stays in the browser's storage. The variables never go there: they may be secrets.
import type { Example } from './examples';
import { DEFAULT_LANGUAGE, type Language, languageNamed } from './languages';

/** A config, and the JSON Schema beside it, which may be empty. */
export interface Draft {
  readonly text: string;
  readonly schema: string;
}

export function savedLanguage(): Language {
  return languageNamed(withStorage((storage) => storage.getItem('polyconf.language'))) ?? DEFAULT_LANGUAGE;
}

/** The draft that was left in a language, or else its first example. */
export function savedDraft({ name, examples: [first] }: Language): Draft {
  const read = (part: keyof Draft): string =>
    withStorage((storage) => storage.getItem(`polyconf.${name}.${part}`)) ?? first[part] ?? '';
  return { text: read('text'), schema: read('schema') };
}

/** The example that the saved draft began as, whose variables it may still need. */
export function savedOrigin({ name, examples }: Language): Example | undefined {
  const saved = withStorage((storage) => storage.getItem(`polyconf.${name}.origin`));
  return examples.find(({ title }) => title === saved);
}

export function saveDraft({ name }: Language, { text, schema }: Draft, origin: Example | undefined): void {
  withStorage((storage) => {
    storage.setItem('polyconf.language', name);
    storage.setItem(`polyconf.${name}.text`, text);
    storage.setItem(`polyconf.${name}.schema`, schema);
    storage.setItem(`polyconf.${name}.origin`, origin?.title ?? '');
  });
}

/** Storage may be switched off or full, and the page works without it. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
