// Classes for the nodes that parsers create in bulk. Object literals would be simpler, but V8 tracks how long the
// objects of each literal live. After one large text it would allocate them all in the old generation, and later parses
// would take about three times as long.
import type { ArrayNode, Entry, ObjectNode, Scalar, ScalarValues } from './ast';
import type { Source } from './span';

export class TreeScalar<Kind extends keyof ScalarValues> implements Scalar<Kind> {
  declare readonly kind: Kind;
  declare readonly value: ScalarValues[Kind];
  declare readonly source: Source;
  declare readonly start: number;
  declare readonly end: number;

  constructor(kind: Kind, value: ScalarValues[Kind], source: Source, start: number, end: number) {
    this.kind = kind;
    this.value = value;
    this.source = source;
    this.start = start;
    this.end = end;
  }
}

export class TreeObject<Child> implements ObjectNode<Child> {
  declare readonly kind: 'object';
  declare readonly entries: readonly Entry<Child>[];
  declare readonly source: Source;
  declare readonly start: number;
  declare readonly end: number;

  constructor(entries: readonly Entry<Child>[], source: Source, start: number, end: number) {
    this.kind = 'object';
    this.entries = entries;
    this.source = source;
    this.start = start;
    this.end = end;
  }
}

export class TreeArray<Child> implements ArrayNode<Child> {
  declare readonly kind: 'array';
  declare readonly items: readonly Child[];
  declare readonly source: Source;
  declare readonly start: number;
  declare readonly end: number;

  constructor(items: readonly Child[], source: Source, start: number, end: number) {
    this.kind = 'array';
    this.items = items;
    this.source = source;
    this.start = start;
    this.end = end;
  }
}

export class TreeEntry<Child> implements Entry<Child> {
  declare readonly key: string;
  declare readonly start: number;
  declare readonly keyStart: number;
  declare readonly keyEnd: number;
  declare readonly value: Child;

  constructor(key: string, start: number, keyStart: number, keyEnd: number, value: Child) {
    this.key = key;
    this.start = start;
    this.keyStart = keyStart;
    this.keyEnd = keyEnd;
    this.value = value;
  }
}

/** An entry that is written as a block or under a section header. */
export class TreeBlock<Child> implements Entry<Child> {
  declare readonly key: string;
  declare readonly start: number;
  declare readonly keyStart: number;
  declare readonly keyEnd: number;
  declare readonly value: Child;
  declare readonly form: 'block' | 'section';

  constructor(
    key: string,
    start: number,
    keyStart: number,
    keyEnd: number,
    value: Child,
    form: 'block' | 'section' = 'block',
  ) {
    this.key = key;
    this.start = start;
    this.keyStart = keyStart;
    this.keyEnd = keyEnd;
    this.value = value;
    this.form = form;
  }
}

/** Creates an empty array without an array literal, for the reason at the top of this file. Pass no arguments. */
export function newList<Child>(...none: Child[]): Child[] {
  return none;
}
