// Runs the YAML library one stage at a time, so that a limit or an error stops it at once.

import type { Scanner } from '@polyconf/core';
import { strictModeError } from '@polyconf/core/internal';
import { Composer, CST, type Document, type ErrorCode, isScalar, Lexer, Parser } from 'yaml';
import { cutDeepCollections, restoreDeepCollections } from './deep';
import { libraryProblem, toConfigError } from './errors';

/** The library would read these characters as text, or as its own internal markers. */
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f]|\r(?!\n)/;

/** Scalars are read as text, and typed later within our limits. The library's duplicate key check is quadratic. */
const OPTIONS = {
  schema: 'failsafe',
  resolveKnownTags: false,
  merge: false,
  uniqueKeys: false,
  keepSourceTokens: true,
} as const;

/** The composer checks the text between documents only after it has seen a document. */
const EMPTY_DOCUMENT: CST.Document = { type: 'document', offset: 0, start: [] };

const MAX_IMPLICIT_KEY_LENGTH = 1024;

type ErrorPosition = number | readonly number[] | { readonly offset: number };

/** Returns the text's only non-empty document, if there is one, and records the comments. */
export function compose(scanner: Scanner): Document.Parsed | undefined {
  const forbidden = scanner.text.search(FORBIDDEN);
  if (forbidden !== -1) {
    const before = [...readTokens(scanner, forbidden)].at(-1);
    throw toConfigError(scanner, { reason: 'a control character is not allowed here', start: forbidden }, before);
  }

  let found: Document.Parsed | undefined;
  let directives: CST.Token[] = [];
  const declared = new Set<string>();
  let previous: CST.Document | undefined;
  for (const token of readTokens(scanner, scanner.text.length)) {
    if (token.type === 'error' || token.type === 'doc-end') {
      composeTokens(scanner, [EMPTY_DOCUMENT, token], previous);
    } else if (token.type === 'directive') {
      if (scanner.strict) rejectRepeatedDirective(scanner, token, declared);
      directives.push(token);
    } else if (token.type === 'document') {
      const document = composeDocument(scanner, directives, token);
      [directives, previous] = [[], token];
      declared.clear();
      if (isEmpty(document)) continue;
      if (found) {
        const hint = 'put each document in a file of its own, and load the files as layers';
        throw scanner.error('a config is one document, and a second begins here', document.range[0], { hint });
      }
      found = document;
    }
  }
  if (directives[0]) throw scanner.error('expected "---" after this directive', directives[0].offset);
  return found;
}

/** Rejects a second `%YAML` directive, or a second `%TAG` directive for the same handle. */
function rejectRepeatedDirective(scanner: Scanner, { source, offset }: CST.Directive, declared: Set<string>): void {
  const [name, handle] = source.split(/[ \t]+/);
  if (name !== '%TAG' && name !== '%YAML') return;
  const subject = name === '%TAG' ? `${name} ${handle}` : name;
  if (declared.has(subject))
    throw strictModeError(scanner, `a second ${name} directive`, offset, offset + source.length);
  declared.add(subject);
}

function composeDocument(scanner: Scanner, directives: readonly CST.Token[], token: CST.Document): Document.Parsed {
  const cuts = cutDeepCollections(token);
  const composePart = (part: CST.Document): Document.Parsed => composeTokens(scanner, [...directives, part], token);
  const document = composePart(token);
  if (cuts.size > 0)
    restoreDeepCollections(
      document.contents,
      new Map([...cuts].map(([stub, part]) => [stub, composePart(part).contents])),
    );
  return document;
}

/** Composes the tokens of one document. An error's path is looked up in `context`. */
function composeTokens(
  scanner: Scanner,
  tokens: readonly CST.Token[],
  context: CST.Document | undefined,
): Document.Parsed {
  let first: Error | undefined;
  // By default the composer collects an `Error` for every problem, and a file can have millions. It also catches what
  // this callback throws and reports that again, so only the first error is kept.
  const onError = (position: ErrorPosition, code: ErrorCode, message: string, isWarning?: boolean): void => {
    if (isWarning || (code === 'KEY_OVER_1024_CHARS' && isShort(position))) return;
    first ??= toConfigError(scanner, libraryProblem(scanner.text, code, message, offsetOf(position)), context);
    throw first;
  };
  const composer = new Composer(OPTIONS);
  Object.assign(composer, { onError });
  const document = [...composer.compose(tokens)][0] as Document.Parsed;
  for (const { pos, code, message } of document.errors) onError(pos, code, message);
  return document;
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

/** The library measures a key from the end of the previous value, which `cutDeepCollections` may have shortened. */
function isShort(position: ErrorPosition): boolean {
  return Array.isArray(position) && position[1] - position[0] <= MAX_IMPLICIT_KEY_LENGTH;
}

function offsetOf(position: ErrorPosition): number {
  if (typeof position === 'number') return position;
  return 'offset' in position ? position.offset : (position[0] ?? 0);
}
