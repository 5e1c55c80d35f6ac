import type { Warning } from '@polyconf/core';

/** The warnings that the previous load did not have. A warning that has only moved to another line is not new. */
export function newWarnings(warnings: readonly Warning[], previous: readonly Warning[]): Warning[] {
  const known = new Map<string, number>();
  for (const identity of previous.map(identityOf)) known.set(identity, (known.get(identity) ?? 0) + 1);
  return warnings.filter((warning) => {
    const identity = identityOf(warning);
    const count = known.get(identity) ?? 0;
    known.set(identity, count - 1);
    return count <= 0;
  });
}

function identityOf({ code, file, path, reason }: Warning): string {
  return JSON.stringify([code, file, path, reason]);
}
