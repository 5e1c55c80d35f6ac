// Builds CLEO's syntax errors, each with a hint at what the author probably meant.

import { ConfigError, type Entry, type Node, type Scanner } from '@polyconf/core';
import { booleanHint, lineStartAt } from '@polyconf/core/internal';
import { Char } from '#char';
import { rejectLoneCarriageReturn, WORD } from './lexical';

export const NO_SEPARATOR = 'CLEO puts only a space between a key and its value, as in Port 80';
export const COMMENT_HINT = 'a CLEO comment starts with #, after a space';
const COMMENT_FOR_VALUE =
  'a # after a space starts a comment: put text in double quotes, or the comment on its own line';
const NO_COMMAS = 'CLEO has no commas: write one entry or * item per line';
const NO_SEMICOLONS = 'remove the semicolon: a line break ends an entry';
export const STAR = 'a CLEO item starts with *';
const OBJECT_ITEM = 'for an item with keys, put * alone on its line and indent the keys below it';
const QUOTE_HINT = 'put text in double quotes';
const CHUNKS = 'write each line of the text below its key, after a "';
const FOREIGN_COMMENT = /^(?:\/[/*]|;|--)/;

const WORD_HINTS: readonly (readonly [RegExp, string])[] = [
  [/^[=:]/, NO_SEPARATOR],
  [/^(?:[\d.+-]+|true|false|[$/][^,]+),$/, NO_COMMAS],
  [/^(?:[\d.+-]+|true|false|\$\w+);$/, NO_SEMICOLONS],
  [/^(?:[\d.+-]+|true|false|\$\w+)#/, COMMENT_HINT],
  [/^[|>][+-]?$/, CHUNKS],
  [/^\/\//, `${COMMENT_HINT}; ${QUOTE_HINT}`],
  [/^\//, `a reference is written as in /Server/Port; put a file path in double quotes`],
  [/^\$/, 'a variable is written $NAME, without braces, and is the whole value'],
  [/^\[/, 'CLEO has no brackets: write each item on a line of its own below the key, after a *'],
  [/^\{/, 'CLEO has no braces: indent nested keys by four spaces'],
  [/^'/, 'a CLEO string needs double quotes'],
  [/^(?:null|nil|none)$/i, 'CLEO has no null: leave the key out'],
  [/^[+-]?0\d+$/, 'remove the leading zeros, or put the text in double quotes'],
  [/^[+-]?\d+e[+-]?\d+$/i, 'a float needs its point, as in 1.0e3'],
];

/** The error for the word from `start` to the cursor, where a value was expected. */
export function notAValue(scanner: Scanner, word: string, start: number): ConfigError {
  const { text, offset: end } = scanner;
  const head = text.slice(lineStartAt(scanner.source, start), start).trim();
  const isKeyed = head === '*' && /^[ \t]+[^\s#]/.test(text.slice(end, end + 80));
  let hint =
    WORD_HINTS.find(([pattern]) => pattern.test(word))?.[1] ??
    (isKeyed ? OBJECT_ITEM : (booleanHint(word) ?? QUOTE_HINT));
  if (FOREIGN_COMMENT.test(head)) hint = COMMENT_HINT;
  else if (/=|:./.test(head)) hint = NO_SEPARATOR;
  else if (head === '-') hint = STAR;
  const reason = /^[+-]?\.?\d/.test(word) ? 'this is not a valid number' : 'expected a value';
  return scanner.error(reason, start, { end, hint });
}

export function textAfterValue(scanner: Scanner, value: Node): ConfigError {
  rejectLoneCarriageReturn(scanner);
  const { text, offset: start } = scanner;
  const code = scanner.peek();
  let hint = 'write one value per line';
  if (value.kind === 'string' && value.value.endsWith('\\')) {
    hint = 'CLEO has no escapes: write text with quotes on the line below its key, after a "';
  } else if (text.startsWith('"""', value.start)) hint = CHUNKS;
  else if (code === Char.Comma) hint = NO_COMMAS;
  else if (code === Char.Semicolon && start === value.end) hint = NO_SEMICOLONS;
  else if (code === Char.Hash || FOREIGN_COMMENT.test(text.slice(start, start + 2))) hint = COMMENT_HINT;
  else if (value.kind === 'reference') hint = `${hint}, and a file path in double quotes`;
  else if (value.kind === 'integer' || value.kind === 'float') hint = `${hint}, and text with spaces in double quotes`;
  scanner.skip(WORD);
  return scanner.error('expected the end of the line', start, { end: scanner.offset, hint });
}

/** `-` is a valid key, so a list written with dashes fails only at its second item, as a duplicate. */
export function dashedList(scanner: Scanner, error: unknown): ConfigError | undefined {
  if (!(error instanceof ConfigError) || error.code !== 'duplicate-key') return undefined;
  if (scanner.text.slice(error.offset, scanner.offset) !== '-') return undefined;
  return scanner.error(error.reason, error.offset, { code: error.code, hint: STAR });
}

/** The error for a line that needs a value or children, and has neither. */
export function missingValue(scanner: Scanner, start: number, end: number, hasComment: boolean): ConfigError {
  const head = scanner.text.slice(start, end);
  let hint = 'give it a value, or indent its children below it';
  if (FOREIGN_COMMENT.test(head) && head !== '---') hint = COMMENT_HINT;
  else if (/[=:]/.test(head)) hint = NO_SEPARATOR;
  else if (/^\*./.test(head)) hint = 'put a space after the * of an item';
  else if (/^[[\]{}]/.test(head)) hint = 'CLEO has no brackets or braces: indent nested lines by four spaces';
  else if (hasComment) hint = COMMENT_FOR_VALUE;
  return scanner.error('this line has no value', start, { end, hint });
}

/** The error for the line whose first token is at `start`. It has `indent` spaces, and the line after it has `expected`. */
export function indentedTooFar(scanner: Scanner, start: number, indent: number, expected: number): ConfigError {
  const hint = `indent it by ${expected} spaces, like the next line at its level`;
  return scanner.error('this line is indented too far', start - indent, { code: 'indentation', end: start, hint });
}

export function isChildless({ value }: Entry): boolean {
  return value.start === value.end;
}

/**
 * Call this when an item or a line of text follows keys at the same level. It throws if the last key is the mistake:
 * the key should be the parent of that line, or it is an item whose `*` is mistyped.
 */
export function rejectKeyAmongOthers(scanner: Scanner, entries: readonly Entry[], nextKind: string): void {
  const last = entries.at(-1) as Entry;
  const isMistypedItem = entries.length === 1 && /^[^\w\x80-\uffff]/.test(last.key);
  if (isMistypedItem)
    throw scanner.error(`expected ${nextKind}, found a key`, last.keyStart, { end: last.keyEnd, hint: STAR });
  if (!isChildless(last)) return;
  const hint = 'indent a list or a text four spaces more than its key';
  throw scanner.error('this key is indented as far as the lines that belong to it', last.keyStart, {
    end: last.keyEnd,
    hint,
  });
}
