// Reads schema declarations. checker.ts checks objects against them.
import type { ConfigError, Entry, Node, ObjectNode, Scanner } from '@polyconf/core';
import { strictModeError } from '@polyconf/core/internal';
import { Char } from '#char';
import { readHint, splitHint } from './hints';
import { nextToken, readName, skipGap, unexpected } from './lexical';
import { notAName, unclosedBracket } from './mistakes';
import { readKey, readValue, skipSeparator } from './values';

const BLOCK_FORMS = 'write ;blk { port ;int }, or ;blk = { … } for an optional block, or ;blk[string] for any names';

/** Reads `[name] { … }`. */
export function readSchema(scanner: Scanner, followsEntry: boolean): Entry<ObjectNode> {
  const start = scanner.offset++;
  const code = skipGap(scanner);
  const keyStart = scanner.offset;
  const key = readName(scanner, code);
  const keyEnd = scanner.offset;
  const isClosed = key !== undefined && skipGap(scanner) === Char.CloseBracket && scanner.take(Char.CloseBracket);
  if (!isClosed || skipGap(scanner) !== Char.OpenBrace) {
    const hasBody = key !== undefined && /^[^\n]*\{/.test(scanner.text.slice(scanner.offset, scanner.offset + 80));
    if (hasBody)
      throw unexpected(scanner, `expected "${isClosed ? '{' : ']'}"`, 'a schema is written [job] { name ;string }');
    // Without a body, this is probably a section header from another language.
    scanner.offset = start;
    throw notAName(scanner);
  }
  if (scanner.strict) throw strictModeError(scanner, 'a schema', start, keyEnd);
  if (followsEntry) {
    const hint = 'move it above the first pair or block, and below any include';
    throw scanner.error('a schema cannot follow a pair or block', start, { end: keyEnd, hint });
  }
  return { key, start, keyStart, keyEnd, value: readFields(scanner) };
}

function readFields(scanner: Scanner): ObjectNode {
  const opener = scanner.offset++;
  const fields: Entry[] = [];
  scanner.enter(opener);
  for (let code = nextToken(scanner, opener); code !== Char.CloseBrace; ) {
    fields.push(readField(scanner, code, opener));
    code = skipSeparator(scanner, Char.CloseBrace, opener);
  }
  scanner.leave();
  return scanner.object(fields, opener, ++scanner.offset);
}

/** A required block gets the form `block`. An optional one is written as an assignment, and keeps that form. */
function readField(scanner: Scanner, first: number, opener: number): Entry {
  const { source, offset: start } = scanner;
  const fieldError = (reason: string, hint: string): ConfigError =>
    unclosedBracket(scanner, opener) ?? unexpected(scanner, reason, hint);
  if (first === Char.OpenParen) throw fieldError('expected the name of a field', BLOCK_FORMS);
  const key = readKey(scanner, first, opener);
  const keyEnd = scanner.offset;
  scanner.noteKey(key);
  if (nextToken(scanner, opener) !== Char.Semicolon) {
    throw fieldError('expected the hint of a field', 'each field of a schema has one, as in tries ;int = 3');
  }
  const hint = readHint(scanner, opener, true);
  const field = (value: Node): Entry => scanner.entry(key, start, keyEnd, { ...value, hint });
  const [type, inner] = splitHint(hint.text);
  const isOptional = nextToken(scanner, opener) === Char.Equals;
  if (type === 'blk' && inner !== undefined && isOptional)
    throw unexpected(scanner, 'a block of any names has no default', BLOCK_FORMS);
  if (isOptional) scanner.offset++;
  const code = nextToken(scanner, opener);
  if (type === 'blk' && inner === undefined) {
    if (code !== Char.OpenBrace) throw unexpected(scanner, 'expected the fields of a block', BLOCK_FORMS);
    const block = field(readFields(scanner));
    return isOptional ? block : { ...block, form: 'block' };
  }
  if (isOptional) return field(readValue(scanner, code, opener));
  scanner.offset = hint.end;
  return field({ kind: 'null', value: null, source, start: hint.end, end: hint.end });
}
