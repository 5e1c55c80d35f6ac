import type { Analysis, Diagnostic } from '@polyconf/language-service';
import { analyse, coloursOf } from '../model/analysis';
import { convert } from '../model/conversion';
import { CONVERSION_TARGETS, type ConversionTarget, fileName, type Language } from '../model/languages';
import { pluralize } from '../model/pluralize';
import { CodeViewer } from './code-viewer';
import { diagnosticList } from './diagnostic-list';
import { byId, download, element } from './dom';
import { copy } from './notice';

/** The view that shows the config in another language. */
export class Converter {
  private readonly select = byId<HTMLSelectElement>('target');
  private readonly viewer = new CodeViewer(byId('converted'), 'Converted text');
  private readonly goTo: (diagnostic: Diagnostic) => void;
  /** The analysis of the current text, if that text loads. */
  private input: Analysis | undefined;
  private output = '';

  constructor(goTo: (diagnostic: Diagnostic) => void, onEdit: (language: Language, text: string) => void) {
    this.goTo = goTo;
    this.select.append(...CONVERSION_TARGETS.map(({ dialect, title }) => new Option(title, dialect.name)));
    this.select.addEventListener('change', () => this.render());
    byId('edit').addEventListener('click', () => onEdit(this.target.language, this.output));
    byId('download').addEventListener('click', () => download(fileName(this.target.language), this.output));
    byId('copy').addEventListener('click', () =>
      copy(this.output, `Copied as ${this.target.title}.`, 'The browser denied access to the clipboard. Use Download.'),
    );
  }

  private get target(): ConversionTarget {
    return CONVERSION_TARGETS[this.select.selectedIndex] as ConversionTarget;
  }

  setTarget({ name }: Language): void {
    this.select.value = name;
  }

  /** Chooses the next target if the current one is the language of the source. */
  avoidTarget(source: Language): void {
    while (this.target.language === source) {
      this.select.selectedIndex = (this.select.selectedIndex + 1) % CONVERSION_TARGETS.length;
    }
  }

  /** The source has changed, so the conversion on the page must not be copied, downloaded or edited. */
  invalidate(): void {
    this.input = undefined;
    enableButtons(false);
  }

  show(analysis: Analysis): void {
    this.input = analysis;
    this.render();
  }

  private render(): void {
    if (!this.input) return;
    const { title, dialect } = this.target;
    const { text, errors, notes } = convert(this.input, dialect);
    const hasFailed = errors.length > 0;
    this.output = text;
    enableButtons(!hasFailed);
    byId('converted').hidden = hasFailed;
    byId('conversion-errors').hidden = !hasFailed;
    byId('conversion-notes').textContent = notes.join(' ');
    const heading = element('h3', {}, `${title} cannot hold ${pluralize(errors.length, 'part')} of this config`);
    byId('conversion-errors').replaceChildren(...(hasFailed ? [heading, diagnosticList(errors, this.goTo)] : []));
    this.viewer.show({ text, tokens: coloursOf(analyse(dialect, text)) ?? [] });
  }
}

function enableButtons(isEnabled: boolean): void {
  for (const id of ['edit', 'copy', 'download']) byId<HTMLButtonElement>(id).disabled = !isEnabled;
}
