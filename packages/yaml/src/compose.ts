// Drives the library stage by stage, so that a limit or a fault stops it at once.
import type { Scanner } from '@polyconf/core';
import { Composer, CST, type Document, type ErrorCode, isScalar, Lexer, Parser } from 'yaml';
import { type Fault, faultError, libraryFault } from './faults';

/** The library would take these for text, or for marks of its own. */
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f]|\r(?!\n)/;

/** Scalars stay text, to be typed within our limits. The library's own search for repeated keys is quadratic. */
const OPTIONS = { schema: 'failsafe', resolveKnownTags: false, merge: false, uniqueKeys: false } as const;

type Place = number | readonly number[] | { readonly offset: number };

/** Gives the text's one document that is not empty, if it has one, and records the comments. */
export function compose(scanner: Scanner): Document.Parsed | undefined {
  const forbidden = scanner.text.search(FORBIDDEN);
  if (forbidden !== -1) {
    const before = [...readTokens(scanner, forbidden)].at(-1);
    throw faultError(scanner, { reason: 'a control character cannot stand here', start: forbidden }, before);
  }

  let current: CST.Token | undefined;
  let first: Fault | undefined;
  // Left alone, the composer collects an `Error` for every fault, and a file can hold millions.
  const onError = (place: Place, code: ErrorCode, message: string, isWarning?: boolean): void => {
    if (isWarning) return;
    first ??= libraryFault(code, message, offsetOf(place));
    throw faultError(scanner, first, current);
  };
  const composer = new Composer(OPTIONS);
  Object.assign(composer, { onError });

  let found: Document.Parsed | undefined;
  const admit = (document: Document.Parsed): void => {
    const [error] = document.errors;
    if (error) onError(error.pos, error.code, error.message);
    if (isEmpty(document)) return;
    if (found) throw scanner.error('a config is one document, and a second begins here', document.range[0]);
    found = document;
  };
  for (const token of readTokens(scanner, scanner.text.length)) {
    if (token.type === 'error') onError(token, 'UNEXPECTED_TOKEN', token.message);
    current = token;
    for (const document of composer.next(token)) admit(document);
  }
  for (const document of composer.end(true, scanner.text.length)) admit(document);
  return found;
}

function* readTokens(scanner: Scanner, end: number): Generator<CST.Token> {
  const parser = new Parser();
  parser.offset = scanner.offset;
  let depth = 0;
  let previous = '';
  for (const lexeme of new Lexer().lex(scanner.text.slice(scanner.offset, end))) {
    if (lexeme.startsWith('#') && previous !== CST.SCALAR) {
      scanner.offset = parser.offset + lexeme.length;
      scanner.comment(parser.offset);
    }
    previous = lexeme;
    const finished = [...parser.next(lexeme)];
    // The stack holds the document, the root, the collections open below it, and perhaps a scalar.
    const { stack } = parser;
    const open = Math.max(0, stack.length - (CST.isCollection(stack.at(-1)) ? 2 : 3));
    for (; depth > open; depth--) scanner.leave();
    for (; depth < open; depth++) scanner.enter((stack[depth + 2] as CST.Token).offset);
    if (finished.length > 0) yield* finished;
  }
  for (; depth > 0; depth--) scanner.leave();
  yield* parser.end();
}

function isEmpty({ contents }: Document.Parsed): boolean {
  return !contents || (isScalar(contents) && contents.type === 'PLAIN' && contents.source === '' && !contents.tag);
}

function offsetOf(place: Place): number {
  if (typeof place === 'number') return place;
  return 'offset' in place ? place.offset : (place[0] ?? 0);
}
