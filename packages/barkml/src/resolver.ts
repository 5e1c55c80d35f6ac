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
  DanglingReference,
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
import { missingPathHint, PathFinder } from './paths';
import { isBare } from './references';

export function resolve(document: Document, context: ResolveContext): ObjectValue {
  const labels = new Set<number>();
  return new Resolver(joinBlocks(document.root, context, labels), labels, context).resolve();
}

/** An object or array with its parent, so that `self` and `super` can be resolved. */
interface ContainerPosition {
  readonly node: Node;
  readonly parent: ContainerPosition | undefined;
  readonly segment: string | number;
  readonly depth: number;
}

/** A macro, bare reference or f-string, with the container that it is in. */
interface MacroUse {
  readonly macro: Macro;
  readonly container: ContainerPosition;
}

class Resolver {
  private readonly root: ContainerPosition;
  private readonly context: ResolveContext;
  /** In source order, once `resolve` has sorted them. */
  private readonly uses: MacroUse[] = [];
  private readonly hinted: Node[] = [];
  private readonly macros: Evaluator<Macro, Value>;
  private readonly paths: PathFinder;
  private readonly barePaths: BarePaths;

  constructor(root: ObjectNode, labels: ReadonlySet<number>, context: ResolveContext) {
    this.root = { node: root, parent: undefined, segment: '', depth: 0 };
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
    this.collectMacros(this.root);
    this.uses.sort((left, right) => bySourceOrder(left.macro, right.macro));
    const dangling = new DanglingReferences(this.context);
    for (const use of this.uses) dangling.attempt(() => this.resolveUse(use));
    dangling.report();
    for (const node of this.hinted.sort(bySourceOrder)) {
      const problem = hintProblem(this.valueOf(node), node.hint as Hint);
      if (problem) throw this.context.error({ ...problem, at: node });
    }
    return (this.uses.length > 0 ? this.valueOf(this.root.node) : this.root.node) as ObjectValue;
  }

  private collectMacros(container: ContainerPosition): void {
    const { node } = container;
    if (node.kind === 'object') for (const { key, value } of node.entries) this.collectFromChild(container, key, value);
    if (node.kind === 'array')
      for (const [index, item] of node.items.entries()) this.collectFromChild(container, index, item);
  }

  private collectFromChild(parent: ContainerPosition, segment: string | number, node: Node): void {
    if (node.hint) this.hinted.push(node);
    const { kind } = node;
    if (kind === 'object' || kind === 'array') this.collectMacros({ node, parent, segment, depth: parent.depth + 1 });
    else if (kind === 'reference' || kind === 'template') this.uses.push({ macro: node, container: parent });
  }

  /** Returns the value of a node. All the macros in it must be resolved already. */
  private valueOf(node: Node): Value {
    return substitute(node, (macro) => this.macros.results.get(macro as Macro) as Value);
  }

  /** Most macros point straight at a scalar. They depend on no other macro, so they skip the slower `Evaluator`. */
  private resolveUse({ macro, container }: MacroUse): void {
    const { results } = this.macros;
    if (results.has(macro)) return;
    const found = macro.kind === 'reference' && !isBare(macro) && this.locate(macro, macro, container);
    if (found && 'value' in found)
      results.set(macro, withAnnotations(this.context.copy(found, macro, container.depth), macro));
    else this.macros.get(macro);
  }

  private *evaluate(macro: Macro): Evaluation<Macro, Value> {
    const { container } = this.uses[lastAtOrBefore(this.uses, macro.start, (use) => use.macro.start)] as MacroUse;
    const value =
      macro.kind === 'template'
        ? yield* this.interpolate(macro, container)
        : this.context.copy(yield* this.target(macro, macro, container), macro, container.depth);
    return withAnnotations(value, macro);
  }

  private *interpolate(template: TemplateNode, container: ContainerPosition): Generator<Macro, Value, Value> {
    const interpolation = new Interpolation(template, this.context);
    for (const part of template.parts) {
      if (typeof part === 'string') {
        interpolation.addText(part);
        continue;
      }
      const target = yield* this.target(part as ReferenceNode, template, container);
      this.context.link(part, target, target);
      if (isBare(part)) interpolation.checkPrintable(target, part);
      interpolation.addValue(target);
    }
    const value = interpolation.finish();
    this.context.link(template, undefined, value);
    return value;
  }

  /** Returns the value that one of the paths in `macro` points at. */
  private *target(reference: ReferenceNode, macro: Macro, container: ContainerPosition): Evaluation<Macro, Value> {
    if (isBare(reference)) return yield* this.resolveFully(yield* this.barePaths.find(reference, reference === macro));
    let found = this.locate(reference, macro, container);
    for (; isPlaceholder(found); found = this.locate(reference, macro, container)) yield found as Macro;
    return yield* this.resolveFully(found, macro);
  }

  /**
   * Finds a macro's target in this file, or else in the earlier layers. If the path passes through an unresolved macro,
   * it returns that macro.
   */
  private locate({ path }: ReferenceNode, macro: Macro, container: ContainerPosition): Node {
    let base: ContainerPosition | undefined = path[0] === 'self' || path[0] === 'super' ? container : this.root;
    let first = path[0] === 'self' ? 1 : 0;
    for (; path[0] === 'super' && path[first] === 'super'; first++) base = base?.parent;
    if (!base) throw this.undefinedReference(macro, 'its super steps go past the root');

    const own = this.paths.find(base.node, path, first, macro);
    const earlier = own ? undefined : this.earlierAt(base);
    const found = earlier ? this.paths.find(earlier, path, first, macro) : own;
    if (!found) throw this.undefinedReference(macro, missingPathHint(base.node, path.slice(first)));
    this.rejectForwardReference(found, macro);
    return found;
  }

  /**
   * Resolves every macro inside a target. If `macro` is given, strict mode rejects any part that is written after it.
   */
  private *resolveFully(found: Node, macro?: Macro): Evaluation<Macro, Value> {
    if ('value' in found) return found;
    const leaves = leavesOf(found, []).sort(bySourceOrder);
    for (const leaf of leaves) {
      if (macro) this.rejectForwardReference(leaf, macro);
      if (isPlaceholder(leaf)) yield leaf as Macro;
    }
    return this.valueOf(found);
  }

  /** Returns the value that the earlier layers have at the path of a container. */
  private earlierAt({ parent, segment }: ContainerPosition): Node | undefined {
    return parent ? writtenChildOf(this.earlierAt(parent), segment) : this.context.earlier;
  }

  private rejectForwardReference(target: Node, macro: Macro): void {
    if (!this.context.strict || target.source !== macro.source || target.start <= macro.start) return;
    throw this.undefinedReference(macro, 'in strict mode a macro sees only what is written before it');
  }

  private undefinedReference(at: Macro, hint: string): DanglingReference {
    return new DanglingReference({ code: 'undefined-reference', reason: 'this macro leads nowhere', hint, at });
  }
}

function withAnnotations(value: Value, { label, hint }: Macro): Value {
  return label || hint ? { ...value, ...(label && { label }), ...(hint && { hint }) } : value;
}

function bySourceOrder(left: Node, right: Node): number {
  return left.start - right.start;
}

/** An empty container counts as a leaf, because it may be a block that is written after the macro. */
function leavesOf(node: Node, leaves: Node[]): Node[] {
  const countBefore = leaves.length;
  if (node.kind === 'object') for (const { value } of node.entries) leavesOf(value, leaves);
  else if (node.kind === 'array') for (const item of node.items) leavesOf(item, leaves);
  if (leaves.length === countBefore) leaves.push(node);
  return leaves;
}
