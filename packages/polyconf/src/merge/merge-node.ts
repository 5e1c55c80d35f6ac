import type { ArrayValue, ObjectValue, Value, ValueEntry } from '@polyconf/core';
import { bareName, detailsOf, isDocument, layerOf, withValue } from '@polyconf/core/internal';

export type PathSegment = string | number;

/** Where a key was written. */
type KeyLocation = Pick<ValueEntry, 'start' | 'keyStart' | 'keyEnd'>;

const NO_KEY: KeyLocation = { start: 0, keyStart: 0, keyEnd: 0 };

/**
 * The value at one path of a config, with the values that it replaced. A container gets child nodes only when a later
 * layer writes into it, so the cost of a merge depends on the later layer alone.
 */
export class MergeNode {
  /** The values that were here before, earliest first. */
  readonly replaced: Value[] = [];
  /** The value. For merged containers it is the one that gives their location, and `value()` has the contents. */
  head: Value;
  /** The last layer that wrote here or below. */
  layer: number;
  /** A later layer has written below it. */
  isMerged = false;
  /** Its offsets are in the source of `head`. */
  private key: KeyLocation;
  private opened: Map<PathSegment, MergeNode> | undefined;
  private keysByLetters: Map<string, string[]> | undefined;
  private built: Value | undefined;

  constructor(value: Value, key: KeyLocation = NO_KEY) {
    this.head = value;
    this.built = value;
    this.key = key;
    this.layer = layerOf(value.source);
  }

  /** By key or index. A scalar has none. */
  get children(): ReadonlyMap<PathSegment, MergeNode> {
    return this.open();
  }

  value(): Value {
    this.built ??= this.build();
    return this.built;
  }

  /** Objects merge deeply, arrays are joined with `append`, and anything else replaces what came before. */
  merge(value: Value, append = false, key: KeyLocation = NO_KEY): void {
    const { kind } = this.head;
    if (append && kind === 'array' && value.kind === 'object' && value.maybeArray) return;
    if (value.kind === 'object' && kind === 'object') this.mergeEntries(value, append);
    else if (value.kind === 'array' && kind === 'array' && append) this.appendItems(value);
    else {
      this.replace(value, key);
      return;
    }
    this.touch(layerOf(value.source));
    // Merged containers take the location of the last one that a file wrote, so that errors have a line.
    const givesLocation = isDocument(value.source) || !isDocument(this.head.source);
    // A layer that only adds to a labelled container does not take its label away.
    const label = value.label ?? this.head.label;
    const located = givesLocation ? value : this.head;
    this.head = label ? { ...located, label } : located;
    if (givesLocation) this.key = key;
  }

  replace(value: Value, key: KeyLocation = NO_KEY): void {
    this.replaced.push(this.value());
    this.head = value;
    this.built = value;
    this.key = key;
    this.layer = layerOf(value.source);
    this.isMerged = false;
    this.opened = undefined;
    this.keysByLetters = undefined;
  }

  /** Replaces a text with the container that was parsed from it, without recording an override. */
  reread(container: Value): void {
    this.replace(container, this.key);
    this.replaced.pop();
  }

  /** Goes back to the value that was here before, and says whether there was one. */
  revert(): boolean {
    const earlier = this.replaced.pop();
    if (earlier) this.reread(earlier);
    return earlier !== undefined;
  }

  /** Notes that a layer has written below it. */
  touch(layer: number): void {
    this.open();
    this.layer = Math.max(this.layer, layer);
    this.isMerged = true;
    this.built = undefined;
  }

  set(segment: PathSegment, child: MergeNode): void {
    if (this.keysByLetters && !this.open().has(segment)) indexKey(this.keysByLetters, `${segment}`);
    this.open().set(segment, child);
  }

  delete(key: PathSegment): void {
    this.open().delete(key);
    this.keysByLetters = undefined;
  }

  /** The keys that have the same letters as a name. */
  keysLike(name: string): readonly string[] {
    if (this.head.kind !== 'object') return [];
    if (!this.keysByLetters) {
      this.keysByLetters = new Map();
      for (const key of this.open().keys()) indexKey(this.keysByLetters, `${key}`);
    }
    return this.keysByLetters.get(bareName(name)) ?? [];
  }

  private open(): Map<PathSegment, MergeNode> {
    const { head } = this;
    this.opened ??= new Map<PathSegment, MergeNode>(
      head.kind === 'object'
        ? head.entries.map((entry) => [entry.key, new MergeNode(entry.value, entry)])
        : (head.kind === 'array' ? head.items : []).map((item, index) => [index, new MergeNode(item)]),
    );
    return this.opened;
  }

  private mergeEntries({ entries, source }: ObjectValue, append: boolean): void {
    // A section that a layer writes stands in place of the schema's default, as the schema would have it.
    if (detailsOf(this.head.source).isDefault && !detailsOf(source).variable) this.dropDefaults();
    const children = this.open();
    for (const entry of entries) {
      const child = children.get(entry.key);
      if (child) child.merge(entry.value, append, entry);
      else this.set(entry.key, new MergeNode(entry.value, entry));
    }
  }

  private appendItems({ items }: ArrayValue): void {
    const children = this.open();
    for (const item of items) children.set(children.size, new MergeNode(item));
  }

  private dropDefaults(): void {
    for (const [key, { head, isMerged }] of this.open()) {
      if (detailsOf(head.source).isDefault && !isMerged) this.delete(key);
    }
  }

  private build(): Value {
    const { head } = this;
    const children = [...this.open()];
    if (head.kind === 'array') return { ...head, items: children.map(([, child]) => child.value()) };
    const entries = children.map(([key, child]) => {
      const { start, keyStart, keyEnd } = child.key;
      return withValue({ key: `${key}`, start, keyStart, keyEnd, value: undefined }, child.value());
    });
    // Once an object has any entries, it can no longer be taken for an array.
    const { maybeArray, ...object } = head as ObjectValue;
    return maybeArray && entries.length === 0 ? head : { ...object, entries };
  }
}

function indexKey(keysByLetters: Map<string, string[]>, key: string): void {
  const letters = bareName(key);
  const keys = keysByLetters.get(letters);
  if (keys) keys.push(key);
  else keysByLetters.set(letters, [key]);
}
