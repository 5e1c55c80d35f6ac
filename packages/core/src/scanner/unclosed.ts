// A bracket without a partner causes some other error further down. These helpers use the indentation to find the
// line where the partner is missing.
import { lineStartAt } from '../ast/source';
import type { ConfigError } from '../errors/config-error';
import { type BracketSyntax, type CodeLine, TextLayout } from './layout';
import type { Scanner } from './scanner';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/**
 * Returns the error for the bracket at `opener`, if it is never closed and so explains the error at `errorOffset`. On
 * the opener's own line it returns `undefined`, because the parser's own message is just as clear there.
 */
export function missingCloser(
  scanner: Scanner,
  syntax: BracketSyntax,
  opener: number,
  errorOffset: number = scanner.offset,
): ConfigError | undefined {
  const { line } = scanner.source.position(errorOffset);
  if (opener < 0 || scanner.source.position(opener).line === line) return undefined;
  const brackets = new Brackets(scanner, syntax);
  const { isUnclosed, inner } = brackets.match(opener);
  if (!isUnclosed) return undefined;
  return brackets.unclosedInner(inner) ?? brackets.neverClosed(opener, `it is still open on line ${line}`);
}

/**
 * Returns the error for a text that ends inside the bracket at `opener`. If the indentation does not show where a
 * closing bracket is missing, the file may have been cut short, and the error is at the opener.
 */
export function endsInsideBracket(scanner: Scanner, syntax: BracketSyntax, opener: number): ConfigError {
  const brackets = new Brackets(scanner, syntax);
  const { name, closer, specCode } = brackets.describe(opener);
  const inner = brackets.unclosedInner(brackets.match(opener).inner);
  if (inner) return inner;
  if (brackets.isFollowedBySibling(opener))
    return brackets.neverClosed(opener, `the lines below are read as a part of this ${name}`);
  return brackets.whereCloserBelongs(opener) ?? scanner.unclosed(name, opener, closer, specCode);
}

/**
 * Returns the error for the closing bracket at `closer`, which closes nothing, if the indentation shows that the
 * mistake is on an earlier line: an opening bracket is missing, or a block was closed too early.
 */
export function missingOpener(
  scanner: Scanner,
  syntax: BracketSyntax,
  closer: number = scanner.offset,
): ConfigError | undefined {
  return new Brackets(scanner, syntax).whereOpenerBelongs(closer);
}

/** Like `missingOpener`, for an error inside the indented lines, before the parser has reached their closing bracket. */
export function missingOpenerAbove(scanner: Scanner, syntax: BracketSyntax): ConfigError | undefined {
  const brackets = new Brackets(scanner, syntax);
  const closer = brackets.extraCloserBelow(scanner.offset);
  return closer === undefined ? undefined : brackets.whereOpenerBelongs(closer);
}

/** An opening bracket, and the closing bracket that the parser pairs it with. */
type Pair = readonly [opener: number, closer: number];

class Brackets {
  private readonly scanner: Scanner;
  private readonly syntax: BracketSyntax;
  private readonly layout: TextLayout;

  constructor(scanner: Scanner, syntax: BracketSyntax) {
    this.scanner = scanner;
    this.syntax = syntax;
    this.layout = new TextLayout(scanner, syntax);
  }

  describe(opener: number): { name: string; closer: string; specCode: string | undefined } {
    const { names, specCodes } = this.syntax;
    const bracket = this.scanner.text.charAt(opener);
    const closer = names ? `${CLOSERS[bracket]}` : `"${CLOSERS[bracket]}"`;
    return { name: names?.[bracket] ?? `"${bracket}"`, closer, specCode: specCodes?.[bracket] };
  }

  /** Pairs up the brackets after `opener`. `inner` is the first pair whose closer is indented for an outer bracket. */
  match(opener: number): { isUnclosed: boolean; inner: Pair | undefined } {
    const { code } = this.layout;
    const bracket = code.charAt(opener);
    const open: number[] = [];
    let unclosedCount = 0;
    let isClosed: boolean | undefined;
    let inner: Pair | undefined;
    for (const { 0: mark, index } of code.matchAll(/[()[\]{}]/g)) {
      if (mark === bracket) unclosedCount++;
      if (mark === CLOSERS[bracket]) unclosedCount--;
      if (index <= opener || isClosed !== undefined) continue;
      if (CLOSERS[mark]) {
        open.push(index);
        continue;
      }
      const partner = open.pop();
      if (partner === undefined) isClosed = mark === CLOSERS[bracket] && !this.isOutdented(index, opener);
      else if (!inner && code[partner] === bracket && this.isOutdented(index, partner)) inner = [partner, index];
    }
    return { isUnclosed: !isClosed && unclosedCount > 0, inner };
  }

  unclosedInner(pair: Pair | undefined): ConfigError | undefined {
    if (!pair) return undefined;
    return this.neverClosed(
      pair[0],
      `by its indentation, the one on line ${this.lineNumber(pair[1])} belongs to another`,
    );
  }

  neverClosed(opener: number, evidence: string): ConfigError {
    const { name, closer, specCode } = this.describe(opener);
    const details = { hint: `add the closing ${closer}: ${evidence}`, specCode };
    return this.whereCloserBelongs(opener) ?? this.scanner.error(`this ${name} is never closed`, opener, details);
  }

  /** Whether the line below `opener` is not indented under it, as in `a: [1,⏎b: 2`. */
  isFollowedBySibling(opener: number): boolean {
    return (this.layout.lineBelow(opener)?.indent ?? Infinity) <= this.layout.lineAt(opener).indent;
  }

  /** Returns an error after the lines that are indented below `opener`, if a less indented line follows them. */
  whereCloserBelongs(opener: number): ConfigError | undefined {
    const { layout } = this;
    const head = layout.lineAt(opener);
    let last = head;
    let next = layout.lineBelow(opener);
    for (; next && next.indent > head.indent; next = layout.lineBelow(next.end)) last = next;
    if (!next || last === head) return undefined;
    const nextCode = layout.code.slice(next.start, next.end);
    const isAligned = next.indent === head.indent;
    if (isAligned && nextCode.startsWith(`${CLOSERS[layout.code.charAt(opener)]}`)) return undefined;
    // A line of punctuation that lines up with the opener, such as `]` for `}`, is a mistyped closing bracket.
    const isMistyped = isAligned && !/\w/.test(nextCode);
    // If the parser failed before it got there, the contents suit that bracket, and the opener is the wrong one.
    if (isMistyped && /^[\]}]/.test(nextCode) && this.scanner.offset < next.start) return undefined;
    const offset = layout.emptyLineBeside(last, 'below') ?? (isMistyped ? next.start : last.end);
    const { name, closer, specCode } = this.describe(opener);
    const reason = `the ${name} on line ${this.lineNumber(opener)} is never closed`;
    return layout.errorAt(offset, reason, { hint: `add the closing ${closer} here`, specCode });
  }

  whereOpenerBelongs(strayCloser: number): ConfigError | undefined {
    const { layout } = this;
    const mark = layout.code.charAt(strayCloser);
    const bracket = mark === '}' ? '{' : '[';
    const partners = this.partnersBefore(strayCloser, bracket);
    for (let closer = strayCloser; ; ) {
      const line = layout.lineAt(closer);
      if (line.start !== closer) {
        const hint = `remove it, or the "${mark}" on line ${this.lineNumber(strayCloser)}`;
        const details = { end: closer + 1, hint };
        return closer === strayCloser
          ? undefined
          : layout.errorAt(closer, `this "${mark}" closes its block too early`, details);
      }
      const { head, first } = this.blockAbove(line);
      if (!first) return undefined;
      // If the block has its opener, an earlier closer has taken it, and that closer is the stray one.
      const opener = head ? head.start + layout.code.slice(head.start, head.end).lastIndexOf(bracket) : -1;
      if (!head || opener !== head.end - 1 || head.indent < line.indent) {
        const offset = layout.emptyLineBeside(first, 'above') ?? head?.end ?? first.start;
        const reason = `the "${mark}" on line ${this.lineNumber(closer)} closes nothing`;
        return layout.errorAt(offset, reason, { hint: `the indented lines need a key and a "${bracket}" here` });
      }
      const earlier = partners.get(opener) ?? closer;
      if (earlier >= closer) return undefined;
      closer = earlier;
    }
  }

  /** Finds the closing bracket below the indented lines around `offset`, if the text has too many of its kind. */
  extraCloserBelow(offset: number): number | undefined {
    const { layout } = this;
    const { indent } = layout.lineAt(offset);
    let line = layout.lineBelow(offset);
    while (line && line.indent >= indent) line = layout.lineBelow(line.end);
    const mark = line && layout.code.charAt(line.start);
    if (mark !== '}' && mark !== ']') return undefined;
    const count = (bracket: string): number => layout.code.split(bracket).length;
    if (!line || count(mark) <= count(mark === '}' ? '{' : '[')) return undefined;
    const { head } = this.blockAbove(line);
    const hasOpener = head?.indent === line.indent && CLOSERS[layout.code.charAt(head.end - 1)] === mark;
    return hasOpener ? undefined : line.start;
  }

  /** Finds the run of more indented lines above `line`. Returns the first of them, and the line above that one. */
  private blockAbove(line: CodeLine): { head: CodeLine | undefined; first: CodeLine | undefined } {
    let first: CodeLine | undefined;
    let head = this.layout.lineAbove(line.start);
    for (; head && head.indent > line.indent; head = this.layout.lineAbove(head.start)) first = head;
    return { head, first };
  }

  /** Maps each opening `bracket` before `end` to its closing bracket. */
  private partnersBefore(end: number, bracket: string): Map<number, number> {
    const partners = new Map<number, number>();
    const open: number[] = [];
    for (const { 0: mark, index } of this.layout.code.slice(0, end).matchAll(/[[\]{}]/g)) {
      if (mark === bracket) open.push(index);
      else if (mark === CLOSERS[bracket]) partners.set(open.pop() ?? -1, index);
    }
    return partners;
  }

  /** Whether `closer` begins its line, and is indented less than the line of `opener`. */
  private isOutdented(closer: number, opener: number): boolean {
    const { text, source } = this.scanner;
    let lineStart = closer;
    while (text[lineStart - 1] === ' ' || text[lineStart - 1] === '\t') lineStart--;
    if (text[lineStart - 1] !== '\n') return false;
    const openerLine = lineStartAt(source, opener);
    return text.slice(openerLine, openerLine + closer - lineStart + 1).trim() === '';
  }

  private lineNumber(offset: number): number {
    return this.scanner.source.position(offset).line;
  }
}
