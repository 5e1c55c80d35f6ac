import type { Analysis, Diagnostic } from '@polyconf/language-service';
import { analyse, coloursOf } from '../model/analysis';
import { convert } from '../model/conversion';
import { DEFAULT_LANGUAGE, LANGUAGES, type Language, languageNamed } from '../model/languages';
import { pluralize } from '../model/pluralize';
import { CodeViewer } from './code-viewer';
import { diagnosticList } from './diagnostic-list';
import { dialectOf } from './dialects';
import { byId, element } from './dom';
import { copy } from './notice';

/** The pane that shows the config in another language. */
export class Converter {
  private readonly select = byId<HTMLSelectElement>('target');
  private readonly viewer = new CodeViewer(byId('converted'), 'Converted text');
  private readonly goTo: (diagnostic: Diagnostic) => void;
  private input: Analysis | undefined;
  private text = '';

  constructor(goTo: (diagnostic: Diagnostic) => void, edit: (language: Language, text: string) => void) {
    this.goTo = goTo;
    this.select.append(...LANGUAGES.map(({ name, title }) => new Option(title, name)));
    this.select.addEventListener('change', () => this.render());
    byId('edit').addEventListener('click', () => edit(this.target, this.text));
    byId('copy').addEventListener('click', () =>
      copy(this.text, `Copied as ${this.target.title}.`, 'The browser refused the clipboard: select the text instead.'),
    );
  }

  private get target(): Language {
    return languageNamed(this.select.value) ?? DEFAULT_LANGUAGE;
  }

  setTarget({ name }: Language): void {
    this.select.value = name;
  }

  /** Forgets the last config, and moves the target on if it is the new source's own language. */
  reset(source: Language): void {
    this.input = undefined;
    offerText(false);
    if (this.target === source) this.select.selectedIndex = (this.select.selectedIndex + 1) % LANGUAGES.length;
  }

  show(analysis: Analysis): void {
    this.input = analysis;
    this.render();
  }

  private render(): void {
    const { title } = this.target;
    const dialect = dialectOf(this.target, () => this.render());
    offerText(false);
    if (!this.input || !dialect) return;
    const { text, refusals, losses } = convert(this.input, dialect);
    const isRefused = refusals.length > 0;
    this.text = text;
    byId('converted').hidden = isRefused;
    byId('refusals').hidden = !isRefused;
    offerText(!isRefused);
    byId('losses').textContent = losses.join(' ');
    const heading = element('h3', {}, `${title} cannot hold ${pluralize(refusals.length, 'part')} of this config`);
    byId('refusals').replaceChildren(...(isRefused ? [heading, diagnosticList(refusals, this.goTo)] : []));
    this.viewer.show({ text, tokens: coloursOf(analyse(dialect, text)) ?? [] });
  }
}

function offerText(isThere: boolean): void {
  for (const id of ['edit', 'copy']) byId<HTMLButtonElement>(id).disabled = !isThere;
}
