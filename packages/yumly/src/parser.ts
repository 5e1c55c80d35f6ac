import type { Document, Entry, ImportNode, ObjectNode, Scanner } from '@polyconf/core';
import { NO_OPENER, strictModeError } from '@polyconf/core/internal';
import { Char } from '#char';
import { readInclude } from './directives';
import { skipGap } from './lexical';
import { checkSchemaFile } from './schema-files';
import { readSchema } from './schemas';
import { readBlock, readKey, readPair, skipSeparator } from './values';

export function parse(scanner: Scanner): Document {
  const start = scanner.offset;
  const entries = scanner.list<Entry>();
  const includes: ImportNode[] = [];
  const schemas: Entry<ObjectNode>[] = [];
  for (let code = skipGap(scanner); code !== Char.End; ) {
    const statementStart = scanner.offset;
    const key = code === Char.OpenParen || code === Char.OpenBracket ? undefined : readKey(scanner, code, NO_OPENER);
    if (code === Char.OpenBracket) {
      schemas.push(readSchema(scanner, entries.length > 0));
    } else if (key === undefined) {
      entries.push(readBlock(scanner, entries, NO_OPENER));
    } else if (key !== 'include') {
      entries.push(readPair(scanner, key, statementStart, entries, NO_OPENER));
      code = skipSeparator(scanner, Char.End, NO_OPENER);
      continue;
    } else if (scanner.strict && entries.length > 0) {
      throw strictModeError(scanner, 'an include after an entry', statementStart, scanner.offset);
    } else if (schemas.length > 0) {
      const details = { end: scanner.offset, hint: 'move it above the first schema' };
      throw scanner.error('an include cannot follow a schema', statementStart, details);
    } else {
      includes.push(readInclude(scanner, statementStart));
    }
    code = skipOptionalComma(scanner);
  }
  const plain = scanner.document(scanner.object(entries, start), includes);
  const document = schemas.length > 0 ? { ...plain, schemas, literal: false } : plain;
  checkSchemaFile(scanner, document);
  return document;
}

function skipOptionalComma(scanner: Scanner): number {
  const code = skipGap(scanner);
  if (code !== Char.Comma) return code;
  if (scanner.strict) throw strictModeError(scanner, 'a comma after a block or include at the root');
  scanner.offset++;
  return skipGap(scanner);
}
