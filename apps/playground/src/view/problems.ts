import { type Analysis, type Diagnostic, fixesAt, type Item, trailAt } from '@polyconf/language-service';
import type { Language } from '../model/languages';
import { diagnosticList } from './diagnostic-list';
import { button, byId, element } from './dom';
import type { Editor } from './editor';
import type { Variables } from './variables';

/** What is wrong with the text, each with a button that cures it where one can. */
export class Problems {
  private readonly editor: Editor;
  private readonly variables: Variables;

  constructor(editor: Editor, variables: Variables) {
    this.editor = editor;
    this.variables = variables;
  }

  show({ title }: Language, analysis: Analysis, faults: readonly Diagnostic[], top: Item | undefined): void {
    const fixes = top && faults.length > 0 ? fixesAt(analysis, top) : [];
    const actionFor = (fault: Diagnostic): HTMLElement | undefined => {
      const fix = fixes.find(({ diagnostic: { start, code } }) => start === fault.start && code === fault.code);
      const apply = (): unknown => fix && this.editor.text === analysis.text && this.editor.apply(fix.edits);
      return fix ? button(fix.title, apply) : top && this.variableFor(fault, top);
    };
    const isValid = !faults.some(({ severity }) => severity === 'error');
    const fits = analysis.options.schema && !analysis.result().error ? ', and fits the schema' : '';
    const content = [
      isValid && element('p', { className: 'valid' }, `Valid ${title}${fits}`),
      faults.length > 0 && diagnosticList(faults, (fault) => this.editor.goTo(fault), actionFor),
    ].filter((part) => !!part);
    // A screen reader would announce the same words again at every keystroke.
    if (faults.length > 0 || byId('problems').textContent !== content[0]?.textContent) {
      byId('problems').replaceChildren(...content);
    }
  }

  showWaitFor({ title }: Language): void {
    byId('problems').replaceChildren(element('p', { className: 'waiting' }, `Loading ${title}…`));
  }

  private variableFor({ code, start }: Diagnostic, top: Item): HTMLElement | undefined {
    if (code !== 'undefined-variable') return undefined;
    const name = trailAt(top, start + 1).findLast((item) => item.variable)?.variable;
    return name ? button(`Set ${name}`, () => this.variables.ask(name)) : undefined;
  }
}
