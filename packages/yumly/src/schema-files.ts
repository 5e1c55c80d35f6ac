// A .yu file holds only schemas and comments.
import type { Document, Problem, Scanner, Span } from '@polyconf/core';

const REASON = 'a .yu file holds only schemas';
const HINT = 'pairs, blocks and includes belong in a .yumly file';

export function isSchemaFile(path: string): boolean {
  return /\.yu$/i.test(path);
}

/** The problem for the first statement that is not a schema. */
export function strayStatement({ source, root, directives }: Document): (Problem & { readonly at: Span }) | undefined {
  const start = Math.min(directives[0]?.start ?? Infinity, root.entries[0]?.start ?? Infinity);
  if (start === Infinity) return undefined;
  return { code: 'syntax', reason: REASON, hint: HINT, at: { source, start, end: start + 1 } };
}

/** A file that declares no schema may be ordinary Yumly that only happens to have the extension, so it still loads. */
export function checkSchemaFile(scanner: Scanner, document: Document): void {
  const stray = isSchemaFile(scanner.source.file ?? '') && strayStatement(document);
  if (!stray) return;
  if (document.schemas) throw scanner.error(REASON, stray.at.start, { hint: HINT });
  scanner.warn(`${REASON}, so this one cannot be included`, stray.at.start, { hint: HINT });
}
