import type { Document, KeyPath, Node, Value } from '@polyconf/core';
import type { ConfigPath } from '@polyconf/core/internal';
import {
  asFloat,
  deliverWarnings,
  fromPlain,
  mapChildren,
  portabilityWarning,
  resolveLimits,
  TextSource,
  writtenChildOf,
} from '@polyconf/core/internal';
import { findAddedIssues, fixPortability, type PortabilityIssue } from '../support/portability';
import type { EditableDocument } from './editable-document';
import { Editor } from './editor';

export function editPlain(draft: EditableDocument, path: ConfigPath, value: unknown): string {
  const source = new TextSource('', { kind: 'values' });
  const node = value === undefined ? undefined : fromPlain(value, source, resolveLimits(draft.options.limits));
  const keyPath = draft.keyPathOf(path);
  const edited = editDocument(draft, keyPath, node);
  const { onWarning } = draft.options;
  if (onWarning) {
    // The new value may be a secret that no key gives away, so these warnings have no code frame.
    deliverWarnings(
      issuesAddedBy(draft, edited, keyPath).map(portabilityWarning),
      { onWarning, frames: false },
      'text',
    );
  }
  return edited.source.text;
}

/** What an edit at `path` has written that the language's original tools would reject or misread. */
export function issuesAddedBy(draft: EditableDocument, edited: Document, path: KeyPath): PortabilityIssue[] {
  return findAddedIssues(draft.document, edited, path, draft.dialect.editing.checkPortability);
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

/** Sets or removes the value at a path, in a form that the language's original tools read if there is one. */
export function editDocument(draft: EditableDocument, path: KeyPath, value: Value | undefined): Document {
  draft.rejectImportedKey(path);
  return fixPortability(applyEdit(draft, path, value), (edited) => issuesAddedBy(draft, edited, path), draft);
}

function applyEdit(draft: EditableDocument, steps: KeyPath, value: Value | undefined): Document {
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
