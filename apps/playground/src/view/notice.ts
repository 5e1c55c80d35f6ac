// The message at the bottom of the page. A new one replaces the last.
import { button, byId, element } from './dom';

const NOTICE_MS = 3500;
const UNDO_MS = 15_000;
let timer: number | undefined;

/** Shows a message for a few seconds. */
export function notify(message: string): void {
  show([message], NOTICE_MS);
}

/** Shows a message until it is dismissed. */
export function warn(message: string): void {
  show([message, button('Dismiss', dismiss)]);
}

export function offerUndo(message: string, undo: () => void): void {
  const onclick = (): void => {
    dismiss();
    undo();
  };
  show([message, button('Undo', onclick)], UNDO_MS);
}

/** Copies a text to the clipboard, and says whether that worked. */
export async function copy(text: string, success: string, failure: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(success);
  } catch {
    warn(failure);
  }
}

function show(children: (string | Node)[], duration?: number): void {
  clearTimeout(timer);
  byId('notice').replaceChildren(element('p', {}, ...children));
  if (duration) timer = window.setTimeout(dismiss, duration);
}

function dismiss(): void {
  byId('notice').replaceChildren();
}
