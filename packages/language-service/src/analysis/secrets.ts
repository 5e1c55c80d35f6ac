import type { Value } from '@polyconf/core';
import { mapChildren } from '@polyconf/core/internal/loader';
import { describeSchema, Secrecy } from '@polyconf/core/internal/schema';
import type { Analysis } from './analysis';

/** Gives a value of a text with its secrets hidden. `name` is that of the variable that holds it. */
export type Mask = (value: Value, name?: string) => Value;

export function maskOf(analysis: Analysis): Mask {
  const {
    tree,
    schema: { schema },
  } = analysis;
  const links = analysis.recover().uses.map(({ from, target, value }) => ({ from, target, value }));
  const secrecy = new Secrecy(tree ? [tree] : [], links, schema && describeSchema(schema));
  const mask: Mask = (value, name) => {
    if (!('value' in value)) return mapChildren(value, (child) => mask(child, name));
    // A preview names the variable in place of its text, which tells more.
    if (value.env && value.env.role !== 'default') return value;
    return secrecy.mask(value, secrecy.at(name === undefined ? [] : [name]));
  };
  return mask;
}
