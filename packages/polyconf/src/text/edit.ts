import type { Document, KeyPath, Node, Value } from '@polyconf/core';
import { writtenChildOf } from '@polyconf/core/internal/dialect';
import { asFloat, fromPlain, mapChildren, resolveLimits, TextSource } from '@polyconf/core/internal/loader';
import { Editor } from '@polyconf/core/internal/rewrite';
import type { LoadOptions } from '../options';
import type { ConfigPath } from '../path';
import { Draft, type Text } from './draft';

export function editPlain(text: Text, path: ConfigPath, value: unknown, options: LoadOptions): string {
  const source = new TextSource('', { kind: 'values' });
  const node = value === undefined ? undefined : fromPlain(value, source, resolveLimits(options?.limits));
  const draft = new Draft(text, options, 'edited');
  return editDraft(draft, draft.stepsOf(path), node).source.text;
}

export function rename(text: Text, path: ConfigPath, name: string, options: LoadOptions): string {
  const draft = new Draft(text, options, 'edited');
  const steps = draft.stepsOf(path);
  draft.refuseImported(steps);
  const renamed = new Editor(draft.document, draft).rename(steps, name);
  const breakage = draft.breakageIn(renamed, steps);
  if (breakage) throw breakage;
  // Text that may read no files cannot know, and the load will say so if an import has the new name.
  if (steps.length === 1 && (options.imports ?? text.path)) draft.refuseImported([name]);
  return renamed.source.text;
}

export function editDraft(draft: Draft, steps: KeyPath, value: Value | undefined): Document {
  draft.refuseImported(steps);
  // JavaScript cannot tell `2.0` from `2`, and a hint may want the float.
  for (const each of value ? [value, withFloats(value, draft.nodeAt(steps))] : []) {
    const patched = new Editor(draft.document, draft).patch(steps, each);
    if (!patched) break;
    if (!draft.breakageIn(patched, steps)) return patched;
  }
  const edited = new Editor(draft.document, draft).edit(steps, value);
  const breakage = draft.breakageIn(edited, steps);
  if (!breakage) return edited;
  const retried =
    value && breakage.code === 'type-mismatch' && new Editor(draft.document, draft).edit(steps, withFloats(value));
  if (!retried || draft.breakageIn(retried, steps)) throw breakage;
  return retried;
}

/** Makes floats of the integers in a value: of all, or only of those that replace a float of `old`. */
function withFloats(value: Value, old?: Node): Value {
  if ('value' in value) return !old || old.kind === 'float' ? asFloat(value) : value;
  return mapChildren(value, (child, step) =>
    withFloats(child, old && (writtenChildOf(old, step) ?? writtenChildOf(old, 0) ?? child)),
  );
}
