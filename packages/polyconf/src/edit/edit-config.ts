// Formatting and editing. `@polyconf/edit` does the work, and is loaded on the first call.
import { type ConfigPath, nodeHost, toPath } from '@polyconf/core/internal';
import type { EditableDocument, FileText, Formatter } from '@polyconf/edit';
import { editPackage } from '#lazy';
import { chosenDialect, dialectOfFile, editable } from '../dialects';
import type { LoadOptions } from '../options';
import type { TextOptions } from '../parse';

type RewriteOptions = TextOptions & Pick<LoadOptions, 'strict' | 'limits' | 'frames'>;

/** The options of `formatConfig`. */
export interface FormatOptions extends RewriteOptions {
  /** Spaces a level, a tab, or what the text has. Gura and CLEO always have four spaces. */
  readonly indent?: number | 'tab' | 'keep';
}

/** The options of `editConfig`. Imports are read only to see whether one defines the key, or a schema for it. */
export type EditOptions = RewriteOptions & Pick<LoadOptions, 'imports' | 'cwd' | 'env' | 'encoding' | 'onWarning'>;

/** Lays a text out tidily. Its value, its comments and the spelling of its literals stay, and nothing is resolved. */
export function formatConfig(text: string, options: FormatOptions): string {
  return formatText({ text }, options);
}

/** Sets the value at a path, adding any missing parents, or with `undefined` removes it. Every other byte stays. */
export function editConfig(text: string, path: ConfigPath, value: unknown, options: EditOptions): string {
  return editPackage().editPlain(openDocument({ text }, options), path, value);
}

export function formatText(text: FileText, options: LoadOptions & Pick<FormatOptions, 'indent'>): string {
  const { document, dialect, parse } = openDocument(text, options, 'formatted');
  const { layout, formatter = layout } = dialect.editing;
  return editPackage().formatDocument(document, formatter as Formatter, parse, options.indent);
}

/** Gives the last key of a path another name, wherever the text spells it. Every other byte stays. */
export function renameKey(text: FileText, path: ConfigPath, name: string, options: LoadOptions): string {
  return editPackage().renameInDocument(openDocument(text, options), path, name);
}

/** Parses a text that is to be rewritten, in the dialect that the options or its path choose. */
export function openDocument(
  text: FileText,
  options: LoadOptions = {},
  action: 'formatted' | 'edited' = 'edited',
): EditableDocument {
  const { path } = text;
  const dialect = path
    ? dialectOfFile(nodeHost.resolve(toPath(options.cwd ?? ''), path), options)
    : chosenDialect(options);
  return new (editPackage().EditableDocument)(text, editable(dialect), options, action);
}
