import type { ArrayNode, Entry, Node, ObjectNode, Scanner } from '@polyconf/core';
import { TreeBlock } from '@polyconf/core/internal';
import { Char } from '#char';

/** An object node that later statements may still add to. */
export interface Table extends ObjectNode {
  readonly entries: Entry[];
  end: number;
}

/** The array node that `[[headers]]` add to. */
interface TableArray extends ArrayNode {
  readonly items: Table[];
  end: number;
}

/** One segment of a key. */
export interface Key {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

export function newTable(scanner: Scanner, start: number): Table {
  return scanner.object(scanner.list(), start, start) as Table;
}

/**
 * Builds nested objects from headers and dotted keys, and enforces TOML's rules on which of them may add to a table.
 *
 * Each `open…` method goes one key down from `parent`. The tables stay open until `closeTo` sets the end of their spans.
 */
export class Tables {
  private readonly scanner: Scanner;
  private readonly open: (Table | TableArray)[] = [];
  /**
   * The tables that a header only passed through, such as `a` in `[a.b]`. One is `implied` until it is defined, either
   * by a header of its own, which removes it from this map, or by dotted keys.
   */
  private passed: Map<Node, 'implied' | 'dotted'> | undefined = undefined;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  /** The number of open tables and arrays of tables. */
  get depth(): number {
    return this.open.length;
  }

  /** Closes everything deeper than `depth`, and ends its span at `end`. */
  closeTo(depth: number, end: number): void {
    const { open, scanner } = this;
    while (open.length > depth) {
      (open.pop() as Table | TableArray).end = end;
      scanner.leave();
    }
  }

  /** Opens `a` in `a.b = 1`. A new table starts at the cursor. */
  openDotted(parent: Table, key: Key): Table {
    const { scanner } = this;
    const entry = scanner.findKey(parent.entries, key.name);
    if (entry && this.passed?.has(entry.value)) {
      this.passed.set(entry.value, 'dotted');
      return this.enter(entry.value as Table, key);
    }
    if (entry && this.isDotted(entry)) return this.enter(entry.value as Table, key);
    const table = newTable(scanner, scanner.offset);
    scanner.claimKey(parent.entries, key.name, key.start, key.end);
    parent.entries.push(scanner.entry(key.name, key.start, key.end, table));
    return this.enter(table, key);
  }

  /** Opens `a` in the header `[a.b]`. If `a` is an array of tables, that is its last item. */
  openHeaderPrefix(parent: Table, key: Key, headerStart: number): Table {
    const entry = this.scanner.findKey(parent.entries, key.name);
    if (entry && isTableArray(entry)) return this.enterLastItem(entry.value, key);
    if (entry && (entry.form === 'section' || this.isDotted(entry))) return this.enter(entry.value as Table, key);
    const table = newTable(this.scanner, headerStart);
    this.addSection(parent, key, table);
    this.passed ??= new Map();
    this.passed.set(table, 'implied');
    return this.enter(table, key);
  }

  /** Opens `b` in the header `[a.b]`. */
  openHeader(parent: Table, key: Key, headerStart: number): Table {
    const known = this.passed && this.scanner.findKey(parent.entries, key.name)?.value;
    if (known && this.passed?.get(known) === 'implied') {
      this.passed.delete(known);
      return this.enter(known as Table, key);
    }
    const table = newTable(this.scanner, headerStart);
    this.addSection(parent, key, table);
    return this.enter(table, key);
  }

  /** Opens a new item of `b` in the header `[[a.b]]`. */
  openArrayHeader(parent: Table, key: Key, headerStart: number): Table {
    const { scanner } = this;
    const entry = scanner.findKey(parent.entries, key.name);
    const array =
      entry && isTableArray(entry)
        ? entry.value
        : this.addSection(parent, key, scanner.array(scanner.list(), headerStart));
    (array as TableArray).items.push(newTable(scanner, headerStart));
    return this.enterLastItem(array, key);
  }

  /** Adds the entry for a header's key, or throws if the key is taken. */
  private addSection(parent: Table, { name, start, end }: Key, value: Node): Node {
    this.scanner.claimKey(parent.entries, name, start, end);
    parent.entries.push(new TreeBlock(name, value.start, start, end, value, 'section'));
    return value;
  }

  private enter<Container extends Table | TableArray>(container: Container, key: Key): Container {
    this.scanner.noteKey(key.name);
    this.scanner.enter(key.start);
    this.open.push(container);
    return container;
  }

  private enterLastItem(array: Node, key: Key): Table {
    const table = this.enter(array as TableArray, key).items.at(-1) as Table;
    this.scanner.enter(key.start);
    this.open.push(table);
    return table;
  }

  /** Whether a dotted key created the entry's table. Nothing may add to an inline table, which starts with a brace. */
  private isDotted({ form, value }: Entry): boolean {
    return !form && value.kind === 'object' && this.scanner.text.charCodeAt(value.start) !== Char.OpenBrace;
  }
}

function isTableArray({ form, value }: Entry): boolean {
  return form === 'section' && value.kind === 'array';
}
