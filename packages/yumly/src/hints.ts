import type { Annotation, Node, Problem, Scanner } from '@polyconf/core';
import { describeKind, strictRefusal } from '@polyconf/core/internal/dialect';
import { Char } from '#char';
import { expect, NAME, nextToken, skipGap, unexpected } from './lexical';

export const SCALAR_TYPES: readonly string[] = ['string', 'int', 'float', 'bool'];
const ITEM_TYPES = ['string', 'int', 'float', 'bool', 'env'];
const ALL_TYPES = ['string', 'int', 'float', 'bool', 'env', 'tuple', 'list'];

/** Reads a hint from its semicolon. The text is its words as they are spelled, without what stands between them. */
export function readHint(scanner: Scanner, opener: number): Annotation {
  scanner.offset++;
  nextToken(scanner, opener);
  const start = scanner.offset;
  const word = readType(scanner, ALL_TYPES);
  const end = scanner.offset;
  const hasBracket = skipGap(scanner) === Char.OpenBracket;
  if (word.toLowerCase() !== 'list') {
    if (hasBracket) throw unexpected(scanner, `only a list hint takes brackets`, 'write it as in ;list[int] or ;tuple');
    return { text: word, start, end };
  }
  const bracket = expect(scanner, Char.OpenBracket, opener, 'write ;list[int] and the like, or ;tuple for mixed items');
  nextToken(scanner, bracket);
  const item = readType(scanner, ITEM_TYPES);
  expect(scanner, Char.CloseBracket, bracket);
  return { text: `${word}[${item}]`, start, end: scanner.offset };
}

function readType(scanner: Scanner, types: readonly string[]): string {
  const start = scanner.offset;
  const word = scanner.name(NAME);
  if (types.includes(word)) return word;
  if (!types.includes(word.toLowerCase())) {
    throw unexpected(scanner, 'expected a type', `write one of ${types.join(', ')}; a comment opens with ;>`, start);
  }
  if (scanner.strict) throw strictRefusal(scanner, 'a hint that is not in lower case', start, scanner.offset);
  return word;
}

/** What in a value contradicts its hint. No variable is looked up: how it is written gives its type. */
export function hintProblems(node: Node, hint: Annotation): Problem[] {
  const wanted = hint.text.toLowerCase();
  const item = wanted.startsWith('list[') ? wanted.slice('list['.length, -1) : undefined;
  const misfits =
    item && node.kind === 'array'
      ? node.items.filter((each) => typeOf(each) !== item && !(item === 'string' && typeOf(each) === 'env'))
      : [node].filter((each) => typeOf(each) !== wanted);
  return misfits.map((at) => ({
    code: 'type-mismatch',
    reason: `the hint ;${hint.text} does not allow ${describe(at)}${at === node ? '' : ' as an item'}`,
    hint: cure(at === node ? wanted : item, typeOf(at)),
    at,
  }));
}

const TYPES_BY_KIND: Readonly<Record<string, string>> = { integer: 'int', boolean: 'bool', array: 'tuple' };

function typeOf(node: Node): string {
  return node.kind === 'variable' ? (node.conversion?.text ?? 'env') : (TYPES_BY_KIND[node.kind] ?? node.kind);
}

function describe(node: Node): string {
  if (node.kind !== 'variable') return describeKind(node as { kind: 'string' });
  return node.conversion ? `a variable converted to ${node.conversion.text}` : 'an environment variable';
}

function cure(wanted: string | undefined, found: string): string | undefined {
  if (wanted === 'float' && found === 'int') return 'a hint never converts: write the number with a point, as in 3.0';
  if (found !== 'env' || !SCALAR_TYPES.includes(`${wanted}`)) return undefined;
  return `use the hint env, or convert the variable, as in $["NAME"; ${wanted}]`;
}
