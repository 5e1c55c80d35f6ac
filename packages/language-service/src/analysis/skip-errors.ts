// A resolver stops at the first error. Leaving that part of the document out lets it resolve the rest.
import type { Document, Node } from '@polyconf/core';
import { covers } from './nodes';

/** The `env.name` of a value that was left out. It acts as an unset variable, so values that use it are marked too. */
export const SKIPPED = '';

/** Each attempt to skip an error resolves the whole text again. */
export const MAX_TRIES = 40;
const TIMEOUT_MS = 500;

/** Returns a function that says whether there is time for one more attempt. */
export function timeBudget(): () => boolean {
  const deadline = performance.now() + TIMEOUT_MS;
  let tries = 0;
  return () => tries++ < MAX_TRIES && performance.now() < deadline;
}

/** Drops the statement whose name is at `offset`, or makes the value there unknown. */
export function withoutErrorAt(document: Document, offset: number): Document {
  const directive = document.directives.find((each) => covers(each, offset));
  if (!directive) {
    const root = repair(document.root, offset);
    return root.kind === 'object' ? { ...document, root } : document;
  }
  const rest: Document['directives'] =
    directive.kind === 'import'
      ? [{ ...directive, paths: directive.paths.filter((path) => !covers(path, offset)) }]
      : covers(directive.value, offset)
        ? [{ ...directive, value: repair(directive.value, offset) }]
        : [];
  return { ...document, directives: document.directives.flatMap((each) => (each === directive ? rest : [each])) };
}

function repair(node: Node, offset: number): Node {
  if (node.kind === 'array' && node.items.some((item) => covers(item, offset))) {
    return { ...node, items: node.items.map((item) => (covers(item, offset) ? repair(item, offset) : item)) };
  }
  if (node.kind === 'object') {
    const entry = node.entries.find(({ start, value }) => covers({ start, end: value.end }, offset));
    if (entry) {
      const rest = covers(entry.value, offset) ? [{ ...entry, value: repair(entry.value, offset) }] : [];
      return { ...node, entries: node.entries.flatMap((each) => (each === entry ? rest : [each])) };
    }
  }
  const { source, start, end } = node;
  return { kind: 'string', value: '', source, start, end, env: { name: SKIPPED, role: 'unset' } };
}
