// The AST has tables as nested objects. An edit needs them as they are written: a flat list of headers and pairs.
import { type Document, type Entry, type KeyPath, type Node, parseDocumentWith } from '@polyconf/core';
import { lastAtOrBefore, writtenChildOf } from '@polyconf/core/internal';
import { memoize, type Range, Spacing } from '@polyconf/edit';
import { grammar } from '../grammar';

/** A header or a pair. */
export interface Statement extends Range {
  /** From the root, with the index of each array of tables on the way. */
  readonly path: KeyPath;
  /** Where this statement writes each segment of `path`, if it does. */
  readonly keys: readonly (Range | undefined)[];
  /** The table of a header, or the value of a pair. */
  readonly node: Node;
}

/** The pairs of one table: those before any header, those below one, or those in braces. */
export interface Section {
  readonly path: KeyPath;
  readonly node: Node;
  readonly header?: Statement;
  readonly pairs: Statement[];
}

/** A section that holds some of a value, with those of its pairs that belong to the value. */
export interface SectionPart {
  readonly section: Section;
  readonly pairs: Statement[];
}

const KEY = /"(?:\\.|[^"\\])*"|'[^']*'|[^\s.=\]]+/y;

export class Outline extends Spacing {
  /** The first section is the root table's. */
  readonly sections: Section[];
  private readonly source: Document['source'];
  private partsByPath: Map<string, SectionPart[]> | undefined;

  constructor(document: Document) {
    super(document);
    const { source, root } = document;
    this.source = source;
    let section: Section = { path: [], node: root, pairs: [] };
    this.sections = [section];
    for (let at = this.nextToken(0); at < source.text.length; ) {
      const statement = source.text[at] === '[' ? this.header(at, root) : this.pair(at, section);
      if (source.text[at] === '[') {
        section = { path: statement.path, node: statement.node, header: statement, pairs: [] };
        this.sections.push(section);
      } else {
        section.pairs.push(statement);
      }
      at = this.nextToken(statement.end);
    }
  }

  /** The sections whose header or pairs are at or below a path, in source order. */
  partsAt(path: KeyPath): readonly SectionPart[] {
    this.partsByPath ??= indexByPath(this.sections);
    return this.partsByPath.get(pathKey(path)) ?? [];
  }

  /** The pairs between the braces of an inline table. */
  readonly inline: (node: Node, path: KeyPath) => Section = memoize((node: Node, path: KeyPath) => {
    const section: Section = { path, node, pairs: [] };
    for (let at = this.nextToken(node.start + 1); at < node.end - 1; ) {
      const pair = this.pair(at, section);
      section.pairs.push(pair);
      at = this.nextToken(pair.end);
      if (this.source.text[at] === ',') at = this.nextToken(at + 1);
    }
    return section;
  });

  private pair(start: number, section: Section): Statement {
    const keys = this.keys(start);
    const names = keys.map((key) => this.name(key));
    const node = names.reduce<Node | undefined>(writtenChildOf, section.node) as Node;
    const path = [...section.path, ...names];
    return { start, end: node.end, node, path, keys: [...section.path.map(() => undefined), ...keys] };
  }

  private header(start: number, root: Node): Statement {
    const brackets = this.source.text[start + 1] === '[' ? 2 : 1;
    const written = this.keys(start + brackets);
    const path: (string | number)[] = [];
    const keys: (Range | undefined)[] = [];
    let node = root;
    for (const key of written) {
      path.push(this.name(key));
      keys.push(key);
      node = writtenChildOf(node, path.at(-1) ?? '') as Node;
      if (node.kind !== 'array') continue;
      const index = lastAtOrBefore(node.items, start, (item) => item.start);
      path.push(index);
      keys.push(undefined);
      node = node.items[index] as Node;
    }
    return { start, end: this.skipBlanks(written.at(-1)?.end ?? start) + brackets, node, path, keys };
  }

  private keys(from: number): Range[] {
    const { text } = this.source;
    const keys: Range[] = [];
    for (let at = from - 1; keys.length === 0 || text[at] === '.'; at = this.skipBlanks(KEY.lastIndex)) {
      const start = this.skipBlanks(at + 1);
      KEY.lastIndex = start;
      KEY.test(text);
      keys.push({ start, end: KEY.lastIndex });
    }
    return keys;
  }

  private name({ start, end }: Range): string {
    const raw = this.source.text.slice(start, end);
    if (!/^["']/.test(raw)) return raw;
    if (!/^".*\\/s.test(raw)) return raw.slice(1, -1);
    return (parseDocumentWith(grammar, `${raw} = 0`).root.entries[0] as Entry).key;
  }
}

function indexByPath(sections: readonly Section[]): Map<string, SectionPart[]> {
  const index = new Map<string, SectionPart[]>();
  const add = (section: Section, path: KeyPath, pair?: Statement): void => {
    for (let length = 0; length <= path.length; length++) {
      const key = pathKey(path.slice(0, length));
      const parts = index.get(key) ?? [];
      index.set(key, parts);
      if (parts.at(-1)?.section !== section) parts.push({ section, pairs: [] });
      if (pair) parts.at(-1)?.pairs.push(pair);
    }
  };
  for (const section of sections) {
    add(section, section.path);
    for (const pair of section.pairs) add(section, pair.path, pair);
  }
  return index;
}

function pathKey(path: KeyPath): string {
  return JSON.stringify(path.map(String));
}
