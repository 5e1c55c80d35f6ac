import { type EditorState, type Extension, StateEffect, StateField, type Transaction } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Range, Token } from '@polyconf/language-service';

interface MarkLayer<Marked> {
  readonly extension: Extension;
  /** Returns the marks between two offsets, at their positions after any edits. */
  readonly within: (state: EditorState, from: number, to: number) => Marked[];
  readonly set: (ranges: readonly Marked[]) => StateEffect<DecorationSet>;
}

function markLayer<Marked extends Range>(
  classOf: (range: Marked) => string,
  afterTransaction: (marks: DecorationSet, transaction: Transaction) => DecorationSet,
): MarkLayer<Marked> {
  const replace = StateEffect.define<DecorationSet>();
  const extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, transaction) =>
      transaction.effects.find((effect) => effect.is(replace))?.value ?? afterTransaction(marks, transaction),
    provide: (field) => EditorView.decorations.from(field),
  });
  const set = (ranges: readonly Marked[]): StateEffect<DecorationSet> => {
    const marks = ranges
      .filter(({ start, end }) => start < end)
      .map((range) => Decoration.mark({ class: classOf(range), range }).range(range.start, range.end));
    return replace.of(Decoration.set(marks, true));
  };
  const within = (state: EditorState, from: number, to: number): Marked[] => {
    const found: Marked[] = [];
    state.field(extension).between(from, to, (start, end, { spec }) => void found.push({ ...spec.range, start, end }));
    return found;
  };
  return { extension, within, set };
}

/** Syntax colours. They move with edits, so they stay on their words while the text does not parse. */
export const colours: MarkLayer<Token> = markLayer(
  ({ colour }) => `is-${colour}`,
  (marks, { changes }) => marks.map(changes),
);

/** Highlights the text of the node that is selected in the tree, until the cursor moves. */
export const spotlight: MarkLayer<Range> = markLayer(
  () => 'spotlight',
  (marks, { docChanged, selection }) => (docChanged || selection ? Decoration.none : marks),
);
