// Walks a JSON Schema.
import { childrenOf, isKeywords, type Keywords, parsePointer, valueAt } from '@polyconf/language-service';

/** The target of a schema's `$ref`, if it is in the same document. */
export function targetOf({ $ref }: Keywords, root: Keywords): Keywords | undefined {
  const target = typeof $ref === 'string' && /^#(?:\/|$)/.test($ref) ? valueAt(root, parsePointer($ref)) : undefined;
  return isKeywords(target) ? target : undefined;
}

/** Lists a schema and its subschemas, breadth first. It follows `$ref`, and the keywords that `follows` accepts. */
export function reachable(start: Keywords, root: Keywords, follows: (keyword: string) => boolean): Keywords[] {
  const found = new Set([start]);
  for (const schema of found) {
    const children = childrenOf(schema).flatMap(([[keyword], child]) => (follows(`${keyword}`) ? child : []));
    for (const next of [targetOf(schema, root), ...children]) if (isKeywords(next)) found.add(next);
  }
  return [...found];
}
