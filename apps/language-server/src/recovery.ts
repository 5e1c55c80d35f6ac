// Parsers and resolvers stop at a fault. With its place left out, they can tell about the rest.
import type { Document, Node } from 'polyconf/internal';
import { covers } from './nodes';

/** The `env.name` of a value that a fault has taken away. As with an unset variable, all that uses it is marked. */
export const FAULTY = '';

/** Turns the line at `offset`, or the last one before it with any text, into spaces, so that no offset moves. */
export function blankLineAt(text: string, offset: number): string | undefined {
  if (text[offset] === '\r' && text[offset + 1] !== '\n') return `${text.slice(0, offset)}\n${text.slice(offset + 1)}`;
  const isInLine = (at: number): boolean => at >= 0 && at < text.length && text[at] !== '\n' && text[at] !== '\r';
  let end = offset;
  while (isInLine(end)) end++;
  end = text.slice(0, end).trimEnd().length;
  if (end === 0) return undefined;
  let start = end;
  while (isInLine(start - 1)) start--;
  return text.slice(0, start) + ' '.repeat(end - start) + text.slice(end);
}

/** Drops the statement whose name is at `offset`, or makes the value there unknown. */
export function withoutFaultAt(document: Document, offset: number): Document {
  const directive = document.directives.find((each) => covers(each, offset));
  if (!directive) {
    const root = mend(document.root, offset);
    return root.kind === 'object' ? { ...document, root } : document;
  }
  const rest: Document['directives'] =
    directive.kind === 'import'
      ? [{ ...directive, paths: directive.paths.filter((path) => !covers(path, offset)) }]
      : covers(directive.value, offset)
        ? [{ ...directive, value: mend(directive.value, offset) }]
        : [];
  return { ...document, directives: document.directives.flatMap((each) => (each === directive ? rest : [each])) };
}

function mend(node: Node, offset: number): Node {
  if (node.kind === 'array' && node.items.some((item) => covers(item, offset))) {
    return { ...node, items: node.items.map((item) => (covers(item, offset) ? mend(item, offset) : item)) };
  }
  if (node.kind === 'object') {
    const entry = node.entries.find(({ start, value }) => covers({ start, end: value.end }, offset));
    if (entry) {
      const rest = covers(entry.value, offset) ? [{ ...entry, value: mend(entry.value, offset) }] : [];
      return { ...node, entries: node.entries.flatMap((each) => (each === entry ? rest : [each])) };
    }
  }
  const { source, start, end } = node;
  return { kind: 'string', value: '', source, start, end, env: { name: FAULTY, role: 'unset' } };
}
