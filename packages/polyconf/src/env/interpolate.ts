// The `interpolate` option: expands `${NAME}` in the strings of a dialect that has no syntax for variables.
import type { Document, EnvUse, Node, ResolveContext, Scalar, Span } from '@polyconf/core';
import { DOCUMENT_SYNTAX, expand, type Reference } from './expansion';

type StringNode = Scalar<'string'>;

/**
 * Runs before the document is resolved, so text that a reference copies is not scanned again. It changes the strings in
 * place, because a dialect may know its nodes by identity, as YAML knows the target of an alias.
 */
export function interpolate(document: Document, context: ResolveContext): Document {
  visit(document.root, context);
  return document;
}

function visit(node: Node, context: ResolveContext): void {
  if (node.kind === 'string' && node.value.includes('${')) Object.assign(node, expandString(node, context));
  if (node.kind === 'array') for (const item of node.items) visit(item, context);
  if (node.kind !== 'object') return;
  for (const { key, keyStart, keyEnd, value } of node.entries) {
    if (/(?<!\$)\$\{[A-Za-z_]/.test(key)) {
      const at = { source: node.source, start: keyStart, end: keyEnd };
      context.warn('variables are not expanded in keys', at, 'write the key out, and use the variable in a value');
    }
    visit(value, context);
  }
}

function expandString(node: StringNode, context: ResolveContext): Pick<StringNode, 'value' | 'env'> {
  const { source, value: text } = node;
  const spanOf = spanFinder(node);
  const pieces = expand<StringNode>(text, DOCUMENT_SYNTAX, {
    lookUp: ({ name }) => context.env(name),
    value: (reference, value) => context.envValue(reference.name, value, spanOf(reference)),
    substitute(reference, inner) {
      const { value, env = { name: reference.name, role: 'default' } } = join(inner);
      return { kind: 'string', source, start: node.start, end: node.end, value, env };
    },
    missing(reference, reason) {
      const placeholder = context.unset(reference.name, spanOf(reference), { reason });
      if ('code' in placeholder) throw context.error(placeholder);
      return placeholder;
    },
    syntaxError: (problem, start) => context.error({ ...problem, at: spanOf({ start, end: start + 2 }) }),
    checkDepth: (depth) => context.checkDepth(depth, node),
  });
  return join(pieces);
}

/** Joins the pieces of a string. A single reference keeps its role, so that a schema can coerce it. */
function join(pieces: readonly (string | StringNode)[]): { value: string; env?: EnvUse } {
  const value = pieces.map((piece) => (typeof piece === 'string' ? piece : piece.value)).join('');
  const uses = pieces.flatMap((piece) => (typeof piece === 'string' ? [] : (piece.env ?? [])));
  const whole = pieces.length === 1 ? uses[0] : uses.find(({ role }) => role === 'unset');
  if (whole) return { value, env: whole };
  const part = uses.find(({ role }) => role !== 'default');
  return part ? { value, env: { ...part, role: 'part' } } : { value };
}

/**
 * Returns a function that finds a range of a string's value in the source, where quotes and escapes shift it. Ranges
 * must be asked for from left to right. If one is not found, the whole string stands for it.
 */
function spanFinder({ source, start, end, value }: StringNode): (range: Pick<Reference, 'start' | 'end'>) => Span {
  const written = source.text.slice(start, end);
  // Escapes only make the source longer, so the shift never shrinks.
  let shift = 0;
  return (range) => {
    const found = shift < 0 ? -1 : written.indexOf(value.slice(range.start, range.end), range.start + shift);
    shift = found - range.start;
    if (found >= 0) return { source, start: start + found, end: start + found + range.end - range.start };
    return { source, start, end };
  };
}
