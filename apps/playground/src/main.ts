import { Playground } from './playground';
import { byId } from './view/dom';
import { setUpTheme } from './view/theme';

const playground = new Playground();

setUpTheme(byId('theme'));
byId('format').addEventListener('click', () => playground.format());
byId('share').addEventListener('click', () => playground.share());
byId('source').addEventListener('keydown', (event) => {
  // By its code, since on a Mac these modifiers turn the F into another letter.
  if (event.code !== 'KeyF' || !event.shiftKey || !event.altKey) return;
  event.preventDefault();
  playground.format();
});
window.addEventListener('hashchange', () => playground.followLink());
window.addEventListener('pagehide', () => playground.save());
void playground.followLink();
