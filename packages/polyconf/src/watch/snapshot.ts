import { isPlainObject, toPlain } from '@polyconf/core/internal';
import type { LoadedConfig } from '../pipeline';

/** A value's primitives in order, between marks for its containers. */
type Print = readonly unknown[];

const END = Symbol('end');
const KINDS = {
  array: Symbol(),
  object: Symbol(),
  map: Symbol(),
  set: Symbol(),
  date: Symbol(),
  pattern: Symbol(),
  bytes: Symbol(),
  cycle: Symbol(),
};

/** A loaded value, and what it was when it was loaded: the caller may sort or change it afterwards. */
export class Snapshot {
  readonly value: unknown;
  /** There is none if the schema made a function or an instance, which no comparison can see into. */
  private readonly output: Print | undefined;
  private readonly input: Print | undefined;

  constructor({ value, root }: Pick<LoadedConfig, 'value' | 'root'>) {
    this.value = value;
    this.output = printOf(value);
    this.input = printOf(toPlain(root));
  }

  /** Whether the value differs from an earlier one, be it only in the order of keys. */
  differsFrom(previous: Snapshot): boolean {
    const isInputSame = areEqual(this.input, previous.input);
    if (!this.output) return !isInputSame;
    // A schema may hand out the same default each time, with whatever the caller has done to it.
    return !areEqual(this.output, previous.output) && !(isInputSame && areEqual(this.output, printOf(previous.value)));
  }
}

function areEqual(left: Print | undefined, right: Print | undefined): boolean {
  return !!left && left.length === right?.length && left.every((each, index) => Object.is(each, right[index]));
}

function printOf(root: unknown): Print | undefined {
  const print: unknown[] = [];
  const holders: object[] = [];
  const add = (value: unknown): boolean => {
    if (typeof value !== 'object' || value === null) return print.push(value) > 0 && typeof value !== 'function';
    const [kind, members] = holders.includes(value) ? [KINDS.cycle, [holders.indexOf(value)]] : membersOf(value);
    print.push(kind);
    holders.push(value);
    const isData = members?.every(add) ?? false;
    holders.pop();
    print.push(END);
    return isData;
  };
  return add(root) ? print : undefined;
}

function membersOf(value: object): [kind?: symbol, members?: readonly unknown[]] {
  if (Array.isArray(value)) return [KINDS.array, value];
  if (isPlainObject(value)) return [KINDS.object, Object.entries(value).flat()];
  if (value instanceof Map) return [KINDS.map, [...value].flat()];
  if (value instanceof Set) return [KINDS.set, [...value]];
  if (value instanceof Date) return [KINDS.date, [value.getTime()]];
  if (value instanceof RegExp) return [KINDS.pattern, [`${value}`]];
  return value instanceof Uint8Array ? [KINDS.bytes, [Buffer.from(value).toString('latin1')]] : [];
}
