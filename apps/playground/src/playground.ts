import { attempt, syntaxTreeOf, tokensOf } from '@polyconf/language-service';
import { ConfigError, formatConfig } from 'polyconf';
import { analyse, coloursOf, faultsIn, LIMITS } from './model/analysis';
import type { Example } from './model/examples';
import { DEFAULT_LANGUAGE, LANGUAGES, type Language } from './model/languages';
import { fromFragment, LinkError, toFragment } from './model/link';
import { byId, element, segments } from './view/dom';
import { Editor } from './view/editor';
import { copy, notify, warn } from './view/notice';
import { Results } from './view/results';
import { Variables } from './view/variables';

/** A text longer than this is read again only after a pause in the typing. */
const LONG_TEXT = 20_000;
const PAUSE_MS = 250;
const OWN_TEXT = 'Your own text. Choosing an example replaces it, and undo brings it back.';

/** Ties the controls, the editor and the results together. */
export class Playground {
  private readonly editor: Editor = new Editor(byId('source'), {
    onEdit: (isKeystroke) => this.edited(isKeystroke),
    onCursor: () => this.results.followCursor(),
  });
  private readonly variables = new Variables(() => this.refresh());
  private readonly results: Results = new Results(this.editor, this.variables);
  private readonly examples = byId<HTMLSelectElement>('examples');
  private readonly markLanguage = segments(byId('languages'), LANGUAGES, (language) => this.open(language));
  /** The example that each language's draft began as, or `undefined` for a link. */
  private readonly origins = new Map<Language, Example | undefined>(LANGUAGES.map((each) => [each, each.examples[0]]));
  private language = DEFAULT_LANGUAGE;
  private needsColours = true;
  private timer: number | undefined;
  /** The text that the address bar's link carries. */
  private linkedText: string | undefined;

  constructor() {
    this.examples.addEventListener('change', () => {
      const example = this.language.examples[this.examples.selectedIndex];
      if (example) this.load(example.text, example);
    });
    this.open(this.language);
  }

  format(): void {
    const { text } = this.editor;
    const formatted = attempt(() => formatConfig(text, { dialect: this.language.dialect, limits: LIMITS }));
    if (formatted instanceof ConfigError) notify(`Not formatted: ${formatted.reason}.`);
    else if (formatted === text) notify('Already tidy.');
    else this.editor.reformat(formatted);
  }

  async share(): Promise<void> {
    const { text } = this.editor;
    const fragment = await toFragment({ language: this.language, text }).catch(warnOfLink);
    if (!fragment) return;
    this.linkedText = text;
    history.replaceState(null, '', fragment);
    await copy(
      location.href,
      'Link copied. It carries the text, and not the variables.',
      'Copy the link from the address bar.',
    );
  }

  async followLink(): Promise<void> {
    const { hash } = location;
    const shared = hash ? await fromFragment(hash).catch(warnOfLink) : undefined;
    if (!shared || hash !== location.hash) return;
    this.open(shared.language);
    this.load(shared.text, undefined);
    this.linkedText = this.editor.text;
    history.replaceState(null, '', hash);
  }

  private open(language: Language): void {
    this.dropLink();
    this.language = language;
    this.markLanguage(language);
    byId('file-name').textContent = `app${language.dialect.extensions[0]}`;
    const own = element('option', { hidden: true, disabled: true }, 'Your own text');
    this.examples.replaceChildren(...language.examples.map(({ title }) => new Option(title)), own);
    this.editor.open(language);
    this.begin();
  }

  private load(text: string, origin: Example | undefined): void {
    this.origins.set(this.language, origin);
    this.editor.replace(text);
    this.begin();
  }

  private begin(): void {
    this.variables.useSamples(this.origins.get(this.language)?.env);
    this.results.reset(this.language);
    this.needsColours = true;
    this.refresh();
  }

  private edited(isKeystroke: boolean): void {
    const { text } = this.editor;
    if (text !== this.linkedText) this.dropLink();
    this.needsColours ||= !isKeystroke;
    this.results.invalidate();
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.refresh(), text.length > LONG_TEXT ? PAUSE_MS : 0);
  }

  /** The address bar must not offer a link to a text that is no longer the one shown. */
  private dropLink(): void {
    if (this.linkedText === undefined) return;
    this.linkedText = undefined;
    history.replaceState(null, '', location.pathname + location.search);
  }

  private refresh(): void {
    clearTimeout(this.timer);
    const { language, editor } = this;
    const { text } = editor;
    const analysis = analyse(language.dialect, text, this.variables.env);
    const faults = faultsIn(analysis);
    const top = analysis.exact instanceof ConfigError ? undefined : syntaxTreeOf(analysis.exact);
    const salvaged = !top && this.needsColours ? coloursOf(analysis) : undefined;
    this.needsColours = false;
    editor.annotate(faults, top ? tokensOf(top) : salvaged);
    this.results.show(language, analysis, faults, top);

    const index = language.examples.findIndex((example) => example.text === text);
    this.examples.selectedIndex = index < 0 ? language.examples.length : index;
    byId('about').textContent = (language.examples[index] ?? this.origins.get(language))?.about ?? OWN_TEXT;
  }
}

function warnOfLink(error: unknown): undefined {
  if (!(error instanceof LinkError)) throw error;
  warn(error.message);
}
