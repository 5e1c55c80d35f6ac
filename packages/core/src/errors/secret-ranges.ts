// Finds the secrets in the text around an error. The text may not parse, so this works on characters, for every dialect
// at once. When in doubt it hides too much.
import type { KeyPath } from '../ast/ast';
import { detailsOf } from '../ast/source';
import type { Source, Span } from '../ast/span';
import { keysAbove } from '../ast/walk';
import { isOrdinaryKey, isSecretName, secretDepth } from './secret-paths';
import { SECRET_TEXTS, SECRET_WORD } from './secrets';

export type OffsetPair = readonly [start: number, end: number];

/** How far around an error to look for the key or URL that makes its text secret. */
export const CONTEXT = 16_384;

const URL_PASSWORD = /(:\\?\/\\?\/[^\s:/]{0,256}:)(?:[^\s"]|"(?![,\]}])){1,2048}(?=@)/g;
// What may follow a key. This includes common accidents: curly quotes, unusual spaces and a comma.
const CLOSER = /["'`)\]\u2019\u201d]?/;
const GAP = /[ \t\r:=\xa0\u2000-\u200d\u202f\u2060\ufeff]{1,1024}(?<!\r(?=\n))/;
// A quoted value ends at its quote, perhaps on a later line. Any other value is taken to fill the line.
// A string ends as in `escapedString`. The lookahead and its backreference keep it from growing to a later quote.
const VALUE =
  /"{3}[\s\S]*?"{3}|'{3}[\s\S]*?'{3}|(?=("[\s\S]*?(?<!\\)(?:\\\\)*"|'[^']*'))\1(?![^\s,\]}]| +["{])|[^\n]*/y;
const REST_OF_LINE = /[^\n]*/y;
/** The indentation and list marker of a line, its first word, and the separator after that word. */
const LINE_HEAD = /^(\s*(?:[-*] +)?)[$([]?(["'`]?)([\w.-]*)\2[)\]]?([ \t]*[:=]?[ \t]*)/;

/** How many secrets before an error may have been cut short. Following all of them would take quadratic time. */
const MAX_BROKEN_VALUES = 64;
const MAX_REFERENCED_NAMES = 500;
const MAX_REFERENCE_DEPTH = 8;
const referencedNames = /* @__PURE__ */ new WeakMap<Source, ReadonlySet<string>>();

/** The ranges that may hold a secret, in and around the `line` of an error. `path` is the path that the error names. */
export function secretRanges(span: Span, line: OffsetPair, path: KeyPath): OffsetPair[] {
  const { source, start } = span;
  const { root, secretKeys, secretSpans = [] } = detailsOf(source);
  const [from, to] = line;
  const context: OffsetPair = [Math.max(0, from - CONTEXT), to + CONTEXT];
  const referenced = namesThatSecretsReferTo(source);
  const nearbyWords = source.text.slice(Math.max(0, from - 256), to).match(/[\w-]+/g) ?? [];
  const typos = nearbyWords.filter((word) => secretKeys?.resemble(word));
  const publicStart = secretKeys?.at(path).isPublic ? start : undefined;

  const entries = secretEntries(source, context, referenced, typos, publicStart);
  const ranges = [...entries, ...secretLookingTexts(source, context)];
  for (const each of secretSpans) if (each.start < to && each.end > from) ranges.push([each.start, each.end]);
  for (const keys of [keysAbove(span), path]) ranges.push(...belowSecretKey(span, line, keys));
  // The line may begin with the end of a secret that started on an earlier one.
  const startsInSecret = secretDepth(keysAbove({ source, start: from, end: to }), source) >= 0;
  if (startsInSecret && secretDepth(keysAbove(span), source) < 0) ranges.push([from, start]);
  if (!root) {
    const nearest = entries.filter(([, end]) => end <= to).slice(-MAX_BROKEN_VALUES);
    for (const entry of nearest) ranges.push(...restOfBrokenValue(source, entry, line));
    if (mayHaveLostSecretKey(source, line, path)) ranges.push(afterOrdinaryKey(source, line));
  }
  return ranges;
}

/**
 * Finds the value of each secret key in a range. `referenced` and `typos` are more names that count as secret.
 * The value at `publicStart` has `secret: false`, so its key does not count.
 */
function secretEntries(
  source: Source,
  [from, to]: OffsetPair,
  referenced: ReadonlySet<string>,
  typos: readonly string[] = [],
  publicStart?: number,
): OffsetPair[] {
  const { root, secretKeys } = detailsOf(source);
  const text = source.text.slice(from, to);
  const names = [...(secretKeys?.names ?? []), ...referenced, ...typos].filter(Boolean);
  const namePatterns = names.map((name) => `(?<![\\w-])${name.replace(/\W/g, '\\$&')}(?![\\w-])`);
  const keys = new RegExp([SECRET_WORD.source, ...namePatterns].join('|'), 'gi');
  const afterKey = `([\\w./-]{0,64})(${CLOSER.source}(?:${GAP.source}|(?=[{[;]))|, *|(?="[^\\s,\\]}]))`;
  // In a text that does not parse, the mistake may be in the separator, so any character can be one.
  const separator = new RegExp(root ? afterKey : `${afterKey}|(?=\\W)`, 'y');

  const values: OffsetPair[] = [];
  for (let key = keys.exec(text); key; key = keys.exec(text)) {
    separator.lastIndex = keys.lastIndex;
    const after = separator.exec(text);
    if (!after) continue;
    const before = /[\w-]*$/.exec(text.slice(Math.max(0, key.index - 64), key.index))?.[0];
    const name = `${before}${key[0]}${after[1] ?? ''}`;
    const start = separator.lastIndex;
    const isNamed = from + start !== publicStart && (isSecretName(name, source) || !SECRET_WORD.test(key[0]));
    if (!isNamed && !referenced.has(key[0])) continue;
    const value = after[2] === undefined ? REST_OF_LINE : VALUE;
    value.lastIndex = start;
    value.test(text);
    values.push([from + start, from + value.lastIndex]);
    keys.lastIndex = value.lastIndex;
  }
  return values;
}

function secretLookingTexts({ text }: Source, [from, to]: OffsetPair): OffsetPair[] {
  const matches = [URL_PASSWORD, ...SECRET_TEXTS].flatMap((pattern) => [...text.slice(from, to).matchAll(pattern)]);
  return matches.map(({ index, 0: whole, 1: lead = '' }) => [from + index + lead.length, from + index + whole.length]);
}

/** With `password: $v` in a file or its importer, `v` names a secret too, and so does whatever `v` refers to. */
function namesThatSecretsReferTo(source: Source): ReadonlySet<string> {
  const known = referencedNames.get(source);
  if (known) return known;
  const { importedAt } = detailsOf(source);
  const names = new Set(importedAt && namesThatSecretsReferTo(importedAt.source));
  const whole: OffsetPair = [0, source.text.length];
  // Inside a URL, only a word with a sigil can be a reference.
  const passwords = secretLookingTexts(source, whole).filter(([start, end]) =>
    /[${]/.test(source.text.slice(start, end)),
  );
  for (let depth = 0, count = -1; names.size > count && depth < MAX_REFERENCE_DEPTH; depth++) {
    count = names.size;
    for (const [start, end] of [...secretEntries(source, whole, names), ...passwords]) {
      for (const name of referencesIn(source.text.slice(start, Math.min(end, start + 1024))))
        if (names.size < MAX_REFERENCED_NAMES) names.add(name);
    }
  }
  referencedNames.set(source, names);
  return names;
}

/** The last name of each reference in a value: `b` for `$b`, `*b`, `m!a.b`, `/a/b`, `a.b` and `"x{a.b}"`. */
function referencesIn(value: string): string[] {
  const references = value.match(/(?<=[$*!{])[\w.-]+|^[\w./-]+(?=\s*(?:$|[,}\]#]|\/\/))/g) ?? [];
  const names = references.flatMap((path) => path.split(/[./]/).findLast((name) => /^[A-Za-z_]/.test(name)) ?? []);
  return names.filter((name) => !/^(?:true|false|null)$/.test(name));
}

/** Hides a line below a secret key. A key on it is shown only if it cannot be a value that the parser took for one. */
function belowSecretKey({ source, start }: Span, [from, to]: OffsetPair, path: KeyPath): OffsetPair[] {
  const depth = secretDepth(path, source);
  const secretKeyDepth = detailsOf(source).secretKeys?.at(path).secretKeyDepth ?? -1;
  if (depth < 0 && secretKeyDepth < 0) return [];
  const line = source.text.slice(from, to);
  const keys = path.slice(Math.max(0, depth), secretKeyDepth < 0 ? undefined : secretKeyDepth);
  for (const [index, key] of keys.entries()) {
    const at = typeof key === 'string' && key ? line.indexOf(key) : -1;
    if (at === -1 || from + at > start + 1 || /[\w-]/.test(line[at - 1] ?? '')) continue;
    const keyEnd = at + `${key}`.length;
    const separator = new RegExp(`^${CLOSER.source}(${GAP.source}|$)`).exec(line.slice(keyEnd));
    // A key such as `password:hunter2` holds the value itself.
    if (!separator && index === 0 && from + at === start) return [[start, to]];
    if (!separator) continue;
    const opensLine = /^\s*["'`]?$/.test(line.slice(0, at)) && separator[1] !== '';
    if (index === 0 || opensLine) return [[from + keyEnd + separator[0].length, to]];
  }
  return [[to - line.trimStart().length, to]];
}

/** A mistake may have ended a secret early, so this finds the text after it that may still belong to it. */
function restOfBrokenValue(source: Source, value: OffsetPair, line: OffsetPair): OffsetPair[] {
  const { text } = source;
  const [start, end] = value;
  const [from, to] = line;
  if (end >= from) {
    const hasOddQuote = text.slice(end, to).split(text[start] === "'" ? "'" : '"').length % 2 === 0;
    return hasOddQuote ? [[end, to]] : [];
  }
  const stop = endOfContinuation(source, value, to);
  // After a key without a value, the value may be on the next line at any indentation.
  const isValueLine = text.slice(start, from).trim() === '';
  if (stop <= from && !isValueLine) return [[end, stop]];
  // After the header of a block of text, a word alone on its line is more likely text than a key.
  const isBlockText = /^[|>]/.test(text.slice(start, end)) && !LINE_HEAD.exec(text.slice(from, to))?.[4];
  return isBlockText ? [[end, to]] : [[end, from], afterOrdinaryKey(source, line)];
}

/**
 * Where the lines end that may continue a value: those indented under its key, and, unless a quote has closed the
 * value, those that do not start with a key.
 */
function endOfContinuation(source: Source, [start, end]: OffsetPair, limit: number): number {
  const { text } = source;
  const keyLine = text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
  const keyIndentation = keyLine.search(/[^ \t*-]|[-*](?! )|$/);
  const isClosed = /^(["']).*\1$/s.test(text.slice(start, end));
  for (const { 0: line, index } of text.slice(end, limit).matchAll(/(?<=\n)[ \t]*\S.*/g)) {
    if (line.search(/\S/) > keyIndentation) continue;
    const [, , , key = '', separator] = LINE_HEAD.exec(line) ?? [];
    if (isClosed || (separator && isOrdinaryKey(key, source))) return end + index;
  }
  return limit;
}

/**
 * The mistake may be in a secret's key. That is assumed if the line's first two words join into a secret's name, as in
 * `pass"word`, or if the schema has a secret key here and does not know the line's key.
 */
function mayHaveLostSecretKey(source: Source, [from, to]: OffsetPair, path: KeyPath): boolean {
  const { secretKeys } = detailsOf(source);
  const line = source.text.slice(from, to);
  const key = LINE_HEAD.exec(line)?.[3] ?? '';
  if (secretKeys?.isKnown(key)) return false;
  if (secretKeys?.at(path).hasSecretSibling) return true;
  const [first = '', second = ''] = line.match(/[\w-]+/g) ?? [];
  return isSecretName(first + second, source) && !isSecretName(first, source) && !isSecretName(second, source);
}

/** The part of a line after its key, or the whole line if it does not clearly start with a key. */
function afterOrdinaryKey(source: Source, [from, to]: OffsetPair): OffsetPair {
  const [head = '', indentation = '', quote, key = '', separator = ''] =
    LINE_HEAD.exec(source.text.slice(from, to)) ?? [];
  const isKey =
    isOrdinaryKey(key, source) && (/[:=]/.test(separator) || (!quote && (separator || from + head.length === to)));
  return [from + (isKey ? head : indentation).length, to];
}
