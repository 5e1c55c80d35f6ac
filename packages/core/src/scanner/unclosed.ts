// A missing closer shows only further down, as some other fault. These find the opener that is to blame.

import { lineStartAt } from '../ast/source';
import type { ConfigError } from '../errors/config-error';
import type { Scanner, TextScanner } from './scanner';

/** How far along a line to count quotes or indentation. */
const MAX_LINE_LENGTH = 2000;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/**
 * Looks at a string that spans lines, from `opener` to the cursor. If its closing `quote` seems to open another
 * string, it takes the blame for any syntax error that follows.
 */
export function checkRunawayString(scanner: Scanner, opener: number, quote: string, specCode?: string): void {
  const { text, offset: end } = scanner;
  const content = text.slice(opener + quote.length, end - quote.length);
  const lastLine = content.slice(content.lastIndexOf('\n') + 1);
  if (lastLine.length === content.length || !/(?:^|[\s=:,([{])$/.test(lastLine.slice(-1))) return;
  const [rest = ''] = text.slice(end, end + MAX_LINE_LENGTH).split('\n', 1);
  const hasPartner = rest.replace(/\\./g, '').split(quote).length % 2 === 0;
  const opensBlock = quote.length > 1 && /[\w"'`] ?[=:] ?$/.test(lastLine.slice(-4)) && rest.trim() === '';
  const opensText = hasPartner ? lastLine.trim() !== '' || /^\S/.test(rest) : /^\w/.test(rest) && !rest.includes(quote);
  if (!opensBlock && !opensText) return;
  const { line } = scanner.source.position(end - 1);
  (scanner as TextScanner).noteLikelyCause({
    reason: 'this string is never closed',
    start: opener,
    hint: `add the closing ${quote}: without it the string runs on to the ${quote} on line ${line}`,
    specCode,
  });
}

/** What pairing brackets needs to know of a language. */
export interface BracketSyntax {
  /** Matches a string or a comment, in which brackets do not count. */
  readonly stringOrComment: RegExp;
  /** What messages call the container that a bracket opens. By default, the bracket in quotes. */
  readonly names?: Readonly<Record<string, string>>;
  readonly specCodes?: Readonly<Record<string, string>>;
}

/**
 * The error for the bracket at `opener`, if it has no partner and so explains the fault that the parser met at `fault`.
 * On the opener's own line, what the parser expected says it as well.
 */
export function missingCloser(
  scanner: Scanner,
  syntax: BracketSyntax,
  opener: number,
  errorOffset: number = scanner.offset,
): ConfigError | undefined {
  const { text, source } = scanner;
  const { line } = source.position(errorOffset);
  if (opener < 0 || source.position(opener).line === line) return undefined;
  const { isUnclosed, innerError } = matchBrackets(scanner, syntax, opener);
  if (!isUnclosed) return undefined;
  const bracket = text.charAt(opener);
  const hint = `add the closing ${closerName(syntax, bracket)}: it is still open on line ${line}`;
  return innerError?.() ?? neverClosed(scanner, syntax, opener, hint);
}

/** The error for a text that ends inside the bracket at `opener`, or inside one whose closer that bracket lacks. */
export function endsInsideBracket(scanner: Scanner, syntax: BracketSyntax, opener: number): ConfigError {
  const bracket = scanner.text.charAt(opener);
  return (
    matchBrackets(scanner, syntax, opener).innerError?.() ??
    scanner.unclosed(nameOf(syntax, bracket), opener, closerName(syntax, bracket), syntax.specCodes?.[bracket])
  );
}

interface BracketMatch {
  readonly isUnclosed: boolean;
  /** Blames a bracket within, which by the indentation has taken the closer of one around it. */
  readonly innerError?: () => ConfigError;
}

function matchBrackets(scanner: Scanner, syntax: BracketSyntax, opener: number): BracketMatch {
  const { text, source } = scanner;
  const bracket = text.charAt(opener);
  const open: number[] = [];
  let unclosedCount = 0;
  let isClosed: boolean | undefined;
  let innerError: BracketMatch['innerError'];
  for (const { 0: mark, index } of text.matchAll(new RegExp(`${syntax.stringOrComment.source}|[()[\\]{}]`, 'g'))) {
    if (mark === bracket) unclosedCount++;
    if (mark === CLOSERS[bracket]) unclosedCount--;
    if (index <= opener || isClosed !== undefined || mark.length > 1) continue;
    if ('([{'.includes(mark)) open.push(index);
    if (!')]}'.includes(mark)) continue;
    const inner = open.pop();
    if (inner === undefined) isClosed = mark === CLOSERS[bracket] && !isOutdented(scanner, index, opener);
    else if (!innerError && text[inner] === bracket && isOutdented(scanner, index, inner)) {
      const hint = `add the closing ${closerName(syntax, bracket)}: by its indentation, the one on line ${source.position(index).line} belongs to another`;
      innerError = (): ConfigError => neverClosed(scanner, syntax, inner, hint);
    }
  }
  return { isUnclosed: !isClosed && unclosedCount > 0, innerError };
}

/** Whether `closer` begins its line, further left than the line of `opener` begins. */
function isOutdented({ text, source }: Scanner, closer: number, opener: number): boolean {
  let lineStart = closer;
  while (text[lineStart - 1] === ' ' || text[lineStart - 1] === '\t') lineStart--;
  if (text[lineStart - 1] !== '\n') return false;
  const openerLine = lineStartAt(source, opener);
  return text.slice(openerLine, openerLine + closer - lineStart + 1).trim() === '';
}

function neverClosed(scanner: Scanner, syntax: BracketSyntax, opener: number, hint: string): ConfigError {
  const bracket = scanner.text.charAt(opener);
  const details = { hint, specCode: syntax.specCodes?.[bracket] };
  return scanner.error(`this ${nameOf(syntax, bracket)} is never closed`, opener, details);
}

function nameOf({ names }: BracketSyntax, bracket: string): string {
  return names?.[bracket] ?? `"${bracket}"`;
}

function closerName({ names }: BracketSyntax, bracket: string): string {
  return names ? `${CLOSERS[bracket]}` : `"${CLOSERS[bracket]}"`;
}
