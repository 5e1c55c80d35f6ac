// Parses durations such as `1m30s` and sizes such as `10 MiB`, for the `unit` keyword. It uses bigints, so that nothing
// is rounded.

/** Why a text is not a valid duration or size. It never quotes the text, which may be a secret. */
export interface UnitError {
  readonly code: 'schema' | 'number-range';
  readonly reason: string;
  readonly hint?: string;
}

/**
 * A unit's size in milliseconds or bytes, its symbols, and its words. Symbols are case-sensitive, and words are not.
 */
type Unit = readonly [size: number, symbols: string, words: string];

const DURATIONS: readonly Unit[] = [
  [604_800_000, 'w', 'weeks?|wks?'],
  [86_400_000, 'd', 'days?'],
  [3_600_000, 'h', 'hours?|hrs?'],
  [60_000, 'm', 'minutes?|mins?'],
  [1000, 's', 'seconds?|secs?'],
  [1, 'ms', 'milliseconds?|millis|msecs?'],
];
const SIZES: readonly Unit[] = [
  [1, 'B', 'bytes?'],
  [1e3, 'kB|KB', 'kilobytes?'],
  [1e6, 'MB', 'megabytes?'],
  [1e9, 'GB', 'gigabytes?'],
  [1e12, 'TB', 'terabytes?'],
  [2 ** 10, 'KiB|Ki', 'kibibytes?'],
  [2 ** 20, 'MiB|Mi', 'mebibytes?'],
  [2 ** 30, 'GiB|Gi', 'gibibytes?'],
  [2 ** 40, 'TiB|Ti', 'tebibytes?'],
];

const NUMBER = '\\d+(?:\\.\\d+)?';
const PART = /(\d+)(?:\.(\d+))? *([A-Za-z]+) *(?:,? *(?:and +)?(?=\d))?/gy;
/** ISO 8601, without years and months. An `M` before the `T` would be months. */
const ISO_DURATION = 'P(?:#W)?(?:#D)?(?:T(?=\\d)(?:#H)?(?:#M)?(?:#S)?)?';
const CALENDAR_UNIT = /\d *(?:y|yrs?|years?|mos?|months?)(?![a-z])|^P[^T]*[YM]/i;
/** Longer than any amount, and short enough for its arithmetic to take no time. */
const MAX_TEXT_LENGTH = 200;

const NOT_A_SIZE: UnitError = {
  code: 'schema',
  reason: 'expected a size, such as 10 MiB',
  hint: 'the units are B kB KB MB GB TB KiB MiB GiB TiB Ki Mi Gi Ti, or words such as megabytes',
};
const NOT_A_DURATION: UnitError = {
  code: 'schema',
  reason: 'expected a duration, such as 1m30s',
  hint: 'the units are ms s m h d w, or words such as minutes, with the largest first',
};
const CALENDAR_DURATION: UnitError = { ...NOT_A_DURATION, hint: 'months and years have no fixed length: use days' };

/** Reads `1m30s`, `5 minutes`, `PT5M` or `10 MiB` as a number of `unit`. A whole amount is a bigint. */
export function readAmount(text: string, unit: string): bigint | number | UnitError {
  if (unit !== 'ms' && unit !== 's' && unit !== 'bytes') {
    return { code: 'schema', reason: "the schema's unit is not valid", hint: "the units are 'ms', 's' and 'bytes'" };
  }
  const isSize = unit === 'bytes';
  const written = text.length > MAX_TEXT_LENGTH ? '' : text.trim().replace(/^-/, '');
  const isIso = !isSize && new RegExp(`^${isoPattern()}$`).test(written);
  const unsigned = isIso ? written.replace(/[PT]/g, '').toLowerCase() : written;
  const parts = [...unsigned.matchAll(PART)];
  const sizes = parts.map(([, , , name = '']) => sizeOf(name, isSize ? SIZES : DURATIONS));
  // In `1m30m` one of the two is a typo, so each unit must be smaller than the one before.
  const isDescending = sizes.every(
    (size, index) => size > 0 && (index === 0 || (!isSize && size < (sizes[index - 1] ?? 0))),
  );
  if (parts.length === 0 || !isDescending || parts.map(([whole]) => whole).join('') !== unsigned) {
    return isSize ? NOT_A_SIZE : CALENDAR_UNIT.test(written) ? CALENDAR_DURATION : NOT_A_DURATION;
  }

  const decimals = Math.max(...parts.map(([, , fraction = '']) => fraction.length));
  const scaled = parts.reduce((sum, [, whole, fraction = ''], index) => {
    return sum + BigInt(whole + fraction.padEnd(decimals, '0')) * BigInt(sizes[index] as number);
  }, 0n);
  const amount = shiftPoint(text.trim().startsWith('-') ? -scaled : scaled, decimals + (unit === 's' ? 3 : 0));
  if (typeof amount === 'bigint' || (amount !== undefined && !isSize)) return amount;
  const reason = isSize
    ? 'this size is not a whole number of bytes'
    : 'this duration has more digits than a number keeps';
  return { code: 'number-range', reason };
}

/** The texts that `readAmount` reads, as a JSON Schema pattern. It also matches a text without any amount. */
export function amountPattern(unit: string): string | undefined {
  // A pattern has no flag for ignoring case, so it allows a capital only as a word's first letter.
  const names = ([, symbols, words]: Unit): string =>
    `${symbols}|${words.replace(/(?<=^|\|)\w/g, (letter) => `[${letter}${letter.toUpperCase()}]`)}`;
  if (unit === 'bytes') return `^-?(?:${NUMBER} *(?:${SIZES.map(names).join('|')}) *)?$`;
  const parts = DURATIONS.map((each) => `(?:${NUMBER} *(?:${names(each)})[, ]*(?:and +)?)?`);
  return unit === 'ms' || unit === 's' ? `^-?(?:${parts.join('')}|${isoPattern()})$` : undefined;
}

/** Whether a pattern is an `amountPattern`, of this release or an earlier one. */
export function isAmountPattern(pattern: string): boolean {
  return pattern.replace(/^\^-\?(?:\(\?:)+/, '').startsWith(`${NUMBER} *`);
}

function isoPattern(): string {
  return ISO_DURATION.replaceAll('#', NUMBER);
}

/** The size of the unit with this name, or 0 if there is none. */
function sizeOf(name: string, units: readonly Unit[]): number {
  const isNamed = ([, symbols, words]: Unit): boolean =>
    symbols.split('|').includes(name) || new RegExp(`^(?:${words})$`, 'i').test(name);
  return units.find(isNamed)?.[0] ?? 0;
}

/** `digits` with its point moved `decimals` places to the left, unless a number would lose some of them. */
function shiftPoint(digits: bigint, decimals: number): bigint | number | undefined {
  const scale = 10n ** BigInt(decimals);
  if (digits % scale === 0n) return digits / scale;
  return `${digits}`.replace(/^-|0+$/g, '').length <= 15 ? Number(`${digits}e-${decimals}`) : undefined;
}
