import { number, object, optional, string } from 'zod/mini';
import { type Content, isSameContent, variablesSchema, withoutPrivateValues } from '../model/content';
import { findLanguage } from '../model/languages';
import { browserStorage, tabStorage } from './web-storage';

export interface SavedDocument {
  readonly id: string;
  /** In milliseconds. It grows with every save, so it also identifies the version. */
  readonly savedAt: number;
  readonly content: Content;
}

const PREFIX = 'polyconf.document.';

const recordSchema = object({
  savedAt: number(),
  language: string(),
  text: string(),
  schema: string(),
  variables: variablesSchema,
  example: optional(string()),
});

/**
 * The user's documents. Each has a key of its own in the browser's storage, so saving one cannot overwrite another,
 * and only the user deletes one. The values of private variables go under the same key in the tab's storage.
 */
export class DocumentStore {
  /** The documents that storage had no room for. They last until the page is closed. */
  private readonly inMemory = new Map<string, SavedDocument>();
  private lastSavedAt = 0;

  /** Whether closing the page would lose something. */
  get hasUnsavedChanges(): boolean {
    return this.inMemory.size > 0;
  }

  /** All documents, the most recently saved first. */
  list(): SavedDocument[] {
    const stored = browserStorage.keys().flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
    return [...new Set([...stored, ...this.inMemory.keys()])]
      .flatMap((id) => this.get(id) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  get(id: string): SavedDocument | undefined {
    return this.inMemory.get(id) ?? read(id);
  }

  /** Saves a new version of `base`. Without a `base`, or if another tab has changed it, adds a new document. */
  save(content: Content, base?: SavedDocument): SavedDocument {
    const isBaseCurrent = base && (this.get(base.id) ?? base).savedAt === base.savedAt;
    this.lastSavedAt = Math.max(Date.now(), this.lastSavedAt + 1, (base?.savedAt ?? 0) + 1);
    const saved = { id: isBaseCurrent ? base.id : newId(), savedAt: this.lastSavedAt, content };
    this.put(saved);
    return saved;
  }

  /** Adds a document, unless one other than `originalId` is equal to it. Returns whether it is in the browser's storage. */
  saveCopy(content: Content, originalId?: string): boolean {
    const equal = this.list().find((each) => each.id !== originalId && isSameContent(each.content, content));
    const { id } = equal ?? this.save(content);
    return !this.inMemory.has(id);
  }

  delete(id: string): void {
    this.inMemory.delete(id);
    browserStorage.remove(PREFIX + id);
    tabStorage.remove(PREFIX + id);
    // There may be room for the others now.
    for (const saved of [...this.inMemory.values()]) this.put(saved);
  }

  private put(saved: SavedDocument): void {
    if (write(saved)) this.inMemory.delete(saved.id);
    else this.inMemory.set(saved.id, saved);
  }
}

/** `crypto.randomUUID` is missing on a page that is served over plain HTTP. */
function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

function read(id: string): SavedDocument | undefined {
  const { data: record } = recordSchema.safeParse(browserStorage.getJson(PREFIX + id));
  const language = findLanguage(record?.language);
  if (!record || !language) return undefined;
  const { data: inTab = [] } = variablesSchema.safeParse(tabStorage.getJson(PREFIX + id));
  const variables = record.variables.map(
    (variable) => (variable.isPrivate && inTab.findLast(({ name }) => name === variable.name)) || variable,
  );
  const example = language.examples.find(({ title }) => title === record.example);
  return {
    id,
    savedAt: record.savedAt,
    content: { language, text: record.text, schema: record.schema, variables, example },
  };
}

function write({ id, savedAt, content }: SavedDocument): boolean {
  const { language, text, schema, variables, example } = withoutPrivateValues(content);
  const record = { savedAt, language: language.name, text, schema, variables, example: example?.title };
  const privateVariables = content.variables.filter(({ isPrivate }) => isPrivate);
  const areValuesStored = tabStorage.set(PREFIX + id, JSON.stringify(privateVariables));
  return browserStorage.set(PREFIX + id, JSON.stringify(record)) && (areValuesStored || privateVariables.length === 0);
}
