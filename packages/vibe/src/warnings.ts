// Another language's punctuation forms valid words in VIBE, so these mistakes load. They get a warning.
import { charClass, type Node, type Scalar, type Scanner } from '@polyconf/core';
import { Char, isIn } from '#char';
import { COMMENT_HINT } from './mistakes';

const ODD_START = /* @__PURE__ */ charClass(/[-*/;]/);
const AS_TEXT = 'if it is text, put it in double quotes';

/**
 * Whether an item could be another language's list marker or comment. This quick test lets most arrays skip the checks.
 */
export function mayBeMarker(item: Node, first: number): boolean {
  return isIn(ODD_START, first) && item.kind === 'string';
}

/** Warns about list markers and comments among an array's items, once for each kind. */
export function warnAboutMarkers(scanner: Scanner, items: readonly Node[]): void {
  const written = new Items(scanner.text, items);
  const bullet = items.find((_, index) => written.isBullet(index));
  if (bullet) {
    const name = scanner.text[bullet.start] === '-' ? 'dash' : 'star';
    const hint = `VIBE separates items with white space alone: remove each such ${name}; ${AS_TEXT}`;
    scanner.warn(`this ${name} is an item of the array`, bullet.start, { hint });
  }
  const comment = items.find((_, index) => written.isComment(index));
  if (comment) {
    const details = { end: comment.end, hint: `${COMMENT_HINT}; ${AS_TEXT}` };
    scanner.warn('this starts no comment: it and the words after it are items', comment.start, details);
  }
}

/** Warns about an array whose only item is a word with commas. */
export function warnAboutCommas(scanner: Scanner, { start, end }: Node): void {
  if (!/^[^"=,]+,[^=]+$/.test(scanner.text.slice(start, end))) return;
  const hint = `VIBE separates items with white space alone; ${AS_TEXT}`;
  scanner.warn('commas do not separate items, so this array has one', start, { end, hint });
}

/** Warns about an unquoted word that is read as text, but was probably meant as something else. */
export function warnAboutWord(scanner: Scanner, { value, start, end }: Scalar<'string'>): void {
  if (value === 'False' || value === 'FALSE') {
    const hint = `for a boolean, write false; ${AS_TEXT}`;
    scanner.warn('this is text, which JavaScript takes for true', start, { end, hint });
  } else if (value.charCodeAt(value.length - 1) === Char.Semicolon && /^[^;=&]+;$/.test(value)) {
    const hint = 'remove it: a line break ends an entry. If it belongs there, put the text in double quotes';
    scanner.warn('this semicolon is part of the value', end - 1, { hint });
  }
}

/** An array's items as they were written. */
class Items {
  private readonly text: string;
  private readonly items: readonly Node[];
  private readonly lastBlockEnd: number;

  constructor(text: string, items: readonly Node[]) {
    this.text = text;
    this.items = items;
    this.lastBlockEnd = items.findLastIndex((_, index) => /^[^/"]*\*\/$/.test(this.word(index)));
  }

  isBullet(index: number): boolean {
    const word = this.word(index);
    if ((word !== '-' && word !== '*') || this.word(index + 1) === word || !this.sharesLine(index + 1)) return false;
    // Before several items a star is more likely a wildcard, as in a crontab line.
    if (word === '*') return this.beginsLine(index) && !this.sharesLine(index + 2);
    const isFirstOfInline = index === 0 && this.word(2) === '-' && this.items.length % 2 === 0;
    return isFirstOfInline || this.beginsLine(index);
  }

  isComment(index: number): boolean {
    const word = this.word(index);
    if (word.startsWith('/*')) return this.lastBlockEnd > index || /^\/\*[^/]+\*\/$/.test(word);
    if (/^(?:\/\/+|;+)$/.test(word))
      return this.sharesLine(index + 1) && /^["\w\x80-\uffff]/.test(this.word(index + 1));
    // Next to other paths, `//name` is a path and not a comment.
    const neighbour = this.word(index - 1) || this.word(index + 1);
    return /^\/\/[\w-]+$/.test(word) && neighbour !== '' && !/[/:]/.test(neighbour);
  }

  private word(index: number): string {
    const item = this.items[index];
    return item ? this.text.slice(item.start, item.end) : '';
  }

  private sharesLine(index: number): boolean {
    return index < this.items.length && !this.beginsLine(index);
  }

  private beginsLine(index: number): boolean {
    let offset = (this.items[index] as Node).start;
    while (this.text[offset - 1] === ' ' || this.text[offset - 1] === '\t') offset--;
    return this.text[offset - 1] === '\n';
  }
}
