import type { Extension } from '@codemirror/state';
import { activateHover, closeHoverTooltips, EditorView } from '@codemirror/view';

/** A touch screen has no pointer to rest on a word, so a tap shows the tooltips that hovering would. */
export const tapToHover: Extension = EditorView.domEventObservers({
  pointerup({ pointerType, clientX: x, clientY: y }: PointerEvent, view: EditorView): void {
    if (pointerType === 'mouse') return;
    view.dispatch({ effects: closeHoverTooltips });
    const tapped = view.posAndSideAtCoords({ x, y });
    if (tapped) activateHover(view, tapped.pos, tapped.assoc, { until: ({ docChanged }) => docChanged });
  },
  blur(_: FocusEvent, view: EditorView): void {
    // A blur can arrive during an update, when no transaction may start.
    queueMicrotask(() => view.dispatch({ effects: closeHoverTooltips }));
  },
});
