import { type Analysis, type Item, rangesOf } from '@polyconf/language-service';
import { rangeText } from '../model/analysis';
import type { Language } from '../model/languages';
import { valueText } from '../model/value-text';
import { CodeViewer } from './code-viewer';
import { Converter } from './converter';
import { byId, radioGroup } from './dom';
import type { Editor } from './editor';
import { Tree } from './tree';

const VIEWS = [
  { title: 'Value', name: 'value' },
  { title: 'Convert', name: 'convert' },
  { title: 'Syntax tree', name: 'tree' },
] as const;

type View = (typeof VIEWS)[number]['name'];

/** The views that share a pane. While the text is broken, each keeps its last content and is marked as out of date. */
export class Results {
  private readonly editor: Editor;
  private readonly value = new CodeViewer(byId('value'), 'Value');
  private readonly converter: Converter;
  private readonly tree = new Tree(byId('tree'), (item, isByUser) => this.chosen(item, isByUser));
  private readonly markView = radioGroup(byId('views'), VIEWS, ({ name }) => this.selectView(name));
  /** The analysis whose tree's offsets hold in the editor's text, if there is one. */
  private current: Analysis | undefined;

  /** `edit` is asked to make a conversion the source. */
  constructor(editor: Editor, edit: (language: Language, text: string) => void) {
    this.editor = editor;
    this.converter = new Converter((fault) => editor.goTo(fault), edit);
  }

  selectView(name: View): void {
    for (const view of VIEWS) {
      byId(`${view.name}-view`).hidden = view.name !== name;
      if (view.name === name) this.markView(view);
    }
  }

  convertTo(language: Language): void {
    this.converter.setTarget(language);
  }

  /** Empties the views, whose content says nothing about another document. */
  reset(language: Language): void {
    for (const { name } of VIEWS) byId(`${name}-view`).dataset.state = 'empty';
    this.converter.reset(language);
    this.tree.reset();
    this.invalidate();
  }

  invalidate(): void {
    this.current = undefined;
  }

  show(analysis: Analysis, top: Item | undefined): void {
    const { loaded } = analysis.check();
    this.current = top && analysis;
    mark('value', !!loaded);
    mark('convert', !!loaded);
    mark('tree', !!top);
    if (top) this.tree.show(top, this.editor.cursor);
    if (!loaded) return;
    const { value } = analysis.result();
    byId('value-note').textContent = value ? 'what your program gets' : 'before the schema, which refuses it';
    this.value.show(valueText(value ?? loaded.value));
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
}

function mark(name: View, isFresh: boolean): void {
  const { dataset } = byId(`${name}-view`);
  if (isFresh) dataset.state = 'fresh';
  else if (dataset.state === 'fresh') dataset.state = 'stale';
}
