import type { Document, Span } from '@polyconf/core';
import type { NodeLocation } from '../tree/node-location';

/** What a comment can stand between: where a value begins or ends, a statement that adds no key, or an end of the text. */
export type Mark =
  | { readonly kind: 'open' | 'close'; readonly offset: number; readonly place: NodeLocation }
  | StatementMark
  | { readonly kind: 'edge'; readonly offset: number; readonly place?: undefined };

interface StatementMark {
  readonly kind: 'statement';
  readonly offset: number;
  readonly statement: Span;
  readonly place?: undefined;
  /** The next value, since a Gura block goes on past the definition of a variable. */
  following?: NodeLocation;
}

/** In the order of the text, which in TOML is not that of the tree. */
export function marksOf(root: NodeLocation, { source, directives, schemas = [] }: Document): Mark[] {
  const statements = [...directives, ...schemas.map(({ start, value }) => ({ source, start, end: value.end }))];
  const marks: Mark[] = statements.map((statement) => ({ kind: 'statement', offset: statement.start, statement }));
  const add = (place: NodeLocation): void => {
    const isWritten = place.parent ? !place.isImplied : place.hasBrackets;
    if (isWritten) marks.push({ kind: 'open', offset: place.start, place });
    for (const member of place.children) add(member);
    if (isWritten && (place.hasBrackets || place.children.length === 0)) {
      marks.push({ kind: 'close', offset: place.end, place });
    }
  };
  add(root);
  marks.sort((left, right) => left.offset - right.offset);
  let following: NodeLocation | undefined;
  for (const mark of marks.toReversed()) {
    if (mark.kind === 'statement') mark.following = following;
    else following = mark.place;
  }
  return marks;
}

/** A value, and each block without brackets that ends with it, from the inside out. */
export function endingWith(last: NodeLocation, next: NodeLocation | undefined): NodeLocation[] {
  const goingOn = new Set<NodeLocation>();
  for (let place = next; place; place = place.parent) goingOn.add(place);
  const found: NodeLocation[] = [];
  for (let place = last; place.parent; place = place.parent) {
    if (!place.parent.isImplied || place === last) found.push(place);
    if (place.parent.hasBrackets || goingOn.has(place.parent)) break;
  }
  return found;
}
