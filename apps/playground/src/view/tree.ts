import { type Item, trailAt } from '@polyconf/language-service';
import { element } from './dom';

interface Row {
  readonly item: Item;
  /** The child indexes that lead to it, which outlast an edit as the item does not. */
  readonly id: string;
  readonly parent: Row | undefined;
  readonly isOpen: boolean;
  readonly element: HTMLElement;
}

const TOP = 'node';
/** Past this many rows, a branch stays shut until it is asked for. */
const MAX_ROWS_OPENED = 250;

/** An ARIA tree whose selection follows the focus. */
export class Tree {
  private readonly container: HTMLElement;
  private readonly onChoose: (item: Item, isByUser: boolean) => void;
  private readonly toggled = new Map<string, boolean>();
  /** The branches that are open only because the cursor is in them. */
  private revealed = new Set<string>();
  private top: Item | undefined;
  private rows: Row[] = [];
  private chosen: Row | undefined;

  constructor(container: HTMLElement, onChoose: (item: Item, isByUser: boolean) => void) {
    this.container = container;
    this.onChoose = onChoose;
    container.addEventListener('keydown', (event) => this.press(event));
    container.addEventListener('click', ({ target }) => this.click(target as HTMLElement));
    // On a narrow screen the tree is hidden until asked for, and cannot scroll before that.
    new ResizeObserver(() => this.scrollToChosen()).observe(container);
  }

  show(top: Item, cursor: number): void {
    this.top = top;
    this.rows = [];
    this.follow(cursor);
  }

  /** Forgets which branches were opened or shut. */
  reset(): void {
    this.toggled.clear();
  }

  follow(cursor: number): void {
    if (!this.top) return;
    let id = TOP;
    const above = new Set<string>();
    const trail = trailAt(this.top, cursor);
    for (const [depth, item] of trail.slice(1).entries()) {
      above.add(id);
      if (this.toggled.get(id) === false) this.toggled.delete(id);
      id += `-${trail[depth]?.children.indexOf(item)}`;
    }
    if (!this.find(id)) {
      this.revealed = above;
      this.render();
    }
    this.choose(this.find(id), false);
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
    if (this.top) add(this.top, TOP, 1, 0);
    this.rows = rows;
    this.container.replaceChildren(...rows.map((row) => row.element));
  }

  private choose(row: Row | undefined, isByUser = true): void {
    if (!row) return;
    const { container } = this;
    this.chosen?.element.setAttribute('aria-selected', 'false');
    this.chosen = row;
    row.element.setAttribute('aria-selected', 'true');
    container.setAttribute('aria-activedescendant', row.id);
    this.scrollToChosen();
    this.onChoose(row.item, isByUser);
  }

  /** scrollIntoView would move the page as well, away from the editor. */
  private scrollToChosen(): void {
    const { container, chosen } = this;
    if (!chosen) return;
    const { offsetTop, offsetHeight } = chosen.element;
    const least = offsetTop + 2 * offsetHeight - container.clientHeight;
    container.scrollTop = Math.min(Math.max(container.scrollTop, least), offsetTop - offsetHeight);
  }

  private toggle(row: Row): void {
    if (row.item.children.length === 0) return;
    this.toggled.set(row.id, !row.isOpen);
    this.render();
    this.choose(this.find(row.id));
  }

  private click(target: HTMLElement): void {
    const row = this.rows.find((each) => each.element.contains(target));
    if (row?.item.children.length && target.matches('.twisty')) this.toggle(row);
    else this.choose(row);
  }

  private press(event: KeyboardEvent): void {
    const { chosen, rows } = this;
    if (!chosen || event.altKey || event.ctrlKey || event.metaKey) return;
    const index = rows.indexOf(chosen);
    const actions: Record<string, () => void> = {
      ArrowDown: () => this.choose(rows[index + 1]),
      ArrowUp: () => this.choose(rows[index - 1]),
      ArrowRight: () => (chosen.isOpen ? this.choose(rows[index + 1]) : this.toggle(chosen)),
      ArrowLeft: () => (chosen.isOpen ? this.toggle(chosen) : this.choose(chosen.parent)),
      Home: () => this.choose(rows[0]),
      End: () => this.choose(rows.at(-1)),
      Enter: () => this.choose(chosen),
      ' ': () => this.toggle(chosen),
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
