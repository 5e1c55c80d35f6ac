// Parses a `.env` file as the `dotenv` package does.

/** One `NAME=value` of the file. */
export interface DotenvEntry {
  readonly name: string;
  readonly text: string;
  /** The value as it is written, with its quotes. */
  readonly raw: string;
  /** The quote around the value, if it has one. */
  readonly quote: string | undefined;
  /** The offset in the file at which the value starts. */
  readonly start: number;
  /** Whether the value is unquoted and ends at a `#` with no space before it, as in `A=b#c`. */
  readonly isCut: boolean;
}

export interface DotenvFile {
  readonly entries: DotenvEntry[];
  /** The offset of each line that is not an entry, a comment or blank. */
  readonly skipped: number[];
}

const BLANKS = /\s*/y;
const REST_OF_LINE = /.*/y;
const HEAD = /(?:export\s+)?([\w.-]+)(?:\s*=|:(?:\r\n|\s))/y;
const BARE_VALUE = /[^#\r\n]*/y;
/** A closing quote must be followed by a comment or the end of the line. */
const TAIL = /[^\S\r\n\u2028\u2029]*(?:#|$)/my;
const QUOTED = /^(['"`])([\s\S]*)\1$/gm;

export function parseDotenv(text: string): DotenvFile {
  const file: DotenvFile = { entries: [], skipped: [] };
  const matchAt = (pattern: RegExp, offset: number): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    return pattern.exec(text);
  };
  const after = (pattern: RegExp, offset: number): number => offset + (matchAt(pattern, offset)?.[0].length ?? 0);

  /**
   * Finds the quote that closes a value. A quote after a backslash can close the value or be part of it, so the last
   * possible one is taken.
   */
  const closingQuote = (opening: number): number | undefined => {
    const quote = text.charAt(opening);
    let closing: number | undefined;
    for (let at = opening; /['"`]/.test(quote) && (at === opening || text[at - 1] === '\\'); ) {
      at = text.indexOf(quote, at + 1);
      if (at === -1) break;
      if (matchAt(TAIL, at + 1)) closing = at;
    }
    return closing;
  };

  for (let offset = after(BLANKS, 0); offset < text.length; offset = after(BLANKS, after(REST_OF_LINE, offset))) {
    const head = matchAt(HEAD, offset);
    if (!head) {
      if (text[offset] !== '#') file.skipped.push(offset);
      continue;
    }
    const from = offset + head[0].length;
    const first = after(BLANKS, from);
    const closing = closingQuote(first);
    offset = closing === undefined ? after(BARE_VALUE, from) : closing + 1;
    const written = text.slice(from, offset);
    const isCut = closing === undefined && text[offset] === '#' && !/\s$/.test(written);
    const raw = written.trim();
    const quote = closing === undefined ? undefined : text[first];
    file.entries.push({
      name: head[1] as string,
      text: unquoted(raw),
      raw,
      quote,
      start: Math.min(first, offset),
      isCut,
    });
  }
  return file;
}

function unquoted(raw: string): string {
  const bare = raw.replace(/\r\n?/g, '\n').replace(QUOTED, '$2');
  return raw.startsWith('"') ? bare.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : bare;
}
