import { isKeywords, type Keywords, valueAt } from './keywords';
import { toJson, type Validator } from './validator';

/** A copy of a valid `input` in which each missing key has its default. Of a union, the first branch that fits counts. */
export function withDefaults(validator: Validator, input: unknown, json: unknown): unknown {
  /** A default is filled in like any value, but not with itself. */
  const filling = new Set<Keywords>();

  /** `written` is what the validator saw, so that no default sways the choice of a branch. */
  const fill = (value: unknown, written: unknown, schema: unknown): void => {
    if (typeof value !== 'object' || value === null || !isKeywords(schema)) return;
    if (Array.isArray(value)) fillItems(value, written, schema);
    else if (isKeywords(value)) fillKeys(value, written, schema);
    const fits = (part: unknown): boolean => validator.errorsOf(written, part, true).length === 0;
    const parts = [
      typeof schema.$ref === 'string' && validator.follow(schema.$ref),
      ...((schema.allOf ?? []) as unknown[]),
      ...[schema.anyOf, schema.oneOf].map((options) => (options as unknown[] | undefined)?.find(fits)),
      schema.if !== undefined && (fits(schema.if) ? schema.then : schema.else),
    ];
    for (const part of parts) fill(value, written, part);
  };

  const fillItems = (value: unknown[], written: unknown, { items, prefixItems, additionalItems }: Keywords): void => {
    const [first, rest] = Array.isArray(items) ? [items, additionalItems] : [prefixItems, items];
    for (const [index, item] of value.entries())
      fill(item, valueAt(written, [index]) ?? {}, valueAt(first, [index]) ?? rest);
  };

  const fillKeys = (value: Keywords, written: unknown, schema: Keywords): void => {
    for (const [key, member] of Object.entries(value)) {
      fill(member, valueAt(written, [key]) ?? {}, valueAt(schema.properties, [key]) ?? schema.additionalProperties);
    }
    for (const [key, field] of Object.entries(validator.listedKeys(schema) ?? {})) {
      const holder = Object.hasOwn(value, key) ? undefined : validator.defaultIn(field);
      if (!holder || filling.has(holder)) continue;
      const made = structuredClone(holder.default);
      Object.defineProperty(value, key, { value: made, enumerable: true, writable: true, configurable: true });
      filling.add(holder);
      fill(made, toJson(made), field);
      filling.delete(holder);
    }
  };

  const output = structuredClone(input);
  fill(output, json, validator.root);
  return output;
}
