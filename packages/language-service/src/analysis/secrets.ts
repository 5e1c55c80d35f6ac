import type { Value } from '@polyconf/core';
import { HIDDEN, introspectSchema, mapChildren, SecretDetector } from '@polyconf/core/internal';
import type { Analysis } from './analysis';
import { SecretPlaces } from './secret-places';

/** Gives a value of a text with its secrets hidden. */
export type Mask = (value: Value) => Value;

export function maskOf(analysis: Analysis): Mask {
  const {
    tree,
    schema: { schema },
  } = analysis;
  const description = schema && introspectSchema(schema);
  const links = analysis.recover().uses.map(({ from, target, value }) => ({ from, target, value }));
  const detector = new SecretDetector(tree ? [tree] : [], links, description);
  const places = new SecretPlaces(analysis.recover(), description);
  const mask: Mask = (value) => {
    if (!('value' in value)) return mapChildren(value, mask);
    // A preview names the variable in place of its text, which tells more.
    if (value.env && value.env.role !== 'default') return value;
    const { source, start, end } = value;
    return places.hides(value) ? { kind: 'string', value: HIDDEN, source, start, end } : detector.mask(value);
  };
  return mask;
}
