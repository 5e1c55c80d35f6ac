import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from '@codemirror/commands';
import { type Diagnostic, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from '@codemirror/view';
import type { Edit, Extent, Diagnostic as Fault, Token } from '@polyconf/language-service';
import type { Language } from '../model/languages';
import { colours, spotlight } from './marks';

interface EditorOptions {
  readonly label: (language: Language) => string;
  /** What an editor holds when it is first opened in a language. */
  readonly firstText: (language: Language) => string;
  /** `isPaste` says that text from elsewhere has taken the place of all that there was. */
  readonly onEdit: (isPaste: boolean) => void;
  readonly onCursor?: () => void;
  readonly extensions: (language: Language) => Extension;
}

const MAX_UNDERLINES = 200;

/** A text to edit. Each language keeps its own draft and its own undo history. */
export class Editor {
  private readonly view: EditorView;
  private readonly options: EditorOptions;
  private readonly drafts = new Map<Language, EditorState>();
  private language: Language | undefined;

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

  open(language: Language): void {
    if (this.language) this.drafts.set(this.language, this.view.state);
    this.language = language;
    this.view.setState(this.drafts.get(language) ?? this.firstDraft(language));
  }

  /** Replaces the text in one step that can be undone, and puts the cursor on a line. */
  replace(text: string, line = 1): void {
    const { state } = this.view;
    const insert = state.toText(text);
    if (insert.eq(state.doc)) return;
    this.view.dispatch({
      changes: { from: 0, to: state.doc.length, insert },
      selection: { anchor: insert.line(Math.min(line, insert.lines)).from },
      annotations: isolateHistory.of('full'),
      scrollIntoView: true,
    });
  }

  reformat(text: string): void {
    this.replace(text, this.view.state.doc.lineAt(this.cursor).number);
  }

  apply(edits: readonly Edit[]): void {
    this.view.dispatch({ changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })) });
    this.view.focus();
  }

  /** A faulty line that has no `tokens` keeps its colours, and without any all lines do. */
  annotate(faults: readonly Fault[], tokens: readonly Token[] | undefined): void {
    const diagnostics = faults.slice(0, MAX_UNDERLINES).map((fault): Diagnostic => {
      const message = fault.hint ? `${fault.reason}\nhint: ${fault.hint}` : fault.reason;
      return { ...this.clamp(fault), severity: fault.severity === 'information' ? 'info' : fault.severity, message };
    });
    const { state } = this.view;
    const kept = [...new Set(diagnostics.map(({ from }) => state.doc.lineAt(from).number))]
      .map((number) => state.doc.line(number))
      .filter(({ from, to }) => !tokens?.some(({ start, end }) => start < to && from < end))
      .flatMap(({ from, to }) => colours.within(state, from, to));
    this.view.dispatch(setDiagnostics(state, diagnostics), { effects: tokens && colours.set([...tokens, ...kept]) });
  }

  /** Scrolls the editor alone: on a narrow screen, scrolling the page would take the tree out of sight. */
  highlight(ranges: readonly Extent[]): void {
    const { view } = this;
    view.dispatch({ effects: spotlight.set(ranges) });
    const { top, bottom } = view.lineBlockAt(ranges[0]?.start ?? 0);
    const { scrollTop, clientHeight } = view.scrollDOM;
    const isHidden = top < scrollTop || bottom + view.documentPadding.top > scrollTop + clientHeight;
    if (isHidden) view.scrollDOM.scrollTop = top - clientHeight / 3;
  }

  goTo(range: Extent): void {
    const { from, to } = this.clamp(range);
    this.view.dispatch({ selection: { anchor: to, head: from }, scrollIntoView: true });
    this.view.focus();
  }

  private clamp({ start, end }: Extent): { from: number; to: number } {
    const { length } = this.view.state.doc;
    return { from: Math.min(start, length), to: Math.min(end, length) };
  }

  private firstDraft(language: Language): EditorState {
    return EditorState.create({
      doc: this.options.firstText(language),
      extensions: [
        lineNumbers(),
        highlightActiveLineGutter(),
        highlightSpecialChars(),
        history(),
        this.options.extensions(language),
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap, indentWithTab]),
        colours.extension,
        spotlight.extension,
        EditorView.contentAttributes.of({ 'aria-label': this.options.label(language), 'aria-describedby': 'keys' }),
        EditorView.updateListener.of((update) => this.report(update)),
      ],
    });
  }

  private report(update: ViewUpdate): void {
    if (update.docChanged) this.options.onEdit(isWholePaste(update));
    else if (update.selectionSet) this.options.onCursor?.();
  }
}

function isWholePaste({ transactions, startState }: ViewUpdate): boolean {
  if (!transactions.every((each) => each.isUserEvent('input.paste'))) return false;
  const { from, to } = startState.selection.main;
  return (startState.sliceDoc(0, from) + startState.sliceDoc(to)).trim() === '';
}
