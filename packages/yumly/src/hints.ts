// Reads Yumly's type hints, and checks values against them.
import type { Annotation, ConfigError, Node, Problem, Scanner } from '@polyconf/core';
import { describeKind, strictModeError } from '@polyconf/core/internal';
import { Char } from '#char';
import { expect, expected, NAME, nextToken, readName, skipGap, unexpected } from './lexical';

export const SCALAR_TYPES: readonly string[] = ['string', 'int', 'float', 'bool'];
const ITEM_TYPES = ['string', 'int', 'float', 'bool', 'env', 'list'];
const PAIR_TYPES = ['string', 'int', 'float', 'bool', 'env', 'tuple', 'list'];
const FIELD_TYPES = ['string', 'int', 'float', 'bool', 'env', 'tuple', 'list', 'blk'];

/** Reads a type hint, from its semicolon. Its `text` leaves out any white space and comments. */
export function readHint(scanner: Scanner, opener: number, isField = false): Annotation {
  scanner.offset++;
  return readType(scanner, opener, isField ? FIELD_TYPES : PAIR_TYPES);
}

function readType(scanner: Scanner, opener: number, types: readonly string[]): Annotation {
  nextToken(scanner, opener);
  const start = scanner.offset;
  const word = readTypeWord(scanner, types);
  const name = word.toLowerCase();
  const end = scanner.offset;
  const takesBrackets = name === 'list' || name === 'blk';
  // A field's hint may end its line, so a `[` on the next line can be the start of another schema.
  if (
    skipGap(scanner) !== Char.OpenBracket ||
    (!takesBrackets && scanner.text.slice(end, scanner.offset).includes('\n'))
  ) {
    if (name === 'list' && scanner.strict) throw strictModeError(scanner, 'a list hint without an item type');
    scanner.offset = end;
    return { text: word, start, end };
  }
  if (!takesBrackets) throw strayBracket(scanner, name);
  const bracket = scanner.offset++;
  const inner = name === 'list' ? readItemType(scanner, bracket) : readType(scanner, bracket, PAIR_TYPES).text;
  expect(scanner, Char.CloseBracket, bracket);
  return { text: `${word}[${inner}]`, start, end: scanner.offset };
}

function readItemType(scanner: Scanner, bracket: number): string {
  const code = nextToken(scanner, bracket);
  const start = scanner.offset;
  if (isAtConstraint(scanner, start)) throw strayBracket(scanner, 'list');
  let word = readName(scanner, code) ?? 'tuple';
  const isSchema = !PAIR_TYPES.includes(word.toLowerCase());
  if (!isSchema) {
    scanner.offset = start;
    word = readTypeWord(scanner, ITEM_TYPES);
  }
  if (scanner.strict && (isSchema || word === 'list')) {
    throw strictModeError(
      scanner,
      isSchema ? "a schema's name in a hint" : 'a hint for a list of lists',
      start,
      scanner.offset,
    );
  }
  if (isSchema) scanner.literal = false;
  if (skipGap(scanner) === Char.OpenBracket) throw strayBracket(scanner, word.toLowerCase());
  return word;
}

function readTypeWord(scanner: Scanner, types: readonly string[]): string {
  const start = scanner.offset;
  const word = scanner.name(NAME);
  if (types.includes(word)) return word;
  if (!types.includes(word.toLowerCase())) {
    const advice = /^blk$/i.test(word)
      ? 'blk is the type of a field in a schema, and of nothing else'
      : `write one of ${types.join(', ')}; a comment opens with ;>`;
    throw expected(scanner, 'a type', advice, start);
  }
  if (scanner.strict) throw strictModeError(scanner, 'a hint that is not in lower case', start, scanner.offset);
  return word;
}

function isAtConstraint({ text }: Scanner, offset: number): boolean {
  return /^\[?\s*(?:[<>+-]|\d|\.\.)/.test(text.slice(offset, offset + 20));
}

/** The error for a `[` after a type that takes no parameter. */
function strayBracket(scanner: Scanner, type: string): ConfigError {
  if (isAtConstraint(scanner, scanner.offset)) {
    const hint = 'Yumly describes them, and its own parser rejects them too: check the range in the program';
    return scanner.error('constraints such as ;int[0..9] are not read', scanner.offset, { hint });
  }
  if (type === 'env')
    return unexpected(
      scanner,
      'a typed env hint, as in ;env[int], is not read',
      'convert the variable, as in $["NAME"; int]',
    );
  if (type === 'list') return unexpected(scanner, 'brackets do not nest in a list hint', 'write ;list[list]');
  return unexpected(scanner, 'only a list hint takes brackets', 'write it as in ;list[int], or ;list for mixed items');
}

/** Splits a hint such as `list[int]` into its lower-case type and its parameter. */
export function splitHint(text: string): [type: string, inner?: string] {
  const bracket = text.indexOf('[');
  return bracket === -1 ? [text.toLowerCase()] : [text.slice(0, bracket).toLowerCase(), text.slice(bracket + 1, -1)];
}

/** Returns the name of the schema in a hint's brackets, as in `list[job]`. */
export function schemaNameIn(text: string): string | undefined {
  const [type, inner] = splitHint(text);
  if (inner === undefined) return undefined;
  if (type === 'blk') return schemaNameIn(inner);
  return ITEM_TYPES.includes(inner.toLowerCase()) ? undefined : inner;
}

/** Returns the ways in which a value contradicts its hint. A variable's type comes from its syntax, not its value. */
export function hintProblems(node: Node, hint: string): Problem[] {
  if (hint === typeOf(node)) return [];
  const [type, inner] = splitHint(hint);
  const wanted = type === 'tuple' ? 'list' : type;
  const item = inner && (schemaNameIn(hint) === undefined ? inner.toLowerCase() : 'object');
  const mismatches =
    item && node.kind === 'array'
      ? node.items.filter((each) => !hasType(each, item) && !(item === 'string' && typeOf(each) === 'env'))
      : [node].filter((each) => !hasType(each, wanted));
  return mismatches.map((at) => ({
    code: 'type-mismatch',
    reason: `the hint ;${hint} does not allow ${describe(at)}${at === node ? '' : ' as an item'}`,
    hint: advice(at === node ? wanted : item, typeOf(at)),
    at,
  }));
}

/** An unresolved node has no known type yet, so it always passes. */
function hasType(node: Node, type: string): boolean {
  return typeOf(node) === type || (node.kind === 'string' && node.env?.role === 'unset');
}

const TYPES_BY_KIND: Readonly<Record<string, string>> = { integer: 'int', boolean: 'bool', array: 'list' };

function typeOf(node: Node): string {
  return node.kind === 'variable' ? (node.conversion?.text ?? 'env') : (TYPES_BY_KIND[node.kind] ?? node.kind);
}

function describe(node: Node): string {
  if (node.kind !== 'variable') return describeKind(node as { kind: 'string' });
  return node.conversion ? `a variable converted to ${node.conversion.text}` : 'an environment variable';
}

function advice(wanted: string | undefined, found: string): string | undefined {
  if (wanted === 'float' && found === 'int') return 'a hint never converts: write the number with a point, as in 3.0';
  if (found !== 'env' || !SCALAR_TYPES.includes(`${wanted}`)) return undefined;
  return `use the hint env, or convert the variable, as in $["NAME"; ${wanted}]`;
}
