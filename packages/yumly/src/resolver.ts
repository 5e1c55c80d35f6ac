import type {
  Document,
  Entry,
  Node,
  ObjectValue,
  Problem,
  ResolveContext,
  Scalar,
  Task,
  Value,
  VariableNode,
} from '@polyconf/core';
import { duplicateKey, hasRepeatedKey, keySpan, mapChildren, writtenPath } from '@polyconf/core/internal/dialect';
import { Environment } from './environment';
import { hintProblems } from './hints';
import { convert } from './variables';

export function* resolve(document: Document, context: ResolveContext): Task<ObjectValue> {
  const resolver = new Resolver(context);
  yield* resolver.gather(document);
  const root = resolver.value({ ...document.root, entries: resolver.entries });
  if (resolver.problems.size > 0) throw context.error([...resolver.problems]);
  return root as ObjectValue;
}

/** Reads all includes first, so that every file sees every `.env` file, and then checks everything at once. */
class Resolver {
  /** The root entries of all files, each where its include stands. */
  readonly entries: Entry[] = [];
  readonly problems = new Set<Problem>();
  private readonly context: ResolveContext;
  private readonly environment: Environment;

  constructor(context: ResolveContext) {
    this.context = context;
    this.environment = new Environment(context);
  }

  /** Adds the entries of a file and of its includes, and says whether there were any. */
  *gather({ root, directives }: Document): Task<boolean> {
    const countBefore = this.entries.length;
    let added = 0;
    const addUpTo = (offset: number): void => {
      for (let entry = root.entries[added]; entry && entry.start < offset; entry = root.entries[++added]) {
        this.entries.push(entry);
      }
    };
    for (const directive of directives) {
      addUpTo(directive.start);
      if (directive.kind === 'import')
        for (const path of directive.paths) yield* this.include(path as Scalar<'string'>);
    }
    addUpTo(Infinity);
    return this.entries.length > countBefore;
  }

  private *include(at: Scalar<'string'>): Task<void> {
    const { context } = this;
    if (/\.env$/i.test(at.value)) {
      yield* context.import(at.value, at, (source) => this.environment.addFile(source), true);
      return;
    }
    const outcome = yield* context.import<boolean>(at.value, at, (source) => this.gather(context.parse(source)));
    if (!outcome.isRepeat || !outcome.result) return;
    const hint = 'remove this include: what the first one brought is already here';
    throw context.error({ code: 'duplicate-import', reason: `${writtenPath(at)} is included twice`, hint, at });
  }

  value(node: Node): Value {
    if (node.hint) for (const problem of hintProblems(node, node.hint)) this.problems.add(problem);
    if (node.kind === 'variable') return this.variable(node);
    if (node.kind !== 'object' && node.kind !== 'array') return node as Value;
    if (node.kind === 'object' && hasRepeatedKey(node.entries)) this.reportDuplicates(node.entries);
    return mapChildren(node, (child) => this.value(child));
  }

  private variable(use: VariableNode): Value {
    const text = this.environment.textOf(use);
    const value = 'code' in text ? text : convert(text, use);
    if ('code' in value) {
      this.problems.add(value);
      return { kind: 'null', value: null, source: use.source, start: use.start, end: use.end };
    }
    this.context.link(use, undefined, value);
    return use.hint ? { ...value, hint: use.hint } : value;
  }

  private reportDuplicates(entries: readonly Entry[]): void {
    const firsts = new Map<string, Entry>();
    for (const entry of entries) {
      const first = firsts.get(entry.key);
      if (first) this.problems.add(duplicateKey(entry.key, keySpan(entry), keySpan(first)));
      else firsts.set(entry.key, entry);
    }
  }
}
