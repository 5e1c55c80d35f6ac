import { Analysis } from '../analysis/analysis';
import type { Completion } from './completion';
import { type Cursor, cursorsAt, startsComment, withoutLoneKeys } from './cursor';
import { bracketedVariablesFor, pathCompletions, segmentCompletions, variableCompletions } from './from-files';
import { keysAt, valuesAt } from './from-schema';

export type { Completion };

const MAX_COMPLETIONS = 2000;

/** Returns the completions at `offset`, best first. The editor filters them by what has been typed. */
export function completionsAt(analysis: Analysis, offset: number): Completion[] {
  const { text, dialect, options } = analysis;
  const tidied = withoutLoneKeys(text, offset);
  const completions =
    tidied && analysis.check().error ? completionsIn(new Analysis(tidied, dialect, options), offset) : [];
  return completions.length > 0 ? completions : completionsIn(analysis, offset);
}

function completionsIn(analysis: Analysis, offset: number): Completion[] {
  const { cursors, shift } = cursorsAt(analysis, offset);
  const completions = cursors.flatMap(completionsFor).slice(0, MAX_COMPLETIONS);
  return completions.map((completion) =>
    spacedFromComment(analysis, { ...completion, start: completion.start - shift, end: completion.end - shift }),
  );
}

/** Adds a space before a comment, which a bare word would otherwise absorb. Other kinds may be inside a string. */
function spacedFromComment(analysis: Analysis, completion: Completion): Completion {
  const touches = (completion.kind === 'key' || completion.kind === 'value') && startsComment(analysis, completion.end);
  return touches ? { ...completion, text: `${completion.text} ` } : completion;
}

function completionsFor(cursor: Cursor): Completion[] {
  const { role } = cursor;
  switch (role.kind) {
    case 'key':
      return keysAt({ ...cursor, role });
    case 'value':
      return [...valuesAt({ ...cursor, role }), ...bracketedVariablesFor({ ...cursor, role })];
    case 'variable':
      return variableCompletions({ ...cursor, role });
    case 'reference':
      return segmentCompletions({ ...cursor, role });
    case 'import':
      return pathCompletions({ ...cursor, role });
  }
}
