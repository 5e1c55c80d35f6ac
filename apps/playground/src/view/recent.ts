import type { Content } from '../model/content';
import { pluralize } from '../model/pluralize';
import type { SavedDocument } from '../storage/document-store';
import type { Workspace } from '../storage/workspace';
import { button, byId, element } from './dom';

interface RecentActions {
  readonly onOpen: (saved: SavedDocument) => void;
  readonly onDelete: (saved: SavedDocument) => void;
}

const PREVIEW_LENGTH = 120;

/** Sets up the list of saved documents. It is read each time that it opens, so it includes the work of other tabs. */
export function setUpRecent(workspace: Workspace, { onOpen, onDelete }: RecentActions): void {
  const popover = byId('recent');
  const actions: RecentActions = {
    onOpen(saved: SavedDocument): void {
      popover.hidePopover();
      onOpen(saved);
    },
    onDelete(saved: SavedDocument): void {
      onDelete(saved);
      render();
      popover.focus();
    },
  };
  const render = (): void => {
    const currentId = workspace.current.saved?.id;
    const items = workspace.store.list().map((saved) => createItem(saved, saved.id === currentId, actions));
    byId('recent-list').replaceChildren(...items);
  };
  popover.addEventListener('beforetoggle', render);
}

function createItem(saved: SavedDocument, isCurrent: boolean, { onOpen, onDelete }: RecentActions): HTMLElement {
  const preview = previewOf(saved.content);
  const openButton = element(
    'button',
    { type: 'button', className: 'open', ariaCurrent: `${isCurrent}`, onclick: () => onOpen(saved) },
    element('code', {}, preview),
    element('span', {}, describe(saved)),
  );
  const deleteButton = button('×', () => onDelete(saved));
  deleteButton.ariaLabel = `Delete ${preview}`;
  return element('li', {}, openButton, deleteButton);
}

/** The start of the text. Copies of one example all start alike, so their preview is the lines that were changed. */
function previewOf({ text, example }: Content): string {
  const exampleLines = new Set(example?.text.split('\n'));
  const changedLines = text.split('\n').filter((line) => !exampleLines.has(line));
  const preview = changedLines.join(' ').trim() || text.trim();
  return preview.slice(0, PREVIEW_LENGTH).replace(/\s+/g, ' ') || '(no text)';
}

function describe({ savedAt, content: { language, schema, variables } }: SavedDocument): string {
  const time = new Date(savedAt).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' });
  const parts = [
    language.title,
    time,
    schema && 'schema',
    variables.length > 0 && pluralize(variables.length, 'variable'),
  ];
  return parts.filter(Boolean).join(' · ');
}
