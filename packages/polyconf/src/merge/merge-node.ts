import type { ArrayValue, ObjectValue, Value, ValueEntry } from '@polyconf/core';
import { bareName, detailsOf, isDocument, layerOf, withValue } from '@polyconf/core/internal';

export type PathSegment = string | number;

/** Where a key was written. */
type KeyPlace = Pick<ValueEntry, 'start' | 'keyStart' | 'keyEnd'>;

const NO_KEY: KeyPlace = { start: 0, keyStart: 0, keyEnd: 0 };

/**
 * One place of a config, with all that the layers have made of it. A container is taken apart only when a later layer
 * reaches into it, so a merge costs what is merged in.
 */
export class MergeNode {
  /** The values that stood here before, earliest first. */
  readonly replaced: Value[] = [];
  /** The value; or of the containers that have merged, the one whose place they take. */
  head: Value;
  /** The last layer that wrote here or below. */
  layer: number;
  /** A later layer has written below it. */
  isMerged = false;
  /** Its offsets are in the source of `head`. */
  private key: KeyPlace;
  private opened: Map<PathSegment, MergeNode> | undefined;
  private spellings: Map<string, string[]> | undefined;
  private built: Value | undefined;

  constructor(value: Value, key: KeyPlace = NO_KEY) {
    this.head = value;
    this.built = value;
    this.key = key;
    this.layer = layerOf(value.source);
  }

  /** By key or index. A scalar has none. */
  get members(): ReadonlyMap<PathSegment, MergeNode> {
    return this.open();
  }

  value(): Value {
    this.built ??= this.build();
    return this.built;
  }

  /** Objects merge deeply, arrays are joined with `append`, and anything else replaces what came before. */
  merge(value: Value, append = false, key: KeyPlace = NO_KEY): void {
    const { kind } = this.head;
    if (append && kind === 'array' && value.kind === 'object' && value.maybeArray) return;
    if (value.kind === 'object' && kind === 'object') this.mergeEntries(value, append);
    else if (value.kind === 'array' && kind === 'array' && append) this.appendItems(value);
    else {
      this.replace(value, key);
      return;
    }
    this.touch(layerOf(value.source));
    // The last container that was written in a file speaks for all, so that errors have a line.
    const speaks = isDocument(value.source) || !isDocument(this.head.source);
    // A layer that only adds to a labelled container does not take its label away.
    const label = value.label ?? this.head.label;
    const speaker = speaks ? value : this.head;
    this.head = label ? { ...speaker, label } : speaker;
    if (speaks) this.key = key;
  }

  replace(value: Value, key: KeyPlace = NO_KEY): void {
    this.replaced.push(this.value());
    this.head = value;
    this.built = value;
    this.key = key;
    this.layer = layerOf(value.source);
    this.isMerged = false;
    this.opened = undefined;
    this.spellings = undefined;
  }

  /** Puts in place of a text the container that it spells. */
  reread(container: Value): void {
    this.replace(container, this.key);
    this.replaced.pop();
  }

  /** Goes back to the value that stood here before, and says whether there was one. */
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

  set(step: PathSegment, member: MergeNode): void {
    if (this.spellings && !this.open().has(step)) addSpelling(this.spellings, `${step}`);
    this.open().set(step, member);
  }

  delete(key: PathSegment): void {
    this.open().delete(key);
    this.spellings = undefined;
  }

  /** The keys that have the same letters as a name. */
  keysLike(name: string): readonly string[] {
    if (this.head.kind !== 'object') return [];
    if (!this.spellings) {
      this.spellings = new Map();
      for (const key of this.open().keys()) addSpelling(this.spellings, `${key}`);
    }
    return this.spellings.get(bareName(name)) ?? [];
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
    const members = this.open();
    for (const entry of entries) {
      const member = members.get(entry.key);
      if (member) member.merge(entry.value, append, entry);
      else this.set(entry.key, new MergeNode(entry.value, entry));
    }
  }

  private appendItems({ items }: ArrayValue): void {
    const members = this.open();
    for (const item of items) members.set(members.size, new MergeNode(item));
  }

  private dropDefaults(): void {
    for (const [key, { head, isMerged }] of this.open()) {
      if (detailsOf(head.source).isDefault && !isMerged) this.delete(key);
    }
  }

  private build(): Value {
    const { head } = this;
    const members = [...this.open()];
    if (head.kind === 'array') return { ...head, items: members.map(([, member]) => member.value()) };
    const entries = members.map(([key, member]) => {
      const { start, keyStart, keyEnd } = member.key;
      return withValue({ key: `${key}`, start, keyStart, keyEnd, value: undefined }, member.value());
    });
    // Once an object has any entries, it can no longer be taken for an array.
    const { maybeArray, ...object } = head as ObjectValue;
    return maybeArray && entries.length === 0 ? head : { ...object, entries };
  }
}

function addSpelling(spellings: Map<string, string[]>, key: string): void {
  const letters = bareName(key);
  const keys = spellings.get(letters);
  if (keys) keys.push(key);
  else spellings.set(letters, [key]);
}
