import { byId, element } from './dom';

/** A sentence on what the page just did or noticed, with a button that answers it. */
export interface Suggestion {
  readonly message: string;
  readonly action: string;
  readonly run: () => void;
}

/** Fills the line above the editor. */
export function showAbout(about: string | Suggestion): void {
  if (typeof about === 'string') {
    byId('about').textContent = about;
    return;
  }
  const button = element('button', { type: 'button', className: 'primary', onclick: about.run }, about.action);
  byId('about').replaceChildren(about.message, button);
}
