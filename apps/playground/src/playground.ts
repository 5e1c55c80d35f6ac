import { indentUnit } from '@codemirror/language';
import { type Analysis, attempt, syntaxTreeOf, tokensOf } from '@polyconf/language-service';
import { ConfigError, formatConfig } from 'polyconf';
import { analyse, coloursOf, LIMITS, listDiagnostics } from './model/analysis';
import { type Draft, saveDraft, savedDraft, savedLanguage, savedOrigin } from './model/drafts';
import type { Example } from './model/examples';
import { COMMON_LANGUAGES, JSON_LANGUAGE, LANGUAGES, type Language } from './model/languages';
import type { Shared } from './model/link';
import { AddressBar } from './view/address-bar';
import { completionAndHover } from './view/completion-and-hover';
import { detectLanguage } from './view/detect-language';
import { dialectOf } from './view/dialects';
import { button, byId, element, radioGroup } from './view/dom';
import { Editor } from './view/editor';
import { notify } from './view/notice';
import { Problems } from './view/problems';
import { Results } from './view/results';
import { SchemaPane } from './view/schema-pane';
import { Variables } from './view/variables';

/** A text longer than this is read again only after a pause in the typing. */
const LONG_TEXT = 20_000;
const PAUSE_MS = 250;
const OWN_TEXT = 'Your own text. Choosing an example replaces it, and undo brings it back.';

/** Ties the controls, the editors and the results together. */
export class Playground {
  private readonly editor: Editor = new Editor(byId('source'), {
    label: ({ title }) => `${title} source`,
    firstText: (language) => savedDraft(language).text,
    extensions: ({ indent }) => [indentUnit.of(indent), completionAndHover(() => this.analysis())],
    onEdit: (isPaste) => this.edited(isPaste),
    onCursor: () => this.results.followCursor(),
  });
  private readonly schemaPane = new SchemaPane(() => this.refreshSoon());
  private readonly variables = new Variables(() => this.refreshSoon());
  private readonly problems = new Problems(this.editor, this.variables);
  private readonly results: Results = new Results(this.editor, (language, text) =>
    this.moveTo(language, { ...this.shown, text }),
  );
  private readonly address = new AddressBar();
  private readonly examples = byId<HTMLSelectElement>('examples');
  private readonly markLanguage = radioGroup(byId('languages'), LANGUAGES, (language) => this.open(language));
  /** The example that each language's draft began as. */
  private readonly origins = new Map<Language, Example | undefined>();
  private language = savedLanguage();
  private analysed: Analysis | undefined;
  private timer: number | undefined;

  constructor() {
    this.examples.addEventListener('change', () => {
      const example = this.language.examples[this.examples.selectedIndex];
      if (example) this.load({ schema: '', ...example });
    });
    this.open(this.language);
  }

  format(): void {
    const analysis = this.analysis();
    if (!analysis) return;
    const { text, dialect } = analysis;
    const formatted = attempt(() => formatConfig(text, { dialect, limits: LIMITS }));
    if (formatted instanceof ConfigError) notify(`Not formatted: ${formatted.reason}.`);
    else if (formatted === text) notify('Already tidy.');
    else this.editor.reformat(formatted);
  }

  share(): Promise<void> {
    return this.address.share(this.shown);
  }

  async followLink(): Promise<void> {
    const { hash } = location;
    const shared = await this.address.read();
    if (!shared) return;
    this.moveTo(shared.language, shared);
    this.address.hold(this.shown, hash);
  }

  /** The text of a link is someone else's until it is edited, and must not take the place of the visitor's own. */
  save(): void {
    if (!this.address.keepIfFor(this.shown)) saveDraft(this.language, this.shown, this.origins.get(this.language));
  }

  private get shown(): Shared {
    return { language: this.language, text: this.editor.text, schema: this.schemaPane.editor.text };
  }

  private open(language: Language): void {
    this.language = language;
    this.markLanguage(language);
    byId('file-name').textContent = `app${language.extension}`;
    const own = element('option', { hidden: true, disabled: true }, 'Your own text');
    this.examples.replaceChildren(...language.examples.map(({ title }) => new Option(title)), own);
    this.editor.open(language);
    this.schemaPane.open(language);
    if (COMMON_LANGUAGES.includes(language) && language !== JSON_LANGUAGE) this.results.selectView('convert');
    this.begin(this.origins.has(language) ? this.origins.get(language) : savedOrigin(language));
  }

  private load({ text, schema }: Draft, origin?: Example): void {
    this.editor.replace(text);
    this.schemaPane.editor.replace(schema);
    this.begin(origin);
  }

  private moveTo(language: Language, draft: Draft): void {
    this.save();
    this.open(language);
    this.load(draft);
  }

  /** Starts on another document, of which nothing that was shown holds. */
  private begin(origin: Example | undefined): void {
    const example = this.example() ?? origin;
    this.origins.set(this.language, example);
    this.variables.useSamples(example?.env);
    this.results.reset(this.language);
    this.refreshSoon(0);
  }

  private example(): Example | undefined {
    const { text } = this.editor;
    return this.language.examples.find((each) => each.text === text);
  }

  private edited(isPaste: boolean): void {
    this.results.invalidate();
    this.refreshSoon();
    if (isPaste) void this.pasted();
  }

  /** An example's schema and variables leave with its text. If the new one is in another language, that is offered. */
  private async pasted(): Promise<void> {
    const { language, text, schema } = this.shown;
    const before = [savedDraft(language), savedOrigin(language)] as const;
    if (language.examples.some((example) => example.schema === schema)) this.schemaPane.editor.replace('');
    this.begin(undefined);
    const meant = this.analysis()?.exact instanceof ConfigError ? await detectLanguage(text) : undefined;
    if (!meant || this.editor.text !== text) return;
    this.refresh();
    const read = button(`Read it as ${meant.title}`, () => {
      const draft = this.shown;
      this.load(...before);
      this.results.convertTo(language);
      this.moveTo(meant, draft);
    });
    read.className = 'primary';
    byId('about').replaceChildren(`This is not valid ${language.title}, but it is valid ${meant.title}.`, read);
  }

  private refreshSoon(delay = this.editor.text.length > LONG_TEXT ? PAUSE_MS : 0): void {
    this.analysed = undefined;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.refresh(), delay);
  }

  /** Of the text as it is. There is none while its dialect is on the way. */
  private analysis(): Analysis | undefined {
    const dialect = dialectOf(this.language, () => this.refreshSoon(0));
    this.schemaPane.refresh();
    const options = { env: this.variables.env, schema: this.schemaPane.schema };
    this.analysed ??= dialect && analyse(dialect, this.editor.text, options);
    return this.analysed;
  }

  private refresh(): void {
    clearTimeout(this.timer);
    this.save();
    const { language } = this;
    const example = this.example();
    this.examples.selectedIndex = example ? language.examples.indexOf(example) : language.examples.length;
    byId('about').textContent = (example ?? this.origins.get(language))?.about ?? OWN_TEXT;

    const analysis = this.analysis();
    if (analysis) this.present(analysis);
    else this.problems.showWaitFor(language);
  }

  private present(analysis: Analysis): void {
    const diagnostics = listDiagnostics(analysis);
    const top = analysis.exact instanceof ConfigError ? undefined : syntaxTreeOf(analysis.exact);
    this.editor.annotate(diagnostics, top ? tokensOf(top) : coloursOf(analysis));
    this.problems.show(this.language, analysis, diagnostics, top);
    this.results.show(analysis, top);
  }
}
