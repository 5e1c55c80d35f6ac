import type { Variable } from '../model/content';
import { byId, element } from './dom';

interface Row {
  readonly element: HTMLElement;
  readonly nameInput: HTMLInputElement;
  readonly valueInput: HTMLInputElement;
  variable: Variable;
}

/** The panel of environment variables. */
export class Variables {
  private readonly panel = byId<HTMLDetailsElement>('environment');
  private readonly shareBox = byId<HTMLInputElement>('share-values');
  private readonly onChange: (variables: Variable[]) => void;
  private rows: Row[] = [];

  constructor(onChange: (variables: Variable[]) => void) {
    this.onChange = onChange;
    byId('add-variable').addEventListener('click', () => this.addByUser('').nameInput.focus());
    this.panel.open = matchMedia('(min-width: 761px) and (min-height: 761px)').matches;
  }

  /** Whether the user has chosen to put private values in links. */
  get sharesValues(): boolean {
    return this.shareBox.checked;
  }

  /** Shows a document's variables. The choice to share values does not carry over from another document. */
  show(variables: readonly Variable[]): void {
    this.shareBox.checked = false;
    this.rows = variables.map((variable) => this.createRow(variable));
    byId('variables').replaceChildren(...this.rows.map((row) => row.element));
    if (variables.some(({ value }) => value === undefined)) this.panel.open = true;
    this.renderSummary();
  }

  /** Puts the cursor in a variable's value, and adds the variable if there is no row for it. */
  focusValue(name: string): void {
    this.panel.open = true;
    const row = this.rows.find(({ variable }) => variable.name.trim() === name) ?? this.addByUser(name);
    row.valueInput.focus();
  }

  private addByUser(name: string): Row {
    const row = this.createRow({ name, value: '', isPrivate: true });
    this.rows.push(row);
    byId('variables').append(row.element);
    this.changed();
    return row;
  }

  private createRow(variable: Variable): Row {
    const oninput = (): void => {
      row.variable = { name: nameInput.value, value: valueInput.value, isPrivate: true };
      valueInput.placeholder = 'value';
      this.changed();
    };
    const onclick = (): void => {
      this.rows = this.rows.filter((each) => each !== row);
      row.element.remove();
      byId('add-variable').focus();
      this.changed();
    };
    const input = (ariaLabel: string, value: string, placeholder: string): HTMLInputElement => {
      const noAssistance = { spellcheck: false, autocomplete: 'off', autocapitalize: 'off' } as const;
      return element('input', { ...noAssistance, ariaLabel, value, placeholder, oninput });
    };
    const nameInput = input('Variable name', variable.name, 'NAME');
    const valueInput = input(
      'Variable value',
      variable.value ?? '',
      variable.value === undefined ? 'not set' : 'value',
    );
    const remove = element('button', { type: 'button', ariaLabel: 'Remove variable', onclick }, '×');
    const row = { element: element('div', {}, nameInput, '=', valueInput, remove), nameInput, valueInput, variable };
    return row;
  }

  private changed(): void {
    this.renderSummary();
    this.onChange(this.rows.map(({ variable }) => variable));
  }

  private renderSummary(): void {
    byId('variable-count').textContent = this.rows.length > 0 ? `${this.rows.length}` : '';
  }
}
