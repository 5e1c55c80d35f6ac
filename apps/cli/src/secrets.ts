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

/** Knows which values of one load are secret: by their key, by their variable, or by what they were copied from. */
export class Secrets {
  /** Where the references to secrets start, in each source. */
  private readonly references = new Map<Span['source'], Set<number>>();
  private readonly named = new Set<Value>();

  /** A load resolves a reference after all that its target refers to, so one pass follows a chain. */
  readonly onLink = (from: Span, _target: Span | undefined, value?: Value): void => {
    const { source, start, end } = from;
    // A template is judged by the references inside it.
    if (!value || 'parts' in from || !(isSecretPath([source.text.slice(start, end)]) || this.holdsSecret(value)))
      return;
    this.references.set(source, (this.references.get(source) ?? new Set<number>()).add(start));
  };

  /** Finds the secrets that a neighbour names, as in `{ name: DB_PASSWORD, value: … }`. */
  findNamed(trees: readonly Value[]): void {
    const visit = (node: Value): void => {
      const value = childOf(node, 'value');
      const name = value && (childOf(node, 'name') ?? childOf(node, 'key'));
      if (value && name?.kind === 'string' && isSecretPath([name.value])) this.named.add(value);
    };
    for (const tree of trees) walkValues(tree, visit);
  }

  isSecret(node: Value, path: KeyPath): boolean {
    if (!('value' in node)) return false;
    const { env } = node;
    if (this.named.has(node) || (env && isSecretPath([env.name]))) return true;
    // Any text in the environment may be a secret, whatever its name. A port or a switch is worth seeing.
    if (env && env.role !== 'default' && node.kind === 'string') return true;
    return isSecretPath(path) || isWrittenUnderSecret(node) || this.hasSecretReference(node);
  }

  /** A copy of the value at `path` that is safe to show. */
  mask(node: Value, path: KeyPath): Value {
    if (!('value' in node)) return mapChildren(node, (child, step) => this.mask(child, [...path, step]));
    if (this.isSecret(node, path)) return { ...node, kind: 'string', value: HIDDEN };
    return node.kind === 'string' ? { ...node, value: hideUrlPasswords(node.value) } : node;
  }

  private holdsSecret(node: Value): boolean {
    if (node.kind === 'object') return node.entries.some(({ value }) => this.holdsSecret(value));
    if (node.kind === 'array') return node.items.some((item) => this.holdsSecret(item));
    // The environment's own text is judged where it ends up, after any conversion.
    return node.env ? isSecretPath([node.env.name]) || isWrittenUnderSecret(node) : this.isSecret(node, []);
  }

  private hasSecretReference({ source, start, end }: Span): boolean {
    const starts = this.references.get(source);
    for (let offset = start; starts && offset < end; offset++) if (starts.has(offset)) return true;
    return false;
  }
}
