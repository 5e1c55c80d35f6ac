// Works out what a writer meant, once the parser has met something that does not fit.
import type { ConfigError, Scanner } from '@polyconf/core';
import { unexpected } from './lexical';

const BLOCK_HINT = 'an object is a block, with its name in parentheses: (server) { port = 80 }';

/** The error for `word`, which may be empty, at `start`, where a value belongs. */
export function notAValue(scanner: Scanner, word: string, start: number): ConfigError {
  let hint = word ? 'put text in quotes' : undefined;
  if (/^(?:true|false)$/i.test(word)) hint = 'booleans are written in lower case';
  else if (/^(?:null|nil|none)$/i.test(word)) hint = 'Yumly has no null: leave the key out';
  else if (/^\.\d/.test(word)) hint = 'a float needs a digit before its point';
  else if (scanner.text[start] === '{') hint = BLOCK_HINT;
  return unexpected(scanner, 'expected a value', hint, start);
}

export function notAName(scanner: Scanner): ConfigError {
  const character = scanner.text.charAt(scanner.offset);
  let hint: string | undefined;
  if (/["'\w\x80-\uffff]/.test(character)) {
    hint =
      'a name has no quotes, is not true or false, and holds ASCII letters, digits and _ . / - with no digit first';
  } else if (character === '[') hint = `${BLOCK_HINT}; schemas are not read`;
  else if (character === '{') hint = BLOCK_HINT;
  else if (character === ',') hint = 'remove this comma';
  return unexpected(scanner, 'expected a name', hint);
}

export function notAnAssignment(scanner: Scanner): ConfigError {
  const hint = scanner.text[scanner.offset] === '{' ? BLOCK_HINT : 'a pair is written as in port = 8080';
  return unexpected(scanner, 'expected "=" after the key', hint);
}

export function notASeparator(scanner: Scanner): ConfigError {
  const hint = scanner.text[scanner.offset] === ';' ? 'a hint stands before the =, as in port ;int = 80' : undefined;
  return unexpected(scanner, 'expected a comma or a line break', hint);
}
