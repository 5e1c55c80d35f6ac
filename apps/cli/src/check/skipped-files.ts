import { ConfigError } from '@polyconf/core';
import { deliverWarnings, nodeHost } from '@polyconf/core/internal';
import type { ConfigDefinition } from 'polyconf';
import type { CheckResult } from 'polyconf/internal';
import { isConfigExtension, skippedFile } from 'polyconf/internal';

/**
 * Warns of files that look like configs but that none of a definition's dialects reads, as loading their folder would.
 */
export function checkSkipped(
  files: readonly string[],
  definition: ConfigDefinition,
): Pick<CheckResult, 'error' | 'warnings'> {
  const warnings = files
    .filter((file) => isConfigExtension(file.slice(file.lastIndexOf('.')), definition))
    .map((file) => nodeHost.resolve(file))
    .map((file) => skippedFile(file, nodeHost.displayName(file)));
  try {
    const onWarning = definition.onWarning === 'error' ? 'error' : 'ignore';
    return { warnings: deliverWarnings(warnings, { onWarning }, 'files') };
  } catch (error) {
    if (error instanceof ConfigError) return { error, warnings: [] };
    throw error;
  }
}
