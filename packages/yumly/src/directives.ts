import type { ImportNode, Scalar, Scanner } from '@polyconf/core';
import { NO_OPENER, strictModeError } from '@polyconf/core/internal';
import { Char, isQuote } from '#char';
import { expect, nextToken, readName, unexpected } from './lexical';
import { isSchemaFile } from './schema-files';
import { readString } from './strings';

const FORM = 'at the root, include is no key: it is written as in include { "base.yumly" }';

/** Reads the rest of an include, whose keyword runs from `start` to the cursor. */
export function readInclude(scanner: Scanner, start: number): ImportNode {
  const brace = expect(scanner, Char.OpenBrace, NO_OPENER, FORM);
  const paths = [readPath(scanner, brace)];
  while (nextToken(scanner, brace) === Char.Comma) {
    if (scanner.strict) throw strictModeError(scanner, 'a second path in one include');
    scanner.offset++;
    paths.push(readPath(scanner, brace));
  }
  expect(scanner, Char.CloseBrace, brace, 'commas separate the paths of an include');
  return { kind: 'import', paths, source: scanner.source, start, end: scanner.offset };
}

function readPath(scanner: Scanner, brace: number): Scalar<'string'> {
  const code = nextToken(scanner, brace);
  const start = scanner.offset;
  const path = isQuote(code) ? readString(scanner, code).value : readName(scanner, code);
  if (path === undefined) {
    const hint = code === Char.CloseBrace ? 'an include has a path, and no comma after its last' : 'put it in quotes';
    throw unexpected(scanner, 'expected a path', hint);
  }
  if (scanner.strict && !isQuote(code)) throw strictModeError(scanner, 'a path without quotes', start, scanner.offset);
  if (scanner.strict && isSchemaFile(path)) throw strictModeError(scanner, 'a .yu file', start, scanner.offset);
  if (/\.(?:yumly|yuy?|env)$/i.test(path)) return scanner.scalar('string', path, start);
  throw scanner.error('an included file must end in .yumly, .yuy, .yu or .env', start, { end: scanner.offset });
}
