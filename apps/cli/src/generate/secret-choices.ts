// A schema can hold a secret itself, as `z.literal('hunter2')` does. What is generated from it must not repeat that.
import { isSecretPath, type SchemaNode, schemaAt } from '@polyconf/core/internal';

/**
 * Whether the values that a key's schema lists are secret. A mark on the key or on a section above it decides. Without
 * one, a secret's name hides a single value, but not a choice such as `tokenType: z.enum(['jwt', 'opaque'])`.
 */
export function hasSecretChoices(parent: SchemaNode, segment: string | number): boolean {
  // The tag of a discriminated union says which branch applies, and is needed to write any of them.
  if (parent.variants.some(({ tag }) => tag === segment)) return false;
  const { secret, variants } = schemaAt(parent, segment);
  return secret ?? (isSecretPath([segment]) && variants.flatMap(({ values = [] }) => values).length === 1);
}

/** The same schema node, without the values that it and its items list. */
export function withoutChoices(node: SchemaNode): SchemaNode {
  const variants = node.variants.map((variant) => {
    const { type, rest, values } = variant;
    if (type === 'array' && rest) return { ...variant, rest: (index: string | number) => withoutChoices(rest(index)) };
    if (type === 'null') return variant;
    return { ...variant, type: type === 'literal' ? typeof values?.[0] : type, values: undefined };
  });
  return { ...node, variants };
}
