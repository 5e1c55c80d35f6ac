import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from '@codemirror/commands';
import { type Diagnostic as LintDiagnostic, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension, Transaction } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from '@codemirror/view';
import type { Diagnostic, Range, TextEdit, Token } from '@polyconf/language-service';
import type { Language } from '../model/languages';
import type { OpenDocument } from '../storage/workspace';
import { colours, spotlight } from './marks';
import { tapToHover } from './tap-to-hover';

export interface EditorOptions {
  readonly label: (language: Language) => string;
  readonly extensions: (language: Language) => Extension;
  /** `replacesAll` is true if the user typed, pasted or deleted over the whole text. */
  readonly onEdit: (text: string, replacesAll: boolean) => void;
  /** Runs before the editor's own undo. Returning true prevents that undo. */
  readonly onUndo: () => boolean;
  readonly onCursor?: () => void;
}

const MAX_UNDERLINES = 200;

/** A CodeMirror editor that keeps a separate cursor and undo history for each document. */
export class Editor {
  private readonly view: EditorView;
  private readonly options: EditorOptions;
  private readonly states = new WeakMap<OpenDocument, EditorState>();
  private document: OpenDocument | undefined;

  constructor(parent: HTMLElement, options: EditorOptions) {
    this.view = new EditorView({ parent });
    this.options = options;
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  /** `text` is used the first time that a document is opened. */
  open(document: OpenDocument, text: string): void {
    if (this.document) this.states.set(this.document, this.view.state);
    this.document = document;
    this.view.setState(this.states.get(document) ?? this.createState(document.content.language, text));
  }

  /** Shows a change that was made to the document elsewhere. It is not reported as an edit, and cannot be undone here. */
  setText(text: string): void {
    if (text === this.text) return;
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
    });
  }

  /** Replaces the text in one step that can be undone. The cursor stays on the same line number. */
  reformat(text: string): void {
    const { state } = this.view;
    const insert = state.toText(text);
    const line = Math.min(state.doc.lineAt(this.cursor).number, insert.lines);
    this.view.dispatch({
      changes: { from: 0, to: state.doc.length, insert },
      selection: { anchor: insert.line(line).from },
      annotations: isolateHistory.of('full'),
      scrollIntoView: true,
    });
  }

  apply(edits: readonly TextEdit[]): void {
    this.view.dispatch({ changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })) });
    this.view.focus();
  }

  /** Sets the underlines and colours. A line with an error and no tokens keeps its colours. Without `tokens`, all do. */
  annotate(diagnostics: readonly Diagnostic[], tokens: readonly Token[] | undefined): void {
    const underlines = diagnostics.slice(0, MAX_UNDERLINES).map((diagnostic): LintDiagnostic => {
      const { reason, hint, severity } = diagnostic;
      const message = hint ? `${reason}\nhint: ${hint}` : reason;
      return { ...this.clamp(diagnostic), severity: severity === 'information' ? 'info' : severity, message };
    });
    const { state } = this.view;
    const kept = [...new Set(underlines.map(({ from }) => state.doc.lineAt(from).number))]
      .map((number) => state.doc.line(number))
      .filter(({ from, to }) => !tokens?.some(({ start, end }) => start < to && from < end))
      .flatMap(({ from, to }) => colours.within(state, from, to));
    this.view.dispatch(setDiagnostics(state, underlines), { effects: tokens && colours.set([...tokens, ...kept]) });
  }

  /** Marks ranges, and scrolls only the editor to them. On a phone, scrolling the page would hide the tree. */
  highlight(ranges: readonly Range[]): void {
    const { view } = this;
    view.dispatch({ effects: spotlight.set(ranges) });
    const { top, bottom } = view.lineBlockAt(ranges[0]?.start ?? 0);
    const { scrollTop, clientHeight } = view.scrollDOM;
    const isHidden = top < scrollTop || bottom + view.documentPadding.top > scrollTop + clientHeight;
    if (isHidden) view.scrollDOM.scrollTop = top - clientHeight / 3;
  }

  goTo(range: Range): void {
    const { from, to } = this.clamp(range);
    this.view.dispatch({ selection: { anchor: to, head: from }, scrollIntoView: true });
    this.view.focus();
  }

  private clamp({ start, end }: Range): { from: number; to: number } {
    const { length } = this.view.state.doc;
    return { from: Math.min(start, length), to: Math.min(end, length) };
  }

  private createState(language: Language, text: string): EditorState {
    return EditorState.create({
      doc: text,
      extensions: [
        lineNumbers(),
        highlightActiveLineGutter(),
        highlightSpecialChars(),
        history(),
        this.options.extensions(language),
        keymap.of([
          { key: 'Mod-z', run: this.options.onUndo },
          ...defaultKeymap,
          ...historyKeymap,
          ...lintKeymap,
          indentWithTab,
        ]),
        tapToHover,
        colours.extension,
        spotlight.extension,
        EditorView.contentAttributes.of({ 'aria-label': this.options.label(language), 'aria-describedby': 'keys' }),
        EditorView.updateListener.of((update) => this.report(update)),
      ],
    });
  }

  private report(update: ViewUpdate): void {
    if (update.transactions.some((each) => each.annotation(Transaction.remote))) return;
    if (update.docChanged) this.options.onEdit(this.text, update.transactions.some(replacesAllText));
    else if (update.selectionSet) this.options.onCursor?.();
  }
}

/** Whether the user's input removed everything but whitespace. Deleting the only character does not count. */
function replacesAllText(transaction: Transaction): boolean {
  if (!transaction.isUserEvent('input') && !transaction.isUserEvent('delete')) return false;
  const { startState, changes } = transaction;
  let kept = '';
  changes.iterGaps((from, _, length) => {
    kept += startState.sliceDoc(from, from + length);
  });
  return kept.trim() === '' && startState.doc.toString().trim().length !== 1;
}
