// Works out what a writer meant, once the parser has met something that does not fit.
import type { ConfigError, Scanner } from '@polyconf/core';
import { NO_OPENER } from '@polyconf/core/internal';
import { unexpected } from './lexical';

export const ASSIGNMENT_HINT = 'BarkML puts = between a key and its value, as in port = 8080';
const ESCAPE_HINT = 'BarkML has no escapes: to hold one kind of quote, use the other around it';

function followsEscapedQuote({ text }: Scanner, offset: number): boolean {
  return /\\["'][^"'\n]*$/.test(text.slice(Math.max(0, offset - 80), offset));
}

/** The error for `word`, which may be empty, at `start`, where a value belongs. */
export function notAValue(scanner: Scanner, word: string, start: number): ConfigError {
  const ahead = scanner.text.slice(start, start + 2);
  let hint = word ? 'put text in quotes' : undefined;
  if (followsEscapedQuote(scanner, start)) hint = ESCAPE_HINT;
  else if (/^[mb]"/.test(ahead)) hint = "bytes and macro strings stand in single quotes, as in m'{db.host}'";
  else if (/^\.\d/.test(ahead)) hint = 'a float has digits on both sides of its point, as in 0.5';
  else if (/^(?:true|yes|on|false|no|off|null|nil|none)$/i.test(word)) {
    hint = 'a keyword is written in lower case, Capitalised or in UPPER CASE';
  }
  return unexpected(scanner, 'expected a value', hint, start);
}

const KEY_HINTS: Readonly<Record<string, string>> = {
  ',': 'no comma stands between statements',
  '[': 'a section stands only at the root: here, write a block, as in name { … }',
  '{': 'a block starts with its name; the document itself stands in no braces',
};

export function notAKey(scanner: Scanner, opener: number): ConfigError {
  const character = scanner.text.charAt(scanner.offset);
  if (character === '}' && opener === NO_OPENER) return scanner.error('this "}" closes nothing');
  const isWord = /[\w\x80-\uffff]/.test(character);
  const hint = isWord ? 'a bare key starts with an ASCII letter: put any other in quotes' : KEY_HINTS[character];
  return unexpected(scanner, 'expected a key', hint);
}

/** The error for what stands at the cursor, after a key and perhaps labels. */
export function notABlock(scanner: Scanner): ConfigError {
  const { text, offset } = scanner;
  let hint = `${ASSIGNMENT_HINT}; text in a block's head stands in quotes, as in server "web" { … }`;
  if (followsEscapedQuote(scanner, offset)) hint = ESCAPE_HINT;
  else if (text[offset] === '.') hint = 'a dot nests nothing: write a block, or put the key in quotes';
  else if (text[offset] === '=') hint = 'only a type hint stands between a key and its =, as in port: int = 8080';
  return unexpected(scanner, `expected "=" after a key, or the "{" of a block`, hint);
}
