// What `polyconf set` asks of a text.

import { ConfigError, type KeyPath, type Node, type Value } from '@polyconf/core';
import type { ConfigPath } from '@polyconf/core/internal';
import { describeKind, formatPath } from '@polyconf/core/internal';
import { type EditableDocument, editDocument, type FileText, nest } from '@polyconf/edit';
import type { LoadOptions } from 'polyconf';
import { openDocument } from 'polyconf/internal';
import { asString, isNumberOrBoolean, type Reading, readTyped, type Typed, type TypedText } from './typed-value';

/** A change as it was typed. Without a `value`, the key is removed. */
export interface SetRequest {
  readonly path: ConfigPath;
  readonly value: string | undefined;
  readonly reading?: Reading;
  /** The value is a new item of the array at the path. */
  readonly append?: boolean;
}

/** For a caller that knows more than the text does, as one with a schema. An appended item's path has its index. */
export interface SetHooks {
  /** What the text is to be at a path. It is not asked if `reading` says. With no answer, the old value decides. */
  readonly type?: (text: TypedText, path: KeyPath) => Value | undefined;
  /** Sees the text after the change, and throws to refuse it. */
  readonly validateEdit?: (edited: FileText, path: KeyPath) => void | Promise<void>;
}

/** The text after a change, and what its author might not expect. */
export interface SetOutcome {
  readonly text: string;
  readonly note?: string;
}

type Made = SetOutcome & { readonly path: KeyPath };

export async function set(
  text: FileText,
  setting: SetRequest,
  options: LoadOptions,
  hooks: SetHooks,
): Promise<SetOutcome> {
  const draft = openDocument(text, options);
  const steps = draft.keyPathOf(setting.path);
  const { value, reading, append } = setting;
  const read = (path: KeyPath, old: Node | undefined): Typed => {
    const wanted = reading ? undefined : hooks.type?.(asString(`${value}`), path);
    return wanted ? { value: wanted } : readTyped(`${value}`, setting, old, draft);
  };
  const change = value === undefined ? remove : append ? addItem : replace;
  const asText = reading || !isNumberOrBoolean(`${value}`) ? undefined : () => ({ value: asString(`${value}`) });
  const { path, ...outcome } = asHintAllows((each) => change(draft, steps, each), read, asText);
  await hooks.validateEdit?.({ text: outcome.text, path: text.path }, path);
  return outcome;
}

type Read = (path: KeyPath, old: Node | undefined) => Typed;

/** Under a hint that wants a string, `8080` is one. */
function asHintAllows(change: (read: Read) => Made, read: Read, asText: Read | undefined): Made {
  try {
    return change(read);
  } catch (refusal) {
    if (!asText || !(refusal instanceof ConfigError) || refusal.code !== 'type-mismatch') throw refusal;
    try {
      return change(asText);
    } catch (error) {
      throw error instanceof ConfigError ? refusal : error;
    }
  }
}

function replace(draft: EditableDocument, path: KeyPath, read: Read): Made {
  const old = draft.nodeAt(path);
  const isNoVariable = !old && path.length === 1 && draft.namesVariable(`${path[0]}`);
  const { value, note = isNoVariable ? 'the file defines no such variable, so a key was added' : undefined } = read(
    path,
    old,
  );
  return { text: editDocument(draft, path, value).source.text, note, path };
}

function addItem(draft: EditableDocument, steps: KeyPath, read: Read): Made {
  const old = draft.nodeAt(steps);
  const items = itemsOf(old, steps, draft.options);
  const path = [...steps, items.length];
  const { value, note } = read(path, items.at(-1));
  const edited = old?.kind === 'null' ? editDocument(draft, steps, nest([0], value)) : editDocument(draft, path, value);
  return { text: edited.source.text, note, path };
}

function remove(draft: EditableDocument, path: KeyPath): Made {
  const edited = editDocument(draft, path, undefined);
  const inherited = draft.nodeAt(path.slice(0, -1))?.kind === 'object' ? draft.nodeAt(path, edited) : undefined;
  const origin = inherited?.hint ? "its schema's default" : 'the value that << brings';
  const note = inherited && `${formatPath(path)} now has ${origin}`;
  return { text: edited.source.text, note, path };
}

function itemsOf(old: Node | undefined, path: KeyPath, options: LoadOptions): readonly Node[] {
  if (old?.kind === 'array') return old.items;
  if (!old || old.kind === 'null' || (old.kind === 'object' && old.maybeArray)) return [];
  const what = 'value' in old || old.kind === 'object' ? describeKind(old) : `a ${old.kind}`;
  const reason = `cannot append to ${formatPath(path)}: it is ${what}, not an array`;
  throw new ConfigError(
    { code: 'type-mismatch', reason, hint: 'leave out --append to replace it', at: old, path },
    options,
  );
}
