import { button, byId, element } from './dom';

const NOTICE_MS = 3500;
let timer: number | undefined;

export function notify(message: string): void {
  clearTimeout(timer);
  byId('notice').replaceChildren(element('p', {}, message));
  timer = window.setTimeout(dismiss, NOTICE_MS);
}

/** Stays until it is dismissed. */
export function warn(message: string): void {
  clearTimeout(timer);
  byId('notice').replaceChildren(element('p', {}, message, button('Dismiss', dismiss)));
}

export async function copy(text: string, success: string, failure: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(success);
  } catch {
    warn(failure);
  }
}

function dismiss(): void {
  byId('notice').replaceChildren();
}
