import { type Analysis, type Diagnostic, type Item, rangesOf, trailAt } from '@polyconf/language-service';
import { rangeText } from '../model/analysis';
import type { Language } from '../model/languages';
import { valueText } from '../model/value-text';
import { Converter } from './converter';
import { byId, element } from './dom';
import type { Editor } from './editor';
import { faultList } from './faults';
import { Listing } from './listing';
import { Tree } from './tree';
import type { Variables } from './variables';

const PANES = ['value-pane', 'convert-pane', 'tree-pane'] as const;

/** All that is shown of a text. While it is broken, a pane keeps its last content and is marked as out of date. */
export class Results {
  private readonly editor: Editor;
  private readonly variables: Variables;
  private readonly value = new Listing(byId('value'), 'Value');
  private readonly converter = new Converter((fault) => this.editor.goTo(fault));
  private readonly tree = new Tree(byId('tree'), (item, isByUser) => this.chosen(item, isByUser));
  /** The analysis whose tree's offsets hold in the editor's text, if there is one. */
  private current: Analysis | undefined;

  constructor(editor: Editor, variables: Variables) {
    this.editor = editor;
    this.variables = variables;
  }

  /** Empties the panes, whose content says nothing about another document. */
  reset(language: Language): void {
    for (const id of PANES) byId(id).dataset.state = 'empty';
    this.converter.reset(language);
    this.tree.reset();
  }

  invalidate(): void {
    this.current = undefined;
  }

  show(language: Language, analysis: Analysis, faults: readonly Diagnostic[], top: Item | undefined): void {
    const { loaded } = analysis.check();
    this.current = top && analysis;
    mark('value-pane', !!loaded);
    mark('convert-pane', !!loaded);
    mark('tree-pane', !!top);
    this.showFaults(language, faults, top);
    if (top) this.tree.show(top, this.editor.cursor);
    if (!loaded) return;
    this.value.show(valueText(loaded.value));
    this.converter.show(analysis);
  }

  followCursor(): void {
    if (this.current) this.tree.follow(this.editor.cursor);
  }

  private chosen(item: Item, isByUser: boolean): void {
    if (!this.current) return;
    byId('tree-span').textContent = rangeText(this.current, item);
    if (isByUser) this.editor.highlight(rangesOf(item));
  }

  private showFaults(language: Language, faults: readonly Diagnostic[], top: Item | undefined): void {
    const goTo = (fault: Diagnostic): void => this.editor.goTo(fault);
    const content =
      faults.length > 0
        ? faultList(faults, goTo, (fault) => top && this.cureOf(fault, top))
        : element('p', { className: 'valid' }, `Valid ${language.title}`);
    // A screen reader would announce the same words again at every keystroke.
    if (faults.length > 0 || byId('problems').textContent !== content.textContent) {
      byId('problems').replaceChildren(content);
    }
  }

  private cureOf({ code, start }: Diagnostic, top: Item): HTMLElement | undefined {
    if (code !== 'undefined-variable') return undefined;
    const name = trailAt(top, start + 1).findLast((item) => item.variable)?.variable;
    if (!name) return undefined;
    return element('button', { type: 'button', onclick: () => this.variables.ask(name) }, `Set ${name}`);
  }
}

function mark(id: (typeof PANES)[number], isFresh: boolean): void {
  const { dataset } = byId(id);
  if (isFresh) dataset.state = 'fresh';
  else if (dataset.state === 'fresh') dataset.state = 'stale';
}
