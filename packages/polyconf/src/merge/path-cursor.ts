import type { KeyPath, Value } from '@polyconf/core';
import {
  ANYTHING,
  accepts,
  closestBranches,
  type Description,
  describeAt,
  formatPath,
  isContainer,
  isEnvText,
  isOpaque,
  knownKeys,
  layerOf,
  readText,
  withOrigin,
} from '@polyconf/core/internal';
import { startingTree } from './defaults';
import type { Layers } from './layers';
import { Slot, type Step } from './merge-node';

/** A path into a config, with what is there and what the schema takes there. Only `put` changes anything. */
export class Place {
  readonly layers: Layers;
  readonly parent: Place | undefined;
  readonly path: KeyPath;
  /** Without a schema it takes anything. */
  readonly description: Description;
  /** What the layers have here, or else the schema's default. */
  private readonly slot: Slot | undefined;

  private constructor(layers: Layers, description: Description, slot: Slot | undefined, parent?: Place, step?: Step) {
    this.layers = layers;
    this.parent = parent;
    this.path = parent && step !== undefined ? [...parent.path, step] : [];
    this.description = description;
    this.slot = slot;
  }

  static root(layers: Layers): Place {
    return new Place(layers, layers.description ?? ANYTHING, layers.root);
  }

  /** The value here. A container's own members may be out of date. */
  get occupant(): Value | undefined {
    return this.slot?.head;
  }

  /** How many keys or items are here. */
  get size(): number {
    return this.slot?.members.size ?? 0;
  }

  /** Whether anything may stand here and below, as without a schema. */
  get isFree(): boolean {
    return this.description.shapes.length > 0 && isOpaque(this.description);
  }

  /** The branch of a union that its keys so far suit, and then all: a later value may yet switch it. */
  get branches(): readonly Description[] {
    const { description, slot } = this;
    if (description.shapes.length < 2 || slot?.head.kind !== 'object') return [description];
    return [closestBranches(description, (key) => slot.members.get(key)?.value()), description];
  }

  /** The keys that the layers or the schema have here. */
  keys(): readonly string[] {
    const loaded = this.occupant?.kind === 'object' ? ([...(this.slot?.members.keys() ?? [])] as string[]) : [];
    const known = knownKeys(this.description);
    return loaded.length > 0 ? [...new Set([...loaded, ...known])] : known;
  }

  /** The keys of the layers that have the same letters as a name. */
  loadedKeysLike(name: string): readonly string[] {
    return this.slot?.keysLike(name) ?? [];
  }

  below(step: Step): Place {
    const options = this.isFree ? [ANYTHING] : this.branches.map((branch) => describeAt(branch, step));
    const description = options.find(({ shapes }) => shapes.length > 0) ?? (options[0] as Description);
    const written = this.slot?.members.get(step);
    const slot = written && !isRemoval(written, description) ? written : (this.defaultSlot(description) ?? written);
    // A name may reach into the list or the JSON that a variable has given.
    const read = slot && isEnvText(slot.head) ? readText(slot.head, description, this.depthLeft) : undefined;
    if (read && !('value' in read)) slot?.reread(read);
    return new Place(this.layers, description, slot, this, step);
  }

  /** Merges a value in. What is missing on the way to it is made. */
  put(value: Value): void {
    for (let each: Place | undefined = value.kind === 'object' ? this : this.parent; each; each = each.parent)
      each.warnOfLostDefault(value);
    this.slot?.merge(value);
    this.attach(this.slot ?? new Slot(value), value);
  }

  private get depthLeft(): number {
    return this.layers.limits.maxDepth - this.path.length;
  }

  private warnOfLostDefault(at: Value): void {
    const { slot, description, path, layers } = this;
    if (slot || !description.default?.isTransformed || description.catches) return;
    const reason = withOrigin(`setting a part of ${formatPath(path)} drops the rest of its default`, at);
    const hint = 'that default is what a transform makes: give its input with .prefault() instead';
    layers.load.concerns.push({ code: 'suspicious', reason, hint, at, path });
  }

  private attach(slot: Slot, { source, start, end }: Value): void {
    const { parent } = this;
    const step = this.path.at(-1);
    if (!parent || step === undefined) return;
    const span = { source, start, end };
    const blank: Value =
      typeof step === 'number' ? { kind: 'array', items: [], ...span } : { kind: 'object', entries: [], ...span };
    const holder = parent.slot ?? new Slot(blank);
    if (holder.head.kind !== blank.kind) holder.replace(blank);
    holder.set(step, slot);
    holder.touch(layerOf(source));
    parent.attach(holder, blank);
  }

  /** A default is the schema author's code, so it runs only where it could tell something. */
  private defaultSlot(description: Description): Slot | undefined {
    const { shapes, catches } = description;
    if (shapes.length === 1 && !shapes.some(isContainer) && !isOpaque(description)) return undefined;
    const tree = startingTree(description, this.depthLeft);
    // A scalar only tells which of a union's types an override is meant to have.
    if (tree && 'value' in tree && (catches || accepts(description, 'any'))) return undefined;
    return tree && new Slot(tree);
  }
}

/** A later layer's `null` takes away a section that cannot be null, which brings its default back. */
function isRemoval({ head, layer }: Slot, { shapes }: Description): boolean {
  return head.kind === 'null' && layer > 0 && shapes.length > 0 && shapes.every(isContainer);
}
