// A JSON Schema is committed and published, so it holds no value of a secret.
import { type SchemaNode, SecretDetector, type SecretScope } from '@polyconf/core/internal';
import { childrenOf, hidesDefault, IN_PLACE, isKeywords, type Keywords } from '@polyconf/language-service';
import { targetOf } from './walk';

/** Takes each default and example out that is a secret or holds one, under any key that leads to it. */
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
      isSecret || hidesDefault({ path: [], description: { ...given.schemaNode, default: { make: () => value } } });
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
  // What nothing refers to has only its name to be judged by.
  for (const [[, name = ''], child] of childrenOf(root)) {
    if (isKeywords(child) && !verdicts.has(child)) visit(child, detector.at([name]));
  }
}
