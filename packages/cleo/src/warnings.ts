// Almost any word is a valid key in CLEO, so another language's punctuation silently becomes a part of the key.
import { charClass, type Entry, type Scanner } from '@polyconf/core';
import { isIn } from '#char';
import { COMMENT_HINT, NO_SEPARATOR, STAR } from './mistakes';

const ODD_START = /* @__PURE__ */ charClass(/[-/;['\x80-\uffff]/);
const ODD_END = /* @__PURE__ */ charClass(/[:=\x80-\uffff]/);

const MISTAKES: readonly (readonly [key: RegExp, reason: string, hint: string])[] = [
  [/^(?:(?:\/\/|;)[\w-]*|--)$/, 'this starts no comment: it is a key', COMMENT_HINT],
  [/^[\u200b\u2060]|[\u200b\u2060]$/, 'an invisible character is part of this key', 'type the key anew'],
  [/^[•–]$/, 'this bullet is a key, and makes no list', STAR],
  // `C:` is a drive, and a key with slashes or more colons is an address. Neither gets a warning.
  [/^(?![A-Z]:$)[\w$@\x80-\uffff][^:=/]*:$/, 'the colon is part of this key', NO_SEPARATOR],
  [/^[\w$@\x80-\uffff][^=/<>!]*=$/, 'the equals sign is part of this key', NO_SEPARATOR],
  [/^\[[\w.-]+\]$/, 'the brackets are part of this key', 'CLEO has no sections: write the key alone'],
  [/^'[\w.-]+'$/, 'the quotes are part of this key', 'a CLEO key has no quotes'],
];

/** Warns about punctuation in the key that runs from `start` to the cursor. */
export function warnAboutKey(scanner: Scanner, key: string, start: number): void {
  if (!isIn(ODD_END, key.charCodeAt(key.length - 1)) && !isIn(ODD_START, key.charCodeAt(0))) return;
  const mistake = MISTAKES.find(([pattern]) => pattern.test(key));
  if (mistake) scanner.warn(mistake[1], start, { end: scanner.offset, hint: mistake[2] });
}

/** Warns if a block's only key is `-`. A second dash is a duplicate key, and beside other keys it may be intended. */
export function warnAboutLoneDash(scanner: Scanner, { key, keyStart }: Entry): void {
  if (key === '-') scanner.warn('this dash is a key, and makes no list', keyStart, { hint: STAR });
}
