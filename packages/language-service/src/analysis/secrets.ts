// Hides secrets in the values that hovers and completions preview.
import type { Value } from '@polyconf/core';
import { introspectSchema, mapChildren, SecretDetector } from '@polyconf/core/internal';
import type { Analysis } from './analysis';

/** Copies a value of the document with its secrets hidden. */
export type Mask = (value: Value) => Value;

export function maskOf(analysis: Analysis): Mask {
  const { tree } = analysis;
  const { schema } = analysis.schema;
  const { uses, documents } = analysis.recover();
  const links = uses.map(({ from, target, value }) => ({ from, target, value }));
  const detector = new SecretDetector(
    tree ? [tree] : [],
    links,
    schema && introspectSchema(schema),
    documents.values(),
  );
  const mask: Mask = (value) => {
    if (!('value' in value)) return mapChildren(value, mask);
    // A preview shows a variable's name and never its text, so there is nothing to hide.
    return value.env && value.env.role !== 'default' ? value : detector.mask(value);
  };
  return mask;
}
