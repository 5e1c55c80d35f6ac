// The entry points for formatting and editing. `@polyconf/edit` does the work, and is loaded on the first call.
import { type ConfigPath, nodeHost, toPath } from '@polyconf/core/internal';
import type { EditableDocument, FileText } from '@polyconf/edit';
import { editPackage } from '#lazy';
import { chosenDialect, dialectOfFile, editable } from '../dialects';
import type { LoadOptions } from '../options';
import type { TextOptions } from '../parse';

type RewriteOptions = TextOptions & Pick<LoadOptions, 'strict' | 'limits' | 'frames'>;

/** The options of `formatConfig`. */
export interface FormatOptions extends RewriteOptions {
  /**
   * The number of spaces for each level, `'tab'`, or `'keep'` for what the text uses. Gura and CLEO always use four
   * spaces.
   */
  readonly indent?: number | 'tab' | 'keep';
}

/** The options of `editConfig`. Imports are read only to check whether one defines the key or its Yumly schema. */
export type EditOptions = RewriteOptions & Pick<LoadOptions, 'imports' | 'cwd' | 'env' | 'encoding' | 'onWarning'>;

/**
 * Formats a config text. Its value, its comments and the form of its literals do not change. No import or variable is
 * resolved.
 */
export function formatConfig(text: string, options: FormatOptions): string {
  return formatText({ text }, options);
}

/**
 * Sets the value at a path in a config text, and returns the new text. Missing parents are added, and `undefined`
 * removes the value. The rest of the text, comments included, is kept.
 */
export function editConfig(text: string, path: ConfigPath, value: unknown, options: EditOptions): string {
  return editPackage().editPlain(openDocument({ text }, options), path, value);
}

export function formatText(text: FileText, options: LoadOptions & Pick<FormatOptions, 'indent'>): string {
  const opened = openDocument(text, options, 'formatted');
  const { document, dialect, parse } = opened;
  const { layout, formatter = layout } = dialect.editing;
  return editPackage().formatDocument(document, opened.required(formatter), parse, options.indent);
}

/** Renames the last key of a path wherever it is written, and keeps the rest of the text. */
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
