// A JSON Schema gets committed and published, so it must not contain the value of a secret.
import { type SchemaNode, SecretDetector, type SecretScope } from '@polyconf/core/internal';
import { childrenOf, hidesDefault, IN_PLACE, isKeywords, type Keywords } from '@polyconf/language-service';
import { targetOf } from './walk';

/** Removes each default and example that is or contains a secret, by any of the keys that lead to it. */
export function hideSecrets(root: Keywords, description: SchemaNode): void {
  const detector = new SecretDetector([], [], description);
  const verdicts = new Map<Keywords, boolean>();

  const visit = (schema: unknown, given: SecretScope): void => {
    if (!isKeywords(schema)) return;
    const isSecret = given.isSecret || schema.secret === true;
    if (verdicts.get(schema) || verdicts.get(schema) === isSecret) return;
    verdicts.set(schema, isSecret);
    const scope = { ...given, isSecret };
    const hides = (value: unknown): boolean =>
      isSecret || hidesDefault({ path: [], schemaNode: { ...given.schemaNode, default: { make: () => value } } });
    if ('default' in schema && hides(schema.default)) delete schema.default;
    if ('examples' in schema && [schema.examples].flat().some(hides)) delete schema.examples;

    visit(targetOf(schema, root), scope);
    for (const [[keyword, key], child] of childrenOf(schema)) {
      if (keyword === '$defs' || keyword === 'definitions') continue;
      const step = /items|contains/i.test(`${keyword}`) ? Number(key ?? 0) : `${key ?? ''}`;
      visit(child, IN_PLACE.includes(`${keyword}`) ? scope : detector.below(scope, step));
    }
  };
  visit(root, detector.at([]));
  // A definition that nothing refers to can only be judged by its name.
  for (const [[, name = ''], child] of childrenOf(root)) {
    if (isKeywords(child) && !verdicts.has(child)) visit(child, detector.at([name]));
  }
}
