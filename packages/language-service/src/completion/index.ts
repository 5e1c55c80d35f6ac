import { Analysis } from '../analysis/analysis';
import type { Completion } from './completion';
import { type Cursor, cursorsAt, startsComment, withoutLoneKeys } from './cursor';
import { bracketedVariablesFor, pathsFor, stepsFor, variablesFor } from './from-files';
import { keysAt, valuesAt } from './from-schema';

export type { Completion };

const MAX_OFFERED = 2000;

/** Returns the completions at `offset`, best first. The editor filters them by what has been typed. */
export function completionsAt(analysis: Analysis, offset: number): Completion[] {
  const { text, dialect, options } = analysis;
  const tidied = withoutLoneKeys(text, offset);
  const offers = tidied && analysis.check().error ? offersIn(new Analysis(tidied, dialect, options), offset) : [];
  return offers.length > 0 ? offers : offersIn(analysis, offset);
}

function offersIn(analysis: Analysis, offset: number): Completion[] {
  const { cursors, shift } = cursorsAt(analysis, offset);
  const offers = cursors.flatMap(offersAt).slice(0, MAX_OFFERED);
  return offers.map((offer) =>
    clearOfComment(analysis, { ...offer, start: offer.start - shift, end: offer.end - shift }),
  );
}

/** Adds a space before a comment, which a bare word would otherwise absorb. Other kinds may be inside a string. */
function clearOfComment(analysis: Analysis, offer: Completion): Completion {
  const touches = (offer.kind === 'key' || offer.kind === 'value') && startsComment(analysis, offer.end);
  return touches ? { ...offer, text: `${offer.text} ` } : offer;
}

function offersAt(cursor: Cursor): Completion[] {
  const { finding } = cursor;
  switch (finding.kind) {
    case 'key':
      return keysAt({ ...cursor, finding });
    case 'value':
      return [...valuesAt({ ...cursor, finding }), ...bracketedVariablesFor({ ...cursor, finding })];
    case 'variable':
      return variablesFor({ ...cursor, finding });
    case 'reference':
      return stepsFor({ ...cursor, finding });
    case 'import':
      return pathsFor({ ...cursor, finding });
  }
}
