import { Playground } from './playground';
import { byId } from './view/dom';
import { setUpTheme } from './view/theme';

const playground = new Playground();

setUpTheme(byId('theme'));
byId('format').addEventListener('click', () => playground.format());
byId('share').addEventListener('click', () => playground.copyLink());
byId('source').addEventListener('keydown', (event) => {
  // `event.key` would not do: on a Mac, Shift+Alt turns F into another letter.
  if (event.code !== 'KeyF' || !event.shiftKey || !event.altKey) return;
  event.preventDefault();
  playground.format();
});
window.addEventListener('hashchange', () => playground.followLink());
window.addEventListener('beforeunload', (event) => {
  if (playground.hasUnsavedChanges) event.preventDefault();
});
void playground.followLink();
