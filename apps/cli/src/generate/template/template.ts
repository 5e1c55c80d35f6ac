// Generates the output of `polyconf template`.
import type { Dialect, Schema } from '@polyconf/core';
import type { ConfigDefinition } from 'polyconf';
import { editSupportOf } from 'polyconf/internal';
import { type Generated, introspectOrThrow } from '../generated';
import { configFileOf } from './config-file';
import { envOf } from './env';
import { templateKeysOf } from './keys';
import { markdownOf } from './markdown';

/** A dialect comes with the extension that it was named by, if any, because JSON has comments only as `.jsonc`. */
export type Form = 'env' | 'markdown' | { readonly dialect: Dialect; readonly extension?: string };

export function writeTemplate(definition: ConfigDefinition & { readonly schema: Schema }, form: Form): Generated {
  const keys = templateKeysOf(introspectOrThrow(definition.schema), definition);
  if (form === 'env') return envOf(keys);
  if (form === 'markdown') return { text: markdownOf(keys), notes: [] };

  const { dialect, extension = '' } = form;
  const { commentSyntax } = editSupportOf(dialect);
  const { commentedExtensions } = commentSyntax ?? {};
  const hasComments = !!commentSyntax && (commentedExtensions?.includes(extension.toLowerCase()) ?? true);
  const { text, notes } = configFileOf(keys, dialect, hasComments);
  const other = commentedExtensions?.[0]?.slice(1) ?? 'markdown';
  const cause = commentSyntax ? `${dialect.name} has no comments` : `the comments of ${dialect.name} are not known`;
  const loss = `${cause}, so this has only the required keys: --to ${other} describes them all`;
  return { text, notes: hasComments ? notes : [loss, ...notes] };
}
