// In BarkML a lone name is a reference. Only the resolver can tell that it is really text without quotes.
import { ConfigError, type Document, type Node } from '@polyconf/core';
import { detailsOf, issueDetails, LoadContext, resolveLayer, runSync } from '@polyconf/core/internal';
import type { Mistake } from './mistakes';
import type { Search } from './search';

/** Finds unquoted text in the repaired text, on the lines that have none of the `known` mistakes. */
export function unquotedTextsOf(search: Search, known: readonly Mistake[]): Mistake[] {
  const { repaired } = search.best;
  const { document } = repaired;
  const { source } = search.failed;
  // The name may refer to a key in an earlier layer.
  const resolveFailure = document && !detailsOf(source).layer && resolveError(search, document);
  if (!resolveFailure) return [];
  const taken = new Set(known.flatMap(({ lines }) => lines));
  // A mistake or its repair may have damaged the key that a name refers to, or moved it to another level.
  const keys = new Set([
    ...keysIn(document.root),
    ...[...taken].flatMap(
      (line) =>
        search
          .textOf(line)
          .match(/^[^=]*/)?.[0]
          .split(/[^\w-]+/) ?? [],
    ),
  ]);
  return resolveFailure.issues.flatMap(({ code, reason, path }, index) => {
    const { start = 0, end = start, hint } = issueDetails(resolveFailure)[index] ?? {};
    const range = repaired.originalRangeOf({ start, end });
    const line = search.lineAt(range.start);
    if (code !== 'syntax' || taken.has(line) || keys.has(repaired.text.slice(start, end))) return [];
    taken.add(line);
    const error = new ConfigError({ code, reason, hint, path });
    return { failure: { error, ...range, reached: range.end }, lines: [line], repairs: [] };
  });
}

function keysIn(node: Node): string[] {
  return node.kind === 'object' ? node.entries.flatMap(({ key, value }) => [key, ...keysIn(value)]) : [];
}

/** Resolves the document without reading files or variables, and returns any error. */
function resolveError({ failed: { grammar, settings } }: Search, document: Document): ConfigError | undefined {
  try {
    runSync(
      resolveLayer(new LoadContext('text', {}), grammar, document, { ...settings, frames: false, warnings: undefined }),
    );
    return undefined;
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
}
