import { byId, element } from './dom';

interface Variable {
  readonly row: HTMLElement;
  readonly name: HTMLInputElement;
  readonly value: HTMLInputElement;
  /** It came with an example and was never edited, so it may leave with that example. */
  isSample: boolean;
}

/** The panel of environment variables. */
export class Variables {
  private readonly all = new Set<Variable>();
  private readonly onChange: () => void;

  constructor(onChange: () => void) {
    this.onChange = onChange;
    byId('add-variable').addEventListener('click', () => this.add('', '', false).name.focus());
    byId<HTMLDetailsElement>('environment').open = matchMedia('(min-width: 761px) and (min-height: 640px)').matches;
  }

  get env(): Record<string, string> {
    const pairs = [...this.all].map(({ name, value }) => [name.value.trim(), value.value] as const);
    return Object.fromEntries(pairs.filter(([name]) => name !== ''));
  }

  /** Swaps in an example's variables. The user's own stay, and win. */
  useSamples(samples: Readonly<Record<string, string>> = {}): void {
    for (const variable of this.all) if (variable.isSample) this.remove(variable);
    const { env } = this;
    for (const [name, value] of Object.entries(samples)) if (!Object.hasOwn(env, name)) this.add(name, value, true);
  }

  /** Adds a variable and asks for its value. */
  ask(name: string): void {
    byId<HTMLDetailsElement>('environment').open = true;
    this.add(name, '', false).value.focus();
    this.onChange();
  }

  private add(nameText: string, valueText: string, isSample: boolean): Variable {
    const oninput = (): void => {
      variable.isSample = false;
      this.onChange();
    };
    const onclick = (): void => {
      this.remove(variable);
      byId('add-variable').focus();
      this.onChange();
    };
    const common = { oninput, spellcheck: false, autocomplete: 'off', autocapitalize: 'off' } as const;
    const name = element('input', { ...common, value: nameText, placeholder: 'NAME', ariaLabel: 'Variable name' });
    const value = element('input', { ...common, value: valueText, placeholder: 'value', ariaLabel: 'Variable value' });
    const remove = element('button', { type: 'button', ariaLabel: 'Remove variable', onclick }, '×');
    const variable = { row: element('div', {}, name, '=', value, remove), name, value, isSample };
    this.all.add(variable);
    byId('variables').append(variable.row);
    this.showCount();
    return variable;
  }

  private remove(variable: Variable): void {
    this.all.delete(variable);
    variable.row.remove();
    this.showCount();
  }

  private showCount(): void {
    byId('variable-count').textContent = this.all.size > 0 ? `${this.all.size}` : '';
  }
}
