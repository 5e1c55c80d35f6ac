import type { Scanner, TextScanner } from './scanner';

/** How far along a line to count quotes. */
const MAX_LINE_LENGTH = 2000;

/**
 * Checks the multi-line string from `opener` to the cursor. If its closing `quote` seems to open another string, any
 * later syntax error is reported as this string being unclosed.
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
