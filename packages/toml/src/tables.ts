import type { Entry, Node, Scanner, Source } from '@polyconf/core';

export interface Key {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** An object that later statements may add to. */
export interface Table {
  readonly node: { kind: 'object'; entries: Entry[]; source: Source; start: number; end: number };
  readonly parent: Table | undefined;
  /** `implied` is on the way to a header's table, and may yet get a header of its own. */
  definedBy: 'header' | 'implied' | 'dots';
  /** The tables below it. Of an array of tables, the last. */
  children?: Map<string, Table>;
  /** The array of tables that it belongs to. */
  list?: { kind: 'array'; items: Node[]; source: Source; start: number; end: number };
}

export function newTable(
  scanner: Scanner,
  parent: Table | undefined,
  definedBy: Table['definedBy'],
  start: number,
): Table {
  return { node: { kind: 'object', entries: [], source: scanner.source, start, end: start }, parent, definedBy };
}

/** Goes one step down a dotted key, to a table that starts at `start` if it is new. */
export function enterDotted(scanner: Scanner, parent: Table, key: Key, start: number): Table {
  const known = parent.children?.get(key.name);
  const table =
    known && known.definedBy !== 'header' ? known : add(scanner, parent, key, newTable(scanner, parent, 'dots', start));
  table.definedBy = 'dots';
  descend(scanner, key, table);
  return table;
}

/** Goes from the root down to the table that the header at `start` defines. */
export function enterHeader(
  scanner: Scanner,
  root: Table,
  keys: readonly Key[],
  isList: boolean,
  start: number,
): Table {
  let table = root;
  for (const key of keys) {
    const known = table.children?.get(key.name);
    if (key !== keys.at(-1)) {
      table = known ?? add(scanner, table, key, newTable(scanner, table, 'implied', start), start);
    } else if (isList) {
      const item = newTable(scanner, table, 'header', start);
      item.list = known?.list ?? { kind: 'array', items: [], source: scanner.source, start, end: start };
      item.list.items.push(item.node);
      if (known?.list) table.children?.set(key.name, item);
      else add(scanner, table, key, item, start);
      table = item;
    } else if (known?.definedBy === 'implied') {
      table = known;
      table.definedBy = 'header';
    } else {
      table = add(scanner, table, key, newTable(scanner, table, 'header', start), start);
    }
    descend(scanner, key, table);
  }
  return table;
}

/** Goes up from a table to `ancestor`, and stretches the spans on the way to `end`. */
export function leaveTo(scanner: Scanner, from: Table, ancestor: Table, end: number): void {
  for (let table = from; table !== ancestor; table = table.parent as Table) {
    table.node.end = end;
    scanner.leave();
    if (table.list) {
      table.list.end = end;
      scanner.leave();
    }
  }
}

function descend(scanner: Scanner, key: Key, table: Table): void {
  scanner.noteKey(key.name);
  scanner.enter(key.start);
  if (table.list) scanner.enter(key.start);
}

/** Adds a table under a key, which must be new. */
function add(scanner: Scanner, parent: Table, key: Key, table: Table, headerStart?: number): Table {
  scanner.claimKey(parent.node.entries, key.name, key.start, key.end);
  const entry = scanner.entry(key.name, key.start, key.end, table.list ?? table.node, headerStart);
  parent.node.entries.push(headerStart === undefined ? entry : { ...entry, form: 'section' });
  parent.children ??= new Map();
  parent.children.set(key.name, table);
  return table;
}
