/**
 * Makes a pattern for a string in which a backslash escapes the next character. A string that is never closed matches
 * to the end of its line, or to the end of the text if it `spansLines`. Triple quotes may have two more quotes before
 * the closing ones.
 *
 * The usual `"(?:[^"\\]|\\.)*"` is not safe on long input. It overflows the regex engine's stack after a few million
 * repetitions, and it takes quadratic time on an unclosed `"\"\"\"`. This pattern looks for the first quote that
 * follows an even number of backslashes instead.
 */
export function escapedString(quote: string, spansLines: boolean = quote.length > 1): RegExp {
  const character = spansLines ? '[\\s\\S]' : '[^\\n]';
  const closer = quote.length > 1 ? `${quote}{1,3}` : quote;
  return new RegExp(String.raw`${quote}${character}*?(?:(?<!\\)(?:\\\\)*${closer}|(?!${character}))`);
}
