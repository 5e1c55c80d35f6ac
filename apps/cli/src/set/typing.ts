// What the schema wants typed text to be.

import { ConfigError, type KeyPath, type Value } from '@polyconf/core';
import {
  accepts,
  childOf,
  childSchema,
  introspectSchema,
  isOpaque,
  mapChildren,
  readText,
  resolveLimits,
  type SchemaNode,
  schemaAt,
  takesText,
  UNKNOWN,
} from '@polyconf/core/internal';
import type { FileText } from '@polyconf/edit';
import type { LoadOptions } from 'polyconf';
import { openDocument } from 'polyconf/internal';
import type { TypedText } from './typed-value';

/** The value that text is to be at a path of a file. Where the schema does not settle that, there is none. */
export function typeAt(text: TypedText, path: KeyPath, file: FileText, options: LoadOptions): Value | undefined {
  const draft = openDocument(file, options);
  const resolved = draft.resolve(draft.document);
  let node: Value | undefined = resolved instanceof ConfigError ? undefined : resolved;
  let description = options.schema ? introspectSchema(options.schema) : UNKNOWN;
  for (const step of path) {
    const isIndex = accepts(description, 'array') && /^\d+$/.test(`${step}`);
    [description, node] = [childSchema(description, node, isIndex ? Number(step) : step), childOf(node, step)];
  }
  if (isOpaque(description) || isTakenAsJson(text.value, description)) return undefined;
  const value = read(text, description);
  return value !== text || takesText(description, text.value) ? value : undefined;
}

/** JSON in quotes or brackets says what it is. Where the schema takes both text and a literal, so does a literal. */
function isTakenAsJson(text: string, description: SchemaNode): boolean {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return false;
  }
  const type = json === null ? 'null' : Array.isArray(json) ? 'array' : typeof json;
  if (type === 'string') return true;
  const isTaken = accepts(description, type) || accepts(description, 'any');
  return isTaken && (typeof json === 'object' || takesText(description, text));
}

/** Text is read as a variable's is, and so are the items of a list such as `80,443`. */
function read(text: TypedText, description: SchemaNode): Value {
  const value = readText(text, description, resolveLimits(undefined).maxDepth);
  if (value.kind !== 'array') return value;
  return mapChildren(value, (item, index) =>
    item.kind === 'string' ? read(item, schemaAt(description, index)) : item,
  );
}
