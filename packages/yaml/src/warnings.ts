// Warnings for valid YAML that is almost surely a mistake.
import type { ObjectValue, ResolveContext, Scanner, Value, ValueEntry } from '@polyconf/core';
import { findEntry, keySpan, quoteName } from '@polyconf/core/internal';
import type { Scalar } from 'yaml';

/** Matches a Unicode space or an invisible character at either end of a key. YAML reads it as text. */
const INVISIBLE_IN_KEY = /^[\xa0\u2000-\u200b\u202f\u2060\u3000\ufeff]|[\xa0\u2000-\u200b\u202f\u2060\u3000\ufeff]$/;
/** Matches the same characters at either end of a value, or before a `#` that was meant as a comment. */
const INVISIBLE_IN_VALUE = /^[\xa0\u2007\u200b\u202f\u2060\ufeff]|[\xa0\u2007\u200b\u202f\u2060\ufeff](?=$|# )/;
/** Matches a Unicode space after a colon or a dash, which turns a key or an item into plain text. */
const INVISIBLE_AFTER_MARK = /(?<=^(?:[\w.-]{1,80}:|-))[\xa0\u2007\u202f\u3000]/;
const BEYOND_ASCII = /[^\0-\x7f]/;

/** A number below 8 is the same in octal and decimal, and two digits are probably a padded month or hour. */
const LEADING_ZERO = /^[-+]?0(?!0*[0-7]$)\d{2,}$/;

const SPACE_AFTER_COLON = 'put a space after the colon of a key; if it is text, put it in quotes';

/** Unquoted values that are read as text, but were probably meant as something else. */
const MISTAKES: readonly (readonly [written: RegExp, reason: string, hint: string])[] = [
  [
    /^\S+[ \t]*\r?\n\s*- \S+(?:$|\r?\n)/,
    'the item on the next line is part of this text',
    'line its dash up with the others',
  ],
  [/^[\w.-]+:[^\s/]\S*\r?\n\s*[\w.-]+:[^\s/]/, 'these lines are one text, and no keys', SPACE_AFTER_COLON],
  [
    /^(?:true|false|-?[\d.]+)[,;]$/,
    'the mark at its end makes this value text',
    'remove it: a line break ends a value',
  ],
  [/^(?:true|false|-?[\d.]+)[ \t]+\/\//, 'this is all one text, without a comment', 'a YAML comment starts with #'],
];
const COLOUR = /^[ \t]*#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})[ \t\r]*(?:\n|$)/i;

export function warnAboutKey(scanner: Scanner, key: Scalar.Parsed, hasValue: boolean): void {
  if (key.type !== 'PLAIN') return;
  const [start, end] = key.range;
  if (!hasValue && /^[a-z_][\w-]*:[^\s/:]/i.test(key.source)) {
    scanner.warn('this is one key, whose value is null', start, { end, hint: SPACE_AFTER_COLON });
  } else if (BEYOND_ASCII.test(key.source)) {
    warnAboutInvisible(scanner, 'key', start, scanner.text.slice(start, end).search(INVISIBLE_IN_KEY));
  }
}

/** Warns about a value that has neither quotes nor a tag. */
export function warnAboutPlainValue(scanner: Scanner, { source, range: [start, end] }: Scalar.Parsed): void {
  const written = scanner.text.slice(start, end);
  const mistake = MISTAKES.find(([pattern]) => pattern.test(written));
  if (mistake) {
    scanner.warn(mistake[1], start, { end, hint: mistake[2] });
  } else if (source === '' && COLOUR.test(scanner.text.slice(start, start + 80))) {
    const hint = 'put a colour in quotes, or a space after the # of a comment';
    scanner.warn('this starts a comment, so the value is null', scanner.text.indexOf('#', start), { hint });
  } else if (LEADING_ZERO.test(source)) {
    const octal = /[89+-]/.test(source) ? '' : 'for an octal number write 0o in place of the 0; ';
    const hint = `${octal}put it in quotes to keep its zeros, or remove them`;
    scanner.warn('YAML 1.2 reads this as a decimal number, without its leading zero', start, { end, hint });
  } else if (BEYOND_ASCII.test(source)) {
    const beginsLine = /(?:\n|\n *- ) *$/.test(scanner.text.slice(Math.max(0, start - 200), start));
    const afterMark = beginsLine ? written.search(INVISIBLE_AFTER_MARK) : -1;
    warnAboutInvisible(scanner, 'value', start, afterMark === -1 ? written.search(INVISIBLE_IN_VALUE) : afterMark);
  }
}

function warnAboutInvisible(scanner: Scanner, part: 'key' | 'value', start: number, index: number): void {
  if (index === -1) return;
  const character = scanner.text.charAt(start + index);
  const [name, advice] = /[\u200b\u2060\ufeff]/.test(character)
    ? ['an invisible character', 'delete it']
    : [
        /[\xa0\u2007\u202f]/.test(character) ? 'a no-break space' : 'a special space',
        'replace it with an ordinary space',
      ];
  scanner.warn(`${name} here is part of the ${part}`, start + index, {
    hint: `${advice}, or put the ${part} in quotes`,
  });
}

/** Warns about each key with an empty value, if that null replaces a section of an earlier layer. */
export function warnAboutEmptiedKeys({ entries }: ObjectValue, earlier: ObjectValue, context: ResolveContext): void {
  for (const entry of entries) {
    const replaced = findEntry(earlier, entry.key)?.value;
    if (!replaced) continue;
    if (entry.value.kind === 'object' && replaced.kind === 'object')
      warnAboutEmptiedKeys(entry.value, replaced, context);
    if (!losesValue(entry, replaced)) continue;
    const reason = `${quoteName(entry.key)} has no value, so it is null and replaces that of an earlier layer`;
    context.warn(reason, keySpan(entry), 'comment the key out too, or write null if that is what you mean');
  }
}

function losesValue({ value, keyStart, keyEnd }: ValueEntry, replaced: Value): boolean {
  if (value.kind !== 'null' || value.start !== value.end || replaced.kind === 'null') return false;
  const { text } = value.source;
  if (text.slice(keyEnd, value.start).includes('!')) return false;
  if (replaced.kind === 'object') return replaced.entries.length > 0;
  if (replaced.kind === 'array') return replaced.items.length > 0;
  // An empty value is a normal way to unset a scalar, unless everything below the key is commented out.
  const [, indent = ''] = /^[ \t]*:\s*\n( *)#/.exec(text.slice(keyEnd, keyEnd + 200)) ?? [];
  return indent.length >= value.source.position(keyStart).column;
}
