// Warnings about files that look like config but that no available dialect reads.

import type { WarningInput } from '@polyconf/core/internal';
import { OPT_IN_DIALECTS } from '../built-in-dialects';
import { availableDialects, type DialectOptions, dialectByExtension } from '../dialects';

const OTHER_FORMATS = ['yaml', 'yml', 'toml', 'json5', 'hjson', 'hcl', 'ini', 'properties'];

/**
 * Whether an extension suggests a config file: a well-known format such as `.ini`, or a dialect's name such as `.gura`.
 */
export function isConfigExtension(extension: string, options: DialectOptions): boolean {
  const names = [...OTHER_FORMATS, ...availableDialects(options).map(({ name }) => name)];
  return names.some((name) => extension.toLowerCase() === `.${name}`);
}

export function skippedFile(file: string, shown: string): WarningInput {
  const optIn = dialectByExtension(file, { dialects: OPT_IN_DIALECTS })?.name;
  const hint = optIn
    ? `name it as a source, or pass the dialect of polyconf/${optIn} in the dialects option`
    : 'give it the extension of its language, or pass its dialect in the dialects option';
  return { code: 'skipped-file', reason: `${shown} is skipped: no dialect has its extension`, hint, file };
}
