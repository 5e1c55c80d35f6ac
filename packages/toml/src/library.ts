import type { Scanner } from '@polyconf/core';
import { booleanHint } from '@polyconf/core/internal';
import { type AST, ParseError, parseTOML } from 'toml-eslint-parser';

export type Statement = AST.TOMLKeyValue | AST.TOMLTable;

/** Has the library read one statement, whose offset 0 is `base` in the scanner's text. */
export function parseStatement(scanner: Scanner, text: string, base: number): Statement | undefined {
  try {
    // The library leaves a lone zero out of its range if nothing follows it.
    const padded = text.endsWith('0') ? `${text} ` : text;
    const { body, comments } = parseTOML(padded, { tomlVersion: scanner.strict ? '1.0' : '1.1' });
    for (const { range } of comments) {
      // The library lets half a surrogate pair through under TOML 1.0 alone.
      const half = text.slice(...range).search(/\p{Cs}/u);
      if (half !== -1) throw scanner.error('this character is not allowed', base + range[0] + half);
      scanner.offset = base + range[1];
      scanner.comment(base + range[0]);
    }
    return body[0].body[0];
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // A fault at the end of the statement belongs on its last line.
    const start = base + Math.min(error.index, text.trimEnd().length);
    const { message } = error;
    if (message.startsWith('Defining a key'))
      throw scanner.error('this key is defined twice', start, { code: 'duplicate-key' });
    throw scanner.error(reasonFor(message), start, { hint: habitAt(scanner.text, start) ?? HINTS[message] });
  }
}

const HINTS: Readonly<Record<string, string>> = {
  'Invalid character in escape sequence': 'write \\\\ for a backslash, or use single quotes',
  'Unexpected character': 'if it is text, put it in quotes',
  'Leading zeros are not allowed': 'remove them, write 0o for an octal number, or put text in quotes',
};

/** The hint for what another language would take at `offset`. */
function habitAt(text: string, offset: number): string | undefined {
  const word = wordAt(text, offset);
  if (/^(?:null|nil|none)$/i.test(word)) return 'TOML has no null: leave the pair out';
  const before = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  if (text[offset] === ':' && !before.includes('='))
    return 'TOML puts = between a key and its value, as in port = 8080';
  const isComment =
    /^(?:\/[/*]|;)/.test(text.slice(offset, offset + 2)) && /(?:^|[^=\s]\s)\s*$/.test(before.slice(-80));
  return isComment ? 'a TOML comment starts with #' : booleanHint(word);
}

/** The whole value in or after which `offset` lies, if that is one short word. */
function wordAt(text: string, offset: number): string {
  const [, head] = /[=[,]\s*([a-z]{0,5})$/i.exec(text.slice(Math.max(0, offset - 80), offset)) ?? [];
  const [tail] = /^[a-z]{0,5}(?=[ \t]*(?:[,\]}#\r\n]|$))/i.exec(text.slice(offset, offset + 80)) ?? [];
  return head === undefined || tail === undefined ? '' : head + tail;
}

function reasonFor(message: string): string {
  // Only these messages quote the text.
  if (message.startsWith('Invalid code point')) return 'this character is not allowed';
  if (message === 'Unterminated table-key') return 'this header lacks its closing bracket';
  if (message === 'Must be a newline') return 'expected the end of the line';
  if (message === 'Unspecified values are invalid') return 'expected a value';
  return message.charAt(0).toLowerCase() + message.slice(1);
}
