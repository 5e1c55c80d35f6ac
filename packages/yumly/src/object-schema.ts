// The fields that a Yumly schema requires of an object, and the errors for an object that does not match.
import type { Annotation, Entry, ObjectNode, Problem, Span } from '@polyconf/core';
import { describeLocation, didYouMean, keySpan, quoteName } from '@polyconf/core/internal';
import { splitHint } from './hints';

/** The fields of a schema, or of a block field in it. */
export interface ObjectSchema {
  /** The name of the schema. */
  readonly name: string;
  readonly fields: ReadonlyMap<string, Field>;
  /** The fields whose absence has an effect: they get their default, or are reported as missing. */
  readonly expected: readonly Field[];
}

export interface Field {
  readonly entry: Entry;
  /** The type hint of a pair. For a block with free key names, the hint of each pair in it. */
  readonly hint: string | undefined;
  readonly isBlock: boolean;
  /** Set for a block that lists its fields. */
  readonly objectSchema: ObjectSchema | undefined;
}

const MAX_LISTED = 8;

export function toObjectSchema(name: string, { entries }: ObjectNode): ObjectSchema {
  const fields = new Map<string, Field>();
  for (const entry of entries) {
    const { value } = entry;
    const { text } = value.hint as Annotation;
    const [type, inner] = splitHint(text);
    const isBlock = type === 'blk';
    const objectSchema = value.kind === 'object' ? toObjectSchema(name, value) : undefined;
    if (!fields.has(entry.key)) fields.set(entry.key, { entry, hint: isBlock ? inner : text, isBlock, objectSchema });
  }
  return {
    name,
    fields,
    expected: [...fields.values()].filter(({ entry, objectSchema }) => !objectSchema || entry.form === 'block'),
  };
}

export function hasDefault({ entry, isBlock }: Field): boolean {
  return !isBlock && entry.value.kind !== 'null';
}

export function missingField({ name }: ObjectSchema, { entry, isBlock }: Field, at: Span): Problem {
  const reason = `this object lacks the ${isBlock ? 'block' : 'pair'} ${quoteName(entry.key)}`;
  return {
    code: 'missing-key',
    reason,
    hint: `the schema ${quoteName(name)} asks for it ${describeLocation(keySpan(entry), at)}`,
    at,
  };
}

export function undeclared({ name }: ObjectSchema, entry: Entry, hint: string | undefined): Problem {
  const reason = `the schema ${quoteName(name)} has no field ${quoteName(entry.key)}`;
  return { code: 'type-mismatch', reason, hint, at: keySpan(entry) };
}

/** Returns a hint that names the fields which an undeclared key may have been meant as. */
export function unusedFieldsHint({ fields }: ObjectSchema, object: ObjectNode, key: string): string {
  const written = new Set(object.entries.map((entry) => entry.key));
  const unused = [...fields.keys()].filter((name) => !written.has(name));
  const listed = unused.slice(0, MAX_LISTED).map(quoteName).join(', ') + (unused.length > MAX_LISTED ? ', …' : '');
  return (
    didYouMean(key, unused) ?? (listed ? `the fields not yet used are ${listed}` : 'remove it, or add it to the schema')
  );
}

export function isMisspeltIn({ entries }: ObjectNode, { fields }: ObjectSchema, { entry }: Field): boolean {
  return entries.some(({ key }) => !fields.has(key) && didYouMean(key, [entry.key]));
}

/** Returns the problem for a pair where the schema requires a block, or the other way round. */
export function wrongForm(entry: Entry): Problem {
  const [found, wanted] = entry.value.kind === 'object' ? ['block', 'pair'] : ['pair', 'block'];
  const reason = `${quoteName(entry.key)} is a ${found}, and its schema asks for a ${wanted}`;
  return { code: 'type-mismatch', reason, at: keySpan(entry) };
}
