import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { type Diagnostic, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from '@codemirror/view';
import type { Extent, Diagnostic as Fault, Token } from '@polyconf/language-service';
import type { Language } from '../model/languages';
import { colours, spotlight } from './marks';

interface EditorEvents {
  /** `isKeystroke` is false when text arrived in bulk, and so has no colours to keep. */
  readonly onEdit: (isKeystroke: boolean) => void;
  readonly onCursor: () => void;
}

const MOST_UNDERLINES = 200;

/** The source text. Each language keeps its own draft and its own undo history. */
export class Editor {
  private readonly view: EditorView;
  private readonly events: EditorEvents;
  private readonly drafts = new Map<Language, EditorState>();
  private language: Language | undefined;

  constructor(parent: HTMLElement, events: EditorEvents) {
    this.view = new EditorView({ parent });
    this.events = events;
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

  /** Without `tokens`, the colours stay as they are. */
  annotate(faults: readonly Fault[], tokens: readonly Token[] | undefined): void {
    const diagnostics = faults.slice(0, MOST_UNDERLINES).map((fault): Diagnostic => {
      const message = fault.hint ? `${fault.reason}\nhint: ${fault.hint}` : fault.reason;
      return { ...this.clamp(fault), severity: 'error', message };
    });
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics), { effects: tokens && colours.set(tokens) });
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
      doc: language.examples[0].text,
      extensions: [
        lineNumbers(),
        highlightActiveLineGutter(),
        highlightSpecialChars(),
        history(),
        indentUnit.of(language.indent),
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap, indentWithTab]),
        colours.extension,
        spotlight.extension,
        EditorView.contentAttributes.of({ 'aria-label': `${language.title} source`, 'aria-describedby': 'keys' }),
        EditorView.updateListener.of((update) => this.report(update)),
      ],
    });
  }

  private report({ docChanged, selectionSet, transactions }: ViewUpdate): void {
    const isKeystroke = transactions.every(
      (each) => !each.isUserEvent('input.paste') && (each.isUserEvent('input') || each.isUserEvent('delete')),
    );
    if (docChanged) this.events.onEdit(isKeystroke);
    else if (selectionSet) this.events.onCursor();
  }
}
