// The entry points for editing: set, remove or rename the value at a path.
import type { Document, KeyPath, Node, Value } from '@polyconf/core';
import type { ConfigPath } from '@polyconf/core/internal';
import {
  asFloat,
  deliverWarnings,
  fromPlain,
  mapChildren,
  portabilityWarning,
  resolveLimits,
  SourceText,
  writtenChildOf,
} from '@polyconf/core/internal';
import { findAddedIssues, fixPortability, type PortabilityIssue } from '../support/portability';
import type { EditableDocument } from './editable-document';
import { Editor } from './editor';

export function editPlain(editable: EditableDocument, path: ConfigPath, value: unknown): string {
  const source = new SourceText('', { kind: 'values' });
  const node = value === undefined ? undefined : fromPlain(value, source, resolveLimits(editable.options.limits));
  const keyPath = editable.keyPathOf(path);
  const edited = editDocument(editable, keyPath, node);
  const { onWarning } = editable.options;
  if (onWarning) {
    // The new value may be a secret that no key gives away, so these warnings have no code frame.
    deliverWarnings(
      issuesAddedBy(editable, edited, keyPath).map(portabilityWarning),
      { onWarning, frames: false },
      'text',
    );
  }
  return edited.source.text;
}

/** What an edit at `path` has written that the language's original tools would reject or misread. */
export function issuesAddedBy(editable: EditableDocument, edited: Document, path: KeyPath): PortabilityIssue[] {
  return findAddedIssues(editable.document, edited, path, editable.dialect.editing.checkPortability);
}

export function renameInDocument(editable: EditableDocument, path: ConfigPath, name: string): string {
  const keyPath = editable.keyPathOf(path);
  editable.rejectImportedKey(keyPath);
  const renamed = new Editor(editable.document, editable).rename(keyPath, name);
  const loadError = editable.loadErrorAfterEdit(renamed, keyPath);
  if (loadError) throw loadError;
  // Without permission to read imports this cannot be checked. A later load reports the duplicate key.
  if (keyPath.length === 1 && (editable.options.imports ?? editable.document.source.file))
    editable.rejectImportedKey([name]);
  return renamed.source.text;
}

/** Sets or removes the value at a path, in a form that the language's original tools read if there is one. */
export function editDocument(editable: EditableDocument, path: KeyPath, value: Value | undefined): Document {
  editable.rejectImportedKey(path);
  return fixPortability(applyEdit(editable, path, value), (edited) => issuesAddedBy(editable, edited, path), editable);
}

function applyEdit(editable: EditableDocument, keyPath: KeyPath, value: Value | undefined): Document {
  // JavaScript cannot tell `2.0` from `2`, and a hint may want the float.
  for (const each of value ? [value, withFloats(value, editable.nodeAt(keyPath))] : []) {
    const patched = new Editor(editable.document, editable).patch(keyPath, each);
    if (!patched) break;
    if (!editable.loadErrorAfterEdit(patched, keyPath)) return patched;
  }
  const edited = new Editor(editable.document, editable).edit(keyPath, value);
  const loadError = editable.loadErrorAfterEdit(edited, keyPath);
  if (!loadError) return edited;
  const retried =
    value &&
    loadError.code === 'type-mismatch' &&
    new Editor(editable.document, editable).edit(keyPath, withFloats(value));
  if (!retried || editable.loadErrorAfterEdit(retried, keyPath)) throw loadError;
  return retried;
}

/** Turns the integers in a value into floats: all of them, or only those that replace a float in `old`. */
function withFloats(value: Value, old?: Node): Value {
  if ('value' in value) return !old || old.kind === 'float' ? asFloat(value) : value;
  return mapChildren(value, (child, segment) =>
    withFloats(child, old && (writtenChildOf(old, segment) ?? writtenChildOf(old, 0) ?? child)),
  );
}
