// Builds Yumly's syntax errors, each with a hint at what the author probably meant.
import type { ConfigError, Scanner } from '@polyconf/core';
import { booleanHint, missingCloser, missingOpener, missingValueAtLineEnd, NO_OPENER } from '@polyconf/core/internal';
import { BRACKETS, COMMENT_HINT, expected, unexpected } from './lexical';

const BLOCK_HINT = 'an object is a block, with its name in parentheses: (server) { port = 80 }';
const NAME_HINT =
  'a name has no quotes, is not true or false, contains only ASCII letters, digits and _ . / -, and does not start with a digit';
const TYPE_HINT = 'a type hint goes after a semicolon and before the =, as in port ;int = 80';
const TAG_HINT = 'a tag is allowed only before an object in an array, as in [<job> { name = "a" }]';
const LOOKAHEAD_LENGTH = 80;

function ahead({ text }: Scanner, start: number): string {
  return text.slice(start, start + LOOKAHEAD_LENGTH);
}

/** The error for the bracket at `opener`, if it is never closed and that explains the error at `start`. */
export function unclosedBracket(
  scanner: Scanner,
  opener: number,
  start: number = scanner.offset,
): ConfigError | undefined {
  return missingCloser(scanner, BRACKETS, opener, start);
}

/** The hint for `rest`, if it begins with `<`. */
function angleHint(rest: string): string | undefined {
  if (rest.startsWith('<;')) return 'this <; closes nothing: a comment opens with ;>, and comments do not nest';
  return rest.startsWith('<') ? TAG_HINT : undefined;
}

/**
 * The error for a symbol such as `@NAME` at `start`, if there is one. One of Yumly's own samples uses symbols, but its
 * grammar has none.
 */
function symbolError(scanner: Scanner, start: number): ConfigError | undefined {
  if (!/^(?:[@*][A-Za-z_]|!["'])/.test(ahead(scanner, start))) return undefined;
  const hint = 'write the value itself, or a variable as in $["NAME"]';
  return scanner.error('symbols, as in @NAME, *NAME and !"#{NAME}", are not read', start, { hint });
}

/** The error for `word` at `start`, where a value was expected. The word may be empty. */
export function notAValue(scanner: Scanner, word: string, start: number, opener: number): ConfigError {
  const rest = ahead(scanner, start);
  const leavesArray = scanner.text[opener] === '[' && /^(?:[(}]|[\w./-]+[ \t]*(?:=|;\w))/.test(rest);
  const unclosed = leavesArray && unclosedBracket(scanner, opener, start);
  if (unclosed) return unclosed;
  const valueHint = 'add the value after the =, and put text in quotes';
  const missing = scanner.text[opener] !== '[' && missingValueAtLineEnd(scanner, BRACKETS, valueHint, start);
  if (missing) return missing;
  let hint = word || rest > '\x7f' ? (booleanHint(word) ?? 'put text in quotes') : angleHint(rest);
  if (/^(?:true|false)\/\//.test(word)) hint = COMMENT_HINT;
  else if (/^(?:null|nil|none)$/i.test(word)) hint = 'Yumly has no null: leave the key out';
  else if (/^\.\d/.test(word)) hint = 'a float needs a digit before its point';
  else if (/^[\w./-]+[ \t]+(?:= |;\w)/.test(rest))
    hint = 'this looks like a key: a value or a "]" is missing before it';
  else if (rest[0] === '{') hint = BLOCK_HINT;
  else if (rest[0] === '(') hint = 'a list or tuple goes in square brackets, and a block has no = before it';
  return symbolError(scanner, start) ?? unexpected(scanner, 'expected a value', hint, start);
}

const NAME_HINTS: Readonly<Record<string, string>> = {
  '[': `${BLOCK_HINT}; a schema goes at the root, as in [job] { name ;string }`,
  '{': BLOCK_HINT,
  '}': 'remove this brace, or open a block before it',
  ',': 'remove this comma',
  ';': COMMENT_HINT,
  '-': `${COMMENT_HINT}, and a list in brackets`,
};

export function notAName(scanner: Scanner, opener: number = NO_OPENER): ConfigError {
  const rest = ahead(scanner, scanner.offset);
  const unclosed = /^[[\]{<]/.test(rest) && unclosedBracket(scanner, opener);
  if (unclosed) return unclosed;
  const unopened = rest[0] === '}' && opener === NO_OPENER && missingOpener(scanner, BRACKETS);
  if (unopened) return unopened;
  const hint = /^["'\w\x80-\uffff]/.test(rest) ? NAME_HINT : (NAME_HINTS[rest.charAt(0)] ?? angleHint(rest));
  if (scanner.text[opener] === '(') return expected(scanner, 'a name', hint);
  return symbolError(scanner, scanner.offset) ?? unexpected(scanner, 'expected a name', hint);
}

export function notAnAssignment(scanner: Scanner): ConfigError {
  const rest = ahead(scanner, scanner.offset);
  let hint = angleHint(rest) ?? 'Yumly puts = between a key and its value, as in port = 8080';
  if (/^(?::[ \t]*)?\{/.test(rest)) hint = BLOCK_HINT;
  else if (/^:[ \t]*[\w[\]]+[ \t]*=/.test(rest)) hint = TYPE_HINT;
  else if (rest > '\x7f') hint = NAME_HINT;
  return expected(scanner, '"=" after the key', hint);
}

export function notASeparator(scanner: Scanner): ConfigError {
  const { text, offset } = scanner;
  const rest = ahead(scanner, offset);
  let hint = angleHint(rest);
  if (/^;[ \t]*(?:string|int|float|bool|env|tuple|list)\b/i.test(rest)) hint = TYPE_HINT;
  else if (rest[0] === ';') hint = `a pair does not end with a semicolon, and ${COMMENT_HINT}`;
  else if (rest.startsWith('--')) hint = COMMENT_HINT;
  else if (/^\d[:%]/.test(text.charAt(offset - 1) + rest)) hint = 'put text in quotes';
  else if (text.startsWith("'''", offset - 2)) hint = 'only """ opens a string that spans lines';
  else if (/^["'][\w"']/.test(text.charAt(offset - 1) + rest))
    hint = 'write a backslash before a quote inside a string';
  return unexpected(scanner, 'expected a comma or a line break', hint);
}
