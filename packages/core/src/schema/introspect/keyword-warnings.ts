// Warnings about the schema itself: keywords that have no effect.

import type { KeyPath } from '../../ast/ast';
import { formatPath, quoteName } from '../../errors/messages';
import type { WarningInput } from '../../errors/warnings';
import type { SchemaNode } from './schema-node';

/** The warnings for one node of a schema. `path` is the shortest path that leads to it. */
export function keywordWarnings(
  { mistakes = [], secret, introspectionError }: SchemaNode,
  path: KeyPath,
): WarningInput[] {
  if (introspectionError !== undefined) {
    const reason = `the schema's JSON Schema is not available, so its own keywords have no effect: ${introspectionError.split('\n')[0]}`;
    return [{ code: 'suspicious', reason, hint: 'give keywords such as secret with the keywords option' }];
  }
  return mistakes.map(({ name, hint }) => {
    const keyword = `the keyword ${quoteName(name)} of ${formatPath(path) || 'the schema'}`;
    const effect = name === 'secret' && secret ? 'is no boolean, and is taken as true' : 'has no effect';
    return { code: 'suspicious', reason: `${keyword} ${effect}`, hint, path };
  });
}
