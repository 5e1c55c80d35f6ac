import type { KeyPath } from '../tree/ast';
import { detailsOf, type Span } from '../tree/source';
import { pathAt } from '../tree/walk';

export const HIDDEN = '[hidden]';

const SECRET_KEY = /pass(?:word|wd|phrase|(?![a-z]))|pwd|secret|token|(?:api|private|access)[-_. ]?key|credential/i;
const URL_PASSWORD = /(:\\?\/\\?\/[^\s:/]{0,256}:)(?:[^\s"]|"(?![,\]}])){1,2048}(?=@)/g;

const AFTER_KEY = /[\w./-]{0,64}(?:["'`)\]]?(?:[ \t:=]+|(?=[{[;]))|(?="[^\s,\]}]))/;
// A quoted value ends at its quote, perhaps on a later line. Where any other ends is the dialect's business.
const VALUE = /("""[\s\S]*?"""|'''[\s\S]*?'''|(?:"(?:\\[\s\S]|[^"\\])*"|'[^']*')(?![^\s,\]}]| +["{])|[^\n]*)/;

/** How far around a frame to look for the key or URL that makes its text secret. */
const CONTEXT = 16_384;

export type Range = readonly [start: number, end: number];

export function isSecretPath(path: KeyPath): boolean {
  return path.some(isSecretKey);
}

function isSecretKey(key: string | number): boolean {
  return SECRET_KEY.test(`${key}`);
}

export function hideUrlPasswords(text: string): string {
  // Taking each word whole keeps this linear, where `URL_PASSWORD` would look ahead from every `://` in it.
  return text.replace(/(:\\?\/\\?\/[^\s:/]{0,256}:)(\S+)/g, (whole, lead: string, rest: string) => {
    const end = rest.lastIndexOf('@');
    return end > 0 ? lead + HIDDEN + rest.slice(end) : whole;
  });
}

/** A line such as `Password=hunter2` is one key to a language that has no `=`. */
export function hideAssignedSecret(key: string): string {
  const start = key.search(SECRET_KEY);
  return start < 0 ? key : key.slice(0, start) + key.slice(start).replace(/([=:]).+/s, `$1${HIDDEN}`);
}

/**
 * Finds what a fault's frame from `from` to `to` must hide. The text may not parse, so this goes by its look,
 * and by `path`, the keys known to stand above the fault. In doubt it hides too much.
 */
export function secretRanges({ source, start: offset }: Span, [from, to]: Range, path: KeyPath): Range[] {
  const { text } = source;
  const base = Math.max(0, from - CONTEXT);
  const context = text.slice(base, to + CONTEXT);
  const secretEntry = new RegExp(`((?:${SECRET_KEY.source})${AFTER_KEY.source})${VALUE.source}`, 'gi');
  const matches = [...context.matchAll(secretEntry), ...context.matchAll(URL_PASSWORD)];
  const ranges = matches.map(({ index, 0: whole, 1: lead = '' }): Range => {
    return [base + index + lead.length, base + index + whole.length];
  });
  if (isSecretPath(path)) ranges.push(...aroundKey(text, [from, to], offset, path.slice(path.findIndex(isSecretKey))));
  else if (isWrittenUnderSecret({ source, start: from, end: to })) ranges.push([from, offset]);
  return ranges.filter(([start, end]) => /[^\s{}[\](),]/.test(text.slice(Math.max(start, from), Math.min(end, to))));
}

/** All of a line below a secret key is secret, but for the first of `keys` that is written on it. */
function aroundKey(text: string, [from, to]: Range, offset: number, keys: KeyPath): Range[] {
  const line = text.slice(from, to);
  const indented = to - line.trimStart().length;
  for (const [index, key] of keys.entries()) {
    const at = typeof key === 'string' && key ? line.indexOf(key) : -1;
    if (at === -1 || from + at > offset + 1 || /[\w-]/.test(line[at - 1] ?? '')) continue;
    const keyEnd = at + `${key}`.length;
    const separator = /^["'`)\]]?(?:[ \t:=]+|$)/.exec(line.slice(keyEnd));
    if (!separator) continue;
    const rest: Range = [from + keyEnd + separator[0].length, to];
    return index === 0 || /^\s*["'`]?$/.test(line.slice(0, at)) ? [rest] : [[indented, from + at], rest];
  }
  return [[indented, to]];
}

/** Whether the text at a span stands below a key that looks secret. */
export function isWrittenUnderSecret({ source, start }: Span): boolean {
  return isSecretPath(pathAt(detailsOf(source).root, start));
}
