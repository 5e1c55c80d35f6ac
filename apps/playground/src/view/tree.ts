import { type Item, itemsAround } from '@polyconf/language-service';
import { element } from './dom';

interface Row {
  readonly item: Item;
  /** The child indexes from the root. They identify the row across edits, which replace every item. */
  readonly id: string;
  readonly parent: Row | undefined;
  readonly isOpen: boolean;
  readonly element: HTMLElement;
}

const ROOT_ID = 'node';
/** After this many rows, further branches start collapsed. */
const MAX_ROWS_OPENED = 250;

/** An ARIA tree whose selection follows the focus. */
export class Tree {
  private readonly container: HTMLElement;
  private readonly onSelect: (item: Item, isByUser: boolean) => void;
  private readonly toggled = new Map<string, boolean>();
  /** The branches that are open only because the cursor is in them. */
  private revealed = new Set<string>();
  private root: Item | undefined;
  private rows: Row[] = [];
  private selected: Row | undefined;

  constructor(container: HTMLElement, onSelect: (item: Item, isByUser: boolean) => void) {
    this.container = container;
    this.onSelect = onSelect;
    container.addEventListener('keydown', (event) => this.press(event));
    container.addEventListener('click', ({ target }) => this.click(target as HTMLElement));
    // A hidden tree cannot scroll, so it scrolls when its view is shown.
    new ResizeObserver(() => this.scrollToSelected()).observe(container);
  }

  show(root: Item, cursor: number): void {
    this.root = root;
    this.rows = [];
    this.follow(cursor);
  }

  /** Forgets which branches were expanded or collapsed. */
  reset(): void {
    this.toggled.clear();
  }

  follow(cursor: number): void {
    if (!this.root) return;
    let id = ROOT_ID;
    const ancestors = new Set<string>();
    const trail = itemsAround(this.root, cursor);
    for (const [depth, item] of trail.slice(1).entries()) {
      ancestors.add(id);
      if (this.toggled.get(id) === false) this.toggled.delete(id);
      id += `-${trail[depth]?.children.indexOf(item)}`;
    }
    if (!this.find(id)) {
      this.revealed = ancestors;
      this.render();
    }
    this.select(this.find(id), false);
  }

  private find(id: string): Row | undefined {
    return this.rows.find((row) => row.id === id);
  }

  private render(): void {
    const rows: Row[] = [];
    const add = (item: Item, id: string, level: number, position: number, parent?: Row): void => {
      const isOpen =
        item.children.length > 0 && (this.toggled.get(id) ?? (this.revealed.has(id) || rows.length < MAX_ROWS_OPENED));
      const row = { item, id, parent, isOpen, element: rowElement(item, id, level, isOpen) };
      row.element.ariaPosInSet = `${position + 1}`;
      row.element.ariaSetSize = `${parent?.item.children.length ?? 1}`;
      rows.push(row);
      if (!isOpen) return;
      for (const [index, child] of item.children.entries()) add(child, `${id}-${index}`, level + 1, index, row);
    };
    if (this.root) add(this.root, ROOT_ID, 1, 0);
    this.rows = rows;
    this.container.replaceChildren(...rows.map((row) => row.element));
  }

  private select(row: Row | undefined, isByUser = true): void {
    if (!row) return;
    const { container } = this;
    this.selected?.element.setAttribute('aria-selected', 'false');
    this.selected = row;
    row.element.setAttribute('aria-selected', 'true');
    container.setAttribute('aria-activedescendant', row.id);
    this.scrollToSelected();
    this.onSelect(row.item, isByUser);
  }

  /** Scrolls only the tree. `scrollIntoView` would also move the page away from the editor. */
  private scrollToSelected(): void {
    const { container, selected } = this;
    if (!selected) return;
    const { offsetTop, offsetHeight } = selected.element;
    const minScrollTop = offsetTop + 2 * offsetHeight - container.clientHeight;
    container.scrollTop = Math.min(Math.max(container.scrollTop, minScrollTop), offsetTop - offsetHeight);
  }

  private toggle(row: Row): void {
    if (row.item.children.length === 0) return;
    this.toggled.set(row.id, !row.isOpen);
    this.render();
    this.select(this.find(row.id));
  }

  private click(target: HTMLElement): void {
    const row = this.rows.find((each) => each.element.contains(target));
    if (row?.item.children.length && target.matches('.twisty')) this.toggle(row);
    else this.select(row);
  }

  private press(event: KeyboardEvent): void {
    const { selected, rows } = this;
    if (!selected || event.altKey || event.ctrlKey || event.metaKey) return;
    const index = rows.indexOf(selected);
    const actions: Record<string, () => void> = {
      ArrowDown: () => this.select(rows[index + 1]),
      ArrowUp: () => this.select(rows[index - 1]),
      ArrowRight: () => (selected.isOpen ? this.select(rows[index + 1]) : this.toggle(selected)),
      ArrowLeft: () => (selected.isOpen ? this.toggle(selected) : this.select(selected.parent)),
      Home: () => this.select(rows[0]),
      End: () => this.select(rows.at(-1)),
      Enter: () => this.select(selected),
      ' ': () => this.toggle(selected),
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }
}

function rowElement(item: Item, id: string, level: number, isOpen: boolean): HTMLElement {
  const row = element(
    'div',
    { id, role: 'treeitem', ariaLevel: `${level}`, ariaSelected: 'false' },
    element('span', { className: 'twisty', ariaHidden: 'true' }),
    item.name && element('span', { className: 'is-key' }, item.name),
    element('span', { className: 'kind' }, item.kind),
    item.preview && element('span', { className: `preview is-${item.colour}` }, item.preview),
  );
  if (item.children.length > 0) row.ariaExpanded = `${isOpen}`;
  row.style.setProperty('--depth', `${level - 1}`);
  return row;
}
