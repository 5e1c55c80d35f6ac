import { ConfigError } from '../errors/config-error';
import type { Problem } from '../errors/problem';
import { formatPath } from '../errors/wording';
import type { Document, KeyPath } from '../tree/ast';
import { asFloat, describeKind, type ObjectValue, type Value, type ValueEntry } from '../tree/value';
import { childOf, isPlaceholder, toIndex } from '../tree/walk';
import { collectRefusals } from '../write/write-tree';
import { describeDirectives, describeNodes, isAlready, isSame, readsAs } from './content';
import { type Container, isContainer, type Layout } from './layout';
import { isBlock, locate, type Reached } from './locate';
import { membersOf, Splicer } from './splicer';

/** Changes one place of a document by splicing its text, and reads each result before it goes on. */
export class Editor {
  private readonly layout: Layout;
  private readonly parse: (text: string) => Document;
  private readonly options: { readonly frames?: boolean };
  private document: Document;

  constructor(document: Document, layout: Layout, parse: (text: string) => Document, options: { frames?: boolean }) {
    this.document = document;
    this.layout = layout;
    this.parse = parse;
    this.options = options;
  }

  /** Sets the value at a path, or without one removes it. All else that the document says must stay. */
  edit(path: KeyPath, value: Value | undefined): Document {
    const original = this.document;
    if (path.length === 0) throw this.error({ code: 'missing-key', reason: 'an edit needs the path of a key' });
    const { matches, host } = locate(original.root, path);
    // The next item takes the path of a removed one.
    const isShifting = !value && matches.length > 0 && host.node.kind === 'array';
    if (value) this.set(path, value);
    else this.remove(path);
    const after = contentBeside(this.document, path, isShifting);
    const isMade = !value || readsAs(locate(this.document.root, path).matches.at(-1)?.node, value);
    if (isMade && isSame(contentBeside(original, path, false), after)) return this.document;
    throw this.disturbance(path, original);
  }

  private set(path: KeyPath, value: Value): void {
    const { matches, host } = locate(this.document.root, path);
    const last = matches.at(-1);
    if (!last) {
      this.add(host, path, value);
      return;
    }
    const isShared = last.depth > path.length || (matches.length > 1 && last.entry && isBlock(last.entry));
    if (!isShared && isAlready(last.node, value)) return;
    const replace = (splicer: Splicer): string | undefined => splicer.replace(last.index, keepFloat(value, last));
    if (isShared || !this.splice(last.parent as Reached, path, value, replace)) {
      this.removeMembers(path);
      this.set(path, value);
    }
    // A Yumly block has no place for a hint.
    if (last.node.hint && !locate(this.document.root, path).matches.at(-1)?.node.hint) {
      const reason = `cannot edit ${formatPath(path)}: its hint does not allow ${describeKind(value)}`;
      throw this.error({ code: 'type-mismatch', reason, hint: 'remove the key first', at: last.node, path });
    }
  }

  private add(host: Reached, path: KeyPath, value: Value): void {
    const { node, depth } = host;
    const above = path.slice(0, depth);
    if (!isContainer(node)) throw this.notAContainer(host, path);
    const step = path[depth] as string | number;
    const below = path.slice(depth + 1);
    const size = membersOf(node, this.layout).length;
    const isArray = node.kind === 'array' || (node.maybeArray && host.parent && typeof step === 'number');
    if (isArray && toIndex(step) !== size) throw this.gap(host, path, size);
    if (below.some((each) => typeof each === 'number' && each !== 0)) throw this.gap(host, path, 0);
    const child = nest(below, value);
    if (size === 0 && host.parent && this.layout.needsMembers?.(node)) {
      this.set(above, nest([isArray ? 0 : `${step}`], child));
      return;
    }
    this.splice(host, [...above, step], child, (splicer, holder) =>
      isArray ? splicer.addItem(child) : splicer.addEntry(holder.entries[0] as ValueEntry, below.length),
    );
  }

  private remove(path: KeyPath): void {
    const { matches, host } = locate(this.document.root, path);
    if (matches.length === 0 && isPlaceholder(host.node)) throw this.notAContainer(host, path);
    if (matches.length === 0) return;
    const above = path.slice(0, -1);
    const container = host.node as Container;
    const empty = emptyLike(container);
    if (host.parent && membersOf(container, this.layout).length === 1 && this.layout.needsMembers?.(container)) {
      this.set(above, empty);
      return;
    }
    this.removeMembers(path, host.node.kind === 'array' && host.depth === above.length ? 1 : Infinity);
    // An object that only a block's head named would vanish with the block.
    if (locate(this.document.root, above).matches.length === 0) this.set(above, empty);
  }

  private removeMembers(path: KeyPath, most = Infinity): void {
    for (let count = 0; count < most; count++) {
      const last = locate(this.document.root, path).matches.at(-1);
      if (!last) return;
      this.splice(last.parent as Reached, path, emptyLike(this.document.root), (splicer) => splicer.remove(last.index));
    }
  }

  /** Takes the text that `change` makes, if it makes one. `holder` has `value` under the last step of `path`. */
  private splice(
    holding: Reached,
    path: KeyPath,
    value: Value,
    change: (splicer: Splicer, holder: ObjectValue) => string | undefined,
  ): boolean {
    const { document, layout } = this;
    const keys = path.map(String);
    const root = nest(keys, value);
    const holder = keys.slice(0, -1).reduce<Value | undefined>(childOf, root) as ObjectValue;
    const text = collectRefusals(
      root,
      (refuse) => change(new Splicer(document, layout, holding as Reached & { node: Container }, refuse), holder),
      this.options,
    );
    if (text === undefined) return false;
    try {
      this.document = this.parse(text);
    } catch (error) {
      if (!(error instanceof ConfigError) || error.code === 'limit') throw error;
      throw this.disturbance(path, document);
    }
    return true;
  }

  private notAContainer({ node, depth }: Reached, path: KeyPath): ConfigError {
    const what = isPlaceholder(node) ? `written as a ${node.kind}` : describeKind(node);
    const reason = `cannot edit ${formatPath(path)}: ${formatPath(path.slice(0, depth))} is ${what}`;
    const hint = node.kind === 'reference' ? 'edit the value that it copies' : 'replace that value as a whole';
    return this.error({ code: 'type-mismatch', reason, hint, at: node, path });
  }

  private gap({ node }: Reached, path: KeyPath, freeIndex: number): ConfigError {
    const hint = `the next free index is ${freeIndex}`;
    return this.error({ code: 'missing-key', reason: `there is no item ${formatPath(path)}`, hint, at: node, path });
  }

  private disturbance(path: KeyPath, { root }: Document): ConfigError {
    const { matches, host } = locate(root, path);
    const reason = 'this cannot be edited without disturbing what is written around it';
    const hint = 'format the file first, or edit it by hand';
    return this.error({ code: 'unrepresentable', reason, hint, at: (matches[0] ?? host).node, path });
  }

  private error(problem: Problem): ConfigError {
    return new ConfigError(problem, this.options);
  }
}

/** Puts a value below the missing parents that `steps` name. The number 0 makes an array. */
function nest(steps: KeyPath, value: Value): Value {
  const place = { source: value.source, start: 0, end: 0 };
  return steps.reduceRight<Value>((child, step) => {
    if (step === 0) return { kind: 'array', items: [child], ...place };
    return { kind: 'object', entries: [{ key: `${step}`, start: 0, keyStart: 0, keyEnd: 0, value: child }], ...place };
  }, value);
}

function emptyLike({ kind, source, start, end }: Container): Value {
  return kind === 'array' ? { kind, items: [], source, start, end } : { kind, entries: [], source, start, end };
}

/** A float's suffix would not go with an integer. */
function keepFloat(value: Value, { node }: Reached): Value {
  return node.kind === 'float' && node.type ? asFloat(value) : value;
}

/** All that a document says but for the containers above `changed` and, unless it `isTakenOver`, the value there. */
function contentBeside(document: Document, changed: KeyPath, isTakenOver: boolean): string[] {
  const nodes = describeNodes(document.root, (path) => {
    if (path.some((step, index) => index < changed.length && `${step}` !== `${changed[index]}`)) return undefined;
    if (path.length < changed.length) return 'node';
    return isTakenOver ? undefined : 'subtree';
  });
  return [...nodes, ...describeDirectives(document)];
}
