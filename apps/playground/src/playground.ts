import { indentUnit } from '@codemirror/language';
import { type Analysis, attempt, syntaxTreeOf, tokensOf } from '@polyconf/language-service';
import { ConfigError, formatConfig } from 'polyconf';
import { analyse, coloursOf, LIMITS, listDiagnostics } from './model/analysis';
import {
  type Content,
  exampleContent,
  isSameContent,
  matchingExample,
  toEnv,
  withoutExampleParts,
} from './model/content';
import { detectLanguage } from './model/detect-language';
import { COMMON_LANGUAGES, fileName, JSON_LANGUAGE, LANGUAGES, type Language } from './model/languages';
import type { SavedDocument } from './storage/document-store';
import { type OpenDocument, Workspace } from './storage/workspace';
import { type Suggestion, showAbout } from './view/about';
import { AddressBar } from './view/address-bar';
import { completionAndHover } from './view/completion-and-hover';
import { byId, element, radioGroup } from './view/dom';
import { Editor } from './view/editor';
import { notify, offerUndo } from './view/notice';
import { Problems } from './view/problems';
import { setUpRecent } from './view/recent';
import { Results } from './view/results';
import { SchemaPane } from './view/schema-pane';
import { updateStorageWarning } from './view/storage-warning';
import { Variables } from './view/variables';

/** A text longer than this is analysed only after a pause in the typing. */
const LONG_TEXT = 20_000;
const DEBOUNCE_MS = 250;
const OWN_TEXT = 'Your own text. Everything that you edit stays under Recent.';

/** Connects the controls, the editors and the results to the current document. */
export class Playground {
  private readonly workspace = new Workspace();
  private readonly editor: Editor = new Editor(byId('source'), {
    label: ({ title }) => `${title} source`,
    extensions: ({ indent }) => [indentUnit.of(indent), completionAndHover(() => this.analysis())],
    onUndo: () => this.goBack(),
    onEdit: (text, replacesAll) => (replacesAll ? this.replaceText(text) : this.editText(text)),
    onCursor: () => this.results.followCursor(),
  });
  private readonly schemaPane = new SchemaPane({
    onEdit: (schema, replacesAll) =>
      this.edit({ ...this.content, schema }, replacesAll && !!this.content.schema.trim()),
    onUndo: () => this.goBack(),
  });
  private readonly variables = new Variables((variables) => this.edit({ ...this.content, variables }));
  private readonly problems = new Problems(this.editor, this.variables);
  private readonly results: Results = new Results(this.editor, (language, text) => this.editConversion(language, text));
  private readonly addressBar = new AddressBar();
  private readonly examples = byId<HTMLSelectElement>('examples');
  private readonly selectLanguage = radioGroup(byId('languages'), LANGUAGES, (language) =>
    this.open(this.workspace.documentFor(language)),
  );
  /** The user's document that the current one took the place of, until the current one is edited. */
  private displaced: OpenDocument | undefined;
  /** The content from before an example's text was replaced, so that its schema and variables can come back. */
  private beforeReplacement: Content | undefined;
  /** The language that a pasted text is valid in, if it is not valid in the current one. */
  private detectedLanguage: Language | undefined;
  private cachedAnalysis: Analysis | undefined;
  private timer: number | undefined;

  constructor() {
    setUpRecent(this.workspace, {
      onOpen: (saved) => this.open({ content: saved.content, saved }),
      onDelete: (saved) => this.delete(saved),
    });
    this.examples.addEventListener('change', () => {
      const { language } = this.content;
      this.openNew(exampleContent(language, language.examples[this.examples.selectedIndex]));
    });
    this.showDocument();
  }

  get hasUnsavedChanges(): boolean {
    return this.workspace.store.hasUnsavedChanges;
  }

  format(): void {
    const { language, text } = this.content;
    if (!language.canFormat) return;
    const formatted = attempt(() => formatConfig(text, { dialect: language.dialect, limits: LIMITS }));
    if (formatted instanceof ConfigError) notify(`Not formatted: ${formatted.reason}.`);
    else if (formatted === text) notify('Already formatted.');
    else this.editor.reformat(formatted);
  }

  copyLink(): Promise<void> {
    return this.addressBar.copyLink(this.content, this.variables.sharesValues);
  }

  /** After Copy link and a reload, the link leads to the open document. That one stays, with its private values. */
  async followLink(): Promise<void> {
    const linked = await this.addressBar.read();
    if (linked && !this.addressBar.linksTo(this.content)) this.openNew(linked);
  }

  private get content(): Content {
    return this.workspace.current.content;
  }

  private open(document: OpenDocument): void {
    this.workspace.open(document);
    this.showDocument();
  }

  /** Opens an example, a link or a conversion as a document of its own. */
  private openNew(content: Content): void {
    const previous = this.workspace.documentFor(content.language);
    const { displaced } = this;
    // The editors turn every line ending into LF, and offsets in the content must match theirs.
    const withLf = (text: string): string => text.replace(/\r\n?/g, '\n');
    this.open({ content: { ...content, text: withLf(content.text), schema: withLf(content.schema) } });
    this.displaced = previous.saved ? previous : displaced;
  }

  /** Reopens the displaced document. Returns false if there is none, so that undo does its usual work. */
  private goBack(): boolean {
    if (!this.displaced) return false;
    this.open(this.displaced);
    return true;
  }

  private editConversion(language: Language, text: string): void {
    this.openNew({ ...this.content, language, text, example: undefined });
    this.workspace.edit(this.content);
  }

  private delete(saved: SavedDocument): void {
    const { current } = this.workspace;
    this.workspace.delete(saved);
    if (this.displaced?.saved?.id === saved.id) this.displaced = undefined;
    if (this.workspace.current === current) this.refreshSoon(0);
    else this.showDocument();
    offerUndo('Document deleted.', () => {
      this.open({ content: saved.content, saved: this.workspace.store.save(saved.content) });
    });
  }

  /** Saves a change to the current document, and updates the results. */
  private edit(content: Content, keepsCopy = false): void {
    this.workspace.edit(content, keepsCopy);
    this.displaced = undefined;
    this.detectedLanguage = undefined;
    this.addressBar.clearUnlessFor(content);
    this.results.invalidate();
    this.refreshSoon();
  }

  /** When the replaced example's text returns, as after an undo, so do its schema and variables. */
  private editText(text: string, keepsCopy = false): void {
    const isReplacementUndone = text === this.beforeReplacement?.text;
    this.edit({ ...this.content, text }, keepsCopy);
    if (isReplacementUndone) this.restoreExampleParts();
  }

  /** An example's schema and variables describe its text, so they are removed when all of that text is replaced. */
  private replaceText(text: string): void {
    const before = this.content;
    if (text === before.text) return;
    const keepsCopy = before.text.trim() !== '';
    if (text === this.beforeReplacement?.text) {
      this.editText(text, keepsCopy);
      return;
    }
    const stripped = withoutExampleParts(before);
    if (!isSameContent(stripped, before)) this.beforeReplacement = before;
    this.edit({ ...stripped, text }, keepsCopy);
    this.showSchemaAndVariables();
    this.results.reset(before.language);
    // A single character was typed rather than pasted, and says nothing about the language.
    if (text.length > 1 && this.analysis().exact instanceof ConfigError) this.detectedLanguage = detectLanguage(text);
  }

  private restoreExampleParts(): void {
    if (!this.beforeReplacement) return;
    const { schema, variables, example } = this.beforeReplacement;
    const own = this.content;
    const missing = variables.filter(
      ({ name, isPrivate }) => !isPrivate && !own.variables.some((each) => each.name === name),
    );
    this.beforeReplacement = undefined;
    this.edit({ ...own, schema: own.schema || schema, variables: [...missing, ...own.variables], example });
    this.showSchemaAndVariables();
  }

  /** Moves the pasted text to the language that it is valid in, and offers to convert it to the one it was pasted into. */
  private changeLanguage(language: Language): void {
    this.results.convertTo(this.content.language);
    this.workspace.edit({ ...this.content, language });
    // A new `OpenDocument` gets new editors, which are set up for the new language.
    this.open({ ...this.workspace.current });
  }

  private showDocument(): void {
    const { current } = this.workspace;
    const { language, text, variables } = current.content;
    this.displaced = undefined;
    this.beforeReplacement = undefined;
    this.detectedLanguage = undefined;
    this.selectLanguage(language);
    byId('file-name').textContent = fileName(language);
    byId<HTMLButtonElement>('format').disabled = !language.canFormat;
    const own = element('option', { hidden: true, disabled: true }, 'Your own text');
    this.examples.replaceChildren(...language.examples.map(({ title }) => new Option(title)), own);
    this.editor.open(current, text);
    this.schemaPane.open(current);
    this.variables.show(variables);
    this.addressBar.clearUnlessFor(current.content);
    if (COMMON_LANGUAGES.includes(language) && language !== JSON_LANGUAGE) this.results.selectView('convert');
    this.results.reset(language);
    this.refreshSoon(0);
  }

  private showSchemaAndVariables(): void {
    this.schemaPane.editor.setText(this.content.schema);
    this.variables.show(this.content.variables);
  }

  private suggestion(): Suggestion | undefined {
    const { detectedLanguage: detected } = this;
    if (detected) {
      const message = `This is not valid ${this.content.language.title}, but it is valid ${detected.title}.`;
      return { message, action: `Read it as ${detected.title}`, run: () => this.changeLanguage(detected) };
    }
    if (this.beforeReplacement) {
      const message = 'The example’s schema and variables were removed with its text.';
      return { message, action: 'Restore them', run: () => this.restoreExampleParts() };
    }
    return undefined;
  }

  private analysis(): Analysis {
    const { language, text, variables } = this.content;
    this.schemaPane.refresh();
    this.cachedAnalysis ??= analyse(language.dialect, text, { env: toEnv(variables), schema: this.schemaPane.schema });
    return this.cachedAnalysis;
  }

  private refreshSoon(delay = this.content.text.length > LONG_TEXT ? DEBOUNCE_MS : 0): void {
    this.cachedAnalysis = undefined;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.refresh(), delay);
  }

  private refresh(): void {
    const { language } = this.content;
    const example = matchingExample(this.content);
    this.examples.selectedIndex = example ? language.examples.indexOf(example) : language.examples.length;
    const about = (example ?? this.content.example)?.about ?? OWN_TEXT;
    const goBack = this.displaced && { message: about, action: 'Back to your text', run: () => this.goBack() };
    showAbout(this.suggestion() ?? goBack ?? about);
    updateStorageWarning(this.workspace.store);

    const analysis = this.analysis();
    const diagnostics = listDiagnostics(analysis);
    const tree = analysis.exact instanceof ConfigError ? undefined : syntaxTreeOf(analysis.exact);
    this.editor.annotate(diagnostics, tree ? tokensOf(tree) : coloursOf(analysis));
    this.problems.show(language, analysis, diagnostics, tree);
    this.results.show(analysis, tree);
  }
}
