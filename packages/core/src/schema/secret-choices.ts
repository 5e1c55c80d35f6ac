// A schema can hold a secret itself, as `z.literal('hunter2')` does. Whatever describes it must not repeat that.
import { isSecretKey } from '../errors/secrets';
import { type SchemaNode, type SchemaVariant, schemaAt } from './introspect/schema-node';

/**
 * Whether the values that a key's schema lists are secret. A mark on the key or on a section above it decides. Without
 * one, a secret's name hides a single value, but not a choice such as `tokenType: z.enum(['jwt', 'opaque'])`.
 */
export function hasSecretChoices(parent: SchemaNode, segment: string | number): boolean {
  // The tag of a discriminated union says which branch applies, and is needed to write any of them.
  if (parent.variants.some(({ tag }) => tag === segment)) return false;
  const { secret, variants } = schemaAt(parent, segment);
  const choices = variants.flatMap(({ values = [] }) => values.filter((value) => value !== null));
  return secret ?? (isSecretKey(segment) && choices.length === 1 && typeof choices[0] !== 'boolean');
}

/** The schema of a child as help, templates and editors may show it: without the values that it lists, if they are secret. */
export function shownSchemaAt(parent: SchemaNode, segment: string | number): SchemaNode {
  return withoutSecretChoices(schemaAt(parent, segment), hasSecretChoices(parent, segment));
}

function withoutSecretChoices(node: SchemaNode, isSecret: boolean): SchemaNode {
  const variants = node.variants.map((variant): SchemaVariant => {
    const { type, rest, values } = variant;
    if (type === 'array' && rest) {
      const shownItem = (item: SchemaNode): SchemaNode => withoutSecretChoices(item, isSecret || !!item.secret);
      return { ...variant, rest: (index) => shownItem(rest(index)) };
    }
    if (type === 'null' || !isSecret) return variant;
    return { ...variant, type: type === 'literal' ? typeof values?.[0] : type, values: undefined };
  });
  return { ...node, variants };
}
