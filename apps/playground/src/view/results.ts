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

/** The views of the result pane. While the text has errors, each keeps its last content and is marked as out of date. */
export class Results {
  private readonly editor: Editor;
  private readonly value = new CodeViewer(byId('value'), 'Value');
  private readonly converter: Converter;
  private readonly tree = new Tree(byId('tree'), (item, isByUser) => this.onSelect(item, isByUser));
  private readonly checkViewButton = radioGroup(byId('views'), VIEWS, ({ name }) => this.selectView(name));
  /** The analysis that the tree shows, as long as its offsets match the editor's text. */
  private current: Analysis | undefined;

  /** `onEditConversion` is called when the user wants to continue with the converted text. */
  constructor(editor: Editor, onEditConversion: (language: Language, text: string) => void) {
    this.editor = editor;
    this.converter = new Converter((diagnostic) => editor.goTo(diagnostic), onEditConversion);
  }

  selectView(name: View): void {
    for (const view of VIEWS) {
      byId(`${view.name}-view`).hidden = view.name !== name;
      if (view.name === name) this.checkViewButton(view);
    }
  }

  convertTo(language: Language): void {
    this.converter.setTarget(language);
  }

  /** Empties the views for another document. */
  reset(language: Language): void {
    for (const { name } of VIEWS) byId(`${name}-view`).dataset.state = 'empty';
    this.converter.avoidTarget(language);
    this.tree.reset();
    this.invalidate();
  }

  /** Called when the text changes, before it is analysed again. */
  invalidate(): void {
    this.current = undefined;
    this.converter.invalidate();
  }

  show(analysis: Analysis, tree: Item | undefined): void {
    const { loaded } = analysis.check();
    this.current = tree && analysis;
    setFreshness('value', !!loaded);
    setFreshness('convert', !!loaded);
    setFreshness('tree', !!tree);
    if (tree) this.tree.show(tree, this.editor.cursor);
    if (!loaded) return;
    const { value } = analysis.result();
    byId('value-note').textContent = value ? 'what your program gets' : 'before the schema, which rejects it';
    this.value.show(valueText(value ?? loaded.value));
    this.converter.show(analysis);
  }

  followCursor(): void {
    if (this.current) this.tree.follow(this.editor.cursor);
  }

  private onSelect(item: Item, isByUser: boolean): void {
    if (!this.current) return;
    byId('tree-span').textContent = rangeText(this.current, item);
    if (isByUser) this.editor.highlight(rangesOf(item));
  }
}

function setFreshness(name: View, isFresh: boolean): void {
  const { dataset } = byId(`${name}-view`);
  if (isFresh) dataset.state = 'fresh';
  else if (dataset.state === 'fresh') dataset.state = 'stale';
}
