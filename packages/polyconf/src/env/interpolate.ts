// `${NAME}` in the strings of a language that cannot name a variable itself.
import type { Document, Node, ResolveContext, Scalar, Span } from '@polyconf/core';

const EXPANSION = /\$\$\{|\$\{(?:([A-Za-z_]\w*)(?::-((?:(?!\$\{)[^}])*))?\})?/g;

/** It works on the AST, so what a reference copies from an earlier layer is not scanned again. */
export function interpolate(document: Document, context: ResolveContext): Document {
  return { ...document, root: expand(document.root, context) as Document['root'] };
}

function expand(node: Node, context: ResolveContext): Node {
  if (node.kind === 'array') return { ...node, items: node.items.map((item) => expand(item, context)) };
  if (node.kind === 'object') {
    return { ...node, entries: node.entries.map((entry) => ({ ...entry, value: expand(entry.value, context) })) };
  }
  return node.kind === 'string' && node.value.includes('${') ? expandString(node, context) : node;
}

function expandString(node: Scalar<'string'>, context: ResolveContext): Scalar<'string'> {
  const written = node.source.text.slice(node.start, node.end);
  const parts: Scalar<'string'>[] = [];
  let searched = 0;
  let isWhole = false;
  const value = node.value.replace(EXPANSION, (match, name?: string, fallback?: string) => {
    // An escape inside the expansion keeps it from being found, and then the whole string stands for it.
    const offset = searched < 0 ? -1 : written.indexOf(match, searched);
    searched = offset < 0 ? -1 : offset + match.length;
    const start = node.start + offset;
    const at = offset < 0 ? node : { source: node.source, start, end: start + match.length };
    if (match === '$${') return '${';
    const part = lookUp(name, fallback, at, context);
    parts.push(part);
    isWhole = match === node.value;
    return part.value;
  });
  const withRole = (role: string): Scalar<'string'> | undefined => parts.find(({ env }) => env?.role === role);
  const { env } = (isWhole ? parts[0] : (withRole('unset') ?? withRole('whole'))) ?? {};
  if (!env) return { ...node, value };
  return { ...node, value, env: isWhole || env.role === 'unset' ? env : { ...env, role: 'part' } };
}

function lookUp(
  name: string | undefined,
  fallback: string | undefined,
  at: Span,
  context: ResolveContext,
): Scalar<'string'> {
  if (name === undefined) {
    const [reason, hint] = ['expected ${NAME} or ${NAME:-default}', 'for the characters themselves, write $${'];
    throw context.error({ code: 'syntax', reason, hint, at });
  }
  const text = context.env(name);
  // As in a shell, the default stands in for an empty variable too.
  if (text || (text === '' && fallback === undefined)) return context.envValue(name, text, at);
  if (fallback !== undefined) return { ...at, kind: 'string', value: fallback, env: { name, role: 'default' } };
  const placeholder = context.unset(name, at);
  if ('code' in placeholder) throw context.error(placeholder);
  return placeholder;
}
