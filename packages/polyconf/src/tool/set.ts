// One change as it was typed, with a schema to give it a type and to refuse it.
import type { Warning } from '@polyconf/core';
import type { Host } from '@polyconf/core/internal/loader';
import type { ConfigDefinition } from '../definition';
import type { DialectOptions } from '../dialects';
import type { Text } from '../text/draft';
import defer * as drafts from '../text/draft';
import type { SetHooks, SetOutcome, Setting } from '../text/set';
import defer * as setting from '../text/set';
import { UnreadableValue } from '../text/unreadable-value';
import type { Finding } from './findings';
import defer * as typing from './typing';
import type { News } from './veto';
import defer * as vetoing from './veto';

/** The edited text with its warnings, or the issues that it would add, or why the value cannot be read. */
export type Edited =
  | (SetOutcome & { readonly warnings: readonly Warning[] })
  | { readonly refusals: readonly Finding[] }
  | { readonly unreadable: string };

export async function setValue(
  file: Required<Text> & Pick<DialectOptions, 'dialect'>,
  change: Setting,
  definition: ConfigDefinition,
  host: Host,
): Promise<Edited> {
  const { path, dialect = definition.dialect } = file;
  const options = { ...definition, dialect, onWarning: 'ignore' } as const;
  let news: News = { refusals: [], warnings: [] };
  const hooks: SetHooks = {
    type: (text, steps) => typing.typeAt(text, steps, file, options),
    async veto({ text }, steps) {
      const filled = change.value === undefined ? undefined : steps;
      const edit = { source: { path, dialect }, text, host, filled, appends: change.append };
      news = await vetoing.newsOf(edit, definition);
    },
  };
  try {
    const outcome = await setting.set(file, change, options, definition.schema ? hooks : {});
    if (news.refusals.length > 0) return { refusals: news.refusals };
    // What looked suspicious in the old text may be just what the edit has mended.
    const warnings = [...news.warnings];
    new drafts.Draft({ text: outcome.text, path }, { ...options, onWarning: (each) => warnings.push(each) }, 'edited');
    return { ...outcome, note: outcome.note ?? news.note, warnings };
  } catch (error) {
    if (error instanceof UnreadableValue) return { unreadable: error.message };
    throw error;
  }
}
