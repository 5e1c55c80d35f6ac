// A JSON Schema gets committed and published, so it must not contain the value of a secret.
import { hasSecretChoices, type SchemaNode, SecretDetector, type SecretScope } from '@polyconf/core/internal';
import { hidesDefault, IN_PLACE, isSchemaObject, type SchemaObject, subschemasOf } from '@polyconf/language-service';
import { refTargetOf } from './walk';

/** Removes each default, example and listed value that is or contains a secret, by any of the keys that lead to it. */
export function hideSecrets(root: SchemaObject, schemaNode: SchemaNode): void {
  const detector = new SecretDetector([], [], schemaNode);
  // How much is hidden of each schema visited so far. A shared one is visited again if another key hides more of it.
  const levels = new Map<SchemaObject, number>();

  const visit = (schema: unknown, given: SecretScope, hidesChoices = false): void => {
    if (!isSchemaObject(schema)) return;
    const isSecret = given.isSecret || schema.secret === true;
    const level = Number(isSecret) + Number(hidesChoices);
    if ((levels.get(schema) ?? -1) >= level) return;
    levels.set(schema, level);
    const scope = { ...given, isSecret };
    const hides = (value: unknown): boolean =>
      isSecret || hidesDefault({ path: [], schemaNode: { ...given.schemaNode, default: { make: () => value } } });
    if ('default' in schema && hides(schema.default)) delete schema.default;
    if ('examples' in schema && [schema.examples].flat().some(hides)) delete schema.examples;
    if (hidesChoices) dropChoices(schema);

    visit(refTargetOf(schema, root), scope, hidesChoices);
    for (const [[keyword, key], child] of subschemasOf(schema)) {
      if (keyword === '$defs' || keyword === 'definitions') continue;
      const segment = /items|contains/i.test(`${keyword}`) ? Number(key ?? 0) : `${key ?? ''}`;
      if (IN_PLACE.includes(`${keyword}`)) visit(child, scope, hidesChoices);
      else visit(child, detector.below(scope, segment), hasSecretChoices(scope.schemaNode, segment));
    }
  };
  visit(root, detector.at([]));
  // A definition that nothing refers to has no path, so only its name can show that it is secret.
  for (const [[, name = ''], child] of subschemasOf(root)) {
    if (isSchemaObject(child) && !levels.has(child)) visit(child, detector.at([name]));
  }
}

function dropChoices(schema: SchemaObject): void {
  delete schema.const;
  delete schema.enum;
  // Without their values, several branches may match.
  if (!schema.oneOf || schema.anyOf) return;
  schema.anyOf = schema.oneOf;
  delete schema.oneOf;
}
