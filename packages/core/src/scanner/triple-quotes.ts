import { checkRunawayString } from './runaway-string';
import type { Scanner } from './scanner';

const BEFORE_LINE_BREAK = /^[ \t]+(#[ \t][^\n]*)?\r?\n/;

/**
 * Checks the triple-quoted string from `opener` to the cursor for likely mistakes. It is for languages that drop a line
 * break after the opening quotes, and whose comments start with `#`.
 */
export function checkTripleQuoted(scanner: Scanner, opener: number): void {
  const { text } = scanner;
  const start = opener + 3;
  checkRunawayString(scanner, opener, text.slice(opener, start));
  if (text[start] !== ' ' && text[start] !== '\t') return;
  const [lead, comment] = BEFORE_LINE_BREAK.exec(text.slice(start, scanner.offset)) ?? [];
  if (!lead) return;
  const reason = comment
    ? 'this is not a comment: it is the first line of the text'
    : 'these spaces after the opening quotes become part of the text, and so does the line break';
  const hint = comment ? 'put the comment on a line above' : 'remove them, so that the text starts on the next line';
  scanner.warn(reason, start, { end: start + lead.replace(/\r?\n/, '').length, hint });
}
