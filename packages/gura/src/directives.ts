// Reads Gura's imports and variable definitions.
import type { DefinitionNode, ImportNode, Scanner } from '@polyconf/core';
import { isAtLineEnd } from '@polyconf/core/internal';
import { Char } from '#char';
import { BLANK, NAME, skipBlanksAndComment, unexpected } from './lexical';
import { readScalar } from './scalars';
import { readImportPath } from './strings';

export function readImport(scanner: Scanner): ImportNode {
  const start = scanner.offset;
  scanner.skip(NAME);
  if (!(scanner.take(Char.Space) || scanner.take(Char.Tab)) || scanner.peek() !== Char.DoubleQuote) {
    throw unexpected(scanner, 'expected one space and a path in double quotes', 'write it as in import "common.ura"');
  }
  const path = readImportPath(scanner);
  return { kind: 'import', paths: [path], source: scanner.source, start, end: path.end };
}

export function readDefinition(scanner: Scanner): DefinitionNode {
  const start = scanner.offset++;
  const name = scanner.name(NAME);
  const nameEnd = scanner.offset;
  if (!name) throw scanner.error('expected the name of a variable after $', start);
  scanner.noteKey(name);
  if (scanner.skip(BLANK) !== Char.Colon) throw unexpected(scanner, "expected a colon after the variable's name");
  scanner.offset++;

  const code = skipBlanksAndComment(scanner);
  const hint = 'a variable can be a string, a number, a boolean, null or empty';
  if (isAtLineEnd(scanner)) throw scanner.error('this variable has no value', start, { end: nameEnd, hint });
  if (code === Char.OpenBracket) throw unexpected(scanner, 'a variable cannot be an array', hint);
  const value = readScalar(scanner, code);
  return { kind: 'definition', name, nameEnd, value, source: scanner.source, start, end: value.end };
}
