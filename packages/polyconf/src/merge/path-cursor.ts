import type { KeyPath, Value } from '@polyconf/core';
import {
  ANYTHING,
  accepts,
  closestBranches,
  formatPath,
  isContainerVariant,
  isEnvText,
  isOpaque,
  knownKeys,
  layerOf,
  readText,
  type SchemaNode,
  schemaAt,
  withOrigin,
} from '@polyconf/core/internal';
import { startingTree } from './defaults';
import type { Layers } from './layers';
import { MergeNode, type PathSegment } from './merge-node';

/** A path into a config, with what is there and what the schema accepts there. Only `put` changes anything. */
export class PathCursor {
  readonly layers: Layers;
  readonly parent: PathCursor | undefined;
  readonly path: KeyPath;
  /** Without a schema, it accepts anything. */
  readonly schemaNode: SchemaNode;
  /** What the layers have here, or else the schema's default. */
  private readonly mergeNode: MergeNode | undefined;

  private constructor(
    layers: Layers,
    schemaNode: SchemaNode,
    mergeNode: MergeNode | undefined,
    parent?: PathCursor,
    segment?: PathSegment,
  ) {
    this.layers = layers;
    this.parent = parent;
    this.path = parent && segment !== undefined ? [...parent.path, segment] : [];
    this.schemaNode = schemaNode;
    this.mergeNode = mergeNode;
  }

  static root(layers: Layers): PathCursor {
    return new PathCursor(layers, layers.schemaNode ?? ANYTHING, layers.root);
  }

  static at(layers: Layers, path: KeyPath): PathCursor {
    return path.reduce((parent, segment) => parent.below(segment), PathCursor.root(layers));
  }

  /** The value here. A container's own children may be out of date. */
  get current(): Value | undefined {
    return this.mergeNode?.head;
  }

  /** How many keys or items are here. */
  get size(): number {
    return this.mergeNode?.children.size ?? 0;
  }

  /** Whether any value is allowed here and below, as without a schema. */
  get isFree(): boolean {
    return this.schemaNode.variants.length > 0 && isOpaque(this.schemaNode);
  }

  /** The branch of a union that suits the keys so far, then the whole union, since a later value may switch branches. */
  get branches(): readonly SchemaNode[] {
    const { schemaNode, mergeNode } = this;
    if (schemaNode.variants.length < 2 || mergeNode?.head.kind !== 'object') return [schemaNode];
    return [closestBranches(schemaNode, (key) => mergeNode.children.get(key)?.value()), schemaNode];
  }

  /** The keys that the layers or the schema have here. */
  keys(): readonly string[] {
    const loaded = this.current?.kind === 'object' ? ([...(this.mergeNode?.children.keys() ?? [])] as string[]) : [];
    const known = knownKeys(this.schemaNode);
    return loaded.length > 0 ? [...new Set([...loaded, ...known])] : known;
  }

  /** The keys of the layers that have the same letters as a name. */
  loadedKeysLike(name: string): readonly string[] {
    return this.mergeNode?.keysLike(name) ?? [];
  }

  below(segment: PathSegment): PathCursor {
    const options =
      this.isFree && !this.schemaNode.extra ? [ANYTHING] : this.branches.map((branch) => schemaAt(branch, segment));
    const schemaNode = options.find(({ variants }) => variants.length > 0) ?? (options[0] as SchemaNode);
    const written = this.mergeNode?.children.get(segment);
    const mergeNode = written && !isRemoval(written, schemaNode) ? written : (this.defaultNode(schemaNode) ?? written);
    // A name may reach into the list or the JSON that a variable has given.
    const read =
      mergeNode && isEnvText(mergeNode.head) ? readText(mergeNode.head, schemaNode, this.depthLeft) : undefined;
    if (read && !('value' in read)) mergeNode?.reread(read);
    return new PathCursor(this.layers, schemaNode, mergeNode, this, segment);
  }

  /** Merges a value in. What is missing on the way to it is made. */
  put(value: Value): void {
    for (let each: PathCursor | undefined = value.kind === 'object' ? this : this.parent; each; each = each.parent)
      each.warnOfLostDefault(value);
    this.mergeNode?.merge(value);
    this.attach(this.mergeNode ?? new MergeNode(value), value);
  }

  /** Puts a container in place of the current value, without recording that value as overridden. */
  amend(container: Value): void {
    this.put(container);
    this.mergeNode?.replaced.pop();
  }

  private get depthLeft(): number {
    return this.layers.limits.maxDepth - this.path.length;
  }

  private warnOfLostDefault(at: Value): void {
    const { mergeNode, schemaNode, path, layers } = this;
    if (mergeNode || !schemaNode.default?.isTransformed || schemaNode.catches) return;
    const reason = withOrigin(`setting a part of ${formatPath(path)} drops the rest of its default`, at);
    const hint = 'that default is what a transform makes: give its input with .prefault() instead';
    layers.load.warnings.push({ code: 'suspicious', reason, hint, at, path });
  }

  private attach(mergeNode: MergeNode, { source, start, end }: Value): void {
    const { parent } = this;
    const segment = this.path.at(-1);
    if (!parent || segment === undefined) return;
    const span = { source, start, end };
    const blank: Value =
      typeof segment === 'number' ? { kind: 'array', items: [], ...span } : { kind: 'object', entries: [], ...span };
    const container = parent.mergeNode ?? new MergeNode(blank);
    if (container.head.kind !== blank.kind) container.replace(blank);
    container.set(segment, mergeNode);
    container.touch(layerOf(source));
    parent.attach(container, blank);
  }

  /** A default may run the user's code, so it is computed only if an override depends on it. */
  private defaultNode(schemaNode: SchemaNode): MergeNode | undefined {
    const { variants, catches } = schemaNode;
    if (variants.length === 1 && !variants.some(isContainerVariant) && !isOpaque(schemaNode)) return undefined;
    const tree = startingTree(schemaNode, this.depthLeft);
    // A scalar only tells which of a union's types an override is meant to have.
    if (tree && 'value' in tree && (catches || accepts(schemaNode, 'any'))) return undefined;
    return tree && new MergeNode(tree);
  }
}

/** A later layer's `null` takes away a section that cannot be null, which brings its default back. */
function isRemoval({ head, layer }: MergeNode, { variants }: SchemaNode): boolean {
  return head.kind === 'null' && layer > 0 && variants.length > 0 && variants.every(isContainerVariant);
}
