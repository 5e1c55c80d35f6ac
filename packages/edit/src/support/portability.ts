// A text is portable if the language's original tools read it as polyconf does. polyconf accepts more than they do, so
// an edit or a conversion can be correct and still not be portable.
import { ConfigError, type Document, type Entry, type KeyPath, type Span } from '@polyconf/core';
import { keySpan, keysAbove } from '@polyconf/core/internal';
import { applyTextEdits, type TextEdit, withoutOverlaps } from '../text/text-edits';
import { startsWith } from '../tree/build';
import { isSameValue } from '../tree/compare';
import { rawText } from '../tree/literal-style';
import { multisetDifference } from '../tree/multiset-difference';
import type { DocumentReader } from './edit-session';

/**
 * Reports a range, or the key of an entry, that the original tools would reject or misread. `fix` rewrites it in a form
 * that they read. The reason must not quote a value.
 */
export type ReportUnportable = (at: Span | Entry, reason: string, fix?: readonly TextEdit[]) => void;

/**
 * Reports every part of a document that is not portable. `original` is the document before any edit, which shows the
 * version of the language that its author uses.
 */
export type PortabilityCheck = (document: Document, report: ReportUnportable, original: Document) => void;

/** A part of a document that is not portable. */
export interface PortabilityIssue {
  readonly at: Span;
  readonly path: KeyPath;
  readonly reason: string;
  readonly fix: readonly TextEdit[] | undefined;
}

/** A fix can overlap another or uncover a new issue, so fixing is repeated, as in a linter. */
const MAX_FIX_PASSES = 4;

export function findPortabilityIssues(
  document: Document,
  check: PortabilityCheck | undefined,
  original: Document = document,
): PortabilityIssue[] {
  const issues: PortabilityIssue[] = [];
  check?.(
    document,
    (part, reason, fix) => {
      const at = 'keyStart' in part ? keySpan(part) : part;
      issues.push({ at, path: keysAbove(at), reason, fix });
    },
    original,
  );
  return issues;
}

/** The issues that an edit at `path` has added. Those that the text had before are its author's choice. */
export function findAddedIssues(
  before: Document,
  after: Document,
  path: KeyPath,
  check: PortabilityCheck | undefined,
): PortabilityIssue[] {
  const issues = findPortabilityIssues(after, check, before);
  if (issues.length === 0) return issues;
  // An edit moves things, so issues are counted by kind. One without a fix is also told apart by its text.
  const keyOf = ({ at, reason, fix }: PortabilityIssue): string => (fix ? reason : reason + rawText(at));
  // Of several issues that look alike, the last are taken to be new.
  const editedLast = issues.toSorted((a, b) => Number(startsWith(a.path, path)) - Number(startsWith(b.path, path)));
  return multisetDifference(editedLast, findPortabilityIssues(before, check), keyOf);
}

/** Applies the fixes of the issues that `find` returns. It stops at a pass that would change the document's value. */
export function fixPortability(
  document: Document,
  find: (document: Document) => readonly PortabilityIssue[],
  reader: Pick<DocumentReader, 'parse' | 'resolve'>,
): Document {
  let current = document;
  for (let pass = 0; pass < MAX_FIX_PASSES; pass++) {
    const { text } = current.source;
    const fixes = find(current).map(({ fix }) => fix ?? []);
    const textEdits = withoutOverlaps(fixes, text.length);
    if (textEdits.length === 0) break;
    try {
      const fixed = reader.parse(applyTextEdits(text, textEdits));
      const [before, after] = [reader.resolve(current), reader.resolve(fixed)];
      if (!(before instanceof ConfigError) && (after instanceof ConfigError || !isSameValue(after, before))) break;
      current = fixed;
    } catch (error) {
      if (error instanceof ConfigError) break;
      throw error;
    }
  }
  return current;
}
