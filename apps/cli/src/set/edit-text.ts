// Applies the change of `polyconf set` to a file's text: it replaces, appends or removes one value.
import { ConfigError, type KeyPath, type Node } from '@polyconf/core';
import { type ConfigPath, describeKind, formatPath, type SchemaNode } from '@polyconf/core/internal';
import { type EditableDocument, editDocument, nest } from '@polyconf/edit';
import { jsonTypeOf, readArgument, type ValueArgument } from './read-value';

export interface SetRequest {
  readonly path: ConfigPath;
  /** Without a value, the key is removed. */
  readonly value: ValueArgument | undefined;
}

export interface EditedText {
  readonly text: string;
  /** The path that was changed. For an appended item, it ends in the item's index. */
  readonly path: KeyPath;
  /** Tells the user about an effect that they may not expect. */
  readonly note?: string;
}

/** `schemaNode` only gives the value its type. The result is not validated here. */
export function editText(document: EditableDocument, request: SetRequest, schemaNode?: SchemaNode): EditedText {
  const path = document.keyPathOf(request.path);
  const { value } = request;
  if (!value) return remove(document, path);
  const write = value.append ? append : replace;
  try {
    return write(document, path, value, schemaNode);
  } catch (error) {
    // A type hint in the file may ask for a string, as in `pin: string = "1"`. Then `8080` is written as one.
    const isScalar = !value.as && ['number', 'boolean'].includes(jsonTypeOf(value.text) ?? '');
    if (!isScalar || !(error instanceof ConfigError) || error.code !== 'type-mismatch') throw error;
    try {
      return write(document, path, { ...value, as: 'string' }, schemaNode);
    } catch (second) {
      throw second instanceof ConfigError ? error : second;
    }
  }
}

function replace(
  document: EditableDocument,
  path: KeyPath,
  argument: ValueArgument,
  schemaNode?: SchemaNode,
): EditedText {
  const old = document.nodeAt(path);
  const { value, note } = readArgument(argument, { document, path, old, schemaNode });
  const isUnknownVariable = !old && path.length === 1 && document.namesVariable(`${path[0]}`);
  const noteOnKey = isUnknownVariable ? 'the file defines no such variable, so a key was added' : undefined;
  return { text: editDocument(document, path, value).source.text, path, note: note ?? noteOnKey };
}

function append(
  document: EditableDocument,
  arrayPath: KeyPath,
  argument: ValueArgument,
  schemaNode?: SchemaNode,
): EditedText {
  const array = document.nodeAt(arrayPath);
  const items = itemsOf(array, arrayPath, document);
  const path = [...arrayPath, items.length];
  const { value, note } = readArgument(argument, { document, path, old: items.at(-1), schemaNode });
  const edited =
    array?.kind === 'null' ? editDocument(document, arrayPath, nest([0], value)) : editDocument(document, path, value);
  return { text: edited.source.text, path, note };
}

function remove(document: EditableDocument, path: KeyPath): EditedText {
  const edited = editDocument(document, path, undefined);
  // The key may still have a value, from a Yumly schema or a YAML merge key.
  const inherited = document.nodeAt(path.slice(0, -1))?.kind === 'object' ? document.nodeAt(path, edited) : undefined;
  const origin = inherited?.hint ? "its schema's default" : 'the value that << brings';
  return { text: edited.source.text, path, note: inherited && `${formatPath(path)} now has ${origin}` };
}

function itemsOf(node: Node | undefined, path: KeyPath, { options }: EditableDocument): readonly Node[] {
  if (node?.kind === 'array') return node.items;
  if (!node || node.kind === 'null' || (node.kind === 'object' && node.maybeArray)) return [];
  const kind = 'value' in node || node.kind === 'object' ? describeKind(node) : `a ${node.kind}`;
  const reason = `cannot append to ${formatPath(path)}: it is ${kind}, not an array`;
  const hint = 'leave out --append to replace it';
  throw new ConfigError({ code: 'type-mismatch', reason, hint, at: node, path }, options);
}
