// Works out what a writer meant, once the parser has met something that does not fit.
import type { ConfigError, Scanner } from '@polyconf/core';
import { NO_OPENER } from '@polyconf/core/internal/dialect';
import { unexpected } from './lexical';

export const ASSIGNMENT_HINT = 'BarkML puts = between a key and its value, as in port = 8080';
const ESCAPE_HINT = 'BarkML has no escapes: to hold one kind of quote, use the other around it';
const RUNAWAY_HINT = 'a string above may lack its closing quote, and so run on to this line';
const NEARBY = 200;

/** The cause of a fault that looks as if it stood inside a string. It goes before any other hint. */
function quoteHint({ text }: Scanner, offset: number): string | undefined {
  const before = text.slice(Math.max(0, offset - NEARBY), offset);
  if (/\\["'][^"'\n]*$/.test(before)) return ESCAPE_HINT;
  return / = \[?["'][^"'\n]*$/.test(before) ? RUNAWAY_HINT : undefined;
}

function misfit(scanner: Scanner, reason: string, hint: string | undefined, start = scanner.offset): ConfigError {
  const cause = quoteHint(scanner, start);
  return cause ? scanner.error(reason, start, { hint: cause }) : unexpected(scanner, reason, hint, start);
}

export function unclosedString(scanner: Scanner, opener: number): ConfigError {
  const hint = quoteHint(scanner, opener);
  if (hint) return scanner.error('this string is never closed', opener, { hint });
  return scanner.unclosed('string', opener, scanner.text.charAt(opener));
}

/** The error for `word`, which may be empty, at `start`, where a value belongs. */
export function notAValue(scanner: Scanner, word: string, start: number): ConfigError {
  const ahead = scanner.text.slice(start, start + NEARBY);
  let hint = /^[\w\x80-\uffff]/.test(ahead) ? 'put text in quotes' : undefined;
  if (/^[mb]"/.test(ahead)) hint = "bytes and macro strings stand in single quotes, as in m'{db.host}'";
  else if (/^\.\d/.test(ahead)) hint = 'a float has digits on both sides of its point, as in 0.5';
  else if (/^[\w-]+[ \t]+= /.test(ahead)) hint = 'this looks like a key: a value or a "]" is missing before it';
  else if (/^(?:true|yes|on|false|no|off|null|nil|none)$/i.test(word)) {
    hint = 'a keyword is written in lower case, Capitalised or in UPPER CASE';
  }
  return misfit(scanner, 'expected a value', hint, start);
}

const KEY_HINTS: Readonly<Record<string, string>> = {
  ',': 'no comma stands between statements',
  '[': 'a section stands only at the root, in one pair of brackets: here, write a block, as in name { … }',
  '{': 'a block starts with its name; the document itself stands in no braces',
  '-': 'a BarkML comment starts with #, and an array stands in brackets',
};

export function notAKey(scanner: Scanner, opener: number): ConfigError {
  const { text, offset } = scanner;
  const character = text.charAt(offset);
  if (character === '}' && opener === NO_OPENER) return scanner.error('this "}" closes nothing');
  if (character === '$' && opener !== NO_OPENER) {
    return scanner.error('a control cannot stand here', offset, { hint: 'to begin a key with $, put it in quotes' });
  }
  let hint = KEY_HINTS[character];
  if (/^\d[:%]$/.test(text.charAt(offset - 1) + character)) hint = 'put text in quotes';
  else if (/[\w\x80-\uffff]/.test(character)) hint = 'a bare key starts with an ASCII letter: put any other in quotes';
  return misfit(scanner, 'expected a key', hint);
}

/** The error for what stands at the cursor, after a key and perhaps labels. */
export function notABlock(scanner: Scanner): ConfigError {
  const character = scanner.text.charAt(scanner.offset);
  let hint = `${ASSIGNMENT_HINT}; text in a block's head stands in quotes, as in server "web" { … }`;
  if (character === '.') hint = 'a dot nests nothing: write a block, or put the key in quotes';
  else if (character === '=') hint = 'only a type hint stands between a key and its =, as in port: int = 8080';
  else if (character > '\x7f') hint = 'a bare key holds ASCII letters, digits, _ and -: put any other in quotes';
  return misfit(scanner, `expected "=" after a key, or the "{" of a block`, hint);
}
