// Quotes a string in a way that the file's version of BarkML reads back.
import type { Refuse } from '@polyconf/core';
import { rejectLoneSurrogates } from '@polyconf/core/internal';
import { TRIPLE } from './escapes';
import type { Version } from './version';

/**
 * `mixed` is for a file that names no version but uses syntax of 0.10. There, only triple quotes can hold a backslash.
 */
export type Style = Version | 'mixed';

const WITH_ESCAPES = 'the dialect barkml-0.10 can write it';
const ESCAPED = /["\\\0-\x1f\x7f]/g;
const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '"': '"',
  '\\': '\\',
  '\n': 'n',
  '\r': 'r',
  '\t': 't',
  '\b': 'b',
  '\f': 'f',
};

export function quote(text: string, subject: Parameters<Refuse>[0], refuse: Refuse, style: Style): string {
  rejectLoneSurrogates(text, subject, refuse);
  if (style === '0.10') return `"${withEscapes(text)}"`;
  const [hasSingle, hasDouble] = [text.includes("'"), text.includes('"')];
  if (style === 'mixed' && (/\\|\r\n/.test(text) || (hasSingle && hasDouble))) return inTripleQuotes(text);
  if (text.includes('\r\n')) refuse(subject, `BarkML has no escapes, and reads CRLF as LF; ${WITH_ESCAPES}`);
  if (hasSingle && hasDouble)
    refuse(subject, `BarkML has no escapes, so a text cannot hold both kinds of quote; ${WITH_ESCAPES}`);
  return hasDouble ? `'${text}'` : `"${text}"`;
}

/** Triple quotes take escapes in every version, and hold line breaks and most quotes as they are. */
export function inTripleQuotes(text: string): string {
  const escaped = text.replace(/"(?="|$)|[\\\0-\t\v-\x1f\x7f]/g, withEscapes);
  return TRIPLE + escaped + TRIPLE;
}

function withEscapes(text: string): string {
  return text.replace(ESCAPED, (each) => `\\${SHORT_ESCAPES[each] ?? `u{${each.charCodeAt(0).toString(16)}}`}`);
}
