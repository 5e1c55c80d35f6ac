import type { KeyPath } from '../ast/ast';
import { detailsOf, type Source, type Span } from '../ast/source';
import { keysAbove } from '../ast/walk';

export const HIDDEN = '[hidden]';

export const SECRET_KEY =
  /pass(?:word|wd|phrase|(?![a-z]))|pwd|secret|token|(?:api|private|access)[-_. ]?key|credential/i;
const URL_PASSWORD = /(:\\?\/\\?\/[^\s:/]{0,256}:)(?:[^\s"]|"(?![,\]}])){1,2048}(?=@)/g;
/** What is secret under any key: a private key in PEM, and the token of an `Authorization` header. */
const SECRET_TEXTS = [
  /(-----BEGIN [A-Z ]{0,32}PRIVATE KEY[A-Z ]{0,8}-----)[\s\S]*?(?=-----END|$)/g,
  /(\bBearer )[\w.~+/=-]{16,}/g,
];

// Besides what the languages put after a key, these take what gets there by mistake: curly quotes, odd blanks, a comma.
const CLOSER = /["'`)\]\u2019\u201d]?/;
const GAP = /(?:[ \t:=\xa0\u2000-\u200d\u202f\u2060\ufeff]|\r(?!\n))+/;
// A quoted value ends at its quote, perhaps on a later line. Where any other ends is the dialect's business.
const VALUE = /("""[\s\S]*?"""|'''[\s\S]*?'''|(?:"(?:\\[\s\S]|[^"\\])*"|'[^']*')(?![^\s,\]}]| +["{])|[^\n]*)/;

/** How far around a frame to look for the key or URL that makes its text secret. */
const CONTEXT = 16_384;

export type OffsetPair = readonly [start: number, end: number];

export function isSecretPath(path: KeyPath): boolean {
  return path.some(isSecretKey);
}

export function isSecretKey(key: string | number): boolean {
  return SECRET_KEY.test(`${key}`);
}

export function looksSecret(text: string): boolean {
  return SECRET_TEXTS.some((pattern) => text.search(pattern) >= 0);
}

/** Where in a path the first key is that a source's text must hide the value of. Only a look at its name can tell. */
export function firstSecretSegment(path: KeyPath, source: Source): number {
  return path.findIndex((step) => isSecretKey(step) || detailsOf(source).secretKeys?.resemble(`${step}`));
}

/** As in `?user=a&password=b`, a connection string's `User=a;Password=b`, or a command's `--password=b`. */
const PASSWORD_PARAMETER =
  /((?:[?&;] ?|(?<!\S)--)[\w.-]{0,32}?(?:password|passwd|pwd|secret|token|api[-_]?key)=)[^\s&;#"']+/gi;

export function hideUrlPasswords(text: string): string {
  // Taking each word whole keeps this linear, where `URL_PASSWORD` would look ahead from every `://` in it.
  return text
    .replace(PASSWORD_PARAMETER, `$1${HIDDEN}`)
    .replace(/(:\\?\/\\?\/[^\s:/]{0,256}:)(\S+)/g, (whole, lead: string, rest: string) => {
      const end = rest.lastIndexOf('@');
      return end > 0 ? lead + HIDDEN + rest.slice(end) : whole;
    });
}

/**
 * Finds what a fault's frame from `from` to `to` must hide. The text may not parse, so this goes by its look,
 * and by `path`, the keys known to stand above the fault. In doubt it hides too much.
 */
export function secretRanges({ source, start: offset }: Span, [from, to]: OffsetPair, path: KeyPath): OffsetPair[] {
  const { text } = source;
  const base = Math.max(0, from - CONTEXT);
  const context = text.slice(base, to + CONTEXT);
  const afterKey = `[\\w./-]{0,64}(?:${CLOSER.source}(?:${GAP.source}|(?=[{[;]))|, *|(?="[^\\s,\\]}]))`;
  const keys = [SECRET_KEY.source, ...schemaKeysNear(source, [from, to])].join('|');
  const secretEntry = new RegExp(`((?:${keys})${afterKey})${VALUE.source}`, 'gi');
  const matches = [secretEntry, URL_PASSWORD, ...SECRET_TEXTS].flatMap((pattern) => [...context.matchAll(pattern)]);
  const ranges = matches.map(({ index, 0: whole, 1: lead = '' }): OffsetPair => {
    return [base + index + lead.length, base + index + whole.length];
  });
  for (const { start, end } of detailsOf(source).secretSpans ?? [])
    if (start < to && end > from) ranges.push([start, end]);
  const depth = firstSecretSegment(path, source);
  if (depth >= 0) ranges.push(...aroundKey(text, [from, to], offset, path.slice(depth)));
  else if (firstSecretSegment(keysAbove({ source, start: from, end: to }), source) >= 0) ranges.push([from, offset]);
  return ranges.filter(([start, end]) => /[^\s{}[\](),]/.test(text.slice(Math.max(start, from), Math.min(end, to))));
}

/**
 * All of a line below a secret key is secret, but for that key, the first of `keys`. A key below it is shown only if it
 * opens the line and more follows: otherwise it may be a value that the parser took for one.
 */
function aroundKey(text: string, [from, to]: OffsetPair, offset: number, keys: KeyPath): OffsetPair[] {
  const line = text.slice(from, to);
  const indented = to - line.trimStart().length;
  for (const [index, key] of keys.entries()) {
    const at = typeof key === 'string' && key ? line.indexOf(key) : -1;
    if (at === -1 || from + at > offset + 1 || /[\w-]/.test(line[at - 1] ?? '')) continue;
    const keyEnd = at + `${key}`.length;
    const separator = new RegExp(`^${CLOSER.source}(${GAP.source}|$)`).exec(line.slice(keyEnd));
    if (!separator) continue;
    const isKey = index === 0 || (/^\s*["'`]?$/.test(line.slice(0, at)) && separator[1] !== '');
    if (isKey) return [[from + keyEnd + separator[0].length, to]];
  }
  return [[indented, to]];
}

/** Patterns for the schema's secret keys, and for the slips for them that a stretch of text has. */
function schemaKeysNear(source: Source, [from, to]: OffsetPair): string[] {
  const { secretKeys } = detailsOf(source);
  if (!secretKeys) return [];
  const words = source.text.slice(Math.max(0, from - 256), to).match(/[\w-]+/g) ?? [];
  const keys = [...secretKeys.names, ...words.filter(secretKeys.resemble)];
  return keys.map((key) => `(?<![\\w-])${key.replace(/\W/g, '\\$&')}(?![\\w-])`);
}
