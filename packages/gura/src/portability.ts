// The values that the official Gura parsers reject or misread however they are written. They implement Gura 1.0.
import type { Node } from '@polyconf/core';
import type { Warn } from '@polyconf/core/internal';
import { BARE_KEY } from './lexical';

/** Warns about each key and number in a tree that an official parser cannot read. */
export function warnAboutValues(node: Node, warn: Warn): void {
  if (node.kind === 'integer' && typeof node.value === 'bigint') {
    warn(node, 'the official Gura parser for JavaScript rounds an integer beyond 53 bits');
  }
  for (const item of node.kind === 'array' ? node.items : []) {
    const first = item.kind === 'object' ? item.entries[0] : undefined;
    if (first && BARE_KEY.test(first.key) && startsLikeValue(first.key)) {
      warn(first, 'the official Gura parsers reject an object in an array whose first key starts like a value');
    }
    warnAboutValues(item, warn);
  }
  for (const entry of node.kind === 'object' ? node.entries : []) {
    if (!BARE_KEY.test(entry.key)) warn(entry, 'the official Gura parsers reject a key that needs backticks');
    if (entry.key in Object.prototype) {
      warn(entry, 'the official Gura parser for JavaScript rejects a key that every object inherits');
    }
    warnAboutValues(entry.value, warn);
  }
}

/**
 * The parsers try an array item as a keyword or a number first, and do not check where the word ends. For a number they
 * take every character that some number can have, so `infra` is `inf` followed by `ra`, while `info` is no number.
 */
function startsLikeValue(key: string): boolean {
  const number = key.replace(/[^\dA-Fa-fxoin_].*/, '').replaceAll('_', '');
  return /^(?:null|true|false|empty)/.test(key) || /^\d|(?:inf|nan)$/.test(number);
}
