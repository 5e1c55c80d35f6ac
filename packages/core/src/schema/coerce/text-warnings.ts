// Warnings about text that reaches the schema as text, although it was probably meant as something else.

import type { KeyPath } from '../../ast/ast';
import { detailsOf } from '../../ast/source';
import { formatPath, withOrigin } from '../../errors/messages';
import type { WarningInput } from '../../errors/warnings';
import type { SchemaNode } from '../introspect/schema-node';
import { lossyCoercionOf } from './lossy-coercion';
import { isEnvText, isListItem, readAs, type StringNode } from './read-text';

export function textWarning(node: StringNode, schemaNode: SchemaNode, path: KeyPath): WarningInput | undefined {
  const warning = (reason: string, hint: string): WarningInput => {
    return { code: 'suspicious', reason: withOrigin(reason, node), hint, at: node, path: [...path] };
  };
  if (!isEnvText(node)) {
    const coercion = readAs('boolean', node.value) === false && lossyCoercionOf(node.value, schemaNode);
    if (!coercion || coercion.isPreprocessed || detailsOf(node.source).isDefault) return undefined;
    const reason = `${formatPath(path)} becomes true, because z.coerce.boolean() makes true of any text that is not empty`;
    return warning(reason, 'write the boolean false, without quotes');
  }
  if (isListItem(node) && /^(?:"[^"]*"?|'[^']*')$/.test(node.value)) {
    return warning(
      `the quotes in ${formatPath(path)} are kept as a part of the item`,
      'write a,b without quotes, or ["a","b"] as JSON',
    );
  }
  if (
    /^(?:true|false)$/i.test(node.value) &&
    !detailsOf(node.source).replaces &&
    isBooleanOrText(node.value, schemaNode)
  ) {
    const reason = `${formatPath(path)} stays text, because the schema accepts both a boolean and a string`;
    return warning(reason, 'give the key a boolean default, or narrow the string so that it rejects true and false');
  }
  return undefined;
}

/** Whether a text could be a boolean, and the schema neither lists it nor has a transform that may read it. */
function isBooleanOrText(text: string, { variants, isBelowPreprocess }: SchemaNode): boolean {
  if (isBelowPreprocess || variants.some(({ values, next }) => next || values?.includes(text))) return false;
  const boolean = readAs('boolean', text);
  const takesBoolean = variants.some(({ type, values }) => type === 'boolean' || values?.includes(boolean));
  return takesBoolean && variants.some(({ type }) => type === 'string');
}
