import type { Document, Span } from '@polyconf/core';
import type { NodeLocation } from '../tree/node-location';

/**
 * A point in the text that a comment can attach to: the start or end of a value, a statement that adds no key, or the
 * start or end of the text.
 */
export type Mark =
  | { readonly kind: 'open' | 'close'; readonly offset: number; readonly location: NodeLocation }
  | StatementMark
  | { readonly kind: 'edge'; readonly offset: number; readonly location?: undefined };

interface StatementMark {
  readonly kind: 'statement';
  readonly offset: number;
  readonly statement: Span;
  readonly location?: undefined;
  /** The next value after the statement. A Gura object can continue after the definition of a variable. */
  following?: NodeLocation;
}

/** Lists a document's marks in the order of the text. In TOML that differs from the order of the tree. */
export function marksOf(root: NodeLocation, { source, directives, schemas = [] }: Document): Mark[] {
  const statements = [...directives, ...schemas.map(({ start, value }) => ({ source, start, end: value.end }))];
  const marks: Mark[] = statements.map((statement) => ({ kind: 'statement', offset: statement.start, statement }));
  const add = (location: NodeLocation): void => {
    const isWritten = location.parent ? !location.isImplied : location.hasBrackets;
    if (isWritten) marks.push({ kind: 'open', offset: location.start, location });
    for (const child of location.children) add(child);
    if (isWritten && (location.hasBrackets || location.children.length === 0)) {
      marks.push({ kind: 'close', offset: location.end, location });
    }
  };
  add(root);
  marks.sort((left, right) => left.offset - right.offset);
  let following: NodeLocation | undefined;
  for (const mark of marks.toReversed()) {
    if (mark.kind === 'statement') mark.following = following;
    else following = mark.location;
  }
  return marks;
}

/** Lists `last` and each enclosing block without brackets that ends with it, innermost first. */
export function endingWith(last: NodeLocation, next: NodeLocation | undefined): NodeLocation[] {
  const stillOpen = new Set<NodeLocation>();
  for (let location = next; location; location = location.parent) stillOpen.add(location);
  const found: NodeLocation[] = [];
  for (let location = last; location.parent; location = location.parent) {
    if (!location.parent.isImplied || location === last) found.push(location);
    if (location.parent.hasBrackets || stillOpen.has(location.parent)) break;
  }
  return found;
}
