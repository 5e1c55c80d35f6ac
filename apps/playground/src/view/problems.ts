import { type Analysis, type Diagnostic, fixesAt, type Item, itemsAround } from '@polyconf/language-service';
import type { Language } from '../model/languages';
import { diagnosticList } from './diagnostic-list';
import { button, byId, element } from './dom';
import type { Editor } from './editor';
import type { Variables } from './variables';

/** The list of errors and warnings below the editor, with their quick fixes. */
export class Problems {
  private readonly editor: Editor;
  private readonly variables: Variables;

  constructor(editor: Editor, variables: Variables) {
    this.editor = editor;
    this.variables = variables;
  }

  show({ title }: Language, analysis: Analysis, diagnostics: readonly Diagnostic[], tree: Item | undefined): void {
    const fixes = diagnostics.length > 0 ? fixesAt(analysis, { start: 0, end: analysis.text.length }) : [];
    const buttonsFor = (diagnostic: Diagnostic): HTMLElement[] => [
      ...fixes
        .filter(({ diagnostic: { start, code } }) => start === diagnostic.start && code === diagnostic.code)
        .map(({ title, edits }) => button(title, () => this.editor.text === analysis.text && this.editor.apply(edits))),
      ...(tree ? this.setVariableButton(diagnostic, tree) : []),
    ];
    const isValid = !diagnostics.some(({ severity }) => severity === 'error');
    const matches = analysis.options.schema && !analysis.result().error ? ', and fits the schema' : '';
    const content = [
      isValid && element('p', { className: 'valid' }, `Valid ${title}${matches}`),
      diagnostics.length > 0 && diagnosticList(diagnostics, (each) => this.editor.goTo(each), buttonsFor),
    ].filter((part) => !!part);
    // Unchanged content stays in place. Otherwise a screen reader would announce it again at every keystroke.
    if (diagnostics.length > 0 || byId('problems').textContent !== content[0]?.textContent) {
      byId('problems').replaceChildren(...content);
    }
  }

  private setVariableButton({ code, start }: Diagnostic, tree: Item): HTMLElement[] {
    if (code !== 'undefined-variable') return [];
    const name = itemsAround(tree, start + 1).findLast((item) => item.variable)?.variable;
    return name ? [button(`Set ${name}`, () => this.variables.focusValue(name))] : [];
  }
}
