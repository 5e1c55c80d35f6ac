import { isSchemaObject, type SchemaObject, valueAt } from './keywords';
import { toValidatorInput, type Validator } from './validator';

/** A copy of a valid `input` in which each missing key has its default. In a union, the first matching branch is used. */
export function withDefaults(validator: Validator, input: unknown, json: unknown): unknown {
  /** The defaults being filled in. A default gets nested defaults too, but must not be put inside itself. */
  const filling = new Set<SchemaObject>();

  /** `written` is what the validator saw, so that defaults do not affect which branch matches. */
  const fill = (value: unknown, written: unknown, schema: unknown): void => {
    if (typeof value !== 'object' || value === null || !isSchemaObject(schema)) return;
    if (Array.isArray(value)) fillItems(value, written, schema);
    else if (isSchemaObject(value)) fillKeys(value, written, schema);
    const matches = (part: unknown): boolean => validator.errorsOf(written, part, true).length === 0;
    const parts = [
      typeof schema.$ref === 'string' && validator.follow(schema.$ref),
      ...((schema.allOf ?? []) as unknown[]),
      ...[schema.anyOf, schema.oneOf].map((options) => (options as unknown[] | undefined)?.find(matches)),
      schema.if !== undefined && (matches(schema.if) ? schema.then : schema.else),
    ];
    for (const part of parts) fill(value, written, part);
  };

  const fillItems = (
    value: unknown[],
    written: unknown,
    { items, prefixItems, additionalItems }: SchemaObject,
  ): void => {
    const [first, rest] = Array.isArray(items) ? [items, additionalItems] : [prefixItems, items];
    for (const [index, item] of value.entries())
      fill(item, valueAt(written, [index]) ?? {}, valueAt(first, [index]) ?? rest);
  };

  const fillKeys = (value: SchemaObject, written: unknown, schema: SchemaObject): void => {
    for (const [key, child] of Object.entries(value)) {
      fill(child, valueAt(written, [key]) ?? {}, valueAt(schema.properties, [key]) ?? schema.additionalProperties);
    }
    for (const [key, field] of Object.entries(validator.listedKeys(schema) ?? {})) {
      const withDefault = Object.hasOwn(value, key) ? undefined : validator.defaultIn(field);
      if (!withDefault || filling.has(withDefault)) continue;
      const copy = structuredClone(withDefault.default);
      Object.defineProperty(value, key, { value: copy, enumerable: true, writable: true, configurable: true });
      filling.add(withDefault);
      fill(copy, toValidatorInput(copy), field);
      filling.delete(withDefault);
    }
  };

  const output = structuredClone(input);
  fill(output, json, validator.root);
  return output;
}
