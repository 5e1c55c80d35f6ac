// The ways to rewrite a text. Each loads its code when it is first called, so that a read pays for none.
import type { LoadHooks } from '@polyconf/core/internal/loader';
import type { LoadOptions, PathSource } from '../options';
import type { ConfigPath } from '../path';
import type { Conversion, ConvertOptions } from './convert';
import defer * as converting from './convert';
import type { Text } from './draft';
import defer * as editing from './edit';
import defer * as formatting from './format';
import type { TextOptions } from './text';

type RewriteOptions = TextOptions & Pick<LoadOptions, 'strict' | 'limits' | 'frames'>;

/** The options of `formatConfig`. */
export interface FormatOptions extends RewriteOptions {
  /** Spaces a level, a tab, or what the text has. Gura and CLEO always have four spaces. */
  readonly indent?: number | 'tab' | 'keep';
}

/** The options of `editConfig`. Imports are read only to see whether one defines the key, or a schema for it. */
export type EditOptions = RewriteOptions & Pick<LoadOptions, 'imports' | 'cwd' | 'env' | 'encoding'>;

/** Lays a text out tidily. Its value, its comments and the spelling of its literals stay, and nothing is resolved. */
export function formatConfig(text: string, options: FormatOptions): string {
  return formatText({ text }, options);
}

/** Sets the value at a path, adding any missing parents, or with `undefined` removes it. Every other byte stays. */
export function editConfig(text: string, path: ConfigPath, value: unknown, options: EditOptions): string {
  return editing.editPlain({ text }, path, value, options);
}

export function formatText(text: Text, options: LoadOptions & Pick<FormatOptions, 'indent'>): string {
  return formatting.format(text, options, options.indent);
}

/** Loads one file, and writes it in another dialect with its comments. It throws only if the load fails. */
export function convertFile(file: PathSource, options: ConvertOptions, hooks?: LoadHooks): Promise<Conversion> {
  return converting.fromFile(file, options, hooks);
}

export function convertText(text: string, options: ConvertOptions): Conversion {
  return converting.fromText(text, options);
}

/** Gives the last key of a path another name, wherever the text spells it. Every other byte stays. */
export function renameKey(text: Text, path: ConfigPath, name: string, options: LoadOptions): string {
  return editing.rename(text, path, name, options);
}
