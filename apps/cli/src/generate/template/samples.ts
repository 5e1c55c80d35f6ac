// Chooses the value that a template writes for a key: its default, or else a blank of its type, such as `""` or `0`.
import { accepts, type SchemaNode, type SchemaVariant, schemaAt } from '@polyconf/core/internal';
import type { TemplateKey } from './keys';

/** Stops at recursive schemas. */
const MAX_SAMPLE_DEPTH = 6;

/** Returns several values, best first, because not every language has a null or an empty list. */
export function samplesOf({ value, schemaNode, itemKeys }: TemplateKey): unknown[] {
  const isEmpty = typeof value === 'object' && value !== null && Object.keys(value).length === 0;
  // A list of objects gets one item, which shows how to write the others.
  const showsItem = itemKeys.length > 0 && accepts(schemaNode, 'array');
  const filled = blanksOf(schemaNode, MAX_SAMPLE_DEPTH, true);
  const blanks = blanksOf(schemaNode, MAX_SAMPLE_DEPTH, false);
  const own = value === undefined || (isEmpty && showsItem) ? [] : [value];
  return [...own, ...(showsItem ? filled : []), ...blanks, ...filled, []];
}

function blanksOf(schemaNode: SchemaNode, depthLeft: number, fills: boolean): unknown[] {
  const isConcrete = ({ type }: SchemaVariant): boolean => !/^(?:null|any|undefined|void)$/.test(type);
  const piped = schemaNode.variants.flatMap(({ type, next }) => (type === 'any' && next?.variants) || []);
  const variants = [...schemaNode.variants, ...piped].filter(isConcrete);
  const blanks = variants.map((variant) => blankOf(variant, { ...schemaNode, variants: [variant] }, depthLeft, fills));
  return blanks.length > 0 ? blanks : [...(accepts(schemaNode, 'null') ? [null] : []), ''];
}

function blankOf(variant: SchemaVariant, schemaNode: SchemaNode, depthLeft: number, fills: boolean): unknown {
  const { type, values, fields } = variant;
  const at = (segment: string | number): unknown => blanksOf(schemaAt(schemaNode, segment), depthLeft - 1, fills)[0];
  if (values) return values.find((value) => value !== undefined) ?? '';
  if (type === 'number' || type === 'bigint') return 0;
  if (type === 'boolean') return false;
  if (type !== 'object' && type !== 'array') return '';
  const keys = depthLeft > 0 ? [...(fields?.keys() ?? [])] : [];
  if (type === 'array' && keys.length > 0) return keys.map((key) => at(Number(key)));
  if (type === 'array') return fills && depthLeft > 0 ? [at(0)] : [];
  const required = keys.filter((key) => !schemaAt(schemaNode, key).isOptional);
  return Object.fromEntries(required.map((key) => [key, at(key)]));
}
