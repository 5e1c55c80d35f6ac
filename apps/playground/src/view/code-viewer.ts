import { EditorState } from '@codemirror/state';
import { EditorView, highlightSpecialChars } from '@codemirror/view';
import type { ColouredText } from '../model/value-text';
import { colours } from './marks';

const MAX_SHOWN = 500_000;

/** Shows read-only code. It uses CodeMirror, which renders only the visible lines of a long text. */
export class CodeViewer {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, label: string) {
    const extensions = [
      EditorState.readOnly.of(true),
      // Token offsets count each CR, so CodeMirror must not treat CRLF as one line break.
      EditorState.lineSeparator.of('\n'),
      EditorView.editable.of(false),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      highlightSpecialChars(),
      colours.extension,
    ];
    this.view = new EditorView({ parent, extensions });
  }

  show({ text, tokens }: ColouredText): void {
    const insert = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}\n… the rest is too long to show` : text;
    const { scrollTop } = this.view.scrollDOM;
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert },
      effects: colours.set(tokens.filter(({ end }) => end <= MAX_SHOWN)),
    });
    this.view.scrollDOM.scrollTop = scrollTop;
  }
}
