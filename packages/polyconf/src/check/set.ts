// One change as it was typed, with a schema to give it a type and to refuse it.

import type { Warning } from '@polyconf/core';
import type { Host } from '@polyconf/core/internal';
import type { ConfigDefinition } from '../definition';
import type { DialectOptions } from '../dialects';
import { openDraft } from '../edit/edit-config';
import type { SetHooks, SetOutcome, Setting } from '../edit/set';
import { set } from '../edit/set';
import type { SourceFile } from '../edit/source-file';
import { UnreadableValue } from '../edit/unreadable-value';
import type { Finding } from './diagnostics';
import { surroundingsOf, withSecrets } from './file-context';
import { typeAt } from './typing';
import type { News } from './validate-edit';
import { newsOf } from './validate-edit';

/** The edited text with its warnings, or the issues that it would add, or why the value cannot be read. */
export type Edited =
  | (SetOutcome & { readonly warnings: readonly Warning[] })
  | { readonly refusals: readonly Finding[] }
  | { readonly unreadable: string };

export async function setValue(
  file: SourceFile & Pick<DialectOptions, 'dialect'>,
  change: Setting,
  definition: ConfigDefinition,
  host: Host,
): Promise<Edited> {
  const { path, dialect = definition.dialect } = file;
  const options = { ...definition, dialect, onWarning: 'ignore' } as const;
  const surroundings = definition.schema && (await surroundingsOf({ path, dialect }, definition, host));
  const guarded = async (text: string) => (surroundings ? withSecrets(text, surroundings) : { text, path });
  const before = await guarded(file.text);
  let news: News = { refusals: [], warnings: [] };
  const hooks: SetHooks | undefined = surroundings && {
    type: (text, steps) => typeAt(text, steps, before, options),
    async veto({ text }, steps) {
      const filled = change.value === undefined ? undefined : steps;
      news = await newsOf({ ...surroundings, text, filled, appends: change.append });
    },
  };
  try {
    const outcome = await set(before, change, options, hooks ?? {});
    if (news.refusals.length > 0) return { refusals: news.refusals };
    // What looked suspicious in the old text may be just what the edit has mended.
    const warnings = [...news.warnings];
    openDraft(await guarded(outcome.text), { ...options, onWarning: (each) => warnings.push(each) });
    return { ...outcome, note: outcome.note ?? news.note, warnings };
  } catch (error) {
    if (error instanceof UnreadableValue) return { unreadable: error.message };
    throw error;
  }
}
