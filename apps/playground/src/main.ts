import { Playground } from './playground';
import { byId, segments } from './view/dom';
import { setUpTheme } from './view/theme';

const VIEWS = [
  { title: 'Value', name: 'value' },
  { title: 'Convert', name: 'convert' },
  { title: 'Syntax tree', name: 'tree' },
];

const playground = new Playground();

setUpTheme(byId('theme'));
segments(byId('views'), VIEWS, ({ name }) => {
  byId('panes').dataset.shown = name;
});
byId('format').addEventListener('click', () => playground.format());
byId('share').addEventListener('click', () => playground.share());
byId('source').addEventListener('keydown', (event) => {
  // By its code, since on a Mac these modifiers turn the F into another letter.
  if (event.code !== 'KeyF' || !event.shiftKey || !event.altKey) return;
  event.preventDefault();
  playground.format();
});
window.addEventListener('hashchange', () => playground.followLink());
void playground.followLink();
