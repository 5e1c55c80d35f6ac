import type { Entry, Node, ObjectNode, ResolveContext, Value } from '@polyconf/core';
import {
  chooseHint,
  DanglingReference,
  didYouMean,
  findEntry,
  isPlaceholder,
  quoteName,
} from '@polyconf/core/internal';
import type { Macro } from './macros';
import { valueHint } from './mistakes';
import type { BareReference } from './references';
import { KEYWORDS } from './scalars';
import { versionComment } from './version';

/**
 * Either the target or an unresolved reference on the way to it, or a function that explains why the path is missing.
 */
type WalkResult = { readonly found: Node } | { readonly explain: () => string };

/** Follows bare references. Their paths start at the root, and each segment is one whole key or index. */
export class BarePaths {
  private readonly root: ObjectNode;
  /** The offsets of the keys that are written only as a block's label. */
  private readonly labels: ReadonlySet<number>;
  private readonly resolved: ReadonlyMap<Node, Value>;
  private readonly context: ResolveContext;

  constructor(
    root: ObjectNode,
    labels: ReadonlySet<number>,
    resolved: ReadonlyMap<Node, Value>,
    context: ResolveContext,
  ) {
    this.root = root;
    this.labels = labels;
    this.resolved = resolved;
    this.context = context;
  }

  /**
   * Finds the target in this file, or else in the earlier layers. It yields each reference that must be resolved first.
   */
  *find(reference: BareReference, standsAlone: boolean): Generator<Macro, Node, Value> {
    let result = this.walk(this.root, reference);
    for (; 'found' in result && isPlaceholder(result.found); result = this.walk(this.root, reference))
      yield result.found as Macro;
    if ('found' in result) return result.found;
    const { earlier } = this.context;
    const inherited = earlier && this.walk(earlier, reference);
    if (inherited && 'found' in inherited) return inherited.found;
    if (standsAlone && reference.path.length === 1) throw this.unquotedTextError(reference);
    const reason = 'this reference leads nowhere';
    throw new DanglingReference({ code: 'undefined-reference', reason, hint: result.explain(), at: reference });
  }

  private walk(root: Node, { path, forms }: BareReference): WalkResult {
    let node = root;
    for (const [index, segment] of path.entries()) {
      const parent = node;
      const isIndex = forms[index] === 'index';
      const entry = parent.kind === 'object' && !isIndex ? findEntry(parent, segment) : undefined;
      if (entry && forms[index] === 'name' && this.isLabel(entry)) {
        return { explain: () => `a block's label stands in brackets: write [${quoteName(segment)}]` };
      }
      const child = parent.kind === 'array' && isIndex ? parent.items[Number(segment)] : entry?.value;
      if (!child) return { explain: () => explain(parent, segment, isIndex, index === 0) };
      node = this.resolved.get(child) ?? child;
      if (isPlaceholder(node)) break;
    }
    return { found: node };
  }

  private isLabel({ keyStart, value }: Entry): boolean {
    return value.source === this.root.source && this.labels.has(keyStart);
  }

  /** A single word that matches no key is far more often text without quotes than a reference. */
  private unquotedTextError(at: BareReference): DanglingReference {
    const word = at.path[0] as string;
    // A keyword of BarkML 0.8 reaches this point only when the text is read as 0.10.
    const advice = valueHint(word, KEYWORDS.has(word) || versionComment(at.source.text)?.version === '0.10');
    const keys = this.root.entries.filter(({ value }) => value !== at).map(({ key }) => key);
    const hint = chooseHint(at, [advice, didYouMean(word, keys)].filter(Boolean).join('; or '));
    return new DanglingReference({ code: 'syntax', reason: 'expected a value', hint, at });
  }
}

function explain(parent: Node, segment: string, isIndex: boolean, isFirst: boolean): string {
  if (parent.kind === 'array') {
    const count = parent.items.length;
    return isIndex
      ? `the array has ${count} item${count === 1 ? '' : 's'}, counted from 0`
      : 'an array takes an index, as in ports[0]';
  }
  if (parent.kind !== 'object') return 'the path goes on past a value that holds no others';
  if (isIndex) return 'only an array takes an index: a key or a label stands in quotes';
  const keys = parent.entries.map(({ key }) => key);
  return (
    didYouMean(segment, keys) ??
    (isFirst
      ? 'put text in quotes; a reference starts at the root'
      : 'its first steps lead to an object without that key')
  );
}
