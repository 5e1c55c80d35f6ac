import type {
  Document,
  Node,
  ObjectNode,
  ObjectValue,
  ReferenceNode,
  ResolveContext,
  TemplateNode,
  Value,
} from '@polyconf/core';
import {
  Dangling,
  DanglingReferences,
  type Evaluation,
  Evaluator,
  isPlaceholder,
  lastAtOrBefore,
  substitute,
  writtenChildOf,
} from '@polyconf/core/internal';
import { BarePaths } from './bare-paths';
import { joinBlocks } from './blocks';
import { type Hint, hintProblem } from './hints';
import { Interpolation } from './interpolation';
import type { Macro } from './macros';
import { PathFinder, suggestion } from './paths';
import { isBare } from './references';

export function resolve(document: Document, context: ResolveContext): ObjectValue {
  const labels = new Set<number>();
  return new Resolver(joinBlocks(document.root, context, labels), labels, context).resolve();
}

/** A container, and where it stands. */
interface Holder {
  readonly node: Node;
  readonly parent: Holder | undefined;
  readonly step: string | number;
  readonly depth: number;
}

/** A macro, a bare reference or an f-string, and the container that holds it. */
interface Use {
  readonly macro: Macro;
  readonly holder: Holder;
}

class Resolver {
  private readonly root: Holder;
  private readonly context: ResolveContext;
  /** In written order, once the survey is done. */
  private readonly uses: Use[] = [];
  private readonly hinted: Node[] = [];
  private readonly macros: Evaluator<Macro, Value>;
  private readonly paths: PathFinder;
  private readonly barePaths: BarePaths;

  constructor(root: ObjectNode, labels: ReadonlySet<number>, context: ResolveContext) {
    this.root = { node: root, parent: undefined, step: '', depth: 0 };
    this.context = context;
    this.macros = new Evaluator(
      (macro) => this.evaluate(macro),
      (at): never => {
        const form = at.source.text.startsWith('m', at.start) && !isBare(at) ? 'macro' : 'reference';
        const hint = `no ${form} can lead back to itself, or to a block, table or array that holds it`;
        throw context.error({ code: 'reference-cycle', reason: `this ${form} needs its own value`, hint, at });
      },
    );
    this.paths = new PathFinder(this.macros.results, context);
    this.barePaths = new BarePaths(root, labels, this.macros.results, context);
  }

  resolve(): ObjectValue {
    this.survey(this.root);
    this.uses.sort((left, right) => inWrittenOrder(left.macro, right.macro));
    const dangling = new DanglingReferences(this.context);
    for (const use of this.uses) dangling.attempt(() => this.settle(use));
    dangling.report();
    for (const node of this.hinted.sort(inWrittenOrder)) {
      const problem = hintProblem(this.valueOf(node), node.hint as Hint);
      if (problem) throw this.context.error({ ...problem, at: node });
    }
    return (this.uses.length > 0 ? this.valueOf(this.root.node) : this.root.node) as ObjectValue;
  }

  private survey(holder: Holder): void {
    const { node } = holder;
    if (node.kind === 'object') for (const { key, value } of node.entries) this.surveyChild(holder, key, value);
    if (node.kind === 'array') for (const [index, item] of node.items.entries()) this.surveyChild(holder, index, item);
  }

  private surveyChild(parent: Holder, step: string | number, node: Node): void {
    if (node.hint) this.hinted.push(node);
    const { kind } = node;
    if (kind === 'object' || kind === 'array') this.survey({ node, parent, step, depth: parent.depth + 1 });
    else if (kind === 'reference' || kind === 'template') this.uses.push({ macro: node, holder: parent });
  }

  /** The value of a node whose macros are all resolved. */
  private valueOf(node: Node): Value {
    return substitute(node, (macro) => this.macros.results.get(macro as Macro) as Value);
  }

  /** Most macros lead straight to a scalar. They wait for no other, and so need no evaluation that can pause. */
  private settle({ macro, holder }: Use): void {
    const { results } = this.macros;
    if (results.has(macro)) return;
    const found = macro.kind === 'reference' && !isBare(macro) && this.locate(macro, macro, holder);
    if (found && 'value' in found) results.set(macro, annotated(this.context.copy(found, macro, holder.depth), macro));
    else this.macros.get(macro);
  }

  private *evaluate(macro: Macro): Evaluation<Macro, Value> {
    const { holder } = this.uses[lastAtOrBefore(this.uses, macro.start, (use) => use.macro.start)] as Use;
    const value =
      macro.kind === 'template'
        ? yield* this.interpolate(macro, holder)
        : this.context.copy(yield* this.target(macro, macro, holder), macro, holder.depth);
    return annotated(value, macro);
  }

  private *interpolate(template: TemplateNode, holder: Holder): Generator<Macro, Value, Value> {
    const interpolation = new Interpolation(template, this.context);
    for (const part of template.parts) {
      if (typeof part === 'string') {
        interpolation.addText(part);
        continue;
      }
      const target = yield* this.target(part as ReferenceNode, template, holder);
      this.context.link(part, target, target);
      if (isBare(part)) interpolation.admit(target, part);
      interpolation.addValue(target);
    }
    const value = interpolation.finish();
    this.context.link(template, undefined, value);
    return value;
  }

  /** The value that a path of `macro` leads to. */
  private *target(reference: ReferenceNode, macro: Macro, holder: Holder): Evaluation<Macro, Value> {
    if (isBare(reference)) return yield* this.whole(yield* this.barePaths.find(reference, reference === macro));
    let found = this.locate(reference, macro, holder);
    for (; isPlaceholder(found); found = this.locate(reference, macro, holder)) yield found as Macro;
    return yield* this.whole(found, macro);
  }

  /** What a macro's path leads to, here or in an earlier layer, or else the first unresolved macro on the way. */
  private locate({ path }: ReferenceNode, macro: Macro, holder: Holder): Node {
    let base: Holder | undefined = path[0] === 'self' || path[0] === 'super' ? holder : this.root;
    let first = path[0] === 'self' ? 1 : 0;
    for (; path[0] === 'super' && path[first] === 'super'; first++) base = base?.parent;
    if (!base) throw this.leadsNowhere(macro, 'its super steps go past the root');

    const own = this.paths.find(base.node, path, first, macro);
    const earlier = own ? undefined : this.earlierAt(base);
    const found = earlier ? this.paths.find(earlier, path, first, macro) : own;
    if (!found) throw this.leadsNowhere(macro, suggestion(base.node, path.slice(first)));
    this.refuseForward(found, macro);
    return found;
  }

  /** The value of a target, with all inside it resolved. Only a `macro` is held to the written order. */
  private *whole(found: Node, macro?: Macro): Evaluation<Macro, Value> {
    if ('value' in found) return found;
    const leaves = leavesOf(found, []).sort(inWrittenOrder);
    for (const leaf of leaves) {
      if (macro) this.refuseForward(leaf, macro);
      if (isPlaceholder(leaf)) yield leaf as Macro;
    }
    return this.valueOf(found);
  }

  /** What the earlier layers have in the place of a container. */
  private earlierAt({ parent, step }: Holder): Node | undefined {
    return parent ? writtenChildOf(this.earlierAt(parent), step) : this.context.earlier;
  }

  private refuseForward(target: Node, macro: Macro): void {
    if (!this.context.strict || target.source !== macro.source || target.start <= macro.start) return;
    throw this.leadsNowhere(macro, 'in strict mode a macro sees only what is written before it');
  }

  private leadsNowhere(at: Macro, hint: string): Dangling {
    return new Dangling({ code: 'undefined-reference', reason: 'this macro leads nowhere', hint, at });
  }
}

function annotated(value: Value, { label, hint }: Macro): Value {
  return label || hint ? { ...value, ...(label && { label }), ...(hint && { hint }) } : value;
}

function inWrittenOrder(left: Node, right: Node): number {
  return left.start - right.start;
}

/** An empty container is a leaf too: it may be a block that is written after the macro. */
function leavesOf(node: Node, leaves: Node[]): Node[] {
  const countBefore = leaves.length;
  if (node.kind === 'object') for (const { value } of node.entries) leavesOf(value, leaves);
  else if (node.kind === 'array') for (const item of node.items) leavesOf(item, leaves);
  if (leaves.length === countBefore) leaves.push(node);
  return leaves;
}
