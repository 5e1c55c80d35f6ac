import { object, optional, string } from 'zod/mini';
import { type Content, exampleContent, matchingExample } from '../model/content';
import { DEFAULT_LANGUAGE, findLanguage, type Language } from '../model/languages';
import { DocumentStore, type SavedDocument } from './document-store';
import { migrateOldStorage } from './migrate';
import { browserStorage, tabStorage } from './web-storage';

/** A document that is open in this tab. An example or a link is not saved until it is edited. */
export interface OpenDocument {
  content: Content;
  saved?: SavedDocument;
}

/** The language that was last used in any tab. */
const LANGUAGE_KEY = 'polyconf.language';
/** What this tab shows after a reload. It is written only when the user acts, so an idle tab follows the others. */
const TAB_KEY = 'polyconf.tab';

const tabSchema = object({ language: string(), id: optional(string()), example: optional(string()) });

/** Tracks which document is open in each language, and saves every edit. Opening a document never changes another. */
export class Workspace {
  readonly store = new DocumentStore();
  current: OpenDocument;
  private readonly byLanguage = new Map<Language, OpenDocument>();

  constructor() {
    migrateOldStorage(this.store);
    const { data: tab } = tabSchema.safeParse(tabStorage.getJson(TAB_KEY));
    const language = findLanguage(tab?.language ?? browserStorage.get(LANGUAGE_KEY)) ?? DEFAULT_LANGUAGE;
    const saved = tab?.id === undefined ? undefined : this.store.get(tab.id);
    const example = language.examples.find(({ title }) => title === tab?.example);
    if (saved) this.current = { content: saved.content, saved };
    else this.current = example ? { content: exampleContent(language, example) } : this.documentFor(language);
    this.byLanguage.set(this.current.content.language, this.current);
  }

  /** The document that a language opens with: the one this tab last showed, the last one saved, or the first example. */
  documentFor(language: Language): OpenDocument {
    const open = this.byLanguage.get(language);
    if (open) return open;
    const saved = this.store.list().find(({ content }) => content.language === language);
    return { content: saved?.content ?? exampleContent(language), saved };
  }

  open(document: OpenDocument): void {
    this.current = document;
    this.remember();
  }

  /** Changes the current document, and saves it. With `keepsCopy`, the version before is kept as another document. */
  edit(content: Content, keepsCopy = false): void {
    const { current, store } = this;
    // If there is no room for the copy, the stored version stays as it is, and the edit starts a new document.
    if (keepsCopy && current.saved && !store.saveCopy(current.content, current.saved.id)) current.saved = undefined;
    this.byLanguage.delete(current.content.language);
    current.content = content;
    current.saved = store.save(content, current.saved);
    this.remember();
  }

  /** Deletes a saved document. If it is the current one, the next document of its language opens. */
  delete({ id }: SavedDocument): void {
    this.store.delete(id);
    for (const [language, { saved }] of this.byLanguage) if (saved?.id === id) this.byLanguage.delete(language);
    if (this.current.saved?.id === id) this.open(this.documentFor(this.current.content.language));
  }

  private remember(): void {
    const { content, saved } = this.current;
    const { language } = content;
    this.byLanguage.set(language, this.current);
    // A language opens with its first example by default, so only another example counts as the user's choice.
    const example = matchingExample(content);
    const chosenExample = example === language.examples[0] ? undefined : example?.title;
    tabStorage.set(TAB_KEY, JSON.stringify({ language: language.name, id: saved?.id, example: chosenExample }));
    browserStorage.set(LANGUAGE_KEY, language.name);
  }
}
