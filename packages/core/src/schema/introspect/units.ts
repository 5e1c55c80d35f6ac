// Durations and sizes, in exact arithmetic.

/** Why a text is no amount of a unit. It quotes nothing of the text. */
export interface UnitError {
  readonly code: 'schema' | 'number-range';
  readonly reason: string;
  readonly hint?: string;
}

type Factors = Readonly<Record<string, number>>;

const MILLISECONDS: Factors = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
// biome-ignore format: one family a line
const BYTES: Factors = {
  B: 1, kB: 1e3, KB: 1e3, MB: 1e6, GB: 1e9, TB: 1e12,
  KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30, TiB: 2 ** 40,
  Ki: 2 ** 10, Mi: 2 ** 20, Gi: 2 ** 30, Ti: 2 ** 40,
};

const PART = /(\d+)(?:\.(\d+))? *([A-Za-z]+) */gy;
/** Longer than any amount, and short enough for its arithmetic to take no time. */
const MAX_TEXT_LENGTH = 200;

/** Reads `1m30s` or `10 MiB` as so many of a schema's `unit`. A whole amount is a bigint. */
export function readAmount(text: string, unit: string): bigint | number | UnitError {
  if (unit !== 'ms' && unit !== 's' && unit !== 'bytes') {
    return { code: 'schema', reason: "the schema's unit is not one", hint: "the units are 'ms', 's' and 'bytes'" };
  }
  const isSize = unit === 'bytes';
  const factors = isSize ? BYTES : MILLISECONDS;
  const unsigned = text.length > MAX_TEXT_LENGTH ? '' : text.trim().replace(/^-/, '');
  const parts = [...unsigned.matchAll(PART)];
  const sizes = parts.map(([, , , name = '']) => (Object.hasOwn(factors, name) ? (factors[name] as number) : 0));
  // In `1m30m` one of the two is a slip, so each unit must be smaller than the one before.
  const isOrderly = sizes.every(
    (size, index) => size > 0 && (index === 0 || (!isSize && size < (sizes[index - 1] ?? 0))),
  );
  if (parts.length === 0 || !isOrderly || parts.map(([whole]) => whole).join('') !== unsigned) {
    const reason = isSize ? 'expected a size, such as 10 MiB' : 'expected a duration, such as 1m30s';
    return { code: 'schema', reason, hint: `the units are ${Object.keys(factors).join(' ')}` };
  }

  const decimals = Math.max(...parts.map(([, , fraction = '']) => fraction.length));
  const scaled = parts.reduce((sum, [, whole, fraction = ''], index) => {
    return sum + BigInt(whole + fraction.padEnd(decimals, '0')) * BigInt(sizes[index] as number);
  }, 0n);
  const amount = exactly(text.trim().startsWith('-') ? -scaled : scaled, decimals + (unit === 's' ? 3 : 0));
  if (typeof amount === 'bigint' || (amount !== undefined && !isSize)) return amount;
  const reason = isSize
    ? 'this size is not a whole number of bytes'
    : 'this duration has more digits than a number keeps';
  return { code: 'number-range', reason };
}

/** The texts that `readAmount` reads, as a JSON Schema's pattern. It also fits a text without any amount. */
export function amountPattern(unit: string): string | undefined {
  const part = (names: string): string => `(?:\\d+(?:\\.\\d+)? *${names} *)?`;
  if (unit === 'bytes') return `^-?${part(`(?:${Object.keys(BYTES).join('|')})`)}$`;
  return unit === 'ms' || unit === 's' ? `^-?${Object.keys(MILLISECONDS).reverse().map(part).join('')}$` : undefined;
}

/** `digits` with its point moved `decimals` places to the left, unless a number would lose some of them. */
function exactly(digits: bigint, decimals: number): bigint | number | undefined {
  const scale = 10n ** BigInt(decimals);
  if (digits % scale === 0n) return digits / scale;
  return `${digits}`.replace(/^-|0+$/g, '').length <= 15 ? Number(`${digits}e-${decimals}`) : undefined;
}
