import type { Document, KeyPath, Node, Value } from '@polyconf/core';
import type { ConfigPath } from '@polyconf/core/internal';
import { asFloat, fromPlain, mapChildren, resolveLimits, TextSource, writtenChildOf } from '@polyconf/core/internal';
import type { EditableDocument } from './editable-document';
import { Editor } from './editor';

export function editPlain(draft: EditableDocument, path: ConfigPath, value: unknown): string {
  const source = new TextSource('', { kind: 'values' });
  const node = value === undefined ? undefined : fromPlain(value, source, resolveLimits(draft.options.limits));
  return editDocument(draft, draft.keyPathOf(path), node).source.text;
}

export function renameInDocument(draft: EditableDocument, path: ConfigPath, name: string): string {
  const steps = draft.keyPathOf(path);
  draft.rejectImportedKey(steps);
  const renamed = new Editor(draft.document, draft).rename(steps, name);
  const breakage = draft.loadErrorAfterEdit(renamed, steps);
  if (breakage) throw breakage;
  // Text that may read no files cannot know, and the load will say so if an import has the new name.
  if (steps.length === 1 && (draft.options.imports ?? draft.document.source.file)) draft.rejectImportedKey([name]);
  return renamed.source.text;
}

export function editDocument(draft: EditableDocument, steps: KeyPath, value: Value | undefined): Document {
  draft.rejectImportedKey(steps);
  // JavaScript cannot tell `2.0` from `2`, and a hint may want the float.
  for (const each of value ? [value, withFloats(value, draft.nodeAt(steps))] : []) {
    const patched = new Editor(draft.document, draft).patch(steps, each);
    if (!patched) break;
    if (!draft.loadErrorAfterEdit(patched, steps)) return patched;
  }
  const edited = new Editor(draft.document, draft).edit(steps, value);
  const breakage = draft.loadErrorAfterEdit(edited, steps);
  if (!breakage) return edited;
  const retried =
    value && breakage.code === 'type-mismatch' && new Editor(draft.document, draft).edit(steps, withFloats(value));
  if (!retried || draft.loadErrorAfterEdit(retried, steps)) throw breakage;
  return retried;
}

/** Makes floats of the integers in a value: of all, or only of those that replace a float of `old`. */
function withFloats(value: Value, old?: Node): Value {
  if ('value' in value) return !old || old.kind === 'float' ? asFloat(value) : value;
  return mapChildren(value, (child, step) =>
    withFloats(child, old && (writtenChildOf(old, step) ?? writtenChildOf(old, 0) ?? child)),
  );
}
