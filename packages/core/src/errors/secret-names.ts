// After a mistake, a parser may take a value for a key. This keeps such a "key" out of an error if it may be a secret.
import type { KeyPath } from '../ast/ast';
import { detailsOf } from '../ast/source';
import type { Span } from '../ast/span';
import { frameRange } from './frame';
import { isOrdinaryKey, isSecretName, secretDepth } from './secret-paths';
import { CONTEXT, type OffsetPair, secretRanges } from './secret-ranges';
import { HIDDEN, hideUrlPasswords, isNeverQuoted, nameBeforeValue, SECRET_WORD } from './secrets';

/** The parts of an error that can name a key. */
export interface Names {
  readonly reason: string;
  readonly hint: string | undefined;
  readonly path: KeyPath;
}

const QUOTED_NAME = /(?<![^\s([])"((?:[^"\\]|\\.)+)"/g;
const WORD = /\[hidden]|\\.|[\w\u00c0-\u1fff\u3040-\ud7ff]+/g;

/** Hides each name in a syntax error that is written where a code frame would hide it. */
export function withoutSecretNames({ reason, hint, path }: Names, at: Span): Names {
  const { source } = at;
  let isSecretWord: ((word: string) => boolean) | undefined;
  const hide = (name: string): string => {
    // A name that spans lines is text that the parser swallowed, and any line of it may be a secret.
    if (name.includes('\n')) return HIDDEN;
    const shown = hideAssignedSecret(name);
    for (const { 0: word, index } of shown.matchAll(WORD)) {
      if (word === HIDDEN || word.startsWith('\\')) continue;
      isSecretWord ??= secretWordTest(at, path);
      if (isSecretWord(word)) return shown.slice(0, index) + HIDDEN;
    }
    return shown;
  };
  const hideQuoted = (message: string): string =>
    message.replace(QUOTED_NAME, (_, name: string) => (hide(name) === HIDDEN ? HIDDEN : `"${hide(name)}"`));

  // Whatever the parser took for keys below a secret key may be parts of its value.
  const secretKeyDepth = detailsOf(source).secretKeys?.at(path).secretKeyDepth ?? -1;
  const depth = Math.min(secretDepth(path, source) + 1 || Infinity, secretKeyDepth < 0 ? Infinity : secretKeyDepth);
  const shownPath: (string | number)[] = [];
  for (const segment of path.slice(0, depth)) {
    const shown = typeof segment === 'number' ? segment : hide(segment);
    if (shown !== HIDDEN) shownPath.push(shown);
    if (shown !== segment) break;
  }
  return { reason: hideQuoted(reason), hint: hint && hideQuoted(hint), path: shownPath };
}

/** Hides the keys that are secret or hold a secret, in an error that is not about syntax. */
export function withoutSecretKeys(names: Names, at: Span): Names {
  const { reason, hint, path } = names;
  const recordDepth = detailsOf(at.source).secretKeys?.at(path).secretKeyDepth ?? -1;
  const depth = recordDepth >= 0 ? recordDepth : path.findIndex((key) => isKeyWithValue(`${key}`, at));
  const key = path[depth];
  if (typeof key !== 'string' || key === HIDDEN) return names;
  const hide = (message: string): string => message.replaceAll(JSON.stringify(key), HIDDEN);
  return { reason: hide(reason), hint: hint && hide(hint), path: [...path.slice(0, depth), HIDDEN] };
}

/** Whether a span starts with an unquoted key that reads like a secret's key and its value. */
function isKeyWithValue(key: string, { source, start }: Span): boolean {
  const name = nameBeforeValue(key);
  const { provider, lacksPositions } = detailsOf(source);
  if (name === undefined || !(provider?.isSecret || isSecretName(name, source))) return false;
  return lacksPositions ? isNeverQuoted(key, source.text) : source.text.startsWith(key, start);
}

/** Makes a test for whether a word of a name may be part of a secret in the text around an error. */
function secretWordTest(at: Span, path: KeyPath): (word: string) => boolean {
  const { source } = at;
  const { text } = source;
  const line = frameRange(at);
  const ranges = secretRanges(at, line, path).sort(([left], [right]) => left - right);
  const hidden = ranges.map(([start, end]) => text.slice(start, end)).join('\n');
  const shown = textOutside(ranges, text, [Math.max(0, line[0] - CONTEXT), line[1] + CONTEXT]);

  const { secretKeys } = detailsOf(source);
  const depth = secretDepth(path, source);
  const shownLine = textOutside(ranges, text, line);
  const mayHaveLostKey = secretKeys?.at(path).hasSecretSibling;
  return (word) => {
    if (secretKeys?.isKnown(word)) return false;
    const isOrdinary = isOrdinaryKey(word, source);
    // Below a secret key, only the keys above it and those that the frame shows are certain to be keys.
    if (depth >= 0 && !path.slice(0, depth + 1).some((key) => `${key}`.includes(word)) && !shownLine.includes(word))
      return true;
    if (hidden.includes(word)) return !((isOrdinary || word.length < 3) && shown.includes(word));
    return !!mayHaveLostKey && !isOrdinary && word.length > 3 && shown.includes(word);
  };
}

/** The text from `from` to `to`, with a line break in place of each of the sorted `ranges`. */
function textOutside(ranges: readonly OffsetPair[], text: string, [from, to]: OffsetPair): string {
  let outside = '';
  let offset = from;
  for (const [start, end] of ranges) {
    outside += `${text.slice(offset, Math.min(start, to))}\n`;
    offset = Math.max(offset, end);
  }
  return outside + text.slice(offset, to);
}

/** In a language without `=`, the line `Password=hunter2` is one key. */
function hideAssignedSecret(written: string): string {
  const key = hideUrlPasswords(written);
  const start = key.search(SECRET_WORD);
  return start < 0 ? key : key.slice(0, start) + key.slice(start).replace(/([=:]).+/s, `$1${HIDDEN}`);
}
