// Converts a plain JavaScript value to a value tree.
import type { KeyPath, ScalarNode } from '../ast/ast';
import { TreeArray, TreeEntry, TreeObject, TreeScalar } from '../ast/nodes';
import { isPlainObject } from '../ast/plain';
import type { Source } from '../ast/span';
import type { ArrayValue, ObjectValue, Value, ValueEntry } from '../ast/value';
import { ConfigError } from '../errors/config-error';
import type { Problem } from '../errors/problem';
import { type Limits, limitProblem } from '../options/limits';

/**
 * What to do with a value that no config language has, such as a date or a function.
 * - `reject`: report it.
 * - `datesAsText`: turn a date into its ISO text, and report anything else.
 * - `keep`: carry it in a node of the kind `null`, which later steps leave alone, so that the schema gets it unchanged.
 */
type NonPlain = 'reject' | 'datesAsText' | 'keep';

/** Builds the value tree of a program's value. Properties that are `undefined` are left out. */
export function fromPlain(value: unknown, source: Source, limits: Limits, nonPlain: NonPlain = 'reject'): Value {
  const builder = new TreeBuilder(source, limits, nonPlain);
  const root = builder.value(value);
  if (builder.problems.length > 0) throw new ConfigError(builder.problems);
  return root;
}

/** Like `fromPlain`, for a whole config. */
export function rootFromPlain(value: unknown, source: Source, limits: Limits): ObjectValue {
  const root = fromPlain(value, source, limits);
  if (root.kind === 'object') return root;
  throw new ConfigError({ code: 'unrepresentable', reason: 'the root of a config must be an object' });
}

class TreeBuilder {
  readonly problems: Problem[] = [];
  private readonly source: Source;
  private readonly limits: Limits;
  private readonly nonPlain: NonPlain;
  private readonly parents: object[] = [];
  /** The key or index taken in each of the parents. */
  private readonly path: (string | number)[] = [];

  constructor(source: Source, limits: Limits, nonPlain: NonPlain) {
    this.nonPlain = nonPlain;
    this.source = source;
    this.limits = limits;
  }

  value(value: unknown): Value {
    switch (typeof value) {
      case 'string':
        return this.scalar('string', value);
      case 'number':
        return this.scalar(Number.isSafeInteger(value) && !Object.is(value, -0) ? 'integer' : 'float', value);
      case 'boolean':
        return this.scalar('boolean', value);
      case 'bigint':
        return this.scalar('integer', value);
      case 'object':
        return value === null ? this.scalar('null', null) : this.composite(value);
      default:
        if (this.nonPlain === 'keep' && value !== undefined) return this.scalar('null', value as never);
        return this.reject(`${value === undefined ? 'undefined' : `a ${typeof value}`} is not a plain value`);
    }
  }

  private composite(value: object): Value {
    if (value instanceof Uint8Array) return this.scalar('bytes', value);
    const isArray = Array.isArray(value);
    if (!isArray && !isPlainObject(value)) {
      if (this.nonPlain === 'keep') return this.scalar('null', value as never);
      if (this.nonPlain === 'datesAsText' && value instanceof Date) return this.value(value.toJSON());
      return this.reject(`an instance of ${value.constructor?.name || 'a class'} is not a plain value`);
    }
    if (this.parents.includes(value)) return this.reject('the value contains itself');
    if (this.parents.length > this.limits.maxDepth) {
      throw new ConfigError({
        ...limitProblem('maxDepth', this.limits),
        file: this.source.file,
        path: this.currentPath(),
      });
    }
    this.parents.push(value);
    const node = isArray ? this.array(value) : this.object(value as Record<string, unknown>);
    this.parents.pop();
    return node;
  }

  private array(array: readonly unknown[]): ArrayValue {
    const items = new Array<Value>(array.length);
    for (let index = 0; index < array.length; index++) items[index] = this.child(array[index], index);
    return new TreeArray(items, this.source, 0, 0);
  }

  private object(object: Record<string, unknown>): ObjectValue {
    const entries = new Array<ValueEntry>(Object.keys(object).length);
    let count = 0;
    // `for…in` is faster than `Object.keys` here, because V8 then reads each value without looking its key up.
    for (const key in object) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: only in this form does the engine drop the test there
      const value = Object.prototype.hasOwnProperty.call(object, key) ? object[key] : undefined;
      if (value !== undefined) entries[count++] = new TreeEntry(key, 0, 0, 0, this.child(value, key));
    }
    if (count < entries.length) entries.length = count;
    for (const symbol of Object.getOwnPropertySymbols(object)) {
      if (Object.getOwnPropertyDescriptor(object, symbol)?.enumerable) this.reject('a symbol cannot be a key');
    }
    return new TreeObject(entries, this.source, 0, 0);
  }

  private child(value: unknown, segment: string | number): Value {
    this.path[this.parents.length - 1] = segment;
    return this.value(value);
  }

  private currentPath(): KeyPath {
    return this.path.slice(0, this.parents.length);
  }

  private scalar(kind: ScalarNode['kind'], value: ScalarNode['value']): ScalarNode {
    return new TreeScalar(kind, value, this.source, 0, 0) as ScalarNode;
  }

  private reject(reason: string): Value {
    const placeholder = this.scalar('null', null);
    this.problems.push({ code: 'unrepresentable', reason, path: this.currentPath(), at: placeholder });
    return placeholder;
  }
}
