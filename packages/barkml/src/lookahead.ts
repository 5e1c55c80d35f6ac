// Looks ahead to decide whether a name begins a statement or a reference. These functions build no nodes and never
// throw, because the same text can be read in two ways: `f"x"` may be a block with a label, or an f-string.
import type { Scanner } from '@polyconf/core';
import { TRIPLE } from './escapes';
import { keywordValue } from './scalars';
import { hasEscapes } from './version';

const GAP = /[ \t\f\r\n]+|#[^\r\n]*|\/\*.*?\*\//sy;
const KEY = /[A-Za-z][\w-]*/y;
const TOKEN = /(?:[<>=~^]|[<>]=)?[\d+-][\w.+-]*|[mb](?=')|[A-Za-z][\w-]*|![\w-]+|:[A-Za-z][\w/-]*|./sy;

/** Where the first token at or after `offset` starts. */
export function tokenStart(text: string, offset: number): number {
  let start = offset;
  for (GAP.lastIndex = offset; GAP.test(text); ) start = GAP.lastIndex;
  return start;
}

/** Whether `=` or `:` follows the key that ends at `keyEnd`. */
export function continuesAssignment({ text }: Scanner, keyEnd: number): boolean {
  const next = text[tokenStart(text, keyEnd)];
  return next === '=' || next === ':';
}

/** Whether the key that ends at `keyEnd` is followed by valid block labels and then a `{`. */
export function continuesHead(scanner: Scanner, keyEnd: number): boolean {
  const { text } = scanner;
  const open: string[] = [];
  for (let offset = tokenStart(text, keyEnd); offset < text.length; offset = tokenStart(text, offset)) {
    TOKEN.lastIndex = offset;
    const token = TOKEN.exec(text)?.[0] as string;
    offset = token === '"' || token === "'" ? stringEnd(scanner, offset) : offset + token.length;
    if (token === '{' && open.length === 0) return true;
    if (token === '[' || token === '{') open.push(token);
    else if (
      token === ']' || token === '}' ? !open.pop() : open.at(-1) !== '{' && !isAllowedInHead(scanner, token, offset)
    ) {
      return false;
    }
  }
  return false;
}

/** Whether the token after the reference that ends at `end` is one that may follow a value. */
export function mayFollowValue(scanner: Scanner, end: number, isInArray: boolean): boolean {
  const { text } = scanner;
  const start = tokenStart(text, end);
  const ahead = text.slice(start, start + 2);
  if (/^(?:[,\]}]|$)/.test(ahead)) return true;
  if (start === end) return false;
  if (isInArray) return !/^(?:=\D|:[^A-Za-z])/.test(ahead);
  if (/^[=:{]/.test(ahead)) return false;
  if (/^[[!$;/]/.test(ahead) || /[\r\n]/.test(text.slice(end, start))) return true;
  KEY.lastIndex = start;
  const keyEnd = /^["']/.test(ahead) ? stringEnd(scanner, start) : KEY.test(text) && KEY.lastIndex;
  return keyEnd !== false && (continuesAssignment(scanner, keyEnd) || continuesHead(scanner, keyEnd));
}

function isAllowedInHead(scanner: Scanner, token: string, end: number): boolean {
  if (!/^[A-Za-z]/.test(token)) return token.length > 1 || /[\d"',]/.test(token);
  return (token === 'b' && scanner.text[end] === "'") || keywordValue(scanner, token) !== undefined;
}

function stringEnd(scanner: Scanner, opener: number): number {
  const { text } = scanner;
  const quote = text.startsWith(TRIPLE, opener) ? TRIPLE : text.charAt(opener);
  const escapes = quote === TRIPLE || hasEscapes(scanner);
  let offset = opener + quote.length;
  while (offset < text.length && !text.startsWith(quote, offset)) offset += escapes && text[offset] === '\\' ? 2 : 1;
  return offset + quote.length;
}
