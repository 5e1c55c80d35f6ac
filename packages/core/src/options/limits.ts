// The `limits` option: its defaults, and the error for exceeding a limit.
import { ConfigError } from '../errors/config-error';
import { newEncoder } from '../text/codecs';

/** Limits on the size of a config. A load that exceeds one fails with the code `limit`. */
export interface Limits {
  /** Bytes in one file or text. 32 MiB by default. */
  readonly maxBytes: number;
  /** Levels of nesting below the root. 256 by default, and at most 1,000. */
  readonly maxDepth: number;
  /** Files in one load. 1,000 by default. */
  readonly maxFiles: number;
  /** Values plus characters that references, macros and variables may produce. 2,000,000 by default. */
  readonly maxExpansion: number;
}

const DEFAULT_LIMITS: Limits = { maxBytes: 33_554_432, maxDepth: 256, maxFiles: 1000, maxExpansion: 2_000_000 };

/** The highest `maxDepth`. Each stage recurses once per level, and this many levels fit in the default stack. */
export const DEPTH_CEILING = 1000;

const REASONS: Record<keyof Limits, string> = {
  maxBytes: 'the text is larger than # bytes',
  maxDepth: 'values are nested more than # levels deep',
  maxFiles: 'the load reads more than # files',
  maxExpansion: 'references and variables expand to more than # values and characters',
};

export function resolveLimits(given: Partial<Limits> | undefined): Limits {
  if (!given) return DEFAULT_LIMITS;
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const limit = given[name] ?? limits[name];
    const ceiling = name === 'maxDepth' ? DEPTH_CEILING : Infinity;
    if (!(limit >= 0 && limit <= ceiling)) {
      throw new ConfigError({ code: 'limit', reason: `limits.${name} must be a number from 0 to ${ceiling}` });
    }
    limits[name] = limit;
  }
  return limits;
}

export function limitProblem(name: keyof Limits, limits: Limits): { code: 'limit'; reason: string; hint: string } {
  return {
    code: 'limit',
    reason: REASONS[name].replace('#', `${limits[name]}`),
    hint: `if that is intended, raise limits.${name}${name === 'maxDepth' ? ` (to at most ${DEPTH_CEILING})` : ''}`,
  };
}

/** Whether a text takes more than `most` bytes as UTF-8. It is encoded only when its length cannot tell. */
export function exceedsBytes(text: string, maxBytes: number): boolean {
  return text.length > maxBytes || (text.length * 3 > maxBytes && newEncoder().encode(text).length > maxBytes);
}
