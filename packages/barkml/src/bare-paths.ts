import type { Entry, Node, ObjectNode, ResolveContext, Value } from '@polyconf/core';
import { chooseHint, Dangling, didYouMean, findEntry, isPlaceholder, quoteName } from '@polyconf/core/internal';
import type { Macro } from './macros';
import { valueHint } from './mistakes';
import type { BareReference } from './references';
import { KEYWORDS } from './scalars';
import { versionComment } from './version';

/** Where a walk stopped: at its target or at a reference on the way, or else before a step that `explain` can word. */
type Stop = { readonly found: Node } | { readonly explain: () => string };

/** Follows bare references, which start at the root and whose steps are whole keys. */
export class BarePaths {
  private readonly root: ObjectNode;
  /** The offsets of the keys that only a block's label gives. */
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

  /** The target in this file, or else in the layers before it. It yields each reference that it must pass. */
  *find(reference: BareReference, standsAlone: boolean): Generator<Macro, Node, Value> {
    let stop = this.walk(this.root, reference);
    for (; 'found' in stop && isPlaceholder(stop.found); stop = this.walk(this.root, reference))
      yield stop.found as Macro;
    if ('found' in stop) return stop.found;
    const { earlier } = this.context;
    const inherited = earlier && this.walk(earlier, reference);
    if (inherited && 'found' in inherited) return inherited.found;
    if (standsAlone && reference.path.length === 1) throw this.unquotedText(reference);
    const reason = 'this reference leads nowhere';
    throw new Dangling({ code: 'undefined-reference', reason, hint: stop.explain(), at: reference });
  }

  private walk(root: Node, { path, forms }: BareReference): Stop {
    let node = root;
    for (const [index, step] of path.entries()) {
      const holder = node;
      const isIndex = forms[index] === 'index';
      const entry = holder.kind === 'object' && !isIndex ? findEntry(holder, step) : undefined;
      if (entry && forms[index] === 'name' && this.isLabel(entry)) {
        return { explain: () => `a block's label stands in brackets: write [${quoteName(step)}]` };
      }
      const child = holder.kind === 'array' && isIndex ? holder.items[Number(step)] : entry?.value;
      if (!child) return { explain: () => explain(holder, step, isIndex, index === 0) };
      node = this.resolved.get(child) ?? child;
      if (isPlaceholder(node)) break;
    }
    return { found: node };
  }

  private isLabel({ keyStart, value }: Entry): boolean {
    return value.source === this.root.source && this.labels.has(keyStart);
  }

  /** One word that names nothing is far more often text without its quotes than a reference. */
  private unquotedText(at: BareReference): Dangling {
    const word = at.path[0] as string;
    // Only in 0.10 does a keyword of 0.8 get here.
    const cure = valueHint(word, KEYWORDS.has(word) || versionComment(at.source.text)?.version === '0.10');
    const keys = this.root.entries.filter(({ value }) => value !== at).map(({ key }) => key);
    const hint = chooseHint(at, [cure, didYouMean(word, keys)].filter(Boolean).join('; or '));
    return new Dangling({ code: 'syntax', reason: 'expected a value', hint, at });
  }
}

function explain(holder: Node, step: string, isIndex: boolean, isFirst: boolean): string {
  if (holder.kind === 'array') {
    const count = holder.items.length;
    return isIndex
      ? `the array has ${count} item${count === 1 ? '' : 's'}, counted from 0`
      : 'an array takes an index, as in ports[0]';
  }
  if (holder.kind !== 'object') return 'the path goes on past a value that holds no others';
  if (isIndex) return 'only an array takes an index: a key or a label stands in quotes';
  const keys = holder.entries.map(({ key }) => key);
  return (
    didYouMean(step, keys) ??
    (isFirst
      ? 'put text in quotes; a reference starts at the root'
      : 'its first steps lead to an object without that key')
  );
}
