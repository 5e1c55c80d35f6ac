// Quick fixes for syntax errors. A fix is offered only if the language's own parser accepts the result.
import { issueDetails } from '@polyconf/core/internal';
import { applyTextEdits, type Range, type TextEdit } from '@polyconf/edit';
import { ConfigError } from 'polyconf';
import { Analysis } from '../../analysis/analysis';
import { type Line, linesOf } from '../../recovery/lines';
import { repairsExcept } from '../../recovery/syntax-errors';
import { ALL_PROPOSERS, type Candidate, WORD_PROPOSERS } from './candidates';

/** Longer lines are generated, and searching them for a fix would be slow. */
const MAX_LINE_LENGTH = 2000;

/** Returns the fix for the syntax error at `range`, if it is one of the common mistakes. */
export function syntaxFixAt(analysis: Analysis, { start, end }: Range): Candidate | undefined {
  const { text, exact } = analysis;
  const lines = linesOf(text);
  const line = lines.findLast((each) => each.start <= start) ?? (lines[0] as Line);
  if (line.end - line.start > MAX_LINE_LENGTH) return undefined;
  // The text's other mistakes are repaired for each trial, so that they do not hide whether a fix works.
  const others = exact instanceof ConfigError ? repairsExcept(exact, start).flat() : [];
  const apply = (edits: readonly TextEdit[], upTo = text.length): string => {
    const kept = others.filter((other) => other.end <= upTo && !edits.some((edit) => overlaps(edit, other)));
    return applyTextEdits(text.slice(0, upTo), [...kept, ...edits]);
  };
  const trial = (edits: readonly TextEdit[]): Analysis =>
    new Analysis(apply(edits), analysis.dialect, analysis.options);

  // In BarkML an unquoted word parses, as a reference. Only replacing the word can fix that.
  const proposers = trial([]).exact instanceof ConfigError ? ALL_PROPOSERS : WORD_PROPOSERS;
  let partialFix: Candidate | undefined;
  for (const propose of proposers) {
    for (const candidate of propose({ analysis, text, lines, line, start, end })) {
      const remaining = syntaxErrorIn(trial(candidate.edits), line.index + 1);
      if (!remaining) return candidate;
      // A line may have two mistakes, as `port: 'x'` has in JSON. A fix that gets the parser past the first one helps.
      const [edit] = candidate.edits as [TextEdit];
      const isPast = remaining.isOnLine && remaining.start > apply([edit], Math.max(edit.end, start)).length;
      if (isPast && edit.start < edit.end && edit.text.trim()) partialFix ??= candidate;
    }
  }
  return partialFix;
}

/** Finds the error that stops the parser, or else a syntax error that the resolver reports on `line`. */
function syntaxErrorIn(analysis: Analysis, line: number): { start: number; isOnLine: boolean } | undefined {
  const { error } = analysis.check();
  if (!error) return undefined;
  const index =
    error === analysis.exact ? 0 : error.issues.findIndex((issue) => issue.code === 'syntax' && issue.line === line);
  const issue = error.issues[index];
  return issue && { start: issueDetails(error)[index]?.start ?? 0, isOnLine: issue.line === line };
}

function overlaps(a: Range, b: Range): boolean {
  return a.start < b.end && b.start < a.end;
}
