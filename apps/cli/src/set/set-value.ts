// One change as it was typed, with a schema to give it a type and to refuse it.

import type { Warning } from '@polyconf/core';
import type { Host } from '@polyconf/core/internal';
import type { ConfigDefinition } from 'polyconf';
import type { Diagnostic, DialectOptions } from 'polyconf/internal';
import { openDocument } from 'polyconf/internal';
import type { SourceFile } from '../files/source-file';
import type { SetHooks, SetOutcome, SetRequest } from './edit-text';
import { set } from './edit-text';
import { fileContextOf, withSecrets } from './file-context';
import { typeAt } from './typing';
import { UnreadableValue } from './unreadable-value';
import type { EditValidation } from './validate-edit';
import { validateEdit } from './validate-edit';

/** The edited text with its warnings, or the issues that it would add, or why the value cannot be read. */
export type Edited =
  | (SetOutcome & { readonly warnings: readonly Warning[] })
  | { readonly refusals: readonly Diagnostic[] }
  | { readonly unreadable: string };

export async function setValue(
  file: SourceFile & Pick<DialectOptions, 'dialect'>,
  change: SetRequest,
  definition: ConfigDefinition,
  host: Host,
): Promise<Edited> {
  const { path, dialect = definition.dialect } = file;
  const options = { ...definition, dialect, onWarning: 'ignore' } as const;
  const fileContext = definition.schema && (await fileContextOf({ path, dialect }, definition, host));
  const guarded = async (text: string) => (fileContext ? withSecrets(text, fileContext) : { text, path });
  const before = await guarded(file.text);
  let news: EditValidation = { refusals: [], warnings: [] };
  const hooks: SetHooks | undefined = fileContext && {
    type: (text, steps) => typeAt(text, steps, before, options),
    async validateEdit({ text }, steps) {
      const filled = change.value === undefined ? undefined : steps;
      news = await validateEdit({ ...fileContext, text, filled, appends: change.append });
    },
  };
  try {
    const outcome = await set(before, change, options, hooks ?? {});
    if (news.refusals.length > 0) return { refusals: news.refusals };
    // What looked suspicious in the old text may be just what the edit has mended.
    const warnings = [...news.warnings];
    openDocument(await guarded(outcome.text), { ...options, onWarning: (each) => warnings.push(each) });
    return { ...outcome, note: outcome.note ?? news.note, warnings };
  } catch (error) {
    if (error instanceof UnreadableValue) return { unreadable: error.message };
    throw error;
  }
}
