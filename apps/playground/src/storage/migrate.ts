import { exampleContent, exampleVariables, isSameContent } from '../model/content';
import { LANGUAGES } from '../model/languages';
import type { DocumentStore } from './document-store';
import { browserStorage } from './web-storage';

/**
 * An earlier release kept one text for each language, under `polyconf.LANGUAGE.text`, `.schema` and `.origin` (the
 * title of an example). This turns each into a document. The old keys are removed only once the document is stored.
 */
export function migrateOldStorage(store: DocumentStore): void {
  for (const language of LANGUAGES) {
    const keys = ['text', 'schema', 'origin'].map((part) => `polyconf.${language.name}.${part}`);
    const [text, schema = '', origin] = keys.map((key) => browserStorage.get(key));
    if (text === undefined) continue;
    const { examples } = language;
    const example = examples.find((each) => each.text === text) ?? examples.find(({ title }) => title === origin);
    const content = { language, text, schema, variables: exampleVariables(example), example };
    // That release also saved the first example of every language that was only looked at.
    if (isSameContent(content, exampleContent(language)) || store.saveCopy(content)) {
      for (const key of keys) browserStorage.remove(key);
    }
  }
}
