import type { Value } from 'polyconf';
import {
  childOf,
  HIDDEN,
  hideUrlPasswords,
  isSecretPath,
  isWrittenUnderSecret,
  type KeyPath,
  mapChildren,
  type Span,
  walkValues,
} from 'polyconf/internal';

interface Link {
  readonly from: Span;
  readonly target: Span | undefined;
  readonly value: Value | undefined;
}

/** Knows which values of one load are secret: by their key, by their variable, or by what they are a copy of. */
export class Secrets {
  private readonly links: Link[] = [];
  /** Where secrets and the references to them start, in each source. */
  private readonly starts = new Map<Span['source'], Set<number>>();
  private readonly named = new Set<Value>();

  readonly onLink = (from: Span, target: Span | undefined, value?: Value): void => {
    this.links.push({ from, target, value });
  };

  /** Call it once the load has ended, with the trees that it made. */
  study(trees: readonly Value[]): void {
    for (const tree of trees) walkValues(tree, (node, path) => this.visit(node, path));
    // A load resolves a reference after all that its target refers to, so one pass follows a chain either way.
    for (const { from, target } of this.links.toReversed()) {
      const original = target ?? onlyPartOf(from);
      if (original && this.starts.get(from.source)?.has(from.start)) this.mark(original);
    }
    for (const { from, value } of this.links) {
      // A template is judged by the references inside it.
      if (!value || 'parts' in from) continue;
      if (isSecretPath([from.source.text.slice(from.start, from.end)]) || this.holdsSecret(value)) this.mark(from);
    }
  }

  isSecret(node: Value, path: KeyPath): boolean {
    if (!('value' in node)) return false;
    const { env } = node;
    if (this.named.has(node) || (env && isSecretPath([env.name]))) return true;
    // Any text in the environment may be a secret, whatever its name. A port or a switch is worth seeing.
    if (env && env.role !== 'default' && node.kind === 'string') return true;
    return isSecretPath(path) || isWrittenUnderSecret(node) || this.isMarked(node);
  }

  /** A copy of the value at `path` that is safe to show. */
  mask(node: Value, path: KeyPath): Value {
    if (!('value' in node)) return mapChildren(node, (child, step) => this.mask(child, [...path, step]));
    if (this.isSecret(node, path)) return { ...node, kind: 'string', value: HIDDEN };
    return node.kind === 'string' ? { ...node, value: hideUrlPasswords(node.value) } : node;
  }

  private visit(node: Value, path: KeyPath): void {
    if (node.kind === 'string' && isSecretPath(path)) this.mark(node);
    // A neighbour may name a secret, as in `{ name: DB_PASSWORD, value: … }`.
    const value = childOf(node, 'value');
    const name = value && (childOf(node, 'name') ?? childOf(node, 'key'));
    if (value && name?.kind === 'string' && isSecretPath([name.value])) this.named.add(value);
  }

  private mark({ source, start }: Span): void {
    this.starts.set(source, (this.starts.get(source) ?? new Set<number>()).add(start));
  }

  private holdsSecret(node: Value): boolean {
    if (node.kind === 'object') return node.entries.some(({ value }) => this.holdsSecret(value));
    if (node.kind === 'array') return node.items.some((item) => this.holdsSecret(item));
    // The environment's own text is judged where it ends up, after any conversion.
    return node.env ? isSecretPath([node.env.name]) || isWrittenUnderSecret(node) : this.isSecret(node, []);
  }

  private isMarked({ source, start, end }: Span): boolean {
    const starts = this.starts.get(source);
    for (let offset = start; starts && offset < end; offset++) if (starts.has(offset)) return true;
    return false;
  }
}

/** A template that is only one reference is a copy too. */
function onlyPartOf(span: Span): Span | undefined {
  const [part, ...others] = 'parts' in span ? (span.parts as readonly (string | Span)[]) : [];
  return typeof part === 'object' && others.length === 0 ? part : undefined;
}
