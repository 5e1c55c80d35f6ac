// Converts the AST to a uniform tree, which is used for both the tree view and syntax highlighting.
import type { Annotation, Directive, Document, Entry, Node } from '@polyconf/core';
import type { Range } from '@polyconf/edit';

/** The highlighting category of a token. */
export type Colour = 'key' | 'string' | 'number' | 'constant' | 'variable' | 'annotation' | 'keyword' | 'comment';

/** A piece of text to highlight. */
export interface Token extends Range {
  readonly colour: Colour;
}

/** A node of the syntax tree. */
export interface Item extends Range {
  /** Its key, its index, or its role in its parent. */
  readonly name?: string;
  readonly kind: string;
  readonly preview?: string;
  readonly colour?: Colour;
  /** The name of the variable that it uses. */
  readonly variable?: string;
  readonly tokens?: readonly Token[];
  readonly children: readonly Item[];
  /** Whether it only groups its children. The text between them does not belong to it. */
  readonly isGroup?: boolean;
}

const PAGE_SIZE = 100;
const PREVIEW_LENGTH = 80;

const SCALAR_COLOURS = {
  string: 'string',
  bytes: 'string',
  integer: 'number',
  float: 'number',
  boolean: 'constant',
  null: 'constant',
} as const;

/** Builds the syntax tree of a document. */
export function syntaxTreeOf({ source, root, directives, schemas = [], comments }: Document): Item {
  const commentItems = comments.map((comment) => leaf('comment', 'comment', comment, comment.text));
  const children = [
    ...group('directives', directives.map(directiveItem)),
    ...group('schemas', schemas.map(entryItem)),
    { ...nodeItem(root), name: 'root' },
    ...group('comments', commentItems),
  ];
  return { kind: 'document', start: 0, end: source.text.length, children };
}

/** Returns the items from `top` down to the narrowest one at `offset`. A label may lie outside its parent's range. */
export function itemsAround(top: Item, offset: number): Item[] {
  let best = [top];
  let bestWidth = Infinity;
  const trail: Item[] = [];
  const visit = (item: Item): void => {
    trail.push(item);
    if (!item.isGroup && item.start <= offset && offset <= item.end && item.end - item.start <= bestWidth) {
      best = [...trail];
      bestWidth = item.end - item.start;
    }
    item.children.forEach(visit);
    trail.pop();
  };
  visit(top);
  return best;
}

/** Returns the tokens of an item and of all its descendants. */
export function tokensOf(top: Item): Token[] {
  return [...(top.tokens ?? []), ...top.children.flatMap(tokensOf)];
}

/** Returns the ranges that an item covers. For a group, those are the ranges of its children. */
export function rangesOf(item: Item): Range[] {
  return item.isGroup ? item.children.flatMap(rangesOf) : [item];
}

function leaf(kind: string, colour: Colour, { start, end }: Range, text: string): Item {
  const preview = text.slice(0, PREVIEW_LENGTH).replace(/\s*\n\s*/g, ' ') + (text.length > PREVIEW_LENGTH ? '…' : '');
  return { kind, colour, preview, start, end, tokens: end > start ? [{ colour, start, end }] : [], children: [] };
}

function group(kind: string, items: readonly Item[]): Item[] {
  const [first, last] = [items[0], items.at(-1)];
  return first && last ? [{ kind, start: first.start, end: last.end, children: paged(items), isGroup: true }] : [];
}

/** Splits a long list into pages, so that the tree view never has to show all of it. */
function paged(items: readonly Item[]): readonly Item[] {
  if (items.length <= PAGE_SIZE) return items;
  let size = PAGE_SIZE;
  while (size * PAGE_SIZE < items.length) size *= PAGE_SIZE;
  return Array.from({ length: Math.ceil(items.length / size) }, (_, page) => {
    const slice = items.slice(page * size, (page + 1) * size);
    return group(`${page * size} … ${page * size + slice.length - 1}`, slice);
  }).flat();
}

function annotationItems(kind: string, annotation: Annotation | undefined): Item[] {
  return annotation ? [leaf(kind, 'annotation', annotation, annotation.text)] : [];
}

function directiveItem(directive: Directive): Item {
  const { kind, start, end } = directive;
  if (directive.kind === 'import') {
    const tokens: Token[] = [{ colour: 'keyword', start, end }];
    return { kind, start, end, tokens, children: paged(directive.paths.map(nodeItem)) };
  }
  const tokens: Token[] = [{ colour: 'variable', start, end: directive.nameEnd }];
  return { name: directive.name, kind, start, end, tokens, children: [nodeItem(directive.value)] };
}

function entryItem(entry: Entry): Item {
  const item = nodeItem(entry.value);
  const qualifiers = (entry.qualifiers ?? []).map(({ value }) => ({ ...nodeItem(value), name: 'qualifier' }));
  return {
    ...item,
    name: entry.key === '' ? '""' : entry.key.slice(0, PREVIEW_LENGTH),
    kind: entry.form ? `${item.kind} · ${entry.form}` : item.kind,
    start: entry.start,
    tokens: [{ colour: 'key', start: entry.keyStart, end: entry.keyEnd }, ...(item.tokens ?? [])],
    children: [...annotationItems('label', entry.label), ...paged(qualifiers), ...item.children],
  };
}

function nodeItem(node: Node): Item {
  const item = bareItem(node);
  const annotations = [...annotationItems('hint', node.hint), ...annotationItems('label', node.label)];
  return annotations.length > 0 ? { ...item, children: [...annotations, ...item.children] } : item;
}

function bareItem(node: Node): Item {
  const { kind, start, end } = node;
  const rawLeaf = (colour: Colour): Item => leaf(kind, colour, node, node.source.text.slice(start, end));
  switch (node.kind) {
    case 'object':
      return { kind, start, end, children: paged(node.entries.map(entryItem)) };
    case 'array': {
      const items = node.items.map((item, index) => ({ ...nodeItem(item), name: `${index}` }));
      return { kind, start, end, children: paged(items) };
    }
    case 'template': {
      const parts = node.parts.filter((part) => typeof part !== 'string');
      return { ...rawLeaf('string'), children: paged(parts.map(nodeItem)) };
    }
    case 'variable': {
      const fallback = node.fallback ? [{ ...nodeItem(node.fallback), name: 'fallback' }] : [];
      const children = [...annotationItems('conversion', node.conversion), ...fallback];
      return { ...leaf(kind, 'variable', node, node.name), variable: node.name, children };
    }
    case 'reference':
      return rawLeaf('variable');
    default: {
      const colour = node.kind === 'string' && node.type ? 'constant' : SCALAR_COLOURS[node.kind];
      return { ...rawLeaf(colour), kind: node.type ? `${kind} · ${node.type}` : kind };
    }
  }
}
