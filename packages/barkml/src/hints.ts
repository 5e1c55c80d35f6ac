// Reads BarkML's type hints, and checks values against them.
import type { Annotation, Entry, Problem, Scanner, Value } from '@polyconf/core';
import { describeKind, findEntry, formatPath, quoteName } from '@polyconf/core/internal';
import { Char } from '#char';
import { expect, expected, NAME, nextToken, skipCommas } from './lexical';
import { ASSIGNMENT_HINT, notAKey } from './mistakes';
import { describeRange, fitsType } from './numbers';
import { readKey } from './strings';

/** A type hint, such as `u16` or `array[string, int]`. */
export interface Hint extends Annotation {
  readonly name: string;
  /** The types of an array's items by index, or of a table's values by key. */
  readonly children?: ReadonlyMap<string | number, Hint>;
}

const SIZED_TYPE = /^(?:[iu](?:8|16|32|64|128)|f32|f64)$/;

// biome-ignore format: a list of words
export const TYPE_NAMES: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'string', 'bool', 'bytes', 'version', 'require', 'symbol', 'label', 'null', 'nil', 'none', 'array', 'table',
  'int', 'i8', 'i16', 'i32', 'i64', 'i128', 'uint', 'u8', 'u16', 'u32', 'u64', 'u128', 'float', 'f32', 'f64',
]);

export function readHint(scanner: Scanner, opener: number): Hint {
  nextToken(scanner, opener);
  const start = scanner.offset;
  const name = scanner.name(NAME);
  if (!TYPE_NAMES.has(name)) {
    const hint = `${ASSIGNMENT_HINT}; a colon introduces a type, such as string, int, u16, float or bool`;
    throw expected(scanner, 'a type', hint, start);
  }
  if (name !== 'array' && name !== 'table') return { text: name, start, end: scanner.offset, name };
  const children = name === 'array' ? readItemTypes(scanner, opener) : readFieldTypes(scanner, opener);
  return { text: scanner.text.slice(start, ++scanner.offset), start, end: scanner.offset, name, children };
}

function readItemTypes(scanner: Scanner, opener: number): Map<number, Hint> {
  const bracket = expect(scanner, Char.OpenBracket, opener, 'write it as in array[string, int]');
  const children = new Map<number, Hint>();
  scanner.enter(bracket);
  while (skipCommas(scanner, bracket) !== Char.CloseBracket) children.set(children.size, readHint(scanner, bracket));
  scanner.leave();
  return children;
}

function readFieldTypes(scanner: Scanner, opener: number): Map<string, Hint> {
  const brace = expect(scanner, Char.OpenBrace, opener, 'write it as in table{host: string}');
  const children = new Map<string, Hint>();
  const keys: Entry[] = [];
  scanner.enter(brace);
  for (let code = skipCommas(scanner, brace); code !== Char.CloseBrace; code = skipCommas(scanner, brace)) {
    const start = scanner.offset;
    const key = readKey(scanner, code);
    if (key === undefined) throw notAKey(scanner, brace);
    scanner.claimKey(keys, key, start, scanner.offset);
    keys.push(scanner.entry(key, start, scanner.offset, scanner.scalar('null', null, start)));
    expect(scanner, Char.Colon, brace, 'write it as in table{host: string}');
    children.set(key, readHint(scanner, brace));
  }
  scanner.leave();
  return children;
}

/** Returns the first way in which `value` contradicts its type hint, if there is one. */
export function hintProblem(value: Value, hint: Hint, path: readonly (string | number)[] = []): Problem | undefined {
  const { name, children } = hint;
  const mismatch = (detail: string, code: Problem['code'] = 'type-mismatch'): Problem => {
    return { code, reason: `${path.length > 0 ? `at ${formatPath(path)}, ` : ''}the hint ${name} ${detail}` };
  };
  if ('env' in value && value.env?.role === 'unset') return undefined;
  if (!hasKind(value, name)) return mismatch(`does not allow ${describe(value)}`);
  if (value.kind === 'integer' || value.kind === 'float') {
    const type = SIZED_TYPE.test(name) ? name : `${name[0]}64`;
    if (name === 'float' || fitsType(value.value, type)) return undefined;
    return { ...mismatch('cannot hold this number', 'number-range'), hint: describeRange(type) };
  }
  if (!children || 'value' in value) return undefined;
  const count = (value.kind === 'array' ? value.items : value.entries).length;
  if (count !== children.size) {
    const unit = `${value.kind === 'array' ? 'item' : 'key'}${children.size === 1 ? '' : 's'}`;
    return mismatch(`lists ${children.size} ${unit}, but the value has ${count}`);
  }
  for (const [segment, childHint] of children) {
    const child = value.kind === 'array' ? value.items[segment as number] : findEntry(value, segment as string)?.value;
    const problem = child
      ? hintProblem(child, childHint, [...path, segment])
      : mismatch(`needs the key ${quoteName(`${segment}`)}`);
    if (problem) return problem;
  }
  return undefined;
}

function hasKind(value: Value, name: string): boolean {
  switch (value.kind) {
    case 'string':
      return name === (value.type ?? 'string');
    case 'integer':
      return name === 'int' || name === 'uint' || (/^[iu]\d/.test(name) && name === (value.type ?? name));
    case 'float':
      return name === 'float' || (/^f\d/.test(name) && name === (value.type ?? name));
    case 'null':
      return name === 'null' || name === 'nil' || name === 'none';
    case 'boolean':
      return name === 'bool';
    case 'object':
      return name === 'table';
    default:
      return name === value.kind;
  }
}

export function describe(value: Value): string {
  if (!('type' in value) || !value.type) return describeKind(value);
  if (value.kind !== 'string') return `${describeKind(value)} with the suffix ${value.type}`;
  return value.type === 'require' ? 'a requirement' : `a ${value.type}`;
}
