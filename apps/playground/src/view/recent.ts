import type { Content } from '../model/content';
import { pluralize } from '../model/pluralize';
import type { SavedDocument } from '../storage/document-store';
import type { Workspace } from '../storage/workspace';
import { byId, element } from './dom';

interface RecentActions {
  readonly onOpen: (saved: SavedDocument) => void;
  readonly onDelete: (saved: SavedDocument) => void;
}

const PREVIEW_LENGTH = 120;

/** The list of saved documents. It is read each time that it opens, so it includes the work of other tabs. */
export class Recent {
  private readonly popover = byId('recent');
  private readonly workspace: Workspace;
  private readonly actions: RecentActions;

  constructor(workspace: Workspace, actions: RecentActions) {
    this.workspace = workspace;
    this.actions = actions;
    this.popover.addEventListener('beforetoggle', () => this.render());
  }

  private render(): void {
    byId('recent-list').replaceChildren(...this.workspace.store.list().map((saved) => this.createItem(saved)));
  }

  private createItem(saved: SavedDocument): HTMLElement {
    const onOpen = (): void => {
      this.popover.hidePopover();
      this.actions.onOpen(saved);
    };
    const onDelete = (): void => {
      this.actions.onDelete(saved);
      this.render();
      this.popover.focus();
    };
    const preview = previewOf(saved.content);
    const ariaCurrent = `${saved.id === this.workspace.current.saved?.id}`;
    return element(
      'li',
      {},
      element(
        'button',
        { type: 'button', className: 'open', ariaCurrent, onclick: onOpen },
        element('code', {}, preview),
        element('span', {}, describe(saved)),
      ),
      element('button', { type: 'button', ariaLabel: `Delete ${preview}`, title: 'Delete', onclick: onDelete }, '×'),
    );
  }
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
