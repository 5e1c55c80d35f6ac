// Config files that no available dialect reads.
import type { Concern } from '@polyconf/core/internal/loader';
import { availableDialects, type DialectOptions, optInHint } from '../dialects';

const OTHER_FORMATS = ['yaml', 'yml', 'toml', 'json5', 'hjson', 'hcl', 'ini', 'properties'];

/** Whether a name ends in a well-known format, or in a dialect's name where its extension is another. */
export function looksLikeConfig(name: string, options: DialectOptions): boolean {
  const ending = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
  return OTHER_FORMATS.includes(ending) || availableDialects(options).some((dialect) => dialect.name === ending);
}

export function skippedFile(file: string, shown: string): Concern {
  const hint = optInHint(file) ?? 'give it the extension of its language, or pass its dialect in the dialects option';
  return { code: 'skipped-file', reason: `${shown} is passed over: no dialect has its extension`, hint, file };
}
