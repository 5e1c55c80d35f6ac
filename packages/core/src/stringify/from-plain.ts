import type { KeyPath, ScalarNode } from '../ast/ast';
import { TreeArray, TreeEntry, TreeObject, TreeScalar } from '../ast/nodes';
import { isPlainObject } from '../ast/plain';
import type { Source } from '../ast/source';
import type { ArrayValue, ObjectValue, Value, ValueEntry } from '../ast/value';
import { ConfigError } from '../errors/config-error';
import type { Problem } from '../errors/problem';
import { type Limits, limitProblem } from '../options/limits';

/**
 * Builds the value tree of a program's value. `undefined` properties are left out. What is not plain is refused, unless
 * it `keepsAll`: then a date or a function stands in a null, which all leave alone, and comes out again as it is.
 */
export function fromPlain(value: unknown, source: Source, limits: Limits, keepsAll = false): Value {
  const builder = new TreeBuilder(source, limits, keepsAll);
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
  private readonly keepsAll: boolean;
  private readonly holders: object[] = [];
  /** The step taken in each of the holders. */
  private readonly path: (string | number)[] = [];

  constructor(source: Source, limits: Limits, keepsAll: boolean) {
    this.keepsAll = keepsAll;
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
        if (this.keepsAll && value !== undefined) return this.scalar('null', value as never);
        return this.refuse(`${value === undefined ? 'undefined' : `a ${typeof value}`} is not a plain value`);
    }
  }

  private composite(value: object): Value {
    if (value instanceof Uint8Array) return this.scalar('bytes', value);
    const isArray = Array.isArray(value);
    if (!isArray && !isPlainObject(value)) {
      if (this.keepsAll) return this.scalar('null', value as never);
      return this.refuse(`an instance of ${value.constructor?.name || 'a class'} is not a plain value`);
    }
    if (this.holders.includes(value)) return this.refuse('the value contains itself');
    if (this.holders.length > this.limits.maxDepth) {
      throw new ConfigError({ ...limitProblem('maxDepth', this.limits), path: this.currentPath() });
    }
    this.holders.push(value);
    const node = isArray ? this.array(value) : this.object(value as Record<string, unknown>);
    this.holders.pop();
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
    // Within `for…in` the engine reads each value without a search.
    for (const key in object) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: only in this form does the engine drop the test there
      const value = Object.prototype.hasOwnProperty.call(object, key) ? object[key] : undefined;
      if (value !== undefined) entries[count++] = new TreeEntry(key, 0, 0, 0, this.child(value, key));
    }
    if (count < entries.length) entries.length = count;
    for (const symbol of Object.getOwnPropertySymbols(object)) {
      if (Object.getOwnPropertyDescriptor(object, symbol)?.enumerable) this.refuse('a symbol cannot be a key');
    }
    return new TreeObject(entries, this.source, 0, 0);
  }

  private child(value: unknown, step: string | number): Value {
    this.path[this.holders.length - 1] = step;
    return this.value(value);
  }

  private currentPath(): KeyPath {
    return this.path.slice(0, this.holders.length);
  }

  private scalar(kind: ScalarNode['kind'], value: ScalarNode['value']): ScalarNode {
    return new TreeScalar(kind, value, this.source, 0, 0) as ScalarNode;
  }

  private refuse(reason: string): Value {
    const placeholder = this.scalar('null', null);
    this.problems.push({ code: 'unrepresentable', reason, path: this.currentPath(), at: placeholder });
    return placeholder;
  }
}
